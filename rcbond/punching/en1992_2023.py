"""EN 1992-1-1:2023, 8.4: a closed form of the critical shear crack theory."""

from typing import Annotated

from rcbond.core import Evidence, Field, Number, Refine, Working
from rcbond.core.maths import clamp, maximum, minimum, sqrt
from rcbond.core.terms import holds
from rcbond.punching.declaration.examples import examples
from rcbond.punching.declaration.family import punching_rule
from rcbond.punching.declaration.inputs import Actions, Slab, SlabFlexure
from rcbond.punching.declaration.outputs import CODE_OUTPUTS, MOMENT_FACTOR, STRENGTH, STRESS
from rcbond.punching.declaration.surroundings import Surroundings
from rcbond.punching.en1992_shared import NOTATION
from rcbond.punching.moments.allowances import omit_bending_at_an_edge, standard_allowance
from rcbond.punching.perimeter.columns import SHORTENED_AT_HALF_D
from rcbond.punching.perimeter.critical_section import (
    CriticalSection,
    control_perimeter,
    eccentricities,
    from_the_centroid,
)
from rcbond.punching.reinforcement import en1992_2023 as reinforced
from rcbond.punching.reinforcement.check import finish
from rcbond.punching.reinforcement.inputs import AnchoredReinforcement
from rcbond.punching.reinforcement.outputs import REINFORCED_OUTPUTS
from rcbond.punching.slab_rotation import zero_moment_radius
from rcbond.punching.verdict import PunchingCheck, smallest

_RULE = SHORTENED_AT_HALF_D
_FORMULAS = Evidence(
    "implementation",
    "Eqs. 8.20 and 8.92 to 8.97, and Table 8.3",
    "blue-prints 0.8, which follows the final draft",
)
_LIGHTWEIGHT = Evidence.recalled("Lightweight concrete", "Annex M")
_OPENINGS = Evidence.recalled("Openings count within 5 d_v of the perimeter", "8.4.2")

ShearFactor = Annotated[
    float,
    Number(r"\gamma_V", "", "Partial factor for shear", at_least=1, at_most=2, ordinary=(1, 2)),
    Field(group="National choices"),
]


@punching_rule(
    _RULE,
    title="EN 1992-1-1:2023 punching",
    source="EN 1992-1-1:2023, 8.4, checked against its final draft at second hand",
    outputs=[*CODE_OUTPUTS, *REINFORCED_OUTPUTS],
    examples=examples(rho=True, slenderness=True, reinforced=True),
    evidence=[_FORMULAS, _LIGHTWEIGHT, _OPENINGS, *reinforced.EVIDENCE],
    notation={
        **NOTATION,
        "d": ("d_v", "Shear-resisting effective depth"),
        "aggregate_size": (r"D_\mathrm{lower}", "Aggregate size"),
        "perimeter": "b_{0,5}",
        "moment_factor": r"\beta_e",
        "shear_stress": r"\tau_{Ed}",
        "shear_strength": (r"\tau_{Rd,c}", "Punching resistance without shear reinforcement"),
        "outer_perimeter": r"b_{0,5,\mathrm{out}}",
    },
    refine={
        "fc": Refine(calibrated=(12, 100)),
        "aggregate_size": Refine(hint="The code's D_lower, or D_max where it is known"),
    },
)
def ec2_2023(
    w: Working,
    *,
    slab: Slab,
    bending: SlabFlexure,
    actions: Actions,
    nearby: Surroundings,
    steel: AnchoredReinforcement,
    gamma_v: ShearFactor = 1.4,
) -> None:
    """A resistance at d/2 that follows the crack's roughness, the column's size and the slenderness."""
    fck, d = slab.fc, slab.d
    section = control_perimeter(w, _RULE, slab, nearby, "8.4.2", _OPENINGS)
    column, b05 = section.column, section.length
    stress = None
    has_moments = actions.has_moments(w, column.position)
    if actions.load is not None:
        beta = (
            _beta(w, section, actions)
            if has_moments
            else standard_allowance(w, (1.15, 1.4, 1.5), column, "Table 8.3")
        )
        stress = w.output(STRESS, 1000 * beta * actions.load / (b05 * d), "eq. 8.92")
        omit_bending_at_an_edge(w, column, "8.1")

    if slab.is_lightweight(w):
        w.finding("lightweight", "Cracks pass through lightweight aggregate, so d_dg = 16 mm.")
        roughness = w.step("d_{dg}", 16.0, "mm", "Roughness of the crack", _LIGHTWEIGHT)
    else:
        grain = bending.aggregate_size * (60 / fck) ** 2 if fck > 60 else bending.aggregate_size
        roughness = w.step("d_{dg}", minimum(16 + grain, 40), "mm", "Roughness of the crack", "8.2.1(4)")
    fyd = w.step("f_{yd}", bending.fy / 1.15, "MPa", "Design strength of the bars")
    least = 11 / gamma_v * sqrt(fck / fyd * (roughness / d))
    least = w.step(r"\tau_{Rdc,\mathrm{min}}", least, "MPa", "Stress that needs no check", "eq. 8.20")

    b0 = w.step(
        "b_0", column.straight(3 * d), "mm", "Perimeter at the face, each side up to 3 d_v", "8.4.2(3)"
    )
    k_pb = clamp(3.6 * sqrt(1 - b0 / section.whole), 1, 2.5)
    k_pb = w.step("k_{pb}", k_pb, "", "Shear gradient factor", "eq. 8.96")
    size, radius = d, zero_moment_radius(w, column, bending, "a_p")
    if radius is not None:
        size = w.step(
            "a_{pd}", sqrt(clamp(radius, d, 8 * d) * d / 8), "mm", "Depth for the size effect", "eq. 8.97"
        )
    rho_l = w.step(r"\rho_l", bending.rho / 100, "", "Reinforcement ratio", "eq. 8.95")
    main = 0.6 / gamma_v * k_pb * (100 * rho_l * fck * roughness / size) ** (1 / 3)
    main = w.step(r"\tau_c", main, "MPa", "Resistance before its limits", "eq. 8.94")
    most = w.step(r"\tau_\mathrm{lim}", 0.5 / gamma_v * sqrt(fck), "MPa", "Its upper limit", "eq. 8.94")
    strength = w.output(STRENGTH, minimum(maximum(main, least), most), "eqs. 8.87 and 8.94")

    in_slab = "Shear on the perimeter at d/2 governs, eq. 8.94."
    in_slab = "The least shear strength governs, eq. 8.20." if holds(least > main) else in_slab
    governs = smallest((maximum(main, least), in_slab), (most, "The upper limit of eq. 8.94 governs."))
    nominal = gamma_v * minimum(maximum(main, least / sqrt(1.15)), most) * b05 * d / 1000
    outcome = PunchingCheck(nominal, strength * b05 * d / 1000, stress and stress / strength, governs)
    zone = None
    if steel.wanted(w):
        if holds(least > main):
            strength = w.step(
                r"\tau_{Rd,c}", minimum(main, most), "MPa", "By eq. 8.94 alone, as 8.4.4 takes it"
            )
        zone = reinforced.En2023Zone(section, steel, fck, strength, gamma_v, stress, b0, k_pb, roughness)
    finish(w, ec2_2023, outcome, zone)


def _beta(w: Working, section: CriticalSection, actions: Actions) -> float:
    column = section.column
    e1, e2 = from_the_centroid(w, section, *eccentricities(w, actions), "b")
    if column.corners == 2:
        across, along = (e1, e2) if column.faces == (2, 1) else (e2, e1)
        combined = 0.5 * abs(across) + abs(along)
    else:
        combined = sqrt(e1**2 + e2**2) if column.corners == 4 else 0.27 * (abs(e1) + abs(e2))
    combined = w.step("e_b", combined, "mm", "Combined eccentricity", "Table 8.3")
    b1, b2 = column.widths(_RULE, section.d)
    width = w.step(
        "b_b", b1 if column.round else sqrt(b1 * b2), "mm", "Mean width of the perimeter", "Table 8.3"
    )
    return w.output(MOMENT_FACTOR, maximum(1 + 1.1 * combined / width, 1.05), "Table 8.3")

"""ACI 318-11, 11.11, in its SI and inch-pound editions."""

from rcbond.core import Evidence, Refine, Scatter, Working
from rcbond.core.maths import minimum
from rcbond.core.shared_inputs import Edition
from rcbond.punching import aci318_shared as aci
from rcbond.punching.declaration.examples import examples
from rcbond.punching.declaration.family import punching_rule
from rcbond.punching.declaration.inputs import Slab
from rcbond.punching.declaration.outputs import CODE_OUTPUTS, STRENGTH
from rcbond.punching.declaration.surroundings import Surroundings
from rcbond.punching.moments import eccentric_shear
from rcbond.punching.moments.eccentric_shear import factored_stress
from rcbond.punching.perimeter.columns import SQUARE_AT_HALF_D, aspect_ratio
from rcbond.punching.perimeter.critical_section import control_perimeter
from rcbond.punching.reinforcement.inputs import Unreinforced, refuse_reinforcement
from rcbond.punching.verdict import PunchingCheck, conclude

RULE = SQUARE_AT_HALF_D._replace(reach=10)
_OPENINGS = Evidence.recalled("Openings count within 10 h", "11.11.6")
_CLAUSES = "eq. 11-33", "eq. 11-31", "eq. 11-32"


@punching_rule(
    RULE,
    title="ACI 318-11 punching",
    source="ACI 318-11 and 318M-11, 11.11",
    outputs=CODE_OUTPUTS,
    examples=examples(),
    evidence=[aci.STRENGTH_EVIDENCE, *eccentric_shear.EVIDENCE, _OPENINGS],
    notation=aci.NOTATION,
    refine={"fc": Refine(calibrated=(17, None))},
    inch_pound=True,
    published=[Scatter("nominal_capacity", 1.40, 0.181, 9, "Mohandesi et al. (2018), Table 5")],
)
def aci318_11(
    w: Working,
    *,
    slab: Slab,
    actions: aci.Loads,
    nearby: Surroundings,
    reinforcement: Unreinforced = "none",
    edition: Edition = "si",
) -> None:
    """Two-way shear strength on a perimeter at d/2, with no size effect and no credit for flexural steel."""
    refuse_reinforcement(w, reinforcement)
    section = control_perimeter(w, RULE, slab, nearby, "11.11.1.2", _OPENINGS)
    bo, d = section.length, slab.d
    root = aci.root_of_strength(w, slab.fc, "11.1.2")
    if slab.is_lightweight(w):
        when = "for lightweight concrete: this edition sets it by aggregate"
        root = w.needed(slab.lightweight_factor, "lightweight_factor", when) * root

    beta, alpha = aspect_ratio(w, section.column, r"\beta"), aci.alpha_s(w, section.column)
    elongated = 2 + 4 / beta if w.inch_pound else 0.17 * (1 + 2 / beta)
    elongated = w.step("v_{c,a}", elongated * root, "MPa", "Strength at an elongated column", "eq. 11-31")
    large = alpha * d / section.whole + 2
    large = large if w.inch_pound else 0.083 * large
    large = w.step("v_{c,b}", large * root, "MPa", "Strength at a large column", "eq. 11-32")
    basic = w.step("v_{c,c}", w.printed(0.33, 4) * root, "MPa", "Basic strength", "eq. 11-33")
    vc = w.step("v_c", minimum(elongated, large, basic), "MPa", "The least of the three", "11.11.2.1")
    design = w.output(STRENGTH, w.step(r"\phi", 0.75, "", "Strength reduction factor", "9.3.2.3") * vc)

    demand = factored_stress(w, section, actions, actions.moment_method, "11.11.7")
    governs = aci.least_of_three((basic, elongated, large), _CLAUSES)
    conclude(
        w, PunchingCheck(vc * bo * d / 1000, design * bo * d / 1000, demand and demand.peak / design, governs)
    )

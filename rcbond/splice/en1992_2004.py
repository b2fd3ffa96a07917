"""How long must a bar be anchored, or lapped, and is a given lap enough? EN 1992-1-1:2004, 8.4 and 8.7.

    l_bd = α1 α2 α3 α4 α5 l_b,rqd ≥ max(0.3 l_b,rqd, 10φ, 100)      (8.4, 8.6)
    l_0 = α1 α2 α3 α5 α6 l_b,rqd ≥ max(0.3 α6 l_b,rqd, 15φ, 200)    (8.10, 8.11)

In mm, as Blueprints gives them. l_bd is the anchorage, l_0 the lap and φ the bar's diameter. In compression,
the least anchorage takes 0.6 for 0.3 (8.7). `en1992_2004_rules` has the basic length l_b,rqd and the factors.
The range is f_ck from 12 to 90 MPa and f_yk from 400 to 600 MPa.

The tests of the XC program have a lap of 1170 mm for this bar, to the nearest 10 mm:

>>> import rcbond
>>> bar = rcbond.splice.ec2_2004_length(
...     db=20, fy=500, fc=25, side_cover=25, bottom_cover=25, clear_spacing=150)
>>> round(bar.lap_length, -1)
1170.0
"""

from dataclasses import replace
from functools import partial
from typing import Annotated

from rcbond.core import Choice, Field, Flag, Group, Number, Refine, Working
from rcbond.core.maths import clamp, maximum, pi, sqrt
from rcbond.splice import code_rules as rules
from rcbond.splice import en1992 as ec2
from rcbond.splice import en1992_2004_rules as clauses
from rcbond.splice.en1992_2004_rules import Ec2004Bar, Ec2004Stirrups
from rcbond.splice.examples import IN_CORNERS, stating
from rcbond.splice.family import AsCompared, design_rule
from rcbond.splice.inputs import CONDITIONS, LAP_LENGTH, LapLength
from rcbond.splice.lap import untraced

Lapped = Annotated[
    float,
    Number(r"\rho_1", "%", "Share of the bars lapped", at_most=100, ordinary=(5, 100)),
    Field(hint="Within 0.65 l₀ of the lap's centre"),
]
Shape = Annotated[
    str,
    Choice("End of the bar", {"straight": "Straight", "bent": "Bend or hook", "loop": "Loop"}),
    Field(synonyms={"bent": ("bend", "hook", "hooked")}, group=CONDITIONS),
]
Compression = Annotated[
    bool, Flag("Bar in compression", group=CONDITIONS, hint="The same as choosing compression as the force")
]
Member = Annotated[
    str, Choice("Member", {"beam": "Beam", "slab": "Slab"}, group=CONDITIONS, hint="For the anchorage only")
]
Welded = Annotated[bool, Flag("Welded cross bar", group=CONDITIONS, hint="For the anchorage only")]


class Ec2004Lap(Group):
    """What a lap adds to the description of a bar."""

    lapped: Lapped = 100
    shape: Shape = "straight"
    compression: Compression = False

    def loaded(self, w: Working, bar: Ec2004Bar) -> Ec2004Bar:
        """The bar, in compression if either input says so."""
        if not self.compression:
            return bar
        w.require(bar.force != "tension", "compression", "contradicts force = tension. Give the force alone.")
        return replace(bar, force="compression")


_declared = partial(
    design_rule,
    compared=AsCompared("EN 1992-1-1:2004", "EN04"),
    source="EN 1992-1-1:2004, 8.4, 8.7 and 8.9",
    evidence=clauses.EVIDENCE,
    notation={
        **ec2.NOTATION,
        "side_cover": "c_1",
        "bottom_cover": "c",
        "clear_spacing": ("a", "Clear distance between laps"),
        "stirrup_area": ("A_{st}", "Area of one transverse bar"),
        "length": r"l_{0,\mathrm{prov}}",
        "lap_length": ("l_0", "Design lap length"),
        "required_length": ("l_0", "Design lap length"),
    },
    refine={
        "fy": Refine(calibrated=(400, 600), hint=""),
        "fc": Refine(calibrated=(12, 90)),
        # With no default of its own, it can be told apart from a contradiction of `compression`.
        "force": Refine(default=None, hint="Tension if left empty"),
    },
    why_si=ec2.WHY_SI,
)


@_declared(
    title="EN 1992-1-1:2004 anchorage and lap length",
    outputs=[LAP_LENGTH, ec2.ANCHORAGE_LENGTH, clauses.BASIC_LENGTH, clauses.BOND_STRENGTH],
    examples=stating(ec2.LENGTH_EXAMPLES, IN_CORNERS),
)
def ec2_2004_length(
    w: Working,
    *,
    bar: Ec2004Bar,
    bar_stress: ec2.DesignStress | None = None,
    stirrups: Ec2004Stirrups,
    lap: Ec2004Lap,
    member: Member = "beam",
    welded_bar: Welded = False,
) -> None:
    """The design lap and anchorage lengths of a ribbed bar or a bundle, in tension or compression."""
    base = clauses.basis(w, lap.loaded(w, bar), bar_stress, lap.shape)
    w.output(ec2.ANCHORAGE_LENGTH, clauses.anchorage_length(w, base, stirrups, member, welded_bar), "eq. 8.4")
    if ec2.may_be_lapped(w, base.bar):
        length = w.output(LAP_LENGTH, clauses.lap_length(w, base, stirrups, lap.lapped), "eq. 8.10")
        clauses.name_detailing(w, base.bar, stirrups, lap.lapped, length)


def _stress_for(
    w: Working, base: clauses.Ec2004Basis, stirrups: Ec2004Stirrups, lapped: float, length: float
) -> float:
    """Eq. 8.10 solved for the stress."""
    bar, others = base.bar, base.alpha_2 * base.alpha_5
    plain = 4 * base.fbd * length / (base.alpha_1 * untraced(clauses.share_lapped(lapped)) * bar.db)
    a3 = 1.0
    if clauses.counts_stirrups(bar, stirrups):
        # α3 rises with the stress, through the least stirrup area, which makes it the root of a quadratic.
        k = clauses.EFFICIENCY[stirrups.restraint]
        b = 1 - k * stirrups.stirrup_area * length / (stirrups.spacing(w) * pi * bar.db**2 / 4)
        a3 = clamp((b + sqrt(b**2 + 4 * k * plain / (others * base.fyd))) / 2, 0.7, 1.0)
    confinement = untraced(maximum(others * a3, 0.7))
    return plain / w.step(
        r"\alpha_{235}", confinement, "", "α₂α₃α₅ for the lap provided, solved for", "eq. 8.5"
    )


@_declared(
    title="EN 1992-1-1:2004 check of a lap",
    outputs=[ec2.CREDITED_STRESS, clauses.BOND_STRENGTH, rules.REQUIRED_LENGTH, rules.UTILISATION],
    examples=stating(ec2.CHECK_EXAMPLES, IN_CORNERS),
)
def ec2_2004(
    w: Working,
    *,
    length: LapLength,
    bar: Ec2004Bar,
    design_stress: ec2.DesignStress | None = None,
    stirrups: Ec2004Stirrups,
    lap: Ec2004Lap,
) -> None:
    """Whether a lap is long enough, and the greatest design stress that it may carry.

    That stress is `None` below the minimum lap.
    """
    base = clauses.basis(w, lap.loaded(w, bar), design_stress, lap.shape, "design_stress")
    if not ec2.may_be_lapped(w, base.bar):
        return
    required = w.output(rules.REQUIRED_LENGTH, clauses.lap_length(w, base, stirrups, lap.lapped), "eq. 8.10")
    enough = rules.suffices(w, length, required)
    clauses.name_detailing(w, base.bar, stirrups, lap.lapped, length)
    # The third minimum, 0.3 α6 l_b,rqd, cannot govern: the factors come to 0.49 at the least.
    if not rules.too_short(w, length, maximum(15 * base.bar.db, 200)):
        ec2.judge(w, enough, _stress_for(w, base, stirrups, lap.lapped, length), base.fyd, design_stress)

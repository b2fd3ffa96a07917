"""How long must a straight, bent or welded bar be, and which ends fit? EN 1992-1-1:2004, 8.3 and 8.4.

    l_bd = α1 α2 α3 α4 α5 l_b,rqd ≥ max(0.3 l_b,rqd, 10φ, 100)    (8.4, 8.6)
    φ_m,min = F_bt (1/a_b + 1/(2φ))/f_cd                          (8.1)

In N, mm and MPa, as Blueprints gives them. `splice.en1992_2004_rules` has l_b,rqd and the factors. A tail
longer than 5φ needs the mandrel φ_m,min, where F_bt is the bar's force, a_b the side cover to its axis or
half the spacing of centres, and f_cd the concrete's design strength. From memory, and not checked: l_bd is
measured along the bar's axis. The range is f_ck from 12 to 90 MPa and f_yk from 400 to 600 MPa. This edition
has no rule for a head.

By hand, this hook takes up 807.2 mm, less a quarter circle of radius 80 and a tail of 100, plus 90:

>>> import rcbond
>>> bar = dict(db=20, fy=500, fc=25, side_cover=45, bottom_cover=30, clear_spacing=110)
>>> hook = rcbond.anchorage.ec2_2004(**bar, end="hook")
>>> round(hook.development_length, 1), round(hook.embedment_length, 1)
(807.2, 671.5)
"""

from typing import Annotated

from rcbond.anchorage import en1992 as ec2
from rcbond.anchorage import inputs
from rcbond.anchorage.ends import Anchored, Bend, in_compression, reaches
from rcbond.anchorage.examples import examples
from rcbond.anchorage.family import anchorage_rule
from rcbond.anchorage.fitting import EndRules, report
from rcbond.anchorage.remedies import Lever, Values, more_stirrups, raising
from rcbond.core import Evidence, Field, Number, Refine, Working
from rcbond.core.maths import maximum, minimum, pi
from rcbond.splice import en1992_2004_rules as clauses
from rcbond.splice.en1992 import NATIONAL, WHY_SI, DesignStress
from rcbond.splice.en1992_2004 import Member
from rcbond.splice.inputs import CONDITIONS, Restraint

_SHAPES = {"hook": "bent", "loop": "loop"}
_EVIDENCE = Evidence(
    "implementation", "Bends, loops, welded cross bars and eq. 8.1", "Blueprints, on seeded random cases"
)

Tail = Annotated[
    float,
    Number("l_t", "mm", "Tail beyond the bend", at_most=10_000, ordinary=(30, 2500)),
    Field(group=CONDITIONS, hint="If left empty, 5φ. A longer one counts, but needs a larger mandrel"),
]
CompressiveFactor = Annotated[
    clauses.LongTermFactor,
    Refine(symbol=r"\alpha_{cc}", meaning="Long-term factor on compressive strength", hint="For the mandrel"),
]


class Ec2004Anchorage(clauses.Ec2004Bar, inputs.Anchorage):
    """A bar, its end, and its conditions."""

    end: inputs.EurocodeEnd = "straight"
    restraint: Restraint = "corner"
    bar_stress: Annotated[DesignStress, Refine(group=CONDITIONS)] | None = None
    tail: Tail | None = None
    member: Annotated[Member, Refine(hint="")] = "beam"
    alpha_cc: Annotated[CompressiveFactor, Refine(group=NATIONAL)] = 0.85


def _bend(w: Working, bar: Ec2004Anchorage, base: clauses.Ec2004Basis) -> Bend:
    phi, mandrel = bar.db, ec2.least_mandrel(bar.db)
    if bar.tail is not None:
        w.require(reaches(bar.tail, 5 * phi), "tail", "must be at least 5φ, which is {} mm.", 5 * phi)
    if bar.tail is not None and bar.force == "tension" and not reaches(5 * phi, bar.tail):
        force = w.step(
            "F_{bt}", bar.bundle * pi * phi**2 / 4 * base.stress / 1000, "kN", "The bar's whole force"
        )
        reach = minimum(bar.clear_spacing / 2, bar.side_cover) + base.bar.db / 2
        ab = w.step("a_b", reach, "mm", "Side cover to the axis, or half the spacing of centres", "8.3(3)")
        fcd = bar.alpha_cc * minimum(bar.fc, 55) / bar.gamma_c
        fcd = w.step("f_{cd}", fcd, "MPa", "Design strength, at most that of C55/67", "8.3(3)")
        crushing = 1000 * force * (1 / ab + 1 / (2 * base.bar.db)) / fcd
        mandrel = maximum(
            w.step(r"\phi_{m,min}", crushing, "mm", "Mandrel that spares the concrete", "eq. 8.1"), mandrel
        )
        w.omits("Whether the support is deep enough for this tail.")
    mandrel = w.output(inputs.BEND_DIAMETER, mandrel, ec2.BENDS.at("Table 8.1N"))
    return Bend(
        mandrel, w.output(inputs.TAIL_LENGTH, 5 * phi if bar.tail is None else bar.tail, "Figure 8.1")
    )


def _anchored(w: Working, bar: Ec2004Anchorage) -> Anchored:
    w.require(bar.end != "head", "end", "EN 1992-1-1:2004 has no rule for a head. The 2023 edition has one.")
    if bar.end == "hook" and bar.tail is None:
        w.finding("tail_assumed", "The bend is taken as 90°, with a tail of 5φ.")
    base = clauses.basis(w, bar, bar.bar_stress, _SHAPES.get(bar.end, "straight"))
    return ec2.within_yield(_ended(w, bar, base), base.stress, base.fyd)


def _ended(w: Working, bar: Ec2004Anchorage, base: clauses.Ec2004Basis) -> Anchored:
    ec2.name_size_rules(w, bar, base.bar.db)
    stirrups = clauses.Ec2004Stirrups(
        stirrup_area=bar.stirrup_area, stirrup_spacing=bar.stirrup_spacing, restraint=bar.restraint
    )
    length = clauses.anchorage_length(w, base, stirrups, bar.member, bar.end == "welded")
    if bar.end == "welded":
        w.finding("weld", "The cross bar is at least 0.6φ thick, and 5φ or more from the critical section.")
    if bar.end not in _SHAPES:
        return Anchored(length)
    length = w.step("l_{bd}", length, "mm", "Anchorage along the bar's axis", "eq. 8.4")
    if bar.end == "loop":
        bend = Bend(w.output(inputs.BEND_DIAMETER, ec2.least_mandrel(bar.db), ec2.BENDS.at("Table 8.1N")), 0)
        w.omits("Crushing inside the loop (eq. 8.1), which may ask for a larger mandrel.")
    else:
        bend = _bend(w, bar, base)
    if bar.force == "compression":
        return in_compression(w, bar.end, length, bar.db, bend)
    if bar.end == "loop":
        return Anchored(length, bend=bend)
    before = maximum(length - pi / 4 * (bend.diameter + bar.db) - bend.tail, 0)
    before = w.step("l_1", before, "mm", "Straight length before the bend", ec2.BENDS.at("8.4.3(3)"))
    return Anchored(length, embedment=before + bend.diameter / 2 + bar.db, bend=bend, measured="along")


def _levers(w: Working, case: Values) -> list[Lever]:
    if case["force"] == "compression":
        return []
    if case["end"] != "hook":
        return [more_stirrups(w, case)]
    return [
        more_stirrups(w, case),
        raising(w, "tail", "a tail", case["tail"] or 5 * case["db"], 30 * case["db"]),
    ]


_CODE = EndRules(_anchored, _levers, list(inputs.EUROCODE_ENDS))


@anchorage_rule(
    title="EN 1992-1-1:2004 anchorage",
    source="EN 1992-1-1:2004, 8.3, 8.4 and 8.9",
    outputs=[
        *ec2.LENGTHS,
        inputs.TAIL_LENGTH,
        clauses.BASIC_LENGTH,
        clauses.BOND_STRENGTH,
        inputs.UTILISATION,
    ],
    evidence=[*clauses.EVIDENCE, _EVIDENCE, ec2.BENDS],
    notation={
        **ec2.NOTATION,
        "side_cover": "c_1",
        "bottom_cover": "c",
        "clear_spacing": "a",
        "stirrup_area": ("A_{st}", "Area of one transverse bar"),
    },
    refine=ec2.REFINED
    | {
        "fy": Refine(calibrated=(400, 600), hint=""),
        "fc": Refine(calibrated=(12, 90)),
        "end": Refine(options=inputs.EUROCODE_ENDS | {"head": "Head (no rule in this edition)"}),
    },
    why_si=WHY_SI,
    examples=examples(500, 600)
    | {"A long tail in a narrow column": examples(500, 400)["Hooked beam bars in a column"] | {"tail": 300}},
)
def ec2_2004(w: Working, *, bar: Ec2004Anchorage) -> None:
    """The design anchorage length of a straight, bent, looped or cross-welded bar, and which of them fit.

    A bend's is measured along the bar's axis, so `embedment_length` gives the room that it takes.
    """
    report(w, _CODE, bar)

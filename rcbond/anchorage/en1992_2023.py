"""How long must a straight, bent, welded or headed bar be, and which ends fit? EN 1992-1-1:2023, 11.4.

    bend or hook       l_bd − 15φ ≥ 10φ    (11.4.4)
    welded cross bar   l_bd − 15φ ≥ 5φ     (11.4.5)
    loop               l_bd − 20φ ≥ 10φ    (11.4.6)

φ is the bar's diameter, and l_bd the length of a straight bar by eq. 11.3, which `splice.en1992_2023` has
with its range. `en1992_2023_heads` has the heads. The three rules are from one draft implementation, and are
not checked against the standard.

By hand, 50φ − 15φ = 700 mm:

>>> import rcbond
>>> bar = dict(db=20, fy=500, fc=25, side_cover=45, bottom_cover=30, clear_spacing=110, bar_stress=435)
>>> round(rcbond.anchorage.ec2_2023(**bar, end="hook").development_length)
700
"""

from dataclasses import replace
from typing import Annotated

from rcbond.anchorage import en1992 as ec2
from rcbond.anchorage import en1992_2023_heads as heads
from rcbond.anchorage import inputs
from rcbond.anchorage.ends import Anchored, Bend, in_compression, reaches
from rcbond.anchorage.examples import examples, headed
from rcbond.anchorage.family import anchorage_rule
from rcbond.anchorage.fitting import EndRules, report
from rcbond.anchorage.remedies import Lever, Values, more_stirrups, raising
from rcbond.core import Evidence, Refine, Working
from rcbond.core.maths import maximum, minimum
from rcbond.splice import en1992_2023 as straight
from rcbond.splice.en1992 import WHY_SI, DesignStress
from rcbond.splice.inputs import CONDITIONS, Restraint, SideCover

_ENDS = Evidence(
    "unchecked",
    "Bends, loops and welded cross bars",
    "one draft implementation, proposed for structuralcodes",
)
_BENT = "hook", "loop"
# The diameters that each end saves, those below which it may not go, and its clause.
_SAVINGS = {"hook": (15, 10, "11.4.4"), "welded": (15, 5, "11.4.5"), "loop": (20, 10, "11.4.6")}

EndCover = Annotated[
    SideCover,
    Refine(
        symbol="c_{yb}",
        meaning="Cover beyond the bend",
        group=CONDITIONS,
        hint="If left empty, no less than the other covers in tension, and below 3.5φ in compression",
    ),
]


class Ec2023Anchorage(heads.Head, straight.Ec2023Bar, inputs.SharingAnchorage):
    """A bar, its end, and its conditions."""

    end: inputs.EurocodeEnd = "straight"
    restraint: Restraint = "corner"
    bar_stress: Annotated[DesignStress, Refine(group=CONDITIONS)] | None = None
    end_cover: EndCover | None = None


def _anchored(w: Working, bar: Ec2023Anchorage) -> Anchored:
    covered = bar
    if bar.end in _BENT and bar.force == "tension" and bar.end_cover is not None:
        covered = replace(bar, side_cover=minimum(bar.side_cover, bar.end_cover))
    base = straight.basis(w, covered, bar.stirrups(bar.restraint), bar.bar_stress)
    return ec2.within_yield(_ended(w, bar, base), base.stress, base.fyd)


def _ended(w: Working, bar: Ec2023Anchorage, base: straight.Ec2023Basis) -> Anchored:
    tension, bent = bar.force == "tension", bar.end in _BENT
    if bar.end == "head" and tension:
        return heads.anchored(w, bar, base)
    ec2.name_size_rules(w, bar, base.bar.db)
    length = straight.anchorage_length(base, straight.bond_length(w, base))
    if bar.end == "straight":
        return Anchored(length)
    length = w.step(r"l_{bd,\mathrm{str}}", length, "mm", "Anchorage of a straight bar", "eq. 11.3")
    bend = None
    if bent:
        mandrel = w.output(inputs.BEND_DIAMETER, ec2.least_mandrel(bar.db), ec2.BENDS)
        bend = Bend(mandrel, 5 * bar.db)
        if bar.end_cover is None:
            taken = "no less than the other covers" if tension else "below the 3.5φ that lets a bend count"
            w.finding("end_cover_assumed", f"The cover beyond the bend is taken as {taken}.")
    bears = bar.end == "hook" and bar.end_cover is not None and reaches(bar.end_cover, 3.5 * bar.db)
    if not (tension or bears or bar.end == "welded"):
        return in_compression(w, bar.end, length, bar.db, bend)
    if bar.end == "welded":
        w.finding("weld", "The cross bar is at least 0.6φ thick, and lies within the anchorage length.")
    if bar.end == "loop":
        w.omits("Crushing inside the loop (11.3), which may ask for a larger mandrel.")
    # Each bar of a bundle is bent or welded by itself, so the saving is in its own diameters.
    saved, least, clause = _SAVINGS[bar.end]
    length = maximum(length - saved * bar.db, least * base.bar.db)
    return Anchored(
        w.step(r"l_{bd,\mathrm{red}}", length, "mm", "Shortened by the end", _ENDS.at(clause)), bend=bend
    )


def _levers(w: Working, case: Values) -> list[Lever]:
    levers, phi = [more_stirrups(w, case)], case["db"]
    if case["end"] == "head":
        levers.append(raising(w, "head_diameter", "a head", case["head_diameter"] or 3 * phi, 4 * phi - 5))
    elif case["end"] == "hook" and (case["end_cover"] or case["force"] == "compression"):
        levers.append(raising(w, "end_cover", "a cover beyond the bend", case["end_cover"] or 0, 3.75 * phi))
    return levers


_CODE = EndRules(_anchored, _levers, list(inputs.EUROCODE_ENDS))


@anchorage_rule(
    title="EN 1992-1-1:2023 anchorage",
    source="EN 1992-1-1:2023, 11.4",
    outputs=[*ec2.LENGTHS, heads.HEAD_STRESS, inputs.UTILISATION],
    evidence=[*straight.EVIDENCE, _ENDS, heads.HEADS, ec2.BENDS],
    notation={
        **ec2.NOTATION,
        "side_cover": "c_x",
        "bottom_cover": "c_y",
        "clear_spacing": "c_s",
        "stirrup_area": ("A_{sc}", "Area of one leg of the confinement"),
        "stirrup_spacing": "s_c",
        "stirrup_legs": "n_c",
        "bars": "n_b",
        "bundle": "n",
        "pressure": r"\sigma_{ccd}",
        "bend_diameter": (r"\phi_\mathrm{mand}", "Least mandrel diameter"),
    },
    refine=ec2.REFINED | {"fy": Refine(calibrated=(400, 700), hint=""), "fc": Refine(calibrated=(12, 100))},
    why_si=WHY_SI,
    examples=examples(500, 650) | headed(500),
)
def ec2_2023(w: Working, *, bar: Ec2023Anchorage) -> None:
    """The design anchorage length of a straight, bent, headed, looped or cross-welded bar, and which fit.

    A head's is the bond length in front of it: zero if the head anchors the whole stress, and `None` if the
    head has no room.
    """
    report(w, _CODE, bar)

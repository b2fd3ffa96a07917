"""One splice through every model, with the mean-strength models kept apart from the design rules."""

from collections.abc import Mapping
from typing import Annotated, Any

from rcbond.core import Evidence, InputError, Model, Output, Refine, Result, Working, model
from rcbond.core.figures import Axis, Chart, Series, Table
from rcbond.core.shared_inputs import ConcreteStrength, YieldStrength
from rcbond.splice import inputs
from rcbond.splice.code_rules import PRO_RATA, LapClass
from rcbond.splice.en1992_2004 import Lapped
from rcbond.splice.examples import BEAM, DARWIN, IN_CORNERS, SLAB, TWO_SPLICES, stating, without_length
from rcbond.splice.rivals import RIVALS, Rival, inputs_for
from rcbond.splice.sketches import splice_section

_FOR_RULES = Refine(group="For the design rules")
SpecifiedStrength = Annotated[
    ConcreteStrength,
    Refine(
        symbol="f_{ck}",
        meaning="Specified or characteristic strength",
        hint="Leave empty to give the rules the same strength as the models",
        aliases=(),
    ),
    _FOR_RULES,
]
TargetStress = Annotated[inputs.BarStress, Refine(hint="Leave empty for yield")]


class ComparedSplice(inputs.SpliceSection):
    """All that the rivals are told of a splice, but for its length, its stress and its stirrups."""

    fy: YieldStrength
    specified_fc: SpecifiedStrength | None = None
    lap_class: Annotated[LapClass, _FOR_RULES] = "B"
    lapped: Annotated[Lapped, _FOR_RULES] = 100


class ComparedStirrups(inputs.GradedStirrups, inputs.PlacedStirrups):
    """All that any rival asks of the stirrups."""


_KINDS = {"mean": "Mean-strength models", "design": "Design rules"}
_CUBES = "IS 456 is given a cube strength of 1.25 times the cylinder's."
_STRESS_NOTES = {
    "mean": "Stresses at bond failure, with no safety margin and no limit at yield.",
    "design": "At most f_yd (Eurocode) or 0.87 f_y (IS 456). The rest allow no short lap: their stress is "
    "f_y in proportion.",
}
_LENGTH_NOTES = {
    "mean": "About half of all laps of these lengths would fail before reaching the stress.",
    "design": "Eurocode and IS 456 laps are for the stress given, or else the design yield. The "
    "others are always for f_y.",
}


def _run(w: Working, rival: Model, given: Mapping[str, Any], label: str) -> Result | None:
    """A rival's result, or `None` if it is a code that does not cover the case."""
    try:
        return rival.run(inputs_for(rival, given))
    except InputError as refusal:
        if rival.kind != "design":
            raise
        w.warn(True, "{}: {}", label, str(refusal), input=refusal.input)
        return None


def _run_all(w: Working, models: list[Model], output: str, outputs: list[Output]) -> None:
    # float() makes arrays run case by case, since each rival has its own cases with no answer.
    given = {name: v if v is None or isinstance(v, str) else float(v) for name, v in w.inputs.items()}
    _name_assumptions(w, ComparedSplice.among(given), ComparedStirrups.among(given))
    results = [_run(w, one, given, rival.label) for rival, one in zip(RIVALS, models, strict=True)]
    w.attach("results", results)
    for rival, result, ours in zip(RIVALS, results, outputs, strict=True):
        if result is None:
            continue
        if result.outputs[output] is not None:
            w.output(ours, result.outputs[output], result.model.source)
        for evidence in result.unchecked:
            w.rests_on(_under(rival, evidence))
        for notice in result.warnings:
            if notice.kind != "unusual" and not notice.endswith(PRO_RATA):
                w.warn(True, "{}: {}", rival.label, notice, input=notice.input)


def _name_assumptions(w: Working, splice: ComparedSplice, stirrups: ComparedStirrups) -> None:
    """Say once what each rival would say of an input that was left out."""
    if splice.specified_fc is None:
        w.finding(
            "assumed", "Taken by default: the rules are given the same concrete strength as the models."
        )
    w.finding("grade", _CUBES)
    if stirrups.stirrup_area > 0:
        stirrups.name_count(w)
        inputs.name_corner(w)
        stirrups.name_grade(w)
    message = "A class A lap has at most half of the bars lapped, but the Eurocode is given {} %."
    w.warn(splice.lap_class == "A" and splice.lapped > 50, message, splice.lapped, input="lapped")


def _under(rival: Rival, evidence: Evidence) -> Evidence:
    return Evidence(evidence.level, f"{rival.label}: {evidence.covers}", evidence.against)


def _remark(result: Result | None) -> str:
    if result is not None and (words := result.findings.get("verdict") or result.findings.get("not_covered")):
        return words if result.status else f"Not covered: {words}"
    return "See the warnings." if result is None or result.warnings else ""


def _figures(
    result: Result, axis: Axis, ratio: Axis, per: float, notes: Mapping[str, str]
) -> list[Chart | Table]:
    tables, bars = [], []
    for kind, title in _KINDS.items():
        rows = []
        for rival, own in zip(RIVALS, result.details["results"], strict=True):
            if rival.stress.kind == kind:
                value = result.outputs[rival.name]
                rows.append((rival.label, value, None if value is None else value / per, _remark(own)))
        remarked = any(row[3] for row in rows)
        columns = [Axis("Model"), axis, ratio, *([Axis("Remark")] if remarked else [])]
        tables.append(Table(title, columns, [row[: len(columns)] for row in rows], notes[kind]))
        bars.append(Series(title, [row[0] for row in rows], [row[1] for row in rows], "bars"))
    return [Chart(f"{axis.label} by each model", Axis("Model"), axis, bars), *tables]


def _stress_figures(result: Result) -> list[Chart | Table]:
    ratio = Axis("Over f_y", decimals=2)
    return _figures(result, Axis("Bar stress", "MPa"), ratio, result.inputs["fy"], _STRESS_NOTES)


def _length_figures(result: Result) -> list[Chart | Table]:
    ratio = Axis("In bar diameters", decimals=1)
    return _figures(result, Axis("Lap length", "mm"), ratio, result.inputs["db"], _LENGTH_NOTES)


_STRESSES = [rival.output("f", "MPa") for rival in RIVALS]
_LENGTHS = [rival.output("L", "mm") for rival in RIVALS]
_DECLARED = {
    "source": "Five research models and seven design rules",
    "kind": "comparison",
    "sketch": splice_section,
    "evidence": [_under(rival, evidence) for rival in RIVALS for evidence in rival.stress.evidence],
    "why_si": "The rivals are compared in their SI forms.",
}
_LAYOUT = TWO_SPLICES | IN_CORNERS | {"fyt": 420}
_LAPS = {
    "2.1-8S0, if Grade 500": DARWIN | {"fy": 500},
    "Beam with Φ20 bars": BEAM | {"fy": 500, "fc": 38, "specified_fc": 30},
    "Slab with Φ16 bars": SLAB | {"fy": 420},
}
_SECTIONS = {
    "Beam with Φ20 bars": without_length(BEAM, fy=500, fc=38, specified_fc=30),
    "2.1-8S0 at its measured stress, if Grade 520": without_length(DARWIN, fy=520, bar_stress=437),
    "Slab with Φ16 bars": without_length(SLAB, fy=420),
}


@model(
    title="Splice strength by every model",
    outputs=_STRESSES,
    examples=stating(_LAPS, _LAYOUT),
    figures=_stress_figures,
    **_DECLARED,
)
def compare(
    w: Working, *, length: inputs.LapLength, splice: ComparedSplice, stirrups: ComparedStirrups
) -> None:
    """The bar stress that one lap develops by five mean-strength models and seven design rules.

    The bars are single, straight, uncoated and bottom-cast, in tension, in normal-weight concrete.
    """
    _run_all(w, [rival.stress for rival in RIVALS], "bar_stress", _STRESSES)


@model(
    title="Lap length by every model",
    outputs=_LENGTHS,
    examples=stating(_SECTIONS, _LAYOUT),
    figures=_length_figures,
    **_DECLARED,
)
def compare_length(
    w: Working, *, splice: ComparedSplice, bar_stress: TargetStress | None = None, stirrups: ComparedStirrups
) -> None:
    """The lap that one section needs by five mean-strength models and seven design rules.

    The bars are single, straight, uncoated and bottom-cast, in tension, in normal-weight concrete.
    """
    _run_all(w, [rival.length for rival in RIVALS], "lap_length", _LENGTHS)

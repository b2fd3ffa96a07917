"""Every punching model on one connection."""

from typing import Any

from rcbond.core import Evidence, InputError, Model, Output, Result, Working, model
from rcbond.core.figures import Axis, Chart, Series, Table
from rcbond.core.notices import STATUSES
from rcbond.punching.aci318_2011 import aci318_11
from rcbond.punching.aci318_2019 import aci318_19
from rcbond.punching.bs8110_1997 import bs8110
from rcbond.punching.declaration.examples import examples
from rcbond.punching.declaration.inputs import Actions, BarModulus, Slab, SlabFlexure
from rcbond.punching.declaration.surroundings import Surroundings
from rcbond.punching.en1992_2004 import ec2_2004
from rcbond.punching.en1992_2023 import ec2_2023
from rcbond.punching.figures.sketches import every_perimeter
from rcbond.punching.mabhas9_1392 import mabhas9
from rcbond.punching.model_code_2010 import mc2010
from rcbond.punching.muttoni_2008 import muttoni
from rcbond.punching.perimeter.columns import SQUARE_AT_HALF_D
from rcbond.punching.perimeter.critical_section import section_of
from rcbond.punching.reinforcement.inputs import Reinforcement
from rcbond.punching.slab_rotation import zero_moment_radius

RIVALS = {
    "ACI 318-11": aci318_11,
    "ACI 318-19": aci318_19,
    "Mabhas 9": mabhas9,
    "BS 8110": bs8110,
    "EN 1992:2004": ec2_2004,
    "EN 1992:2023": ec2_2023,
    "Model Code 2010": mc2010,
    "Muttoni 2008": muttoni,
}
_SUBSCRIPTS = ("ACI11", "ACI19", "M9", "BS", "EN04", "EN23", "MC", "CSCT")
_OUTPUTS = {
    label: Output(rival.body.__name__, rf"V_\mathrm{{{subscript}}}", "kN", f"Nominal, {label}")
    for (label, rival), subscript in zip(RIVALS.items(), _SUBSCRIPTS, strict=True)
}


def _reasons(result: Result) -> str:
    """What governs, the layout if there is one, and the verdict where the utilisation does not tell all."""
    findings = result.findings
    told = result.status in (None, "pass")
    parts = findings["governing_clause"], findings.get("layout"), None if told else findings["verdict"]
    return " ".join(filter(None, parts))


def _side_by_side(result: Result) -> list[Chart | Table]:
    results: dict[str, Result | InputError] = result.details["rivals"]
    shown = ("nominal_capacity", "design_capacity", "moment_factor", "utilisation")
    rows: list[list[float | str | None]] = [
        [label, None, None, None, None, None, f"Not covered. {found}"]
        if isinstance(found, InputError)
        else [label, *map(found.outputs.get, shown), found.status and STATUSES[found.status], _reasons(found)]
        for label, found in results.items()
    ]
    columns = [Axis("Model"), Axis("Nominal", "kN"), Axis("Design", "kN"), Axis("β", decimals=2)]
    columns += [Axis("Utilisation", decimals=2), Axis("Verdict"), Axis("What governs")]
    note = (
        "Capacities are before β, the allowance for moment transfer. Each code has its own load "
        "factors, so one load is not equally severe under all. Muttoni's is a mean strength."
    )
    charts = [
        Chart(
            name,
            Axis("Model"),
            Axis(name, "kN"),
            [Series(name, list(results), [row[index] for row in rows], "bars")],
        )
        for index, name in ((1, "Nominal capacity"), (2, "Design capacity"))
    ]
    return [Table("Capacity by each model", columns, rows, note), *charts]


@model(
    title="Punching models compared",
    source="The eight punching models, each with its own source",
    kind="comparison",
    outputs=list(_OUTPUTS.values()),
    examples=examples(rho=True, slenderness=True, reinforced=True),
    evidence=[Evidence("tests", "Each model's nominal capacity", "336 slabs compiled by Siburg (2014)")],
    sketch=every_perimeter,
    figures=_side_by_side,
)
def compare(
    w: Working,
    *,
    slab: Slab,
    bending: SlabFlexure,
    actions: Actions,
    nearby: Surroundings,
    steel: Reinforcement,
    steel_modulus: BarModulus = 200_000,
) -> None:
    """One connection by every model. A model that does not cover it has no value, and says why."""
    # Plain floats, so that over arrays a model's refusal of one case leaves the other cases alone.
    case = {name: x if x is None or isinstance(x, str | tuple) else float(x) for name, x in w.inputs.items()}
    # Inputs that contradict each other are refused outright, rather than by some models only.
    scratch = Working(case)
    plain = Slab.among(case)
    plain.is_lightweight(scratch)
    section = section_of(scratch, SQUARE_AT_HALF_D, plain, Surroundings.among(case))
    zero_moment_radius(scratch, section.column, SlabFlexure.among(case))
    actions.has_moments(w, slab.position)

    results: dict[str, Result | InputError] = {}
    warned: dict[tuple[str, str], list[str]] = {}
    for label, rival in RIVALS.items():
        try:
            results[label] = result = _run(rival, case)
        except InputError as refusal:
            results[label] = refusal
            w.finding(f"{_OUTPUTS[label].name}_refusal", f"{label} has no value. {refusal}")
            continue
        w.output(_OUTPUTS[label], result.nominal_capacity, rival.source)
        for evidence in result.unchecked:
            w.rests_on(evidence)
        for notice in result.warnings:
            if notice.kind != "unusual":
                warned.setdefault((notice.input, notice), []).append(label)
    for (name, text), labels in warned.items():
        w.warn(True, f"{', '.join(labels)}: {text}", input=name)
    w.attach("rivals", results)


def _run(rival: Model, case: dict[str, Any]) -> Result:
    if case["opening_width"] and "opening_width" not in rival.inputs:
        raise InputError("opening_width", "this model does not cover openings.")
    return rival.run({name: value for name, value in case.items() if name in rival.inputs})

"""The column before and after its jacket: by the fibre analysis, and in figures."""

from math import cos, pi, sin
from typing import NamedTuple

from rcbond.column.drift_capacity import overlay
from rcbond.column.inputs import ConcreteColumn
from rcbond.column.jackets.inputs import semi_axes
from rcbond.column.results import report
from rcbond.column.sketches import cantilever
from rcbond.core import Axis, Chart, Output, Result, Series, Sketch, Table, Working

_MOST_PRESSURE = 50  # MPa, which is the most that the analysis takes
OUTPUTS = {
    when: (
        Output(
            f"peak_shear_{when}",
            rf"V_\mathrm{{{when}}}",
            "kN",
            f"Peak shear {when}, analysed",
            sometimes=True,
        ),
        Output(
            f"drift_at_strength_loss_{when}",
            rf"\theta_\mathrm{{{when}}}",
            "%",
            f"Drift at 20 % loss {when}, analysed",
            sometimes=True,
        ),
    )
    for when in ("before", "after")
}


class Built(NamedTuple):
    """A jacket's thickness and height (mm), and its effective pressure (MPa)."""

    thickness: float
    height: float
    pressure: float


def bare(column: ConcreteColumn) -> ConcreteColumn:
    """The column without any jacket."""
    return ConcreteColumn(**column.flat() | {"jacket_pressure": 0, "jacket_height": None})


def compare(w: Working, built: Built | None) -> None:
    """Push the column over without its jacket, and with it if there is one."""
    columns = {"before": bare(ConcreteColumn.among(w.inputs))}
    if built:
        jacket = {"jacket_pressure": min(built.pressure, _MOST_PRESSURE), "jacket_height": built.height}
        columns["after"] = ConcreteColumn(**columns["before"].flat() | jacket)
    results = {}
    for index, (when, column) in enumerate(columns.items()):
        share = (index / len(columns), (index + 1) / len(columns))
        results[when.capitalize()] = result = overlay.analyse(w, column, when.capitalize(), share)
        report.set_outputs(w, OUTPUTS[when], [result.peak_shear, result.drift_at_strength_loss])
        w.finding(when, result.findings["failure_mode"])
    mode = report.failure_mode(results["After"]) if built else "Flexure"
    w.warn(
        mode != "Flexure",
        "With the jacket, the analysis still ends in a {} failure. It credits only the jacket's clamping "
        "pressure, and nothing above its top. Try a thicker or a higher one.",
        mode.lower(),
    )
    w.attach("analyses", results)


def figures(result: Result) -> list[Chart | Table]:
    """The two analyses if they were run, and every rule's answer."""
    columns = [
        Axis("Rule"),
        Axis("Thickness that clamps the lap", "mm"),
        Axis("Least lap", "mm"),
        Axis("Outcome"),
    ]
    rules = Table("The rules side by side", columns, result.details["rules"])
    if "analyses" not in result.details:
        return [rules]
    series = []
    for when, one in result.details["analyses"].items():
        series.append(Series(when, one.drift, one.shear))
        marks = report.failure_marks(one.details["traces"])[:1]
        series += [Series(f"{when}: {mark.label.lower()}", mark.x, mark.y, "points") for mark in marks]
    return [Chart("Before and after the jacket", report.DRIFT_AXIS, report.SHEAR_AXIS, series), rules]


def sketches(result: Result) -> list[Sketch]:
    """The column and its section, then the jacket's plan if there is one."""
    elevation, section = cantilever(result)
    built, column, gap = result.details["built"], ConcreteColumn.among(result.inputs), result.inputs["gap"]
    if built is None:
        return [elevation, section]
    along, across = column.h / 2 + gap, column.width / 2 + gap
    flat = result.inputs["rule"] == "aci440" and not column.is_round
    plan = Sketch("The jacket, to its inner face", (170, 150))
    if column.is_round:
        plan.circle(0, 0, column.h, "concrete")
    else:
        plan.rectangle(-column.width / 2, -column.h / 2, column.width, column.h)
        along, across = (along, across) if flat else semi_axes(Working(), column, gap)
    if flat:
        plan.rectangle(-across, -along, 2 * across, 2 * along, "accent")
    else:
        plan.line(
            [(across * cos(pi * i / 36), along * sin(pi * i / 36)) for i in range(72)], "accent", closed=True
        )
    plan.dimension((across, -along), (across, along), "", "right")
    if not column.is_round:
        plan.dimension((-across, -along), (across, -along), "", "below")
    plan.label((0, along), "t", built.thickness, shift=(0, 12))
    elevation.rectangle(-1.04 * along, 0, 2.08 * along, built.height, "accent")
    elevation.label((0, -0.5 * column.h), "H_j", built.height, shift=(0, -14))
    return [elevation, section, plan]

"""The charts and tables of a cantilever's analysis."""

from collections.abc import Sequence
from dataclasses import replace

from rcbond.column.fibre_analysis.cantilever_run import BASE
from rcbond.column.fibre_analysis.trace import Trace
from rcbond.column.results import report
from rcbond.column.results.drift_curves import work_done
from rcbond.column.results.measured_loops import Readings, published_points
from rcbond.core import Axis, Chart, Result, Series, Table


def pushover_charts(traces: Sequence[Trace]) -> list[Chart]:
    return [report.shear_chart("Pushover curve", traces), report.hinge_chart(BASE, traces)]


def cyclic_charts(traces: Sequence[Trace]) -> list[Chart]:
    loops = [report.shear_chart(f"Hysteresis loops: {trace.label}", [trace]) for trace in traces]
    envelopes = [*map(envelope_series, traces), *report.failure_marks(traces)]
    envelope = Chart("Envelope", report.DRIFT_AXIS, report.SHEAR_AXIS, envelopes)
    return [loops[0], envelope, report.hinge_chart(BASE, traces[:1]), *loops[1:]]


def envelope_series(trace: Trace) -> Series:
    drift, shear = zip(*report.backbone(trace), strict=True)
    return Series(trace.label, drift, shear)


def pushover_figures(result: Result) -> list[Chart | Table]:
    curve, hinge = pushover_charts(result.details["traces"])
    test = Readings.among(result.inputs).trace()
    measured = [Series(test.label, test.drift, test.shear, "dashed")] if test else published_points(result)
    return [_with(curve, measured), hinge, *_tables(result, test)]


def cyclic_figures(result: Result) -> list[Chart | Table]:
    loops, envelope, *others = cyclic_charts(result.details["traces"])
    if test := Readings.among(result.inputs).trace():
        loops = _with(loops, [Series(test.label, test.drift, test.shear, "dashed")])
    measured = [replace(envelope_series(test), style="dashed")] if test else published_points(result)
    return [loops, _with(envelope, measured), *others, *_tables(result, test)]


def _with(chart: Chart, series: Sequence[Series]) -> Chart:
    return replace(chart, series=[*chart.series, *series])


def _tables(result: Result, test: Trace | None) -> list[Table]:
    traces = result.details["traces"]
    tables = [report.summary_table(traces)] if len(traces) > 1 else []
    return [*tables, _against_test(result, traces[0], test)] if test else tables


def _against_test(result: Result, predicted: Trace, test: Trace) -> Table:
    """Energy is compared only if the analysis followed the whole of the test's own history."""
    columns = [Axis(output.meaning, output.unit) for output in report.SUMMARY[:3]]
    rows: list[list[float | None]] = [list(report.summarise(trace)[:3]) for trace in (test, predicted)]
    if result.inputs.get("follow_test") and result.inputs["protocol"] is None and not predicted.stop:
        columns.append(Axis("Energy dissipated", "kN·m"))
        for row, trace in zip(rows, (test, predicted), strict=True):
            row.append(work_done(trace.drift, trace.shear, result.inputs["height"]))
    return Table(
        "Beside your test", [Axis("Curve"), *columns], [("Measured", *rows[0]), ("Predicted", *rows[1])]
    )

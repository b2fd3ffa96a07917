"""The outputs, charts and tables of an analysis under imposed drift."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from rcbond.column.fibre_analysis.trace import Trace
from rcbond.column.results.drift_curves import Point, drift_at_loss, envelope, peak
from rcbond.core import Axis, Chart, Output, Result, Series, Table, Working

PEAK_SHEAR = Output("peak_shear", r"V_\mathrm{max}", "kN", "Peak base shear")
DRIFT_AT_PEAK = Output("drift_at_peak", r"\theta_p", "%", "Drift at the peak")
DRIFT_AT_LOSS = Output("drift_at_strength_loss", r"\theta_{80}", "%", "Drift at 20 % loss of strength")
FAILURE_DRIFT = Output("failure_drift", r"\theta_f", "%", "Drift reached before axial failure or collapse")
ONSET_DRIFT = Output(
    "onset_drift", r"\theta_o", "%", "Drift at which the named failure sets in", sometimes=True
)
DRIFT = Output("drift", r"\theta", "%", "Drift", curve=True)
SHEAR = Output("shear", "V", "kN", "Base shear", curve=True)

DRIFT_AXIS, SHEAR_AXIS = Axis("Drift", "%"), Axis("Base shear", "kN")


class Summary(NamedTuple):
    """In the order of `SUMMARY`."""

    peak_shear: float
    drift_at_peak: float
    drift_at_strength_loss: float | None
    failure_drift: float | None


SUMMARY = (PEAK_SHEAR, DRIFT_AT_PEAK, DRIFT_AT_LOSS, FAILURE_DRIFT)


def summarise(trace: Trace) -> Summary:
    """The larger peak of the two directions, and the loss of strength that way, or else the other way.

    A failure counts as a loss of strength.
    """
    backbones = [envelope(trace.drift, trace.shear, sign) for sign in (1, -1)]
    backbones.sort(key=lambda points: -peak(points)[1])
    drift, shear = peak(backbones[0])
    failure = trace.failure_drift
    losses = (loss for loss in (*map(drift_at_loss, backbones), failure) if loss is not None)
    return Summary(shear, drift, next(losses, None), failure)


def set_outputs(w: Working, outputs: Sequence[Output], values: Sequence[Any]) -> None:
    """Set each output that has a value."""
    for output, value in zip(outputs, values, strict=True):
        if output.curve:
            w.curve(output, value)
        elif value is not None:
            w.output(output, value, "fibre analysis")


def warn_of_ending(w: Working, trace: Trace) -> None:
    """Warn of an analysis that ended early."""
    w.warn(trace.stop is not None, "{}. {}", trace.label, trace.explanation)


def warn_of_no_peak(w: Working, trace: Trace, summary: Summary) -> None:
    """Warn if the greatest shear is merely the last."""
    w.warn(
        trace.stop is None and summary.drift_at_peak > trace.largest_drift - 1e-9,
        "{}: the shear is still rising at {} % drift, so the peak shown is only the largest so far.",
        trace.label,
        trace.largest_drift,
    )


def backbone(trace: Trace) -> list[Point]:
    """The envelope from the most negative drift to the most positive."""
    backward = envelope(trace.drift, trace.shear, -1)[:0:-1]
    return [(-drift, -shear) for drift, shear in backward] + envelope(trace.drift, trace.shear, 1)


def shear_chart(title: str, traces: Sequence[Trace]) -> Chart:
    """Base shear against drift, with the failure marked."""
    lines = [Series(t.label, t.drift, t.shear) for t in traces]
    return Chart(title, DRIFT_AXIS, SHEAR_AXIS, [*lines, *failure_marks(traces)])


def failure_mode(result: Result) -> str:
    """How the column of a full model's result fails: `Flexure`, `Flexure-shear`, `Shear` or `Splice`."""
    mode: str = result.details["traces"][0].failure.mode
    return mode


def onset_drift(trace: Trace) -> float | None:
    """Where the named failure set in, if the analysis got there."""
    return trace.failure.drift if trace.failure and trace.failure.reached else None


def failure_marks(traces: Sequence[Trace]) -> list[Series]:
    """Where the first trace that names its failure meets it, and where it then ends."""
    trace = next((trace for trace in traces if trace.failure), None)
    if trace is None or trace.failure is None or (onset := onset_drift(trace)) is None:
        return []
    last = len(trace.drift) - 1
    at = next((index for index, drift in enumerate(trace.drift) if abs(drift) >= onset), last)
    marks = {f"{trace.failure.mode} failure": at} | ({trace.ending: last} if trace.failed else {})
    return [Series(name, [trace.drift[i]], [trace.shear[i]], "points") for name, i in marks.items()]


def hinge_chart(hinge: str, traces: Sequence[Trace]) -> Chart:
    """Moment against curvature at one section."""
    series = [Series(t.label, t.hinges[hinge].curvature, t.hinges[hinge].moment) for t in traces]
    return Chart(
        f"Moment–curvature at the {hinge}", Axis("Curvature", "1/mm"), Axis("Moment", "kN·m"), series
    )


def summary_table(traces: Sequence[Trace]) -> Table:
    """The analyses side by side."""
    return side_by_side(traces, SUMMARY[:3], [summarise(trace)[:3] for trace in traces])


def side_by_side(traces: Sequence[Trace], outputs: Sequence[Output], rows: Sequence[Sequence[Any]]) -> Table:
    """Each trace's values, how it fails if its physics can tell, and how it ended."""
    columns = [Axis("Model"), *(Axis(output.meaning, output.unit) for output in outputs), Axis("Ending")]
    rows = [(trace.label, *row, trace.ending) for trace, row in zip(traces, rows, strict=True)]
    if any(trace.failure for trace in traces):
        modes = [trace.failure.mode if trace.failure else None for trace in traces]
        columns, rows = (
            [*columns, Axis("Fails by")],
            [(*row, mode) for row, mode in zip(rows, modes, strict=True)],
        )
    return Table("Side by side", columns, rows)

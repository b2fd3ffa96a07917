"""The portal frame in an earthquake: how far does it drift, with slip in its column splices and without?

The frame is that of `frame.pushover`. As in Tariverdilo & Farjadi, its motion u under gravity follows

    M u'' + C u' + R(u) = -M a_g(t)

by Newmark's method (γ = 1/2, β = 1/4). M is the mass of the gravity load, R the fibre elements' resistance,
and C Rayleigh's damping, 5 % at the first period by default. The record a_g is in g, and is El Centro 1940
times 1.3 if none is given. Free vibration follows it, from which the residual drift is averaged.

The paper prints no numbers. `tests/frame/test_portal.py` holds this frame's period within 0.2 % of that of
OpenSees, and its histories within 2 %. One short pulse is enough to show the period, in s:

>>> import rcbond
>>> shaken = rcbond.frame.earthquake(record=[0, 0.1, 0], record_step=0.1, time_step=0.05)
>>> round(shaken.period, 2)
0.48
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated

from rcbond.column.fibre_analysis.comparison import InputValues, Side, SideBySide
from rcbond.column.fibre_analysis.stepping import Report, follow
from rcbond.column.fibre_analysis.trace import Trace
from rcbond.column.full_model.shear_spring import SHEAR_STRENGTH
from rcbond.column.paper_model.shear_and_hardening import SHEAR_CAPACITY
from rcbond.column.results import report
from rcbond.core import Axis, Chart, Field, Number, NumberList, Output, Result, Series, Table, Working, model
from rcbond.fibre.dynamic import Rayleigh, rayleigh, shake
from rcbond.fibre.failure import Collapse
from rcbond.fibre.structure import Structure
from rcbond.frame import layout, slip_comparison
from rcbond.frame.ground import Motion, motion
from rcbond.frame.inputs import Frame
from rcbond.frame.layout import GRAVITY

PEAK_DRIFT = Output("peak_drift", r"\theta_\mathrm{peak}", "%", "Peak drift")
RESIDUAL_DRIFT = Output("residual_drift", r"\theta_\mathrm{res}", "%", "Residual drift")
PERIOD = Output("period", "T_1", "s", "First period under gravity")
FAILURE_TIME = Output("failure_time", "t_f", "s", "Time of axial failure or collapse")
TIME = Output("time", "t", "s", "Time", curve=True)
_NUMBERS = (PEAK_DRIFT, RESIDUAL_DRIFT, report.PEAK_SHEAR, PERIOD, FAILURE_TIME, report.ONSET_DRIFT)
_CURVES = (TIME, report.DRIFT, report.SHEAR)

COLLAPSE_DRIFT = 10
_ANALYSIS = "Analysis"


def _charts(traces: Sequence[Trace]) -> list[Chart]:
    time = Axis("Time", "s")
    return [
        Chart("Drift history", time, report.DRIFT_AXIS, [Series(t.label, t.time, t.drift) for t in traces]),
        Chart(
            "Base shear history", time, report.SHEAR_AXIS, [Series(t.label, t.time, t.shear) for t in traces]
        ),
        report.shear_chart("Base shear against drift", traces),
        *slip_comparison.hinge_charts(traces),
    ]


def _numbers(trace: Trace) -> tuple[float | None, ...]:
    """In the order of `_NUMBERS`."""
    residual = None if trace.stop else _mean_drift(trace, trace.notes["quiet_from"])
    peaks = (trace.largest_drift, residual, max(map(abs, trace.shear)))
    return (
        *peaks,
        trace.notes["period"],
        trace.time[-1] if trace.failed else None,
        report.onset_drift(trace),
    )


def _figures(result: Result) -> list[Chart | Table]:
    traces = result.details["traces"]
    drift, *others = _charts(traces)
    return [
        drift,
        report.side_by_side(traces, _NUMBERS[:3], [_numbers(trace)[:3] for trace in traces]),
        *others,
    ]


def _script(given: InputValues, splice: str, title: str) -> str:
    from rcbond.fibre.opensees import shake_script

    structure = slip_comparison.loaded_frame(given, given["physics"], splice)
    damping = rayleigh(structure, given["damping"] / 100)
    ground = motion(given, damping.period)._asdict()
    del ground["quiet_from"]
    return shake_script(title, structure.layout, damping, gravity=GRAVITY, **ground)


def _until_collapse(structure: Structure, ground: Motion, damping: Rayleigh) -> Iterator[float]:
    accelerations = [GRAVITY * value for value in ground.accelerations()]
    for time in shake(structure, accelerations, ground.time_step, damping):
        yield time
        if abs(structure.u[0]) > COLLAPSE_DRIFT / 100 * structure.height:
            raise Collapse(f"a frame that leans by more than {COLLAPSE_DRIFT} % is taken to have fallen")


def _mean_drift(trace: Trace, start: float) -> float:
    points = [point for point in zip(trace.time, trace.drift, strict=True) if point[0] >= start]
    area = sum((t1 - t0) * (d0 + d1) / 2 for (t0, d0), (t1, d1) in pairwise(points))
    return area / (points[-1][0] - points[0][0])


def _check(w: Working) -> None:
    heavy = 2 * Frame.among(w.inputs).axial_load >= 1
    w.require(heavy, "dead_load", "must give the frame a weight of at least 1 kN, which is also its mass.")
    layout.check(w)


def _analyse(given: InputValues, side: Side, trace: Trace, done: Report) -> None:
    def run(structure: Structure) -> None:
        viscous = rayleigh(structure, given["damping"] / 100)
        ground = motion(given, viscous.period)
        trace.notes |= {"period": viscous.period, "quiet_from": ground.quiet_from}
        duration, times = ground.steps * ground.time_step, _until_collapse(structure, ground, viscous)
        follow(trace, structure, layout.HINGES, times, lambda time: done(time / duration))

    slip_comparison.analyse(given, side, trace, run, static=False)


SHAKEN = SideBySide(_check, slip_comparison.sides, _analyse, _charts)


@model(
    title="Earthquake response of a frame with spliced columns",
    outputs=[
        *slip_comparison.paired(*_NUMBERS),
        SHEAR_STRENGTH,
        SHEAR_CAPACITY,
        *slip_comparison.paired(*_CURVES),
    ],
    figures=_figures,
    downloads=slip_comparison.downloads(_script),
    **slip_comparison.DECLARATION,
)
def earthquake(
    w: Working,
    *,
    frame: Frame,
    record: Annotated[
        tuple[float, ...] | None,
        NumberList("a_g", "g", "Ground accelerations", at_least=-10, at_most=10, ordinary=(0.002, 10)),
        Field(file="ground_motion", hint="El Centro 1940, north–south, if left out"),
    ] = None,
    record_step: Annotated[
        float | None,
        Number(
            r"\Delta t_g", "s", "Time step of the record", at_least=1e-4, at_most=1, ordinary=(0.001, 0.05)
        ),
    ] = None,
    scale: Annotated[
        float | None,
        Number("k_g", "", "Scale on the record", at_least=0.001, at_most=20, ordinary=(0.02, 10)),
        Field(hint="If left out, 1.3 on El Centro and 1 on your own record"),
    ] = None,
    damping: Annotated[
        float,
        Number(r"\zeta", "%", "Damping at the first period", at_least=0, at_most=30, ordinary=(0.5, 20)),
        Field(group=_ANALYSIS),
    ] = 5,
    time_step: Annotated[
        float,
        Number(r"\Delta t", "s", "Largest time step", at_least=1e-4, at_most=0.05, ordinary=(0.0005, 0.05)),
        Field(group=_ANALYSIS),
    ] = 0.01,
) -> None:
    """The drift of a one-bay frame under a ground motion, with slip in its column splices and without."""
    traces = slip_comparison.compare(w, SHAKEN, frame)
    for trace in traces:
        _warn_of_motion(w, motion(w.inputs, trace.notes["period"]), trace.notes["period"])
    rows = [(*_numbers(trace), trace.time, trace.drift, trace.shear) for trace in traces]
    slip_comparison.set_sides(w, [*_NUMBERS, *_CURVES], rows)


def _warn_of_motion(w: Working, ground: Motion, period: float) -> None:
    strongest = ground.scale * max(map(abs, ground.record))
    w.warn(
        strongest > 3,
        "The ground motion peaks at {} g. Check that the record is in g.",
        strongest,
        input="record",
    )
    w.warn(
        ground.time_step > period / 20,
        "The time step is more than a twentieth of the frame's period. Shorten it.",
        input="time_step",
    )

"""The portal frame pushed sideways: how much base shear does slip in its column splices cost?

The frame has one bay and one storey, and by default it is that of Tariverdilo & Farjadi's Table 4. Each
member is a force-based fibre element, and the columns are those of `column.pushover`, with P-Δ. Gravity goes
on first. The sway is then imposed in small steps, and Newton's method finds the base shear at each. The
analysis runs twice: with the laps, and with continuous bars, whose outputs end in `_no_slip`.

Drift is the sway over the height, in %, and shear is in kN. The paper prints no numbers.
`tests/frame/test_portal.py` holds this frame's two curves within 2 % of those of OpenSees.

>>> import rcbond
>>> pushed = rcbond.frame.pushover(max_drift=3, drift_step=0.1)
>>> round(pushed.peak_shear), round(pushed.peak_shear_no_slip)
(75, 83)
"""

from collections.abc import Sequence

from rcbond.column.fibre_analysis.comparison import InputValues, Side, SideBySide
from rcbond.column.fibre_analysis.stepping import Report, push_through
from rcbond.column.fibre_analysis.trace import Trace
from rcbond.column.full_model.shear_spring import SHEAR_STRENGTH
from rcbond.column.inputs import DriftStep, MaxDrift
from rcbond.column.paper_model.shear_and_hardening import SHEAR_CAPACITY
from rcbond.column.results import report
from rcbond.core import Chart, Result, Table, Working, model
from rcbond.fibre.structure import Structure
from rcbond.frame import layout, slip_comparison
from rcbond.frame.inputs import Frame

_NUMBERS = (*report.SUMMARY, report.ONSET_DRIFT)
_CURVES = (report.DRIFT, report.SHEAR)


def _charts(traces: Sequence[Trace]) -> list[Chart]:
    return [report.shear_chart("Pushover curve", traces), *slip_comparison.hinge_charts(traces)]


def _figures(result: Result) -> list[Chart | Table]:
    curve, *hinges = _charts(result.details["traces"])
    return [curve, report.summary_table(result.details["traces"]), *hinges]


def _script(given: InputValues, splice: str, title: str) -> str:
    from rcbond.fibre.opensees import push_script

    members, _ = layout.portal_layout(Frame.among(given), given["physics"], splice)
    return push_script(title, members, [given["max_drift"]], given["drift_step"])


def _analyse(given: InputValues, side: Side, trace: Trace, done: Report) -> None:
    def run(structure: Structure) -> None:
        push_through(trace, structure, layout.HINGES, [given["max_drift"]], given["drift_step"], done)

    slip_comparison.analyse(given, side, trace, run, static=True)


PUSHED = SideBySide(layout.check, slip_comparison.sides, _analyse, _charts)


@model(
    title="Pushover of a frame with spliced columns",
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
def pushover(w: Working, *, frame: Frame, max_drift: MaxDrift = 5, drift_step: DriftStep = 0.025) -> None:
    """The base shear of a one-bay frame pushed sideways, with slip in its column splices and without."""
    rows = []
    for trace in slip_comparison.compare(w, PUSHED, frame):
        summary = report.summarise(trace)
        report.warn_of_no_peak(w, trace, summary)
        rows.append((*summary, report.onset_drift(trace), trace.drift, trace.shear))
    slip_comparison.set_sides(w, [*_NUMBERS, *_CURVES], rows)

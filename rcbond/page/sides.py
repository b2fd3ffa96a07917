"""The analyses that a slow model compares, each run in a worker of its own."""

import json
from pkgutil import resolve_name

from rcbond.column.fibre_analysis.comparison import InputValues, SideBySide
from rcbond.column.fibre_analysis.trace import Trace
from rcbond.core import InputError, Working
from rcbond.core.catalogue import find_model
from rcbond.core.working import Progress
from rcbond.files.cases import Case
from rcbond.page import calculator
from rcbond.page.views import View

# By name, so that a column's calculator does not load the frame.
ANALYSES = {
    "column.pushover": "rcbond.column.cantilever:PUSHED",
    "column.cyclic": "rcbond.column.cantilever:CYCLED",
    "frame.pushover": "rcbond.frame.pushing:PUSHED",
    "frame.earthquake": "rcbond.frame.shaking:SHAKEN",
}


def _read(case: View) -> tuple[SideBySide, InputValues]:
    """The case's analyses and all its inputs. An impossible case is refused."""
    read = Case.from_dict(case)
    model = find_model(read.model)
    analyses, inputs = resolve_name(ANALYSES[model.name]), model.complete(read.given)
    analyses.check(Working(inputs, given=read.given))
    return analyses, inputs


def count(case: View) -> int:
    """How many sides the case has. An impossible one has none, and is refused when it is calculated."""
    try:
        analyses, inputs = _read(case)
    except InputError:
        return 0
    return len(analyses.sides(inputs))


def run(case: View, side: int, progress: Progress | None = None) -> str:
    """One side's analysis, as text that the page passes on without reading."""
    analyses, inputs = _read(case)
    chosen = analyses.sides(inputs)[side]
    trace, w = Trace(chosen.label), Working(progress=progress)
    analyses.analyse(inputs, chosen, trace, lambda done: w.progress(done, lambda: analyses.charts([trace])))
    return json.dumps([case, side, trace.to_dict()])


def calculate(case: View, finished: list[str], progress: Progress | None = None) -> View:
    """As the calculator's own, running only the sides that are not among those finished."""
    for its_case, side, trace in map(json.loads, finished):
        analyses, inputs = _read(its_case)
        analyses.ready[analyses.sides(inputs)[side]] = inputs, Trace.from_dict(trace)
    return calculator.calculate(case, progress)

"""The analyses that a slow model compares, each run in a worker of its own."""

import json

from rcbond.column.fibre_analysis.comparison import handed_in, pieces, work
from rcbond.core import InputError
from rcbond.core.catalogue import find_model
from rcbond.core.working import Progress
from rcbond.files.cases import Case
from rcbond.page import calculator
from rcbond.page.views import View


def _pieces(case: View) -> list[View]:
    read = Case.from_dict(case)
    return pieces(find_model(read.model), read.given)


def count(case: View) -> int:
    """How many sides the case has. An impossible one has none, and is refused when it is calculated."""
    try:
        return len(_pieces(case))
    except InputError:
        return 0


def run(case: View, side: int, progress: Progress | None = None) -> str:
    """One side's analysis, as text that the page passes on without reading."""
    return json.dumps(work(_pieces(case)[side], progress))


def calculate(case: View, finished: list[str], progress: Progress | None = None) -> View:
    """As the calculator's own, running only the sides that are not among those finished."""
    with handed_in(map(json.loads, finished)):
        return calculator.calculate(case, progress)

"""The analyses that a model compares, as independent pieces of work that may be done anywhere.

`pieces` lists them, `work` does one, and a run inside `handed_in` uses the finished ones instead of repeating
them. Pieces and their results are plain data, which JSON or pickle can carry to another process.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple

from rcbond.column.fibre_analysis.stepping import Report
from rcbond.column.fibre_analysis.trace import Trace
from rcbond.core import Chart, Model, Working
from rcbond.core.catalogue import find_model
from rcbond.core.working import Progress

InputValues = Mapping[str, Any]


class Side(NamedTuple):
    """One of the analyses that are compared."""

    label: str
    physics: str
    splice: str


class Study(NamedTuple):
    """How a model checks its inputs, lists their sides, fills one side's trace, and draws the traces."""

    check: Callable[[Working], None]
    sides: Callable[[InputValues], list[Side]]
    analyse: Callable[[InputValues, Side, Trace, Report], None]
    charts: Callable[[Sequence[Trace]], list[Chart]]

    def run(self, w: Working) -> list[Trace]:
        """Every side's trace."""
        sides, traces = self.sides(w.inputs), list[Trace]()

        def report(fraction: float) -> None:
            w.progress((len(traces) - 1 + fraction) / len(sides), lambda: self.charts(traces))

        for index, side in enumerate(sides):
            finished = _finished(self, w.inputs, index)
            traces.append(finished or Trace(side.label))
            if not finished:
                self.analyse(w.inputs, side, traces[-1], report)
        return traces


STUDIES: dict[str, Study] = {}
"""By the name of the model."""

_handed_in: ContextVar[Sequence[InputValues]] = ContextVar("handed_in", default=())


def pieces(model: Model, inputs: InputValues) -> list[dict[str, Any]]:
    """The pieces of one case, which is refused here if it is impossible. Other models have none."""
    if (study := STUDIES.get(model.name)) is None:
        return []
    given = model.complete(inputs)
    study.check(Working(given, given=inputs))
    return [{"model": model.name, "inputs": given, "side": index} for index in range(len(study.sides(given)))]


def work(piece: InputValues, progress: Progress | None = None) -> dict[str, Any]:
    """The piece, with its trace added."""
    model = find_model(piece["model"])
    study, given = STUDIES[model.name], model.complete(piece["inputs"])
    side = study.sides(given)[piece["side"]]
    trace, told = Trace(side.label), Working(progress=progress)
    study.analyse(given, side, trace, lambda fraction: told.progress(fraction, lambda: study.charts([trace])))
    return {**piece, "trace": trace.to_dict()}


@contextmanager
def handed_in(finished: Iterable[InputValues]) -> Iterator[None]:
    """Within it, a model takes these results of `work` for the sides and the inputs that they belong to."""
    token = _handed_in.set(list(finished))
    try:
        yield
    finally:
        _handed_in.reset(token)


def _finished(study: Study, given: InputValues, side: int) -> Trace | None:
    for piece in _handed_in.get():
        ours = piece["side"] == side and STUDIES.get(piece["model"]) is study
        if ours and find_model(piece["model"]).complete(piece["inputs"]) == given:
            return Trace.from_dict(piece["trace"])
    return None

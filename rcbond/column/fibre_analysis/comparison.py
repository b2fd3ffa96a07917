"""The analyses that a model sets side by side. Each is independent, so another process may run it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcbond.column.fibre_analysis.stepping import Report
from rcbond.column.fibre_analysis.trace import Trace
from rcbond.core import Chart, Working

InputValues = Mapping[str, Any]


class Side(NamedTuple):
    """One of the analyses that are compared."""

    label: str
    physics: str
    splice: str


@dataclass(frozen=True)
class SideBySide:
    """How a model checks its inputs, lists their sides, fills one side's trace, and draws the traces.

    Attributes:
        ready: Traces that were made elsewhere, each with its inputs. The next run takes those that are its
            own, instead of repeating them.
    """

    check: Callable[[Working], None]
    sides: Callable[[InputValues], list[Side]]
    analyse: Callable[[InputValues, Side, Trace, Report], None]
    charts: Callable[[Sequence[Trace]], list[Chart]]
    ready: dict[Side, tuple[InputValues, Trace]] = field(default_factory=dict, init=False)

    def run(self, w: Working) -> list[Trace]:
        """Every side's trace."""
        sides, traces = self.sides(w.inputs), list[Trace]()

        def report(fraction: float) -> None:
            w.progress((len(traces) - 1 + fraction) / len(sides), lambda: self.charts(traces))

        for side in sides:
            inputs, trace = self.ready.pop(side, (None, None))
            if trace is not None and inputs == w.inputs:
                traces.append(trace)
            else:
                traces.append(Trace(side.label))
                self.analyse(w.inputs, side, traces[-1], report)
        return traces

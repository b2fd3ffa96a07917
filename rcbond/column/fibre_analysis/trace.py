"""The curves of one analysis, and how it ended, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

MAX_STEPS = 200_000


class History(NamedTuple):
    """Of one section: axial strain, curvature (1/mm) and moment (kN·m)."""

    strain: list[float]
    curvature: list[float]
    moment: list[float]


class Ending(NamedTuple):
    """Why an analysis stopped early, and for a physical failure, at what drift."""

    name: str
    sentence: str
    drift: float | None


class Failure(NamedTuple):
    """How a column fails, the drift at which that sets in, and whether the analysis got there."""

    mode: str
    sentence: str
    drift: float | None
    reached: bool


@dataclass
class Trace:
    """One analysis, a point for each state in equilibrium: drift in %, shears in kN, time in s.

    Attributes:
        column_shear: The largest shear in any one column.
        notes: Numbers that only this kind of analysis has, such as a period.
    """

    label: str
    time: list[float] = field(default_factory=list)
    drift: list[float] = field(default_factory=list)
    shear: list[float] = field(default_factory=list)
    column_shear: list[float] = field(default_factory=list)
    hinges: dict[str, History] = field(default_factory=dict)
    stop: Ending | None = None
    failure: Failure | None = None
    notes: dict[str, float] = field(default_factory=dict)

    def to_dict(self) -> dict[str, Any]:
        """What `json.dumps` takes."""
        return dict(vars(self))

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> "Trace":
        """The reverse of `to_dict`, after a trip through JSON or not."""
        trace = cls(**stored)
        trace.hinges = {name: History(*history) for name, history in trace.hinges.items()}
        trace.stop = Ending(*trace.stop) if trace.stop else None
        trace.failure = Failure(*trace.failure) if trace.failure else None
        return trace

    @property
    def failure_drift(self) -> float | None:
        """Where the structure itself failed, as opposed to finishing or the solver stopping."""
        return self.stop.drift if self.stop else None

    @property
    def failed(self) -> bool:
        return self.failure_drift is not None

    @property
    def largest_drift(self) -> float:
        """In either direction, %."""
        return max(map(abs, self.drift))

    @property
    def ending(self) -> str:
        """How it ended, in a word or two."""
        return self.stop.name if self.stop else "Finished"

    @property
    def explanation(self) -> str:
        """How it ended, in a sentence."""
        return (
            self.stop.sentence if self.stop else f"Finished, having reached {self.largest_drift:.3g} % drift."
        )

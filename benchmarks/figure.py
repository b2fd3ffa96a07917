"""What a benchmark reports, and the one way in which two things are timed beside each other."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from math import floor, log10
from statistics import median
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Comparison:
    """Our cost and a peer's in each round, as `in_turns` gives them."""

    what: str
    unit: str
    ours: list[float]
    peer: str
    theirs: list[float]

    @property
    def ratios(self) -> list[float]:
        """Ours over the peer's in each round, so less is better."""
        return [ours / theirs for ours, theirs in zip(self.ours, self.theirs, strict=True)]

    @property
    def verdict(self) -> str:
        """The ratio in words. There is a winner only if it won every round."""
        better, worse = ("smaller", "larger") if self.unit == "MB" else ("faster", "slower")
        if max(self.ratios) < 1:
            return f"{rounded(1 / median(self.ratios))} × {better}"
        if min(self.ratios) > 1:
            return f"{rounded(median(self.ratios))} × {worse}"
        return "about level"


@dataclass(frozen=True)
class Reading:
    """A count or a measurement that has no ratio."""

    what: str
    value: str


Figure = Comparison | Reading


def in_turns(*measures: Callable[[], T], rounds: int) -> list[list[T]]:
    """What each measure returned in each round. They take turns, so that all meet the same noise."""
    taken = [[measure() for measure in measures] for _ in range(rounds)]
    return [list(each) for each in zip(*taken, strict=True)]


def timed_in_turns(*runs: Callable[[], object], rounds: int, scale: float = 1) -> list[list[float]]:
    """Each run's processor time in each round, in seconds times `scale`."""

    def timed(run: Callable[[], object]) -> float:
        start = time.process_time()
        run()
        return scale * (time.process_time() - start)

    return in_turns(*(partial(timed, run) for run in runs), rounds=rounds)


def rounded(value: float) -> str:
    """A positive number to three significant digits, or to two if it is under 1."""
    decimals = (1 if value < 1 else 2) - floor(log10(value))
    return f"{round(value, decimals):.{max(decimals, 0)}f}"


def with_spread(values: Sequence[float], unit: str) -> str:
    """The median, with the least and the greatest in brackets."""
    return f"{rounded(median(values))} {unit} ({rounded(min(values))} to {rounded(max(values))})"

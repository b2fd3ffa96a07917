"""Test over predicted, as a lognormal variable."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from rcbond.core.maths import clamp, exp
from rcbond.studies.uncertainty.variables import central_score, log_moments, student_score, tamed

ORIGINS = {"validation": "rcbond's validation", "published": "published statistics", "stated": "your figures"}
_LARGEST_LOG = 27.0  # keeps the tails of a two-test t finite


@dataclass(frozen=True)
class LognormalError:
    """Test over predicted.

    Attributes:
        key: The name by which to ask for it.
        origin: `validation` (rcbond's own), `published` or `stated` (the user's).
        source: The tests, or the publication.
        tests: How many lie behind it, or `None` if its figures are taken as exact.
        log_mean: The mean of its logarithm.
        log_sd: The standard deviation of its logarithm.
        note: What a reader must know to judge it.
    """

    key: str
    origin: str
    source: str
    tests: int | None
    mean: float
    cov: float
    log_mean: float
    log_sd: float
    note: str = ""

    @classmethod
    def of_moments(
        cls, key: str, origin: str, source: str, tests: int | None, mean: float, cov: float
    ) -> LognormalError:
        """From summary statistics alone."""
        return cls(key, origin, source, tests, mean, cov, *log_moments(mean, cov * mean))

    @classmethod
    def of_ratios(cls, key: str, source: str, ratios: Sequence[float], note: str = "") -> LognormalError:
        """From two or more tests."""
        (mean, sd), logs = _moments(ratios), _moments([math.log(ratio) for ratio in ratios])
        return cls(key, "validation", source, len(ratios), mean, sd / mean, *logs, note)

    def _factor(self, score: Any) -> Any:
        # The next test differs from the sample's mean by its own scatter and by that of the mean.
        spread = self.log_sd * math.sqrt(1 + 1 / self.tests if self.tests else 1)
        return exp(clamp(self.log_mean + spread * score, -_LARGEST_LOG, _LARGEST_LOG))

    @property
    def _freedom(self) -> int | None:
        return self.tests - 1 if self.tests else None

    def factors(self, level: float) -> tuple[float, float, float]:
        """The lower limit, the median and the upper limit for one more test."""
        score = central_score(level, self._freedom)
        return self._factor(-score), self._factor(0.0), self._factor(score)

    def draw(self, first: Any, second: Any) -> tuple[Any, Any]:
        """Its value from two uniform numbers, and a standard score that rises with the value."""
        score = student_score(first, second, self._freedom)
        return self._factor(score), tamed(score)

    def __str__(self) -> str:
        source = f" ({self.source})" if self.source else ""
        tests = f" on {self.tests} tests" if self.tests else ""
        figures = f"mean {self.mean:.3f} and CoV {100 * self.cov:.1f} %{tests}"
        return f"from {ORIGINS[self.origin]}{source}: test/predicted has {figures}. {self.note}".strip()


def _moments(values: Sequence[float]) -> tuple[float, float]:
    mean = math.fsum(values) / len(values)
    return mean, math.sqrt(math.fsum((value - mean) ** 2 for value in values) / (len(values) - 1))

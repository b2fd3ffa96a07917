"""A model's coefficients as the unknowns of a least-squares problem, and the doubt that remains in them."""

import math
import random
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from rcbond.core import InputError, Model, Number
from rcbond.fibre.matrix import Matrix, Vector
from rcbond.studies.calibration.fit import Residuals, least_squares, sensitivities, student_95, undetermined
from rcbond.studies.calibration.report import Estimate

Miss = Callable[[float, float], float]
"""The error of a prediction, given the prediction and the test."""

NO_EFFECT, IMITATED, AT_LIMIT = "No effect on these tests", "Not separable", "At its limit"
TOO_FEW, WIDE = "Too few tests", "Poorly fixed"

EXTRA_STARTS = 4
_TAIL = 0.025
_NORMAL_95 = 1.959964


def relative_miss(predicted: float, measured: float) -> float:
    """Nearly ln(T/E), so it favours neither side and no size of specimen, but it also exists at zero."""
    size = abs(predicted) + measured
    return 2 * (predicted - measured) / size if size else 0.0


def absolute_miss(predicted: float, measured: float) -> float:
    """The plain difference."""
    return predicted - measured


class FitProblem:
    """A point holds each coefficient over its scale, so that all the unknowns are of order 1."""

    def __init__(
        self,
        model: Model,
        output: str,
        before: Mapping[str, float],
        cases: Sequence[Mapping[str, Any]],
        measured: Sequence[float],
        miss: Miss,
    ) -> None:
        self.model, self.output, self.before = model, output, before
        self.cases, self.measured, self.miss = cases, measured, miss
        self.limits = [d.bounds for name in before if isinstance(d := model.inputs[name], Number)]
        # Powers of two scale without rounding, so a point on a bound is never refused.
        self.scales = [2.0 ** round(math.log2(abs(value))) if value else 1.0 for value in before.values()]
        self.start = [value / scale for value, scale in zip(before.values(), self.scales, strict=True)]
        self.bounds = [(low / s, high / s) for (low, high), s in zip(self.limits, self.scales, strict=True)]
        # Every refit to a resample sets out from the same few points.
        self._known_misses: Callable[[tuple[float, ...]], dict[int, float]] = lru_cache(64)(lambda _: {})

    def coefficients(self, point: Sequence[float]) -> dict[str, float]:
        """A point as the model takes it."""
        return {name: x * scale for name, x, scale in zip(self.before, point, self.scales, strict=True)}

    def residuals(self, counts: Mapping[int, int]) -> Residuals:
        """The errors of some tests, each weighted by the number of times that it was drawn."""
        weights = [(index, math.sqrt(count)) for index, count in counts.items()]

        def at(point: Sequence[float]) -> Vector:
            values, known = self.coefficients(point), self._known_misses(tuple(point))
            for index in counts.keys() - known.keys():
                known[index] = self.miss(
                    self._predicted({**self.cases[index], **values}), self.measured[index]
                )
            return [weight * known[index] for index, weight in weights]

        return at

    def _predicted(self, case: Mapping[str, Any]) -> float:
        """A refusal counts as a prediction of zero, so that a fit cannot gain by shedding tests."""
        try:
            return getattr(self.model.run(case), self.output) or 0.0
        except InputError:
            return 0.0

    def fit(self, tests: Sequence[int], chance: random.Random, tick: Callable[[], None]) -> Vector:
        """The best fit from the values before and from random starts, which get out of flat regions."""
        residuals = self.residuals(Counter(tests))
        best, least = least_squares(residuals, self.start, self.bounds)
        tick()
        for _ in range(EXTRA_STARTS):
            start = [
                min(max((value or 1) * 2 ** chance.uniform(-3, 2), low), high)
                for value, (low, high) in zip(self.start, self.bounds, strict=True)
            ]
            point, cost = least_squares(residuals, start, self.bounds)
            if cost < least * (1 - 1e-6) - 1e-20:
                best, least = point, cost
            tick()
        for index, value in enumerate(self.start):
            # A random start must not leave its mark on a coefficient that has no effect.
            restored = [*best[:index], value, *best[index + 1 :]]
            if residuals(restored) == residuals(best):
                best = restored
        return best

    def _sensitivities(self, residuals: Residuals, point: Vector) -> Matrix:
        return sensitivities(residuals, point, self.bounds, residuals(point))

    def estimates(
        self, point: Vector, resamples: int, chance: random.Random, tick: Callable[[], None]
    ) -> dict[str, Estimate]:
        """Each coefficient at the fitted point, with its interval from refits to resampled tests."""
        everything = range(len(self.cases))
        draws: list[list[float]] = [[] for _ in point]
        for _ in range(resamples):
            residuals = self.residuals(Counter(chance.choices(everything, k=len(everything))))
            # A step of one standard error changes the cost by about one part in the number of tests.
            refit, _ = least_squares(residuals, point, self.bounds, tolerance=0.003 / len(everything))
            # Where nothing fixes a coefficient it stays put, which would pass for precision.
            loose = undetermined(self._sensitivities(residuals, refit))
            for index, value in enumerate(self.coefficients(refit).values()):
                if index not in loose:
                    draws[index].append(value)
            tick()

        columns = self._sensitivities(self.residuals(Counter(everything)), point)
        loose = undetermined(columns)
        estimates = {}
        for index, (name, fitted) in enumerate(self.coefficients(point).items()):
            tests = sum(rate != 0 for rate in columns[index])
            interval = None
            if index not in loose and resamples:
                interval = _interval(fitted, draws[index], resamples, tests, len(point) - len(loose))
            low, high = self.limits[index]
            interval = interval and (max(interval[0], low), min(interval[1], high))
            before = self.before[name]
            if index in loose:
                remark = IMITATED if tests else NO_EFFECT
            elif fitted in (low, high):
                remark = AT_LIMIT
            elif interval is None:
                remark = TOO_FEW if resamples else ""
            else:
                remark = WIDE if interval[1] - interval[0] > max(abs(fitted), abs(before)) else ""
            estimates[name] = Estimate(name, before, fitted, interval, tests, remark, tuple(draws[index]))
        return estimates


def _interval(
    fitted: float, draws: Sequence[float], resamples: int, tests: int, unknowns: int
) -> tuple[float, float] | None:
    """The central 95 % of the draws. A resample that gave no value counts against both ends."""
    outside = int(_TAIL * (resamples + 1)) - 1 - (resamples - len(draws))
    if outside < 0 or tests <= unknowns:
        return None
    ordered = sorted(draws)
    # Resampling understates the spread of few tests by the same factors as the normal law does.
    stretch = student_95(tests - unknowns) / _NORMAL_95 * math.sqrt(tests / (tests - unknowns))
    below, above = max(fitted - ordered[outside], 0), max(ordered[-1 - outside] - fitted, 0)
    return fitted - stretch * below, fitted + stretch * above

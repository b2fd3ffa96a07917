"""The full model against cyclic column tests. `python -m benchmarks._column_tests TESTS.jsonl` scores it.

Each line of the file is a test: `inputs`, `programme`, `failure`, and its `drift` and `shear` history.
"""

import json
import sys
from collections.abc import Sequence
from math import exp, inf, log
from pathlib import Path
from statistics import fmean, median, pstdev
from typing import Any, NamedTuple

from rcbond import column
from rcbond.column.results.drift_curves import Point, turning_points, work_done
from rcbond.column.scores import Score
from rcbond.core import Result

FURTHEST = 12
Test = dict[str, Any]


class Figures(NamedTuple):
    """The mean peak of the two ways, the secant at 70 % of the first, and the mean drift at 20 % loss."""

    peak_shear: float
    stiffness: float
    drift_at_strength_loss: float | None


class Outcome(NamedTuple):
    """The logarithms of measured over predicted, and the predicted drift at 20 % loss and failure mode."""

    logs: dict[str, float]
    lost_at: float
    sheared: bool


def read_tests(path: Path) -> list[Test]:
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


def _skeleton(history: Sequence[Point]) -> list[Point]:
    """The points at new positive drift, without each reloading's climb back to the earlier strength."""
    excursions: list[list[Point]] = []
    furthest, retreat = 0.0, -inf
    for drift, shear in history:
        retreat = min(retreat, drift)
        if drift > furthest + 0.01:
            if retreat < 0.8 * furthest:
                excursions.append([])
            excursions[-1].append((drift, shear))
            furthest = retreat = drift
    points = [(0.0, 0.0)]
    for excursion in excursions:
        before = max(shear for _, shear in points)
        top = excursion.index(max(excursion, key=lambda point: point[1]))
        points += [point for point in excursion[:top] if point[1] > before] + excursion[top:]
    return points


def _crossing(first: Point, second: Point, shear: float) -> float:
    return first[0] + (second[0] - first[0]) * (shear - first[1]) / (second[1] - first[1])


def figures_of(history: Sequence[Point]) -> Figures:
    ways = {sign: _skeleton([(sign * x, sign * v) for x, v in history]) for sign in (1, -1)}
    peaks = {sign: max(shear for _, shear in points) for sign, points in ways.items()}
    peaks = {sign: peak for sign, peak in peaks.items() if peak > 0.6 * max(peaks.values())}
    losses = []
    for sign, peak in peaks.items():
        last = max(index for index, (_, shear) in enumerate(ways[sign]) if shear > 0.8 * peak)
        if last + 1 < len(ways[sign]):
            losses.append(_crossing(ways[sign][last], ways[sign][last + 1], 0.8 * peak))
    sign = next(1 if v > 0 else -1 for _, v in history if abs(v) >= 0.7 * min(peaks.values()))
    points = ways[sign]
    level = 0.7 * max(shear for _, shear in points)
    at = next(index for index, (_, shear) in enumerate(points) if shear >= level)
    stiffness = level / _crossing(points[at - 1], points[at], level)
    return Figures(fmean(peaks.values()), stiffness, fmean(losses) if losses else None)


def _energy(history: Sequence[Point], until: float) -> float:
    end = next(
        (index for index, (drift, _) in enumerate(history) if abs(drift) >= until - 1e-6), len(history)
    )
    drift, shear = zip(*history[: end + 1], strict=True)
    return work_done(drift, shear, 1)


def outcome(test: Test, *, cyclic: bool = False, step: float | None = None) -> Outcome:
    """Push the column to 12 % drift, or cycle it through the test's own turning points."""
    measured = list(zip(test["drift"], test["shear"], strict=True))
    given = test["inputs"] | {"physics": "full", "compare": False, "drift_step": step}
    result: Result
    if cyclic:
        result = column.cyclic(**given, protocol=turning_points(test["drift"]))
    else:
        result = column.pushover(**given, max_drift=FURTHEST)
    predicted, reached = list(zip(result.drift, result.shear, strict=True)), max(map(abs, result.drift))
    theirs, tested = figures_of(measured), max(map(abs, test["drift"]))
    ours = figures_of([point for point in predicted if abs(point[0]) <= tested])
    lost_at = figures_of(predicted).drift_at_strength_loss or result.failure_drift or reached
    ratios = {
        "peak_shear": theirs.peak_shear / ours.peak_shear,
        "stiffness": theirs.stiffness / ours.stiffness,
    }
    if theirs.drift_at_strength_loss:
        ratios["drift_at_strength_loss"] = theirs.drift_at_strength_loss / lost_at
    if cyclic:
        until = min(theirs.drift_at_strength_loss or inf, reached)
        ratios["dissipated_energy"] = _energy(measured, until) / _energy(predicted, until)
    sheared = "shear" in result.failure_mode.partition(":")[0].lower()
    return Outcome({name: log(ratio) for name, ratio in ratios.items() if ratio > 0}, lost_at, sheared)


def scores(outcomes: Sequence[Outcome]) -> dict[str, Score]:
    names = dict.fromkeys(name for one in outcomes for name in one.logs)
    logs = {name: [one.logs[name] for one in outcomes if name in one.logs] for name in names}
    return {
        name: Score(len(values), round(exp(median(values)), 2), round(pstdev(values), 2))
        for name, values in logs.items()
    }


def shear_failures(tests: Sequence[Test], outcomes: Sequence[Outcome]) -> tuple[int, int]:
    """How many shear failures were foreseen, and how many flexural failures were taken for one."""
    named = [test["failure"] for test, one in zip(tests, outcomes, strict=True) if one.sheared]
    return len(named) - named.count("flexure"), named.count("flexure")


if __name__ == "__main__":
    every = read_tests(Path(sys.argv[1]))
    for cycled in (False, True):
        found = [outcome(test, cyclic=cycled, step=0.1 if cycled else None) for test in every]
        print("Cycled" if cycled else "Pushed", scores(found), shear_failures(every, found))

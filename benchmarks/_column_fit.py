"""Refits and cross-validates the full model: `python -m benchmarks._column_fit TESTS.jsonl`.

The misfit is made linear in the coefficients, about their shipped values. Each programme is then left out in
turn, the coefficients are fitted to the others, and its columns are analysed afresh with them.
"""

import sys
from collections import Counter
from collections.abc import Sequence
from math import log
from pathlib import Path

import numpy as np

from benchmarks._column_tests import Outcome, Test, outcome, read_tests, scores, shear_failures
from rcbond.column.full_model import fitted

_STEP = 0.1
_NUDGES = {"shear": 0.05}  # of a coefficient; the others move by a fifth
_SCATTER = {"peak_shear": 0.12, "stiffness": 0.27, "drift_at_strength_loss": 0.35}
_RIDGE = 0.05  # only enough to hold a coefficient that the remaining tests do not touch


def _outcomes(tests: Sequence[Test], values: Sequence[float]) -> list[Outcome]:
    shipped, fitted.FITTED = fitted.FITTED, fitted.Coefficients(*map(float, values))
    try:
        return [outcome(test, step=_STEP) for test in tests]
    finally:
        fitted.FITTED = shipped


def _misfits(tests: Sequence[Test], values: Sequence[float]) -> np.ndarray:
    """A row for each test. A large programme counts as the root of its size."""
    sizes, rows = Counter(test["programme"] for test in tests), []
    for test, one in zip(tests, _outcomes(tests, values), strict=True):
        # A test that kept its strength says only that the loss comes later.
        survived = max(log(min(max(map(abs, test["drift"])), 11) / one.lost_at), 0) / 2
        logs = {"drift_at_strength_loss": survived} | one.logs
        rows.append([logs[name] / sd / sizes[test["programme"]] ** 0.25 for name, sd in _SCATTER.items()])
    return np.array(rows)


def cross_validate(tests: Sequence[Test]) -> None:
    shipped = np.array(fitted.FITTED)
    nudges = shipped * [_NUDGES.get(name, 0.2) for name in fitted.FITTED._fields]
    misfits = _misfits(tests, list(shipped))
    slopes = np.stack(
        [(_misfits(tests, shipped + one) - _misfits(tests, shipped - one)) / 2 for one in np.diag(nudges)], -1
    )

    def fit(kept: np.ndarray) -> list[float]:
        rows = slopes[kept].reshape(-1, len(shipped))
        change = np.linalg.solve(
            rows.T @ rows + _RIDGE * np.eye(len(shipped)), -rows.T @ misfits[kept].ravel()
        )
        return list(shipped + nudges * np.clip(change, -4, 4))

    programmes = np.array([test["programme"] for test in tests])
    print("Fitted to all:", np.round(fit(programmes != ""), 4))
    left_out, found, folds = [], [], []
    for programme in sorted(set(programmes)):
        own = [test for test in tests if test["programme"] == programme]
        folds.append(fit(programmes != programme))
        left_out += own
        found += _outcomes(own, folds[-1])
    print("Least:", np.min(folds, 0).round(4), "Most:", np.max(folds, 0).round(4))
    print("Left out:", scores(found), shear_failures(left_out, found))


if __name__ == "__main__":
    cross_validate(read_tests(Path(sys.argv[1])))

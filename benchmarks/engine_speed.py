"""The fibre engine beside OpenSeesPy, and its full model beside the paper's."""

from functools import partial
from typing import Any

import numpy as np

from benchmarks._opensees import load_script, run_script, shear_gaps
from benchmarks.figure import Comparison, Figure, Reading, timed_in_turns
from rcbond import column, frame
from rcbond.column.presets import MELEK_WALLACE
from rcbond.core import Model, Result

ROUNDS = 3
_S10MI = MELEK_WALLACE["S10MI"].inputs
_CASES: dict[str, tuple[Model, dict[str, Any]]] = {
    "Column S10MI, cycled to 5 % drift": (column.cyclic, _S10MI),
    "Column S10MI without slip": (column.cyclic, {**_S10MI, "splice": "no_slip"}),
    "Frame under El Centro × 1.3, with slip and without": (frame.earthquake, {}),
}


def _gap(result: Result, download: str, rows: list[tuple[float, ...]]) -> float:
    if result.model is column.cyclic:
        return max(shear_gaps(result, rows))
    times, _, shears = np.array(rows).T
    suffix = download.removeprefix("opensees")
    ours = np.interp(times, result.outputs[f"time{suffix}"], result.outputs[f"shear{suffix}"])
    return float(abs(ours - shears).max() / abs(shears).max())


def _steps(result: Result) -> int:
    return sum(len(trace.drift) for trace in result.details["traces"])


def _compare(what: str, model: Model, inputs: dict[str, Any]) -> list[Figure]:
    paper, full = (partial(model, **inputs, physics=physics) for physics in ("paper", "full"))
    result = paper()
    scripts = {name: load_script(result, name) for name in model.downloads}
    steps, gap = 0, 0.0
    for name, script in scripts.items():
        rows, finished = run_script(script)
        if not finished:
            raise RuntimeError(f"OpenSees did not finish, so the times would not compare: {what}")
        steps, gap = steps + len(rows) - 1, max(gap, _gap(result, name, rows))
        script["in_equilibrium"] = lambda: True
    # The full model may end early, in a failure that the paper's does not know.
    paper_steps, full_steps = _steps(result), _steps(full())
    ours, theirs, fully = timed_in_turns(
        paper, lambda: list(map(run_script, scripts.values())), full, rounds=ROUNDS
    )
    return [
        Comparison(f"{what} ({steps} steps)", "s", ours, "OpenSeesPy", theirs),
        Comparison(
            f"A step of the same by the full model ({full_steps} steps)",
            "µs",
            [1e6 * time / full_steps for time in fully],
            f"The paper's model ({paper_steps} steps)",
            [1e6 * time / paper_steps for time in ours],
        ),
        Reading(f"{what}: difference from OpenSeesPy", f"{100 * gap:.1f} %"),
    ]


def measure() -> list[Figure]:
    return [figure for what, case in _CASES.items() for figure in _compare(what, *case)]

"""How many random columns the engine finishes, and how many OpenSeesPy does."""

from collections import Counter

from benchmarks._columns import random_column
from benchmarks._opensees import load_script, run_script
from benchmarks.figure import Figure, Reading
from rcbond import column

_COLUMNS = 200


def _travel(drifts: list[float]) -> float:
    return sum(abs(after - before) for before, after in zip([0.0, *drifts], drifts, strict=False))


def measure() -> list[Figure]:
    endings: Counter[str] = Counter()
    theirs = 0
    for seed in range(_COLUMNS):
        result = column.cyclic(**random_column(seed))
        trace = result.details["traces"][0]
        endings["failed" if trace.failed else "stopped" if trace.stop else "finished"] += 1
        rows, finished = run_script(load_script(result))
        reached = _travel([row[0] for row in rows]) + result.inputs["drift_step"]
        theirs += finished or (trace.failed and reached >= _travel(trace.drift))
    ours = _COLUMNS - endings["stopped"]
    split = f"{endings['finished']} finish and {endings['failed']} fail physically"
    return [
        Reading(f"Columns that rcbond completes, of {_COLUMNS}", f"{ours}: {split}"),
        Reading(f"Columns that OpenSeesPy completes, of {_COLUMNS}", str(theirs)),
    ]

"""The peak memory of a small batch and of a large one."""

import tracemalloc

from benchmarks.batch_speed import FEW, MANY, read_run_write, table
from benchmarks.figure import Figure, Reading, rounded


def _peak_megabytes(data: bytes) -> float:
    tracemalloc.start()
    try:
        read_run_write(data)
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def measure() -> list[Figure]:
    read_run_write(table(1))  # so that imports are not counted
    return [
        Reading(
            f"Peak memory for {rows:_} rows".replace("_", " "), f"{rounded(_peak_megabytes(table(rows)))} MB"
        )
        for rows in (FEW, MANY)
    ]

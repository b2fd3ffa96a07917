"""The time a row of a large batch, beside a small one's."""

import random
from functools import partial

from benchmarks.figure import Comparison, Figure, timed_in_turns
from rcbond.files.export import Spreadsheet
from rcbond.studies.batches import batch

FEW, MANY = 10_000, 100_000
ROUNDS = 3
HEADINGS = ["specimen", "d_b (mm)", "L (mm)", "f'c (psi)", "C_x", "C_y", "C_s", "A_t", "s"]
RANGES = [(12, 32), (300, 900), (3000, 9000), (35, 70), (35, 70), (70, 140), (28, 113), (75, 250)]


def table(rows: int) -> bytes:
    """A CSV file of splices, with so many digits that hardly a cell repeats."""
    chance = random.Random(0)
    cells = [[f"B{row}", *(round(chance.uniform(*ends), 4) for ends in RANGES)] for row in range(rows)]
    return Spreadsheet(HEADINGS, lambda: cells).content("csv")


def read_run_write(data: bytes) -> bytes:
    done = batch("splice.esfahani", data)
    if done.errors:
        raise RuntimeError(done.summary)
    return done.spreadsheet().content("csv")


def measure() -> list[Figure]:
    runs = [partial(read_run_write, table(rows)) for rows in (MANY, FEW)]
    read_run_write(table(1))  # so that imports are not timed
    many, few = timed_in_turns(*runs, rounds=ROUNDS, scale=1e6)
    many, few = [time / MANY for time in many], [time / FEW for time in few]
    return [Comparison("A row of 100 000", "µs", many, "A row of 10 000", few)]

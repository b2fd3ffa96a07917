"""The benchmarks' arithmetic, and that the README and the handbook show what is recorded."""

import json
import re

import pytest

from benchmarks import record
from benchmarks.__main__ import COUNTED, TIMED
from benchmarks.figure import Comparison, in_turns, rounded


def test_the_readme_quotes_the_recorded_figures():
    _, quoted, _ = record.README.read_text("utf-8").split(record.README_MARK)
    assert quoted == record.readme_figures()


def test_every_benchmark_is_run_and_shown_once():
    modules = [
        path for path in record.RESULTS.parent.glob("*.py") if "\ndef measure(" in path.read_text("utf-8")
    ]
    page = (record.README.parent / "docs" / "benchmarks.md").read_text("utf-8")
    names = sorted(TIMED + COUNTED)
    assert sorted(path.stem for path in modules) == names
    assert set(json.loads(record.RESULTS.read_text("utf-8"))) <= set(names)
    assert sorted(re.findall(r'recorded\("(\w+)"\)', page)) == names


def test_the_sides_take_turns():
    clock = iter(range(6)).__next__
    assert in_turns(clock, clock, rounds=3) == [[0, 2, 4], [1, 3, 5]]


# By hand, beside a peer that takes 10, 20 and 40. The first row's ratios are 0.5, 0.1 and 0.2, whose
# median is not the 5 / 20 of the median times.
@pytest.mark.parametrize(
    ("ours", "cells"),
    [
        ([5, 2, 8], "| 0.20 × (0.10 to 0.50) | 3 | 5.00 × faster |"),
        ([80, 40, 160], "| 4.00 × (2.00 to 8.00) | 3 | 4.00 × slower |"),
        ([5, 10, 60], "| 0.50 × (0.50 to 1.50) | 3 | about level |"),
    ],
)
def test_a_row_gives_the_median_of_the_rounds_ratios_with_their_spread(ours, cells):
    assert record.tables([Comparison("A job", "s", ours, "A peer", [10, 20, 40])]).endswith(cells)


def test_figures_are_rounded_without_exponents():
    assert [rounded(value) for value in (0.000724, 0.396, 18.46, 1382)] == ["0.00072", "0.40", "18.5", "1380"]

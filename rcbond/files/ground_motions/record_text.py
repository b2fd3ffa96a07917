"""Parting a ground-motion file into its lines of words and its lines of numbers."""

import csv
import re
from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from rcbond.core.errors import InputError, UnreadableText, quoted
from rcbond.core.numerals import format_number, normalise, parse_number
from rcbond.files.limits import MAX_RECORD_POINTS, grouped

_MOST_LINES_OF_WORDS, _LONGEST_LINE_OF_WORDS = 1000, 1000
_NUMERIC_LINE = re.compile(r"[-+.,;\"' \u066b]*+[0-9][-+.,;\"' \u066b0-9eEdD]*")
_STARTS_AS_NUMBER = re.compile(r"[-+]?[.,\u066b]?[0-9]|(?:[-+]?(?:nan|inf)|#?n/a|-)$", re.IGNORECASE)
_COMMENT = re.compile(r"\"?(?:#(?![A-Z/0]+[!?]|N/A)|[%!*]|//)")
# Fixed-width Fortran output leaves no space before a minus sign.
_RUN_TOGETHER = re.compile(r"(?<=[0-9])-(?=[0-9]*[.,])")
_TIME_HEADING = re.compile(r"\W*(?:time|t)(?:[ _]?[(\[]?(?:s|sec|seconds|ms|msec)[)\]]?)?")
_ACCELERATION_HEADING = re.compile(r"\W*(?:(?:ground )?acc.*|ag?(?: ?[(\[].*)?)")

# Times are often rounded for print; a missing row moves one by at least half a step.
_TIME_TOLERANCE = 0.3


class LineOfNumbers(NamedTuple):
    """The numbers on one line of the file."""

    number: int
    values: list[float]


def split_record(text: str) -> tuple[list[str], list[LineOfNumbers]]:
    """The lines of words, and the lines of numbers. Words among the numbers must be comments."""
    if text.count("\n") > 3 * MAX_RECORD_POINTS:
        raise _too_long()
    texts = [normalise(line) for line in _headed_columns(text.split("\n"))]
    numeric = [line for line in texts if _NUMERIC_LINE.fullmatch(line)]
    commas = 2 * sum("." in line or "\u066b" in line for line in numeric) < sum(
        "," in line for line in numeric
    )

    words: list[str] = []
    lines: list[LineOfNumbers] = []
    stray: list[tuple[int, str]] = []
    count = 0
    for number, line in enumerate(texts, 1):
        if not line.strip(',;" '):
            continue
        items = _items(line, commas)
        if _NUMERIC_LINE.fullmatch(line) and (count := count + len(items)) > 2 * MAX_RECORD_POINTS:
            raise _too_long()
        try:
            lines.append(
                LineOfNumbers(number, [parse_number(item, "," if commas else ".") for item in items])
            )
        except UnreadableText:
            words.append(line[:_LONGEST_LINE_OF_WORDS].replace('"', "").lower())
            if not _COMMENT.match(line):
                stray.append((number, line))
            if len(words) > _MOST_LINES_OF_WORDS:
                break
    if not lines or len(words) > _MOST_LINES_OF_WORDS:
        raise InputError(
            "record", "found no run of numbers. It takes an agency's file, a PEER file, or numbers as text."
        )
    _refuse_damaged_lines(stray, lines, commas)
    return words, lines


def _headed_columns(lines: list[str]) -> list[str]:
    """Where a spreadsheet's columns are headed, keep only the time and the acceleration, in that order."""
    for position, line in enumerate(lines[:100]):
        for delimiter in "\t;,":
            headings = [cell.strip().lower() for cell in _cells(line, delimiter)]
            times = [index for index, cell in enumerate(headings) if _TIME_HEADING.fullmatch(cell)]
            values = [index for index, cell in enumerate(headings) if _ACCELERATION_HEADING.fullmatch(cell)]
            if len(times) == len(values) == 1:
                rows = [(text, _cells(text, delimiter)) for text in lines[position:]]
                kept = [
                    ";".join(cells[index] for index in times + values)
                    if len(cells) == len(headings)
                    else text
                    for text, cells in rows
                ]
                return lines[:position] + kept
    return lines


def _cells(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line[:_LONGEST_LINE_OF_WORDS]], delimiter=delimiter, skipinitialspace=True), [])


def _too_long() -> InputError:
    return InputError("record", f"it is over the limit of {grouped(MAX_RECORD_POINTS)} values.")


def _items(line: str, decimal_commas: bool) -> list[str]:
    line = re.sub(r'" ?, ?|, ?"', ";", line).replace('"', "")
    line = _RUN_TOGETHER.sub(" -", re.sub(r"(?<=[0-9.])[dD](?=[-+]?[0-9])", "e", line))
    separator = r" ?; ?|,? " if decimal_commas else r" ?[;,] ?| "
    return re.split(separator, line.strip(",; " if not decimal_commas else "; ").rstrip(","))


def _refuse_damaged_lines(
    stray: list[tuple[int, str]], lines: list[LineOfNumbers], decimal_commas: bool
) -> None:
    """Skipping a line of data, even the first or the last, would shift or shorten the record."""
    # Once the columns are headed, whatever follows is data.
    headed = next(
        (n for n, line in stray if any(map(_TIME_HEADING.fullmatch, re.split("[;,]", line.lower())))), inf
    )
    for number, line in stray:
        items = _items(line, decimal_commas)
        like_data = 2 * sum(bool(_STARTS_AS_NUMBER.match(item)) for item in items) >= len(items)
        is_heading = number < lines[0].number and (
            not like_data or len(items) != len(lines[0].values) or re.search("[a-zA-Z]{4}|=", line)
        )
        if number > headed and ";" in line and any(map(_NUMERIC_LINE.fullmatch, line.split(";"))):
            is_heading, like_data = False, True
        if not is_heading and (number < lines[-1].number or like_data):
            raise InputError(
                "record", f"line {number} is not all numbers: {quoted(line)}. Mend it, or put # before it."
            )


def even_step(numbered_times: Sequence[tuple[int, float]]) -> float:
    """The step between times, each given with its line's number. They must be evenly spaced."""
    times = [time for _, time in numbered_times]
    if len(times) < 2:
        raise InputError("record", "it takes at least 2 values.")
    gaps = [later - earlier for earlier, later in pairwise(times)]
    usual, step = sorted(gaps)[len(gaps) // 2], (times[-1] - times[0]) / len(gaps)
    uneven = [index for index, gap in enumerate(gaps, 1) if not abs(gap - usual) < 0.45 * usual] or [
        index
        for index, time in enumerate(times)
        if abs(time - times[0] - index * step) > _TIME_TOLERANCE * step
    ]
    if uneven:
        number, time = numbered_times[uneven[0]]
        raise InputError(
            "record",
            f"the times are not evenly spaced at line {number} ({format_number(time, 7)}). "
            "Resample the record at one step.",
        )
    return step

"""What the agencies' formats share: a header of labelled values, then a run of numbers."""

import math
import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from rcbond.core.errors import InputError, quoted
from rcbond.files.ground_motions.record_text import even_step

Lines = Sequence[tuple[int, str]]
"""Lines that are not blank, each with its number in the file."""

NUMBER = r"([-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:e[-+]?[0-9]+)?)"
_ONLY_NUMBERS = re.compile(r"[-+.,;\s]*+[0-9][-+.,;\s0-9eEdD]*")
_BEFORE_MINUS = re.compile(r"(?<=[0-9.])(?=-)")


def sections(lines: Lines, opening: str) -> list[Lines]:
    """The lines, parted before each one that opens with a pattern."""
    pattern = re.compile(opening, re.IGNORECASE)
    starts = [index for index, (_, text) in enumerate(lines) if pattern.match(text.lstrip())]
    return [lines[start:end] for start, end in pairwise([0, *starts[1:], len(lines)])]


def is_numbers(text: str) -> bool:
    return _ONLY_NUMBERS.fullmatch(text) is not None


def header_and_data(lines: Lines) -> tuple["Header", Lines]:
    """Part a section before its first line of numbers."""
    start = next((index for index, (_, text) in enumerate(lines) if is_numbers(text)), len(lines))
    return Header(lines[:start]), lines[start:]


def until(lines: Lines, closing: str) -> Lines:
    """The lines before the first that holds a pattern."""
    pattern = re.compile(closing, re.IGNORECASE)
    return lines[: next((index for index, (_, text) in enumerate(lines) if pattern.search(text)), None)]


class Header:
    """A header's words, searched without regard to case or spacing."""

    def __init__(self, lines: Lines) -> None:
        self.text = "\n".join(" ".join(text[:500].replace(";", " ").split()) for _, text in lines[:500])

    def find(self, pattern: str) -> tuple[str, ...] | None:
        found = re.search(pattern, self.text, re.IGNORECASE | re.MULTILINE)
        return found.groups("") if found else None

    def words(self, pattern: str) -> str:
        """The pattern's first group, or nothing."""
        return (self.find(pattern) or ("",))[0].strip(" ,")

    def needed(self, pattern: str, what: str) -> tuple[str, ...]:
        found = self.find(pattern)
        if found is None:
            raise InputError("record", f"its header lacks a readable {what}.")
        return found

    def positive(self, label: str, what: str) -> float:
        """The number that follows a label."""
        return positive(self.needed(rf"{label}[ :=,]*{NUMBER}", what)[0], what)


def positive(numeral: str, what: str) -> float:
    value = float(numeral.replace(",", "."))
    if not 0 < value < math.inf:
        raise InputError("record", f"its header's {what} must be above 0, not {numeral}.")
    return value


def numbers_on(line: tuple[int, str], width: int = 0) -> list[float]:
    """A line's numbers. Fortran's fields, each `width` letters wide, may touch."""
    number, text = line
    plain = text.rstrip(",; \t").replace(";", " ").replace("D", "E")
    decimal_commas = "." not in plain and all(item.count(",") == 1 for item in _items(plain))
    plain = plain.replace(",", "." if decimal_commas else " ")
    values = _floats(_items(plain))
    if values is None and width:
        values = _floats(plain[max(end - width, 0) : end] for end in range(len(plain), 0, -width)[::-1])
    if values is None or not is_numbers(text):
        raise InputError("record", f"line {number} is not all numbers: {quoted(text.strip())}.")
    return values


def _items(text: str) -> list[str]:
    return _BEFORE_MINUS.sub(" ", text).split()


def _floats(items: Iterable[str]) -> list[float] | None:
    try:
        values = [float(item) for item in items]
    except ValueError:
        return None
    return values if all(map(math.isfinite, values)) else None


def numbers(lines: Lines, width: int = 0) -> list[float]:
    return [value for line in lines for value in numbers_on(line, width)]


def counted(values: list[float], stated: float, per_line: int = 1) -> list[float]:
    """The values, if there are as many as the header says. Zeros may fill the last line."""
    count = round(stated)
    if not 0 <= len(values) - count < per_line or any(values[count:]):
        raise InputError(
            "record",
            f"the header gives {count} points, but the file holds {len(values)}. "
            "It may have been cut short or edited.",
        )
    return values[:count]


def timed_pairs(lines: Lines, points: float, width: int = 0) -> tuple[list[float], float]:
    """The values and the step of data that run time, value, time, value."""
    numbered = [(line[0], value) for line in lines for value in numbers_on(line, width)]
    values = counted([value for _, value in numbered[1::2]], points, 5)
    return values, even_step(numbered[: 2 * len(values) : 2])

"""Finding the row of headings, and reading a name and a unit from each."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from rcbond.core.numerals import normalise
from rcbond.core.units import is_unit
from rcbond.files.table_reading.cells import Cell, Row, cell_text, is_blank, is_missing, looks_numeric

_ROWS_SEARCHED = 100
_BRACKETED = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_BEFORE_UNIT = re.compile(r",? in |[ ,_/:]+|(?=%)")
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_PRIMES = str.maketrans(dict.fromkeys("′´`ʹʼ‘’", "'"))


class HeadingReading(NamedTuple):
    """One way to read a heading. `unit` is whatever stands in a unit's place, known or not."""

    name: str
    unit: str


@lru_cache(maxsize=2048)
def readings(heading: str) -> Sequence[HeadingReading]:
    """The ways to part a heading into name and unit, the likeliest first."""
    text = normalise(heading)[:200].translate(_WIDE_BRACKETS).rstrip(":* ").removeprefix("# ")
    if brackets := list(_BRACKETED.finditer(text)):
        units = [re.sub(r"^in (?=\S)", "", bracket[1].strip()) for bracket in brackets]
        last = max(range(len(units)), key=lambda index: (is_unit(units[index]), index))
        # Any other bracket stays in the name, since "fc (cube) [MPa]" is not fc.
        name = text[: brackets[last].start()] + text[brackets[last].end() :]
        return [HeadingReading(name.strip(), units[last])]
    parted = [
        HeadingReading(text[: gap.start()], text[gap.end() :])
        for gap in _BEFORE_UNIT.finditer(text)
        # The last word of "Steel ratio" is part of its name.
        if gap.start() and is_unit(text[gap.end() :]) and text[gap.end() :].lower() != "ratio"
    ]
    return [*parted[:1], HeadingReading(text, "")]


def headed(name: str, unit: str) -> str:
    """A heading as rcbond writes it."""
    return f"{name} [{unit}]" if unit else name


def name_key(name: str) -> str:
    """A name without its case, spacing or script: `f'_c`, `Fc′` and `f’c` agree, but `d'` is not `d`."""
    return spelling(name).casefold()


@lru_cache(maxsize=4096)
def spelling(name: str) -> str:
    """The same as `name_key`, but with the case kept, which tells `d` from `D`."""
    text = unicodedata.normalize("NFKC", normalise(name).translate(_PRIMES))
    letters = "".join(map(_latin, re.sub(r"[\s_.,'$\\{}-]", "", text)))
    return letters + "'" * ("'" in text)


def _latin(letter: str) -> str:
    words = "" if letter.isascii() else unicodedata.name(letter, "")
    return words.split()[-1].lower().replace("lamda", "lambda") if words.startswith("GREEK") else letter


def is_comment(cells: Sequence[Cell]) -> bool:
    """Whether a row is a remark that opens with `#`, as opposed to a bar size or a column of row numbers."""
    first = cells[0]
    return isinstance(first, str) and first.startswith("# ") and not any(map(looks_numeric, cells))


def stated_units(cells: Sequence[Cell]) -> list[str] | None:
    """The units in a row of their own under the headings, or `None` if this is no such row."""
    texts = [normalise(cell_text(cell)).strip("()[]{} ") for cell in cells]
    named = [text for text in texts if not is_missing(text)]
    known = sum(map(is_unit, named))
    if known and 2 * known >= len(named) and not any(looks_numeric(text) for text in named):
        return texts
    return None


def heading_position(rows: Sequence[Row]) -> int | None:
    """Which row holds the headings: the one with the most words above the first row of data."""
    sample = rows[:_ROWS_SEARCHED]
    numbers = [sum(map(looks_numeric, cells)) for _, cells in sample]
    words = [_words(cells) for _, cells in sample]
    counts = sorted(filter(None, numbers)) or [1]
    usual = counts[3 * len(counts) // 4]

    start = len(sample)
    for index in range(len(sample)):
        if 2 * numbers[index] > usual and max(words[:index], default=0) >= max(
            numbers[index] / 2, words[index]
        ):
            start = index
            break
    above = [index for index in range(start) if words[index] > numbers[index]]
    # A wordy title gains nothing by being wider than the data.
    widest = max(
        (sum(not is_blank(cell) for cell in cells) for _, cells in sample[start:]), default=len(sample[0][1])
    )

    def merit(index: int) -> tuple[int, bool, bool, int, int]:
        number, cells = sample[index]
        # The third term grows past each empty row, which is what sets a title apart.
        return (
            min(words[index], widest),
            not is_comment(cells),
            not stated_units(cells),
            number - index,
            -index,
        )

    return max(above, key=merit, default=None)


def _words(cells: Sequence[Cell]) -> int:
    texts = {cell for cell in cells if isinstance(cell, str) and not is_blank(cell)}
    return sum(not (looks_numeric(text) or is_missing(text)) for text in texts)


def column_letter(index: int) -> str:
    """A spreadsheet's name for a column counted from zero."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)

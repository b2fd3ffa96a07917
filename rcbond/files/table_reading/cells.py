"""What a cell of a user's table may hold, and what it looks like before any model is known."""

import re
from typing import Any

from rcbond.core.numerals import normalise

Cell = Any
"""Text, a number, a truth value, a date, or `None` if empty."""

Row = tuple[int, list[Cell]]
"""A row's number as a spreadsheet shows it, and its cells."""

_MISSING = {"", "-", "--", "---", "—", "n/a", "na", "n.a.", "#n/a", "nan", "null", "<na>"}
_NUMERAL = re.compile(
    r"(?:[0-9]{0,3} ?[#Φφøø⌀Ø]|[-+%])? ?[.,\u066b]?[0-9][0-9.,'\u066b ]*+(?:[eE][-+]?[0-9]+)?"
    r" ?(?:[%\"]|[a-zA-Z]{1,3}[²2]?)?"
    r"|[0-9.]+ ?[x×] ?[0-9.]+|C[0-9]{2}/[0-9]{2,3}|\S{1,6} ?@ ?[0-9]+|[0-9]+' ?- ?[0-9]+\""
)


class Percentage(float):
    """A workbook's cell that shows 0.8% and holds 0.008."""


class WithUnit(float):
    """A workbook's number whose format shows words beside it: 61 as `61.0 cm`, or 8 as `#8`."""

    before = after = ""


class Unconfirmed(float):
    """A formula's saved 0, in a column where no formula has any other value. It may never have been run."""

    formula = ""


class Uncalculated(str):
    """A formula that was saved without its value."""


def cell_text(cell: Cell) -> str:
    """A cell much as a spreadsheet shows it."""
    if type(cell) is str:
        return cell
    if cell is None:
        return ""
    if isinstance(cell, Percentage):
        return f"{100 * cell:.15g}%"
    if isinstance(cell, WithUnit):
        return f"{cell.before}{cell:.15g}{cell.after}"
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell) if isinstance(cell, str | int) else str(cell).removesuffix(" 00:00:00")


def cleaned(text: str) -> str:
    """Text without stray spaces, or the wrappers `="…"` and `'…` by which a spreadsheet keeps it as text."""
    text = normalise(text)
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1].strip()
    return text.removeprefix("'")


def is_blank(cell: Cell) -> bool:
    """Whether a cell shows nothing at all."""
    return cell is None or (isinstance(cell, str) and not normalise(cell))


def is_missing(cell: Cell) -> bool:
    """Whether a cell is empty, or holds one of the usual marks for a missing value."""
    return cleaned(cell_text(cell)).lower() in _MISSING


def is_rule(cells: list[Cell]) -> bool:
    """Whether a row holds nothing but dashes, as a ruled line or a row of no units does."""
    texts = [cleaned(cell_text(cell)).strip("()[]:") for cell in cells]
    return any(texts) and not "".join(texts).strip("-—=_ ")


def looks_numeric(cell: Cell) -> bool:
    """Whether a cell is a number, perhaps with a unit, rather than a heading or a name."""
    if isinstance(cell, str):
        return isinstance(cell, Uncalculated) or bool(_NUMERAL.fullmatch(cleaned(cell)))
    return isinstance(cell, int | float) and not isinstance(cell, bool)

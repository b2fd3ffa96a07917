"""Telling a sheet's rows apart: titles, headings, units, remarks, totals and data."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from rcbond.core.errors import InputError, quoted
from rcbond.core.units import is_unit
from rcbond.files.limits import check_table_size
from rcbond.files.table_reading.cells import Cell, Row, cell_text, is_blank, is_rule, looks_numeric
from rcbond.files.table_reading.headings import heading_position, is_comment, name_key, readings, stated_units
from rcbond.files.table_reading.two_row_headings import joined

_TOTAL = re.compile(r"\s*(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|جمع|جمع کل|مجموع)[\s:]*", re.IGNORECASE)
_STATISTIC = re.compile(
    r"\s*(?:mean|average|avg|median|st(?:an)?d(?:ard)?\.? ?dev(?:iation)?|c\.?o\.?v"
    r"|mittelwert|م[یي]انگ[یي]ن)[\s.:]*",
    re.IGNORECASE,
)
_OVERFULL = "has more cells than there are headings. A decimal comma or a separator may be out of place."
_SUMMARY = "is named as a statistic of the other rows. If it is a case of its own, rename it."
_OTHER_UNITS = re.compile(
    r"\b(?:inch(?:es)?|feet|ft|[pk]si|kips?|cm|met(?:re|er)s|MN|kgf?/cm)\b", re.IGNORECASE
)
_MOST_HEADING_ROWS = 3


@dataclass
class RowRoles:
    """The parts of a sheet, as `UserTable` names them."""

    header_row: int
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    refused: dict[int, str] = field(default_factory=dict)
    short: set[int] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    title_units: list[str] = field(default_factory=list)


def lay_out(rows: list[Row], header_row: int | None, *, delimited: bool) -> RowRoles:
    """Find the headings and their data. Only in `delimited` text can a row's cells slip sideways."""
    position = _heading_index(rows, header_row)
    above, (number, top), below = rows[:position], rows[position], rows[position + 1 :]
    layout = RowRoles(number)
    if header_row is None and (tiers := joined(rows, position)):
        position, top = tiers
        above, below, number = rows[:position], rows[position + 2 :], rows[position][0]
        layout = RowRoles(
            number, notes=[f"Rows {number} and {number + 1} were read together as the headings."]
        )
    _take_units(layout, top, above, below)
    _note_titles(layout, above)
    _take_data(layout, top, below)
    if not layout.rows:
        raise InputError("table", f"there are no rows under the headings in row {number}.")
    if delimited:
        _flag_uneven_rows(layout, top)

    width = max(_filled_width(top), *(_filled_width(cells) for _, cells in layout.rows))
    check_table_size(len(layout.rows), width, len(layout.rows) * width)
    for _, cells in layout.rows:
        if len(cells) != width:
            cells[:] = _sized(cells, width, None)
    layout.headings = _sized([cell_text(cell) for cell in top], width, "")
    layout.units = layout.units and _sized(layout.units, width, "")
    return layout


def _heading_index(rows: list[Row], header_row: int | None) -> int:
    if not rows:
        raise InputError("table", "it is empty.")
    if header_row is None:
        position = heading_position(rows)
        if position is None:
            raise InputError("table", "found no headings. Put a row of names above the numbers.")
        return position
    for position, (number, _) in enumerate(rows):
        if number == header_row:
            return position
    raise InputError("header_row", f"there is nothing in row {quoted(header_row)}.")


def _take_units(layout: RowRoles, top: list[Cell], above: list[Row], below: list[Row]) -> None:
    """Take out a row of units that lies between the headings and the numbers, or just over the headings."""
    lead = next((i for i, (_, cells) in enumerate(below) if any(map(looks_numeric, cells))), len(below))
    places = [(below, index) for index in range(min(lead, _MOST_HEADING_ROWS))]
    for rows, index in places + [(above, -1)] * bool(above and _filled_width(above[-1][1]) > 1):
        number, cells = rows[index]
        if units := stated_units(cells):
            # A heading that is merged down over the row of units says nothing of the unit.
            merged = {i for i, (one, other) in enumerate(zip(top, cells, strict=False)) if one == other}
            layout.units = ["" if i in merged else unit for i, unit in enumerate(units)]
            layout.notes.append(f"Row {number} was read as the columns' units.")
            del rows[min(index, 0) : index + 1 or None]
            return


def _note_titles(layout: RowRoles, titles: list[Row]) -> None:
    if titles:
        layout.notes.append(f"The headings are in row {layout.header_row}. The rows above were passed over.")
    mentioned = _OTHER_UNITS.findall(" ".join(cell_text(cell) for _, cells in titles for cell in cells))
    layout.title_units = ["m" if unit.lower().startswith("met") else unit for unit in mentioned]
    if mentioned:
        layout.notes.append(
            f"A title mentions {quoted(mentioned[0])}, but units are taken from headings only."
        )


def _take_data(layout: RowRoles, top: list[Cell], rows: list[Row]) -> None:
    """Leave out remarks, totals, and the headings where joined files repeat them."""
    names = _names(top)
    own = [_keys(top), _keys(layout.units)]
    passed, other_table = [], 0
    for number, cells in rows:
        wordy = not any(map(looks_numeric, cells))
        keys = _keys(cells) if wordy else None
        if keys and keys == own[0]:
            other_table = 0
        if (
            (keys and keys in own)
            or (wordy and is_rule(cells))
            or is_comment(cells)
            or _opens_with(_TOTAL, cells)
        ):
            passed.append(number)
            continue
        if wordy and (len(names & _names(cells)) > 1 or sum(map(is_unit, stated_units(cells) or ())) > 1):
            other_table = number
        layout.rows.append((number, cells))
        if other_table:
            layout.refused[number] = (
                f"belongs to the other headings or units in row {other_table}. Run it apart."
            )
        elif _opens_with(_STATISTIC, cells):
            layout.refused[number] = _SUMMARY
    if passed:
        listed = ", ".join(map(str, passed[:10])) + ", …" * (len(passed) > 10)
        layout.notes.append(f"Passed over remarks, totals or repeated headings, in row {listed}.")


def _keys(cells: Sequence[Cell]) -> list[str]:
    return [name_key(cell_text(cell).strip("()[] ")) for cell in cells[: _filled_width(cells)]]


def _names(cells: Sequence[Cell]) -> set[str]:
    return {name_key(readings(cell_text(cell))[0].name) for cell in cells if not is_blank(cell)} - {""}


def _flag_uneven_rows(layout: RowRoles, top: list[Cell]) -> None:
    usual = Counter(len(cells) for _, cells in layout.rows).most_common(1)[0][0]
    headed = _filled_width(top)
    for number, cells in layout.rows:
        if len(cells) > max(usual, len(top)) or not all(map(is_blank, cells[len(top) :])):
            layout.refused.setdefault(number, _OVERFULL)
        elif len(cells) < headed:
            layout.short.add(number)


def _opens_with(label: re.Pattern[str], cells: Sequence[Cell]) -> bool:
    first = next(filter(None, cells), None)
    return isinstance(first, str) and bool(label.fullmatch(first))


def _filled_width(cells: Sequence[Cell]) -> int:
    width = len(cells)
    while width and is_blank(cells[width - 1]):
        width -= 1
    return width


def _sized(cells: list[Any], width: int, filler: Any) -> list[Any]:
    return cells[:width] + [filler] * (width - len(cells))

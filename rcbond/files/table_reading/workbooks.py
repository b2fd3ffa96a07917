"""Reading a sheet of an xlsx workbook, with the values that its formulas last gave."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache, partial
from typing import Any

from rcbond.core.errors import InputError, quoted
from rcbond.core.units import is_unit
from rcbond.files.limits import MAX_COLUMNS, check_table_size
from rcbond.files.table_reading import workbook_xml as parts
from rcbond.files.table_reading.cells import (
    Cell,
    Percentage,
    Row,
    Uncalculated,
    Unconfirmed,
    WithUnit,
    is_blank,
    looks_numeric,
)

_FORMULA_END = rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f(?: [^<>]*)?/>)\s*"
_NO_VALUE = re.compile(_FORMULA_END + rb"(?:<(?:\w+:)?v(?: ?/>|>0?</)|</(?:\w+:)?c>)")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"')
_PERCENT_FORMAT = re.compile(r'(?:"[^"]*"|\\.|[^"\\%])*+%')
_LITERAL = r'(?:"[^"]*"|\\.|[ ])*'
_WORDED_FORMAT = re.compile(rf"({_LITERAL})[#0?,]*[#0?](?:\.[#0?]*)?(,*)({_LITERAL})(?:;.*)?")
_SIZE_MARK = re.compile(r"#|No\.|[ΦφøØ⌀THYNDCMB]|HA|Grade")
_ROOM_FOR_TITLES = 100
_DAMAGED = "this workbook is damaged. Open it and save it again as .xlsx."


def sheet_rows(data: bytes, sheet: str | None) -> tuple[list[Row], dict[str, Any]]:
    """The rows that hold anything, and what `UserTable` keeps about their sheet.

    Args:
        data: The workbook.
        sheet: A sheet's name. By default, the first visible sheet that has a table of numbers.
    """
    from openpyxl import load_workbook

    def sheets(*, values: bool) -> list[Any]:
        book: Any = load_workbook(shell, read_only=True, data_only=values, keep_links=False)
        for one in book.worksheets:
            one._get_source = lambda path=one._worksheet_path: io.BytesIO(xml_at(path))
            # Many programs save a wrong size, which openpyxl would trust.
            one.reset_dimensions()
        return list(book.worksheets)

    # openpyxl warns of styles and extensions, on which no value depends.
    with warnings.catch_warnings(action="ignore"):
        with _refusing_damage():
            archive = zipfile.ZipFile(io.BytesIO(data))
            parts.check_archive(archive)
            xml_at = cache(partial(parts.sheet_xml, archive))
            if len(paths := parts.sheet_paths(archive)) == 1:
                parts.check_row_count(xml_at(paths[0]))
            shell = parts.without_cells(archive)
            found = sheets(values=True)
            # A program that cannot calculate may save 0 for each formula, and ask for this instead.
            stale = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
        chosen = _chosen(found, sheet)
        with _refusing_damage():
            xml = xml_at(chosen._worksheet_path)
            parts.check_row_count(xml)
            formulas = sheets(values=False)[found.index(chosen)] if _NO_VALUE.search(xml) else None
        rows = _rows(chosen, formulas, stale)
    _fill_merged(rows, xml)
    width = max((len(cells) for _, cells in rows), default=0)
    hidden = {"hidden_rows": parts.hidden_rows(xml), "hidden_columns": parts.hidden_columns(xml, width)}
    return rows, {"sheet": chosen.title, "sheets": [one.title for one in found], **hidden}


@contextmanager
def _refusing_damage() -> Iterator[None]:
    """Unpacking fails in zipfile, zlib, the XML parser or openpyxl, each in its own way."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise InputError("table", _DAMAGED) from error


def _parsed(sheet: Any, last_row: int | None = None) -> Iterator[tuple[Any, list[Cell]]]:
    """Each row as openpyxl has it, and its values. openpyxl unpacks a row only when it is reached."""
    with _refusing_damage():
        for row in sheet.iter_rows(max_row=last_row):
            yield row, [_value(cell) for cell in row]


def _chosen(sheets: list[Any], wanted: str | None) -> Any:
    if not sheets:
        raise InputError("table", _DAMAGED)
    if wanted is None:
        visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
        return next(filter(_has_table, visible), visible[0])
    for sheet in sheets:
        if sheet.title.strip().casefold() == wanted.strip().casefold():
            return sheet
    names = ", ".join(quoted(sheet.title) for sheet in sheets)
    raise InputError("sheet", f"there is no sheet {quoted(wanted)}. The workbook has {names}.")


def _has_table(sheet: Any) -> bool:
    rows = _parsed(sheet, _ROOM_FOR_TITLES)
    return any(sum(looks_numeric(cell.value) for cell in row) > 1 for row, _ in rows)


def _rows(sheet: Any, formulas: Any, stale: bool) -> list[Row]:
    formulas = formulas and _parsed(formulas)
    rows: list[Row] = []
    noughts: list[tuple[list[Cell], int, str]] = []
    calculated = set()
    count = 0
    for number, (row, cells) in enumerate(_parsed(sheet), 1):
        for index, written in enumerate(next(formulas)[0] if formulas else ()):
            if written.data_type != "f":
                continue
            text = getattr(written.value, "text", written.value) or "="
            if (cells[index] is None and row[index].data_type == "n") or (stale and cells[index] == 0):
                cells[index] = Uncalculated(text)
            elif cells[index] == 0 and cells[index] is not False:
                noughts.append((cells, index, text))
            else:
                calculated.add(index)
        count += len(cells) or 1
        while cells and is_blank(cells[-1]):
            cells.pop()
        check_table_size(len(rows) - _ROOM_FOR_TITLES, len(cells), count)
        if cells:
            rows.append((number, cells))
    for cells, index, text in noughts:
        # A product of plain numbers, none of them 0, cannot be 0 whatever its neighbours are.
        if index not in calculated or re.fullmatch(r"=[1-9][0-9.]*(?:[*/+][1-9][0-9.]*)*", text):
            cells[index] = Unconfirmed(0)
            cells[index].formula = text
    return rows


def _value(cell: Any) -> Cell:
    value = cell.value
    if type(value) not in (int, float) or (style := cell.number_format) == "General":
        return value
    if "%" in style and _PERCENT_FORMAT.match(style):
        return Percentage(value)
    before, thousands, after = _words_shown(style)
    if not (before or after):
        return value
    shown = WithUnit(value / 1000**thousands)
    shown.before, shown.after = before, after
    return shown


@lru_cache(maxsize=256)
def _words_shown(style: str) -> tuple[str, int, str]:
    """A bar's or a grade's mark before the number, how often the format divides by 1000, and a unit after."""
    found = _WORDED_FORMAT.fullmatch(re.sub(r"\[[^\]]*\]|(?<!\\)_.", "", style).replace("General", "0"))
    if found is None:
        return "", 0, ""
    before, after = (re.sub(r'"([^"]*)"|\\(.)', r"\1\2", text) for text in (found[1], found[3]))
    has_unit = is_unit(after.strip()) or after.strip().lower() in ("k", "ton", "db")
    return before * bool(_SIZE_MARK.fullmatch(before.strip())), len(found[2]), after.rstrip() * has_unit


def _fill_merged(rows: list[Row], xml: bytes) -> None:
    """A value merged down a column holds for every row that it spans."""
    from bisect import bisect_left

    from openpyxl.utils import column_index_from_string

    numbers = [number for number, _ in rows]
    filled = 0
    for letters, first, last in _MERGED.findall(xml):
        column = column_index_from_string(letters.decode()) - 1
        top, end = bisect_left(numbers, int(first)), bisect_left(numbers, int(last) + 1)
        if top < end and numbers[top] == int(first) and column < min(len(rows[top][1]), MAX_COLUMNS):
            filled += end - top
            check_table_size(0, 0, filled)
            for _, cells in rows[top + 1 : end]:
                cells += [None] * (column + 1 - len(cells))
                cells[column] = rows[top][1][column]

"""Writing rows as CSV, TSV or xlsx, so that text stays text."""

import csv
import datetime
import io
import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from rcbond.core.errors import InputError, UnreadableText, quoted
from rcbond.core.numerals import parse_number
from rcbond.files.column_matching.input_values import Meanings, decimal_for
from rcbond.files.disk import PathLike, write_whole
from rcbond.files.table_reading.cells import Cell, Percentage, WithUnit, cell_text, looks_numeric

FORMATS = ("csv", "tsv", "xlsx")
_STARTS_A_FORMULA = re.compile(r"\s*(?:=|[-+@].*[^-\s])", re.DOTALL)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_COUNT_OR_DECIMAL = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:[.,][0-9]{0,5}[1-9])?")
_WIDEST_COLUMN = 40


def file_format(name: str, allowed: Sequence[str] = FORMATS) -> str:
    """The format that a file's name asks for."""
    ending = name.rpartition(".")[2].lower()
    if ending not in allowed:
        raise InputError("output", f"{quoted(name)} must end in {', '.join(f'.{one}' for one in allowed)}.")
    return ending


@dataclass(frozen=True)
class Spreadsheet:
    """A table to write.

    Attributes:
        rows: Gives the rows afresh, so that they need never all be in memory.
        units: A row under the headings.
        delimiter: For CSV.
        decimal: The decimal mark, for CSV and TSV.
        numeric: The columns whose text was read as numbers, which a workbook should hold as numbers.
        notes: Lines for a workbook's second sheet.
    """

    headings: Sequence[str]
    rows: Callable[[], Iterable[Sequence[Cell]]]
    units: Sequence[str] = ()
    delimiter: str = ","
    decimal: str = "."
    numeric: Mapping[int, Meanings] = field(default_factory=dict)
    notes: Sequence[str] = ()

    def save(self, path: PathLike, *, inputs: Iterable[PathLike] = ()) -> None:
        """Write .csv, .tsv or .xlsx, whole or not at all, and never over one of `inputs`."""
        write_whole(path, self.content(file_format(str(path))), inputs=inputs)

    def content(self, format: str) -> bytes:
        """The file, as `csv`, `tsv` or `xlsx`."""
        if format == "xlsx":
            return self._workbook()
        # The byte-order mark tells Excel that the file is UTF-8.
        return self.text(format).encode("utf-8-sig", errors="replace")

    def text(self, format: str = "csv", line_end: str = "\r\n") -> str:
        """CSV or TSV. Text that a spreadsheet would run as a formula gets an apostrophe before it."""
        delimiter = self.delimiter if self.delimiter in ",;" else ";" if self.decimal == "," else ","
        out = io.StringIO()
        writer = csv.writer(out, delimiter="\t" if format == "tsv" else delimiter, lineterminator=line_end)
        writer.writerows([self._as_text(cell) for cell in row] for row in self._all_rows())
        return out.getvalue()

    def _all_rows(self) -> Iterator[Sequence[Cell]]:
        yield self.headings
        if self.units:
            yield [*self.units, *[""] * (len(self.headings) - len(self.units))]
        yield from self.rows()

    def _as_text(self, cell: Cell) -> str:
        if type(cell) is str and cell[:1].isalnum():
            return cell
        text = cell_text(cell)
        if isinstance(cell, float):
            return text.replace(".", self.decimal)
        return (
            f"'{text}"
            if _STARTS_A_FORMULA.match(text) and not (text[0] in "-+" and looks_numeric(text))
            else text
        )

    def _workbook(self) -> bytes:
        from openpyxl import Workbook
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Font
        from openpyxl.utils import get_column_letter

        book = Workbook(write_only=True)
        sheet = book.create_sheet("Table")

        def written(cell: Cell, font: Font | None = None) -> Any:
            if isinstance(cell, Percentage):
                boxed = WriteOnlyCell(sheet, float(cell))
                boxed.number_format = "0.00%"
                return boxed
            if isinstance(cell, WithUnit):
                boxed = WriteOnlyCell(sheet, float(cell))
                before, after = ("".join(f"\\{one}" for one in text) for text in (cell.before, cell.after))
                boxed.number_format = f"{before}General{after}"
                return boxed
            if cell is None or cell == "" or _is_native(cell):
                return None if cell == "" else cell
            boxed = WriteOnlyCell(sheet, _NOT_IN_XML.sub("\ufffd", cell_text(cell)))
            # openpyxl would take "=A1" for a formula and "#N/A" for an error.
            boxed.data_type = "s"
            if font:
                boxed.font = font
            return boxed

        for number, heading in enumerate(self.headings, 1):
            sheet.column_dimensions[get_column_letter(number)].width = min(
                max(len(heading) + 3, 10), _WIDEST_COLUMN
            )
        sheet.freeze_panes = "A3" if self.units else "A2"
        rows = self._all_rows()
        sheet.append([written(heading, Font(bold=True)) for heading in next(rows)])
        for row in rows:
            sheet.append([written(self._as_number(index, cell)) for index, cell in enumerate(row)])
        if self.notes:
            sheet = book.create_sheet("Notes")
            for note in self.notes:
                sheet.append([written(note)])
        out = io.BytesIO()
        book.save(out)
        return out.getvalue()

    def _as_number(self, index: int, cell: Cell) -> Cell:
        """A number that came as text. In an unread column, a label such as 007 or 1.10 stays text."""
        if type(cell) is not str:
            return cell
        text = cell.strip()
        try:
            if index in self.numeric:
                return parse_number(text, decimal_for(text, self.numeric[index]))
            if _COUNT_OR_DECIMAL.fullmatch(text) and ".,".replace(self.decimal, "") not in text:
                return float(text.replace(",", "."))
        except UnreadableText:
            pass
        return cell


def _is_native(cell: Cell) -> bool:
    if isinstance(cell, datetime.date | datetime.time):
        return getattr(cell, "tzinfo", None) is None
    return isinstance(cell, int) or (isinstance(cell, float) and math.isfinite(cell))

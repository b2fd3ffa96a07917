"""A user's table, from a file, from pasted cells or from Python, with its cells as they were saved."""

import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from rcbond.core.errors import InputError, quoted
from rcbond.core.numerals import normalise
from rcbond.files.decoding import decode, plain_lines
from rcbond.files.disk import read_bytes
from rcbond.files.limits import MAX_FILE_BYTES, MAX_ROWS, check_file_size, check_table_size
from rcbond.files.table_reading.cells import Cell, Row
from rcbond.files.table_reading.delimited import split_rows
from rcbond.files.table_reading.headings import column_letter
from rcbond.files.table_reading.row_roles import lay_out

__all__ = ["Source", "UserTable", "read_table"]


@dataclass(frozen=True, repr=False)
class UserTable:
    """Headings, and the rows of data under them.

    Attributes:
        headings: As they were written.
        rows: Each row's number in the file, and one cell for each heading.
        units: The row of units under the headings, if there is one.
        notes: What was assumed in reading it.
        delimiter: What parted the cells, if it came from text.
        decimal: The decimal mark, if the user stated it.
        sheet: The sheet that was read, if it came from a workbook.
        sheets: Every sheet of that workbook.
        refused: The rows that cannot be trusted as a whole, each with the reason.
        short: The rows with fewer cells than there are headings.
        path: Its file, which no output may overwrite.
        title_units: The units that the rows above the headings mention.
        hidden_rows: The numbers of the rows that a workbook hides.
        hidden_columns: The positions of the columns that it hides.
    """

    headings: Sequence[str]
    rows: Sequence[Row]
    units: Sequence[str] = ()
    notes: Sequence[str] = ()
    name: str = ""
    header_row: int = 0
    delimiter: str = ""
    decimal: str | None = None
    sheet: str = ""
    sheets: Sequence[str] = ()
    refused: Mapping[int, str] = field(default_factory=dict)
    short: set[int] = field(default_factory=set)
    path: Path | None = None
    title_units: Sequence[str] = ()
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)

    @property
    def labels(self) -> list[str]:
        """A name for each column that no other has: its heading, with its letter where that is needed."""
        texts = [normalise(heading) for heading in self.headings]
        counts = Counter(texts)
        return [
            text if text and counts[text] == 1 else f"{text} @{column_letter(index)}".strip()
            for index, text in enumerate(texts)
        ]

    def __repr__(self) -> str:
        return f"<table of {len(self.rows)} rows: {', '.join(self.labels)}>"


Source = str | os.PathLike[str] | bytes | Iterable[Mapping[str, Any]] | Mapping[str, Any] | UserTable
"""A path, a file's content, pasted cells, a list of dicts, a dict of lists, or a pandas DataFrame."""


def read_table(
    source: Source,
    *,
    name: str = "",
    sheet: str | None = None,
    header_row: int | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> UserTable:
    """Read CSV, TSV or xlsx, told apart by content. The options settle what the file leaves open.

    Args:
        source: Text counts as pasted cells if it has more than one line, and otherwise as a path.
        name: What to call the table, if not by its file's name.
        sheet: A workbook's sheet. By default, the first that has a table.
        header_row: The row of headings, counted from 1. By default it is found.
        decimal: `"."` or `","`, which says what `1,250` and `1.250` mean.
        encoding: Such as `windows-1250`, for text that is neither UTF-8 nor UTF-16.
    """
    if isinstance(source, UserTable):
        return source
    if decimal not in (None, ".", ","):
        raise InputError("decimal", f'must be "." or ",", not {quoted(decimal)}.')
    about: dict[str, Any] = {"name": name, "decimal": decimal}
    notes: list[str] = []
    if isinstance(source, os.PathLike) or (isinstance(source, str) and "\n" not in plain_lines(source)):
        about |= {"path": Path(source), "name": name or Path(source).name}
        source = read_bytes(Path(source), "table", MAX_FILE_BYTES)
    if not isinstance(source, str | bytes):
        return _from_python(source, about)

    check_file_size(len(source), "table")
    if isinstance(source, bytes) and source.startswith(b"PK\x03\x04"):
        from rcbond.files.table_reading.workbooks import sheet_rows

        rows, found = sheet_rows(source, sheet)
        about |= found
        if sheet is None and len(about["sheets"]) > 1:
            notes.append(f"Read the sheet {quoted(about['sheet'])}, of {', '.join(about['sheets'])}.")
    elif sheet is not None:
        raise InputError("sheet", "only a workbook has sheets.")
    else:
        text, notes = (
            (plain_lines(source), []) if isinstance(source, str) else decode(source, "table", encoding)
        )
        rows, about["delimiter"] = split_rows(text)
    parts = lay_out(rows, header_row, delimited="delimiter" in about)
    if hidden := [str(number) for number, _ in parts.rows if number in about.get("hidden_rows", ())]:
        shown = ", ".join(hidden[:10]) + ", …" * (len(hidden) > 10)
        notes.append(f"Rows that are hidden or filtered out in the workbook are included: {shown}.")
    return UserTable(**about | vars(parts) | {"notes": notes + parts.notes})


def _from_python(source: Any, about: dict[str, Any]) -> UserTable:
    """Rows are counted from 1, since there is no row of headings."""
    try:
        if hasattr(source, "items"):
            columns = [(key, list(values)) for key, values in source.items()]
            keys = [key for key, _ in columns]
            records = list(zip(*(values for _, values in columns), strict=True))
        else:
            dicts = list(islice(source, MAX_ROWS + 1))
            keys = list({key: None for record in dicts for key, _ in record.items()})
            records = [tuple(record.get(key) for key in keys) for record in dicts]
    except (AttributeError, TypeError, ValueError):
        raise InputError(
            "table", "must be a path, bytes, a list of dicts, a dict of equally long lists or a DataFrame."
        ) from None
    if not records:
        raise InputError("table", "it is empty.")
    check_table_size(len(records), len(keys), len(records) * len(keys))
    rows = [(number, [_native(cell) for cell in record]) for number, record in enumerate(records, 1)]
    return UserTable([str(key) for key in keys], rows, **about)


def _native(cell: Any) -> Cell:
    """NumPy's numbers as Python's own, and NaN as the empty cell that it stands for."""
    cell = cell.tolist() if hasattr(cell, "tolist") else cell
    return None if isinstance(cell, float) and cell != cell else cell

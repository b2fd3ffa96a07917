"""CSV, TSV and pasted cells, parted into rows."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from rcbond.core.errors import InputError
from rcbond.files.limits import MAX_COLUMNS, check_table_size
from rcbond.files.table_reading.cells import Row, is_blank, looks_numeric

# In order of preference, since a comma also turns up inside numbers and names.
_DELIMITERS = "\t;\u061b|,\u060c"
_DECLARED = re.compile(r'"?sep=(.)"?[ ,;\t]*\n', re.IGNORECASE)
_SAMPLE_LETTERS, _SAMPLE_ROWS = 100_000, 100
_END = "\uffff"


def split_rows(text: str) -> tuple[list[Row], str]:
    """The rows that hold anything, and the delimiter."""
    if declared := _DECLARED.match(text):
        # A spreadsheet hides this line, so it takes no row number.
        delimiter, text = declared[1], text[declared.end() :]
    else:
        sample = text.lstrip()[:_SAMPLE_LETTERS]
        delimiter = max(
            [one for one in _DELIMITERS if one in sample] or ",", key=lambda one: _fit(sample, one)
        )

    rows: list[Row] = []
    count = number = 0
    try:
        for number, cells in enumerate(_reader(f"{text}\n{_END}", delimiter), 1):
            count += len(cells) or 1
            check_table_size(len(rows) - _SAMPLE_ROWS, 0, count)
            if not all(map(is_blank, cells)):
                if len(cells) > MAX_COLUMNS:
                    check_table_size(0, 1 + max(index for index, cell in enumerate(cells) if cell))
                rows.append((number, cells))
    except csv.Error:
        raise InputError(
            "table", f"row {number + 1} has a quotation mark that is never closed, or an enormous cell."
        ) from None
    if rows.pop()[1] != [_END]:
        raise InputError("table", f"row {number} opens a quotation mark that is never closed.")
    return rows, delimiter


def _reader(text: str, delimiter: str) -> Iterator[list[str]]:
    if delimiter == '"':
        raise InputError("table", "its first line declares a quotation mark as the separator.")
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ")


def _fit(sample: str, delimiter: str) -> tuple[bool, int]:
    """Whether a delimiter parts any headings, and how many numbers it sets free."""
    headed, numbers = False, 0
    with suppress(csv.Error):
        for cells in islice(_reader(sample, delimiter), _SAMPLE_ROWS):
            found = sum(map(looks_numeric, cells[:MAX_COLUMNS]))
            headed |= len(cells) > 1 and 2 * found < len(cells)
            numbers += found if len(cells) > 1 else 0
    return headed and numbers > 0, numbers

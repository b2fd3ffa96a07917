"""A workbook's XML, for what openpyxl cannot open, does not tell, or takes too long to find."""

import io
import re
import zipfile

from rcbond.core.errors import InputError
from rcbond.files.limits import MAX_EXPANDED_BYTES, check_table_size

_SHEET = re.compile(r"xl/worksheets/[^/]+\.xml")
_EMPTY_SHEET = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"/>'
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_FAR_AND_EMPTY = re.compile(rb'<c r="[A-Z]{2,3}[0-9]+"[^<>]*(?:/>|></c>)')
_NUMBER = re.compile(rb'<c(?: (?!t="[^n])\w+="[^"]*")*><v>')
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row [^<>]*hidden="(?:1|true)"[^<>]*>')
_HIDDEN_COLUMN = re.compile(rb'<(?:\w+:)?col [^<>]*hidden="(?:1|true)"[^<>]*>')
_OPENING = 200_000


def check_archive(archive: zipfile.ZipFile) -> None:
    """Refuse what is too large or is no workbook, before anything is parsed."""
    if sum(member.file_size for member in archive.infolist()) > MAX_EXPANDED_BYTES:
        raise InputError(
            "table",
            f"the workbook expands to over the limit of {MAX_EXPANDED_BYTES // 10**6} MB. "
            "Save the one sheet as CSV.",
        )
    if "xl/workbook.xml" not in archive.namelist():
        raise InputError("table", "this is not an .xlsx workbook. Save it as .xlsx or CSV.")


def sheet_paths(archive: zipfile.ZipFile) -> list[str]:
    """Where its sheets are."""
    return list(filter(_SHEET.fullmatch, archive.namelist()))


def without_cells(archive: zipfile.ZipFile) -> io.BytesIO:
    """The workbook with its sheets emptied, since openpyxl reads through any that does not state its size."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as copy:
        for name in archive.namelist():
            if name.endswith((".xml", ".rels")):
                copy.writestr(name, _EMPTY_SHEET if _SHEET.fullmatch(name) else _usual(archive.read(name)))
    return out


def sheet_xml(archive: zipfile.ZipFile, path: str) -> bytes:
    """One sheet, without the empty cells that formatting leaves far to the right."""
    return _FAR_AND_EMPTY.sub(b"", _usual(archive.read(path)))


def _usual(xml: bytes) -> bytes:
    """Strict Open XML differs, in all that is read here, only by the names of its namespaces."""
    if b"purl.oclc.org" not in xml[:_OPENING]:
        return xml
    return _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", xml)


def check_row_count(xml: bytes) -> None:
    """Refuse a sheet that has too many rows from its first number on, without parsing them."""
    first = _NUMBER.search(xml, 0, _OPENING)
    start = first.start() if first else _OPENING
    check_table_size(xml.count(b"</v></c></row>", start) + xml.count(b"</is></c></row>", start))


def hidden_rows(xml: bytes) -> set[int]:
    """The numbers of the rows that are hidden or filtered out."""
    tags = _HIDDEN_ROW.findall(xml) if b'hidden="1"' in xml or b'hidden="true"' in xml else []
    return {_attribute(tag, b"r") for tag in tags}


def hidden_columns(xml: bytes, width: int) -> set[int]:
    """The positions of the hidden columns, counted from zero."""
    spans = [
        (_attribute(tag, b"min"), _attribute(tag, b"max")) for tag in _HIDDEN_COLUMN.findall(xml[:_OPENING])
    ]
    return {index for first, last in spans for index in range(first - 1, min(last, width))}


def _attribute(tag: bytes, name: bytes) -> int:
    found = re.search(rb" %b=\"([0-9]{1,7})\"" % name, tag)
    return int(found[1]) if found else 0

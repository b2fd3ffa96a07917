"""Telling the formats apart by their content, since files are often renamed."""

from rcbond.core.errors import InputError
from rcbond.core.numerals import normalise
from rcbond.files.ground_motions.agencies import afad, bhrc, csmip, esm, knet
from rcbond.files.ground_motions.agencies.text import Header
from rcbond.files.ground_motions.components import Component

_READ = {"BHRC": bhrc, "K-NET": knet, "ESM": esm, "AFAD": afad, "CSMIP": csmip}
_NOT_READ = {
    r"\(Format v[0-9.]+ with +[0-9]+ text lines\)": "in the COSMOS format",
    r"\A[0-5] (?:(?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT)": "in the SMC format",
    r"accelerogram.*(?:GNS Science|Geological (?:and|&) Nuclear)": "in GeoNet's format",
    r"ARCHIVO ESTANDAR DE ACELERACION": "in Mexico's ASA format",
    r"^TIMESERIES \S+ [0-9]+ samples.*(?:SLIST|TSPAIR).*counts": "a seismometer's counts, with no scale",
    r"\A.{0,3}Response (?:and Fourier amplitude )?spectra": "a response spectrum, not a history",
    r"^\W*VOL3DS": "a response spectrum, not a history",
}
_LINES_OF_HEADER = 120


def agency_components(content: str) -> tuple[str, list[Component]] | None:
    """The format's name and the file's components, or `None` for plain numbers and PEER files."""
    rows = content.split("\n")
    header = Header(list(enumerate(map(_unwrapped, rows[:_LINES_OF_HEADER]))))
    for mark, kind in _NOT_READ.items():
        if header.find(mark) is not None:
            raise InputError(
                "record",
                f"this file is {kind}. The formats read are PEER, {', '.join(_READ)}, "
                "and plain columns of time and acceleration.",
            )
    for name, module in _READ.items():
        if header.find(module.MARK) is not None:
            lines = [(number, line) for number, line in enumerate(map(_unwrapped, rows), 1) if line]
            return name, module.components(lines)
    return None


def _unwrapped(line: str) -> str:
    """A line without a spreadsheet's or a comment's marks. Its spacing stays, for fields of fixed width."""
    line = line if line.isascii() else normalise(line).replace("\u066b", ".")
    return line.replace('"', "").removeprefix("#").rstrip(",; \t")

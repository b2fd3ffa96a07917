"""California's CSMIP, volumes 1 (uncorrected) and 2 (corrected), in which Chile's RENADIC also writes."""

import re
from functools import partial

from rcbond.core.errors import InputError
from rcbond.files.ground_motions.agencies import text
from rcbond.files.ground_motions.agencies.text import NUMBER, Header, Lines
from rcbond.files.ground_motions.components import Component, Peak, RecordedSeries

MARK = r"^(?:un)?corrected accelerogram\b(?s:.{0,900})\bchan ?[0-9]+ ?:|points of accel data equally spaced"
_UNIT = r"([a-z][a-z0-9/*^]*)"
_CORRECTED = rf"([0-9]+) points of accel data equally spaced at {NUMBER} sec[., (]*(?:in|units:) {_UNIT}"
_UNCORRECTED = rf"([0-9]+) accelerogram points at {NUMBER} pts/sec in units of {_UNIT}"
_OPENING = r"points\s+of\s+accel\s+data|accelerogram\s+points\s+at"
_CLOSING = r"points\s+of\s+(?:veloc|displ)|/&"
_RAW = "It is uncorrected: no baseline or filter has been applied."
# Files that state no format have fields of these widths.
_WIDTH, _PAIRED_WIDTH = 10, 7


def components(lines: Lines) -> list[Component]:
    corrected = Header(lines[:100]).find("^corrected accelerogram|points of accel data") is not None
    found = []
    for section in text.sections(lines, rf"{'' if corrected else 'un'}corrected\s+accelerogram"):
        channel = Header(section[:30]).find(r"\bchan ?([0-9]+) ?: ?([0-9]+ ?deg|[^\s,(]*)")
        number, direction = channel or ("", "")
        aliases = (direction, f"chan {number}", f"channel {number}", re.sub("(?i)deg", "", direction))
        name = f"Chan {number}: {direction}" if channel else ""
        found.append(Component(name, partial(_read, section), aliases))
    return found


def _read(lines: Lines) -> RecordedSeries:
    start = len(text.until(lines, _OPENING)) + 1
    if start > len(lines):
        return _read_pairs(lines)
    header, opening = Header(lines[:start]), Header(lines[start - 1 : start])
    width = int(opening.words(r"\( ?[0-9]+[fe]([1-9][0-9]?)\.") or _WIDTH)
    if found := opening.find(_UNCORRECTED):
        step, peak, notes = 1 / text.positive(found[1], "sampling rate"), _uncorrected_peak(header), [_RAW]
    else:
        found = opening.needed(_CORRECTED, "count, step and unit of the accelerations")
        stated = header.find(rf"peak acceleration ?= ?{NUMBER} {_UNIT}")
        step, notes = text.positive(found[1], "time step"), []
        peak = Peak(stated[0], stated[1].lower()) if stated else None
    values = text.numbers(text.until(lines[start:], _CLOSING), width)
    return RecordedSeries(text.counted(values, int(found[0][:9]), 8), found[2].lower(), step, peak, notes)


def _uncorrected_peak(header: Header) -> Peak | None:
    numeral = header.words(rf"\bmax ?= ?{NUMBER} ?g\b")
    return Peak(numeral, "g") if numeral else None


def _read_pairs(lines: Lines) -> RecordedSeries:
    """The older volume 1, which gives each point its time."""
    header = Header(lines[:30])
    points = header.positive(r"no\. of points", "number of points")
    unit = header.needed(rf"units of .* are sec\w* and {_UNIT}", "line of units")[0].lower()
    # The constants come eight to a line, and the pairs five.
    start = next((index for index, (_, line) in enumerate(lines) if line.count(".") == 10), None)
    if start is None:
        raise InputError("record", "found no accelerations after its header.")
    values, step = text.timed_pairs(text.until(lines[start:], _CLOSING), points, _PAIRED_WIDTH)
    return RecordedSeries(values, unit, step, _uncorrected_peak(header), [_RAW])

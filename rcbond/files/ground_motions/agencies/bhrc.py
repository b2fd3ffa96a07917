"""Iran's BHRC, volume 1: uncorrected components one after another, in tenths of g."""

from functools import partial

from rcbond.core.errors import InputError
from rcbond.files.ground_motions.agencies import text
from rcbond.files.ground_motions.agencies.text import Header, Lines
from rcbond.files.ground_motions.components import Component, RecordedSeries

MARK = r"^\W*VOL1DS|^COMP [LVT][0-9]?\b(?s:.{0,600})^NO\. OF POINTS"
# The instrument's constants come six to a line, and the accelerations ten.
_CONSTANTS_PER_LINE, _PER_LINE, _WIDTH = 6, 10, 13


def components(lines: Lines) -> list[Component]:
    titled = any("VOL1DS" in line.upper() for _, line in lines[:50])
    found = []
    for section in text.sections(lines, r"\W*VOL1DS" if titled else "COMP "):
        header = Header(section[:40])
        name = header.words(r"^COMP[ ,]+(\S+)")
        found.append(Component(name, partial(_read, header, text.until(section, "/&")), (name[:1],)))
    return found


def _read(header: Header, lines: Lines) -> RecordedSeries:
    points = header.positive(r"NO\. OF POINTS", "number of points")
    duration = header.positive("DURATION", "duration")
    unit = header.needed(r"UNITS ARE SEC\w* AND ([^\s,]+)", "line of units")[0].lower()
    data = _accelerations(lines[len(text.until(lines, r"UNITS\s+ARE")) + 1 :])
    values = text.numbers(data, _WIDTH)
    if len(values) == 2 * points:
        values, step = text.timed_pairs(data, points, _WIDTH)
    else:
        values, step = text.counted(values, points, _PER_LINE), duration / points
        # The duration may be rounded, or run to the last point and not past it.
        if (rate := round(1 / step)) and abs(rate * duration - points) < 1.5:
            step = 1 / rate
    return RecordedSeries(
        values, unit, step, notes=["It is uncorrected: no baseline or filter has been applied."]
    )


def _accelerations(lines: Lines) -> Lines:
    """What follows the blocks of whole numbers and of constants."""
    for index, line in enumerate(lines):
        if {".", "E"} & set(line[1]) and len(text.numbers_on(line, _WIDTH)) > _CONSTANTS_PER_LINE:
            return lines[index:]
    raise InputError("record", f"found no accelerations, which come {_PER_LINE} to a line.")

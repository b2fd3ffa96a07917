"""The DYNA format of Europe's ESM, Italy's ITACA and AFAD's TADAS: `KEY: value` lines, then one component."""

import re
from functools import partial

from rcbond.core.errors import InputError, quoted
from rcbond.files.ground_motions.agencies import text
from rcbond.files.ground_motions.agencies.text import NUMBER, Header, Lines
from rcbond.files.ground_motions.components import Component, Peak, RecordedSeries

MARK = r"^SAMPLING_INTERVAL_S ?:|HEADER_FORMAT ?: ?DYNA"
_WIDTH = 14


def components(lines: Lines) -> list[Component]:
    found = []
    for section in text.sections(lines, "EVENT_NAME"):
        header, data = text.header_and_data(section)
        name = header.words(r"^(?:STREAM|COMPONENT) ?:(.*)")
        # The last letter of a channel's code, such as HNE, is its direction.
        found.append(Component(name, partial(_read, header, data), (name[2:],) if len(name) == 3 else ()))
    return found


def _read(header: Header, data: Lines) -> RecordedSeries:
    kind = header.words(r"^DATA_TYPE ?:(.*)")
    if re.search("spectr|veloc|displ", kind, re.IGNORECASE):
        raise InputError("record", f"it holds {quoted(kind.lower())}. Open the accelerations, marked ACC.")
    values = text.counted(text.numbers(data, _WIDTH), header.positive("^NDATA", "NDATA"))
    step = header.positive("^SAMPLING_INTERVAL_S", "SAMPLING_INTERVAL_S")
    unit = header.needed(r"^UNITS ?:[ ,]*([^\s,]+)", "UNITS")[0].lower()
    peak = header.find(rf"^PGA_(\S+?) ?:[ ,]*{NUMBER}")
    raw = header.find("BASELINE NOT REMOVED") is not None
    notes = ["It is uncorrected: its baseline has not been removed."] if raw else []
    return RecordedSeries(values, unit, step, Peak(peak[1], peak[0].lower()) if peak else None, notes)

"""Japan's K-NET and KiK-net: one component to a file, in a digitiser's counts about an offset."""

from functools import partial

from rcbond.files.ground_motions.agencies import text
from rcbond.files.ground_motions.agencies.text import NUMBER, Header, Lines
from rcbond.files.ground_motions.components import Component, Peak, RecordedSeries

MARK = r"^Sampling Freq ?\(Hz\)(?s:.{0,400})^(?:Dir\.|Scale Factor)|^Scale Factor.*\(gal\) ?/"
# KiK-net numbers its channels. The first three lie at the foot of a borehole.
_CHANNELS = {"1": "NS1", "2": "EW1", "3": "UD1", "4": "NS2", "5": "EW2", "6": "UD2"}


def components(lines: Lines) -> list[Component]:
    found = []
    for section in text.sections(lines, r"Origin\s+Time"):
        header, data = text.header_and_data(section)
        direction = header.words(r"^Dir\.[ ,]*(\S+)")
        name = _CHANNELS.get(direction, direction)
        found.append(Component(name, partial(_read, header, data, name), (name.rstrip("12"),)))
    return found


def _read(header: Header, data: Lines, name: str) -> RecordedSeries:
    rate = header.positive(r"Sampling Freq ?\(Hz\)", "sampling frequency")
    duration = header.positive(r"Duration Time ?\(s\)", "duration")
    above, unit, below = header.needed(rf"Scale Factor[ ,]*{NUMBER} ?\((.+?)\) ?/ ?{NUMBER}", "scale factor")
    scale = text.positive(above, "scale factor") / text.positive(below, "scale factor")
    counts = text.counted(text.numbers(data), rate * duration)
    offset = sum(counts) / max(len(counts), 1)
    notes = [f"Its counts were scaled by {above}/{below} {unit}, and their mean was removed."]
    if name.endswith("1"):
        notes.append("It was recorded down a borehole, not at the surface.")
    peak = header.words(rf"Max\. ?Acc\. ?\(gal\)[ ,]*{NUMBER}")
    values = [(count - offset) * scale for count in counts]
    return RecordedSeries(values, unit, 1 / rate, Peak(peak, "gal") if peak else None, notes)

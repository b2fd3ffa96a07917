"""Turkey's AFAD: a column for each component, in gal. Its later files are in ESM's format."""

import re
from functools import partial

from rcbond.core.errors import InputError
from rcbond.files.ground_motions.agencies import text
from rcbond.files.ground_motions.agencies.text import NUMBER, Header, Lines
from rcbond.files.ground_motions.components import Component, Peak, RecordedSeries

MARK = r"STRONG GROUND MOTION RECORDS OF T|^RAW PGA VALUES"
_WIDTH = 12


def components(lines: Lines) -> list[Component]:
    header, data = text.header_and_data(lines)
    names = re.findall(r"\b[NSEWUD]-?[NSEWUD]\b|\b[LTV]\b", header.text.rpartition("\n")[2].upper())
    if not names or ":" in header.text.rpartition("\n")[2]:
        raise InputError("record", "its columns lack their headings, such as N-S, E-W and U-D.")
    return [Component(name, partial(_read, header, data, names, index)) for index, name in enumerate(names)]


def _read(header: Header, data: Lines, names: list[str], index: int) -> RecordedSeries:
    values = []
    for line in data:
        row = text.numbers_on(line, _WIDTH)
        if len(row) != len(names):
            raise InputError(
                "record", f"line {line[0]} has {len(row)} numbers under the headings {', '.join(names)}."
            )
        values.append(row[index])
    points = header.positive(r"(?:NUMBER|NO\.?) OF DATA", "number of data")
    step = header.positive(r"SAMPL\w+ INTERVAL ?(?:\(s\w*\))?", "sampling interval")
    unit = header.words(r"PGA VALUES ?\((.+?)\)").lower()
    peak = header.words(rf"PGA VALUES.*\({names[index]}\)[ :,]*{NUMBER}")
    notes = [] if unit else ["The header gives no unit, so gal was assumed."]
    notes.append("It is raw: no baseline or filter has been applied.")
    unit = unit or "gal"
    return RecordedSeries(text.counted(values, points), unit, step, Peak(peak, unit) if peak else None, notes)

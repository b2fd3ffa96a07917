"""Reading a ground motion: one component, in g, held against what its file says of it."""

import os
import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from rcbond.core.errors import InputError, UnreadableText, quoted
from rcbond.core.numerals import format_number
from rcbond.core.units import convert
from rcbond.files.decoding import decode, plain_lines
from rcbond.files.disk import is_path, read_bytes
from rcbond.files.ground_motions.agencies import agency_components
from rcbond.files.ground_motions.components import Peak, RecordedSeries, choose, menu
from rcbond.files.ground_motions.plain_records import plain_components
from rcbond.files.limits import MAX_FILE_BYTES, MAX_RECORD_POINTS, check_file_size, grouped

# The strongest shaking yet recorded is about 4 g. Above 2 g, a file with no unit is more likely in m/s².
_LARGEST_PEAK, _LARGEST_UNSTATED_PEAK = 10.0, 2.0
_LONGEST_STEP = 0.5
# A header's peak may date from before the record was resampled or its offset removed.
_PEAK_AGREES, _PEAK_DIFFERS = 0.01, 0.1


@dataclass(frozen=True)
class Record:
    """One component of ground acceleration.

    Attributes:
        acceleration: In g.
        step: The time between values, in s.
        notes: What was read, and then what had to be converted or assumed.
        component: The component that was read.
        components: Every component in the file.
    """

    acceleration: tuple[float, ...]
    step: float
    notes: tuple[str, ...] = ()
    component: str = ""
    components: tuple[str, ...] = ()

    @property
    def assumed(self) -> dict[str, str]:
        """The notes that should go with a result, as `Model.run` and `Case` take them."""
        return {"record": " ".join(self.notes)} if len(self.notes) > 1 else {}


def read_record(
    data: bytes | str | os.PathLike[str],
    name: str = "",
    *,
    step: float | None = None,
    unit: str | None = None,
    component: str | int | None = None,
) -> Record:
    """Read a ground motion: PEER, BHRC, K-NET, KiK-net, AFAD, ESM, CSMIP or plain numbers.

    Args:
        data: A path, or the file's content.
        name: The file's name, for the notes.
        step: The time step in s, for a file that gives none.
        unit: The unit of acceleration, such as `m/s²`, for a file that gives none. Otherwise g is assumed.
        component: A name such as `N-S`, or a position from 1. It is needed if the file holds several.
    """
    if isinstance(data, str | os.PathLike) and is_path(data):
        name = name or Path(data).name
        data = read_bytes(data, "record", MAX_FILE_BYTES)
    content = _text(data)
    agency, components = agency_components(content) or ("", plain_components(content, name))
    chosen = choose(components, component)
    try:
        trace = chosen.read()
    except InputError as error:
        raise InputError(
            error.input, f"read as {agency}, {error.reason}" if agency else error.reason
        ) from None
    if not 2 <= len(trace.values) <= MAX_RECORD_POINTS:
        raise InputError(
            "record", f"it takes 2 to {grouped(MAX_RECORD_POINTS)} values, not {grouped(len(trace.values))}."
        )

    names = menu(components)
    own_name = names[components.index(chosen)]
    notes = [f"It was read as a file of {agency}."] if agency else []
    if chosen.name or len(names) > 1:
        among = f", of {', '.join(names)}" if 1 < len(names) < 7 else ""
        notes.append(f"The component is {chosen.name or own_name}{among}.")
    if chosen.is_vertical:
        notes.append("That component is vertical, and a frame is shaken horizontally.")
    notes += trace.notes
    seconds = _step(trace.step, step, notes)
    acceleration = _in_g(trace, unit, notes)
    if trace.peak:
        _hold_peak(acceleration, trace.peak, notes, binding=bool(agency))
    peak = format_number(max(map(abs, acceleration)), 3)
    summary = (
        f"{name or 'The record'}: {len(acceleration)} points at {format_number(seconds)} s, peak {peak} g."
    )
    return Record(acceleration, seconds, (summary, *notes), own_name, tuple(names))


def _text(data: object) -> str:
    if not isinstance(data, str | bytes | bytearray):
        raise InputError("record", f"must be a path or a file's content, not {quoted(data)}.")
    check_file_size(len(data), "record")
    if isinstance(data, str):
        return plain_lines(data)
    if re.match(rb"[0-9 ]{6}[DRQM][ \0].{12}\x07|MS\x03", data, re.DOTALL):
        raise InputError("record", "this is a miniSEED file. Save its accelerations as plain text.")
    if b"-12345  " in data[440:632]:
        raise InputError("record", "this is a SAC file. Save its accelerations as plain text.")
    return decode(bytes(data), "record")[0]


def _step(stated: float | None, given: float | None, notes: list[str]) -> float:
    step = stated or given
    if step is None:
        raise InputError("record_step", "the file gives no time step. Give it, in seconds.")
    if not 0 < step <= _LONGEST_STEP:
        raise InputError("record_step", f"must be above 0 and at most {_LONGEST_STEP} s, not {step:g} s.")
    if given is not None and abs(given - step) > 1e-3 * step:
        notes.append(f"The file's own step was used, not the {given:g} s given.")
    return float(f"{step:.10g}")


def _size_in_g(unit: str) -> float:
    if fraction := re.fullmatch(r"g ?/ ?(10{1,6})", unit, re.IGNORECASE):
        return 1 / int(fraction[1])
    spelt = re.sub(r"/s(?:ec)?(?:/s(?:ec)?|(?:\^|\*\*)?2)$", "/s²", unit)
    try:
        return convert(1, spelt, "m/s²") / convert(1, "g", "m/s²")
    except UnreadableText as error:
        raise InputError("record_unit", str(error)) from None


def _in_g(trace: RecordedSeries, given: str | None, notes: list[str]) -> tuple[float, ...]:
    largest = max(map(abs, trace.values))
    unit = given or trace.unit
    size = _size_in_g(unit or _likely_unit(largest, trace.unit_in_doubt, notes))
    if given and trace.unit and abs(size / _size_in_g(trace.unit) - 1) > 1e-9:
        raise InputError("record_unit", f"is {quoted(given)}, but the file says {quoted(trace.unit)}.")
    if size * largest > _LARGEST_PEAK:
        raise InputError(
            "record_unit", f"a peak of {size * largest:.4g} g is no ground motion. Check the unit."
        )
    if unit and size != 1:
        notes.append(f"Converted from {unit} to g.")
    return tuple(value * size for value in trace.values)


def _likely_unit(peak: float, in_doubt: bool, notes: list[str]) -> str:
    if peak <= _LARGEST_UNSTATED_PEAK and not in_doubt:
        notes.append("The file gives no unit, so g was assumed.")
        return "g"
    if in_doubt and _LARGEST_UNSTATED_PEAK < peak < 10 * _LARGEST_UNSTATED_PEAK:
        notes.append("The file gives no unit. It is laid out as eqsig saves a record, so m/s² was assumed.")
        return "m/s²"
    doubt = "may be in g or in m/s²" if peak <= _LARGEST_UNSTATED_PEAK else "is unlikely to be in g"
    raise InputError(
        "record_unit",
        f"the file gives no unit, and its peak of {format_number(peak)} {doubt}. "
        "Give the unit, such as m/s², cm/s² or g.",
    )


def _hold_peak(acceleration: tuple[float, ...], peak: Peak, notes: list[str], *, binding: bool) -> None:
    printed, size = Decimal(peak.numeral.replace(",", ".").replace("\u066b", ".")), _size_in_g(peak.unit)
    stated, last_digit = abs(float(printed)), float(f"1e{printed.as_tuple().exponent}")
    mean = sum(acceleration) / len(acceleration)
    found, centred = (max(max(acceleration) - zero, zero - min(acceleration)) / size for zero in (0, mean))
    miss = min(abs(found - stated), abs(centred - stated)) - last_digit / 2
    if miss <= _PEAK_AGREES * stated:
        return
    fault = f"header gives a peak of {peak.numeral} {peak.unit}, but the values reach {format_number(found)}"
    if binding and miss > _PEAK_DIFFERS * stated:
        raise InputError("record", f"the {fault}. The file may have been scaled or edited.")
    notes.append(f"The {fault}.")

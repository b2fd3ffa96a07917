"""Ground motions as PEER AT2 with either header, or as plain numbers with or without a time column."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from rcbond.core.errors import InputError
from rcbond.core.numerals import format_number
from rcbond.files.ground_motions.components import Component, RecordedSeries, is_direction
from rcbond.files.ground_motions.record_text import LineOfNumbers, even_step, split_record
from rcbond.files.ground_motions.record_words import Statements, column_headings, statements, unit_headed

_FEWEST_ROWS_TO_JUDGE = 20


def plain_components(content: str, name: str) -> list[Component]:
    """One component, or one for each column of accelerations."""
    words, lines = split_record(content)
    stated = statements(words)
    if stated.other_quantity or re.search(r"\.[vd]t2$", name, re.IGNORECASE):
        raise InputError("record", "this file holds velocities or displacements. Open the accelerations.")
    if _opens_with_count_and_step(lines):
        (points, step), lines = lines[0].values, lines[1:]
        note = f"The first line of numbers was read as a count ({points:g}) and a time step."
        # This is how the eqsig package saves a record, always in m/s².
        in_doubt = len(words) == len(lines[0].values) == 1
        stated = replace(
            stated, points=int(points), step=step, binding=True, notes=(note,), unit_in_doubt=in_doubt
        )

    lines = lines if stated.peer else _a_pair_to_a_line(lines)
    width = len(lines[0].values)
    headings = column_headings(words, width)
    timed = not stated.peer and _has_time_column(lines)
    if not timed and not _are_components(lines, stated, headings):
        return [Component("", partial(_row_by_row, lines, stated))]
    _refuse_ragged(lines, timed)
    step_of_times = _time_step(lines, stated) if timed else None
    components = []
    for index in range(timed, width):
        heading = headings[index] if headings and width > 1 + timed else ""
        own = replace(stated, unit=unit_headed(heading) or stated.unit, peak=None) if heading else stated
        read = partial(_column, lines, index, heading, own, step_of_times)
        components.append(Component(heading, read, tuple(re.split(r"[ _(\[]", heading)[:2])))
    return components


def _opens_with_count_and_step(lines: list[LineOfNumbers]) -> bool:
    if len(lines) < 3 or len(lines[0].values) != 2:
        return False
    count, step = lines[0].values
    # An acceleration in gal may be a whole number too, but is then seldom alone in that.
    pairs = len(lines[1].values) == 2
    likely = count == len(lines) - 1 or (pairs and count == 2 * len(lines) - 2) or not pairs
    likely = likely or (_has_time_column(lines[1:]) and count > lines[-1].values[0])
    return count.is_integer() and count > 2 and 0 < step <= 0.5 and likely


def _a_pair_to_a_line(lines: list[LineOfNumbers]) -> list[LineOfNumbers]:
    """Older files run time, value, time, value along each line."""
    if len(lines) < 2 or len(lines[0].values) < 4 or any(len(line.values) % 2 for line in lines):
        return lines
    pairs = [LineOfNumbers(number, row[at : at + 2]) for number, row in lines for at in range(0, len(row), 2)]
    return pairs if all(one.values[0] < other.values[0] for one, other in pairwise(pairs)) else lines


def _has_time_column(lines: Sequence[LineOfNumbers]) -> bool:
    """Whether the first of several columns nearly always rises, as no acceleration does."""
    firsts = [line.values[0] for line in lines if len(line.values) > 1]
    rises = sum(later > earlier for earlier, later in pairwise(firsts))
    falls = sum(later < earlier for earlier, later in pairwise(firsts))
    if 2 * len(firsts) <= len(lines) or not rises:
        return False
    return falls <= 0.1 * rises or (len(lines[0].values) == 2 and falls <= 0.35 * rises)


def _are_components(lines: list[LineOfNumbers], stated: Statements, headings: list[str]) -> bool:
    """Whether the numbers run down the columns, and not along the lines."""
    values = [value for line in lines for value in line.values]
    width = len(lines[0].values)
    if width == 1 or stated.peer or stated.points == len(values):
        return False
    times_last = len(lines) > 10 and _has_time_column([LineOfNumbers(n, row[::-1]) for n, row in lines])
    if stated.time_heading or times_last:
        raise InputError("record", f"it has {width} columns. Keep one component, with any times before it.")
    if stated.points == len(lines) or (headings and all(is_direction(one.split()[0]) for one in headings)):
        return True
    # A record changes least from one instant to the next.
    along = sum(abs(later - earlier) for earlier, later in pairwise(values))
    down = sum(abs(later - earlier) for earlier, later in zip(values, values[width:], strict=False))
    return len(lines) >= _FEWEST_ROWS_TO_JUDGE and down < 0.8 * along


def _refuse_ragged(lines: list[LineOfNumbers], timed: bool) -> None:
    usual = sorted(len(line.values) for line in lines)[len(lines) // 2]
    for line in lines:
        if (count := len(line.values)) != usual:
            advice = " With a time column, each line takes a time and its accelerations." if timed else ""
            raise InputError(
                "record", f"line {line.number} has {count} number{'s' * (count > 1)}, not {usual}.{advice}"
            )


def _time_step(lines: list[LineOfNumbers], stated: Statements) -> float | None:
    """The step of the time column, unless it merely counts the rows."""
    step = even_step([(line.number, line.values[0]) for line in lines])
    if not stated.milliseconds and step == 1:
        return None
    step /= 1000 if stated.milliseconds else 1
    if stated.step and abs(step - stated.step) > 0.01 * step:
        raise InputError(
            "record",
            f"the heading gives a step of {format_number(stated.step)} s, but the times are "
            f"{format_number(step)} s apart.",
        )
    return step


def _column(
    lines: list[LineOfNumbers], index: int, heading: str, stated: Statements, step: float | None
) -> RecordedSeries:
    if re.match("vel|dis", heading):
        raise InputError("record_component", f"{heading!r} holds no accelerations. Choose another.")
    values = [line.values[index] for line in lines]
    if len(lines[0].values) > 2 and len(values) > 10 and all(a < b for a, b in pairwise(values)):
        raise InputError("record_component", f"column {index + 1} only rises, as times do. Choose another.")
    return _trace(values, replace(stated, step=step or stated.step))


def _row_by_row(lines: list[LineOfNumbers], stated: Statements) -> RecordedSeries:
    width = len(lines[0].values)
    for line in lines:
        if len(line.values) > width or (len(line.values) < width and line is not lines[-1]):
            raise InputError(
                "record",
                f"lines {lines[0].number} and {line.number} differ in length ({width} and {len(line.values)} "
                "numbers). Put # before a line that holds no accelerations.",
            )
    values = [value for line in lines for value in line.values]
    if stated.points is not None and stated.points > len(values) - width and not any(values[stated.points :]):
        # Some programs fill the last line with zeros.
        values = values[: stated.points]
    if width > 1 and stated.points != len(values):
        return _trace(values, stated, f"The {width} values of each line were read in turn, as one component.")
    return _trace(values, stated)


def _trace(values: list[float], stated: Statements, *notes: str) -> RecordedSeries:
    if stated.points not in (None, len(values)):
        if stated.binding:
            raise InputError(
                "record", f"the header gives NPTS = {stated.points}, but the file holds {len(values)} values."
            )
        notes += (f"The file speaks of {stated.points} points, but holds {len(values)}.",)
    return RecordedSeries(
        values, stated.unit, stated.step, stated.peak, stated.notes + notes, stated.unit_in_doubt
    )

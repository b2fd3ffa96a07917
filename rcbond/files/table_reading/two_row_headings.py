"""Headings that take two rows: a group such as Cover above, and Side and Bottom below."""

from collections import Counter
from itertools import zip_longest

from rcbond.core.units import is_unit
from rcbond.files.column_matching.heading_fit import words_of
from rcbond.files.table_reading.cells import Cell, Row, cell_text, is_missing, looks_numeric
from rcbond.files.table_reading.headings import is_comment, readings, stated_units

# Other groups, such as Materials, add nothing to the headings below them.
_PARTS = words_of("column cover stirrup bar lap slab depth spacing")


def joined(rows: list[Row], position: int) -> tuple[int, list[Cell]] | None:
    """If the row of headings is one of two tiers, the position of the upper and the headings of both."""
    for upper in (position, position - 1):
        if 0 <= upper < len(rows) - 2 and _are_tiers(*rows[upper : upper + 3]):
            return upper, _headings(_texts(rows[upper][1]), _texts(rows[upper + 1][1]))
    return None


def _texts(cells: list[Cell]) -> list[str]:
    return ["" if is_missing(cell) else cell_text(cell).strip() for cell in cells]


def _are_tiers(upper: Row, lower: Row, following: Row) -> bool:
    cells = [*upper[1], *lower[1]]
    if lower[0] != upper[0] + 1 or any(map(looks_numeric, cells)) or is_comment(upper[1]):
        return False
    if stated_units(upper[1]) or stated_units(lower[1]):
        return False
    columns = list(zip_longest(_texts(upper[1]), _texts(lower[1]), _texts(following[1]), fillvalue=""))
    spans = any(
        low and not high and (looks_numeric(under) or is_unit(under.strip("()[]")))
        for high, low, under in columns
    )
    stands_alone = any(high and low in ("", high) and under for high, low, under in columns)
    return spans and stands_alone and sum(bool(high) for high, _, _ in columns) > 1


def _headings(upper: list[str], lower: list[str]) -> list[Cell]:
    counts = Counter(lower)
    headings: list[Cell] = []
    group = ""
    for high, low in zip_longest(upper, lower, fillvalue=""):
        group = high or group
        name, unit = readings(group)[0]
        if not low or low == high:
            headings.append(high)
            group = ""
        elif is_unit(low.strip("()[]")):
            headings.append(f"{group} ({low.strip('()[]')})")
        else:
            prefix = f"{name} " * bool(words_of(name) & _PARTS or counts[low] > 1)
            shared_unit = f" ({unit})" * (is_unit(unit) and not readings(low)[0].unit)
            headings.append(f"{prefix}{low}{shared_unit}".strip())
    return headings

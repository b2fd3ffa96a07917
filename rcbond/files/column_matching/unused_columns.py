"""Columns that bear on an input without giving it, so that to pass over them in silence would mislead."""

from collections.abc import Collection, Iterable, Iterator

from rcbond.core.errors import quoted
from rcbond.files.column_matching.cell_clues import NOTHING, sample
from rcbond.files.table_reading.cells import cell_text
from rcbond.files.table_reading.headings import name_key, readings
from rcbond.files.table_reading.user_table import UserTable

# By input: the headings, and what to do about them.
_HEADED = {
    "moment": (
        "eccentricity, load eccentricity, ecc, e, ex, ey, beta",
        "Give the moment, which is the load times its eccentricity.",
    ),
    "load": ("DL, LL, dead, live", "Give the factored load, by arithmetic on the columns if need be."),
    "column": (
        "drop, drop panel, drop depth, capital, column capital, column head, shear cap",
        "Check the sections inside and outside it as two cases.",
    ),
    "top_bar": ("psi t", "Give top_bar as yes or no."),
    "epoxy": ("psi e", "Give epoxy as yes or no."),
    "lightweight_factor": ("concrete type, aggregate type", "Give lightweight_factor or density."),
}
_NEUTRAL = {*NOTHING, "0", "1", "1.0", "normal", "normalweight", "normal weight", "nwc"}


def passed_over(
    table: UserTable, unread: Iterable[int], inputs: Collection[str]
) -> Iterator[tuple[str, str]]:
    """For each unread column that bears on one of these inputs, that input and a warning."""
    for index in unread:
        key = name_key(readings(table.headings[index])[0].name)
        for name, (headings, advice) in _HEADED.items():
            if (
                name in inputs
                and key in map(name_key, headings.split(", "))
                and _says_something(table, index)
            ):
                yield name, f"The column {quoted(table.labels[index])} is not used. {advice}"


def _says_something(table: UserTable, index: int) -> bool:
    return any(cell_text(cell).strip().casefold() not in _NEUTRAL for cell in sample(table, index))

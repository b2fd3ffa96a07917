"""Reading a list of bar sizes or concrete grades, and naming each as a drawing does."""

import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from rcbond.core import InputError, Model
from rcbond.core.bars import read_bars
from rcbond.core.errors import quoted
from rcbond.core.numerals import format_number, is_plain, normalise
from rcbond.core.units import System, format_quantity

MOST = {"bars": 20, "grades": 10}
# The comma of 4,000 psi parts nothing.
_BETWEEN = re.compile(r"[;\n\u060c]|,(?![0-9]{3} ?psi|[05]00(?![0-9]))")
# A space parts two entries, unless it is within one such as "No. 8" or "4000 psi".
_ENTRY = re.compile(
    r"(?:(?:no\.?|[#Φφϕø⌀∅]|[CMBNTHY]) (?=[0-9]))?\S+"
    r"(?: (?:mm|cm|in|[mg]pa|[pk]si|n/mm\S*|kgf?/cm\S*|M(?! [0-9]))(?!\S))?",
    re.IGNORECASE,
)


class ListedValue(NamedTuple):
    """One bar size or grade: as the models are given it, and as the table shows it."""

    given: Any
    label: str


def parted(text: str) -> list[str]:
    """The entries of a typed list."""
    return [entry for part in _BETWEEN.split(text) for entry in _ENTRY.findall(normalise(part))]


def _entries(
    model: Model, name: str, input: str, given: Any, label: Callable[[Any, float], str]
) -> list[ListedValue]:
    items = (
        parted(given) if isinstance(given, str) else list(given) if isinstance(given, Iterable) else [given]
    )
    if not 0 < len(items) <= MOST[name]:
        raise InputError(name, f"takes 1 to {MOST[name]} entries, not {len(items)}.")
    entries: dict[float, ListedValue] = {}
    for item in items:
        try:
            value = model.read(input, item)
        except InputError as error:
            raise InputError(name, f"{quoted(item)}: {error.reason}") from None
        entries.setdefault(value, ListedValue(item if isinstance(item, str) else value, label(item, value)))
    return list(entries.values())


def read_sizes(model: Model, given: Any) -> list[ListedValue]:
    """Bar sizes. A designation such as #8 or T20 is kept, and a diameter becomes Φ20."""

    def label(item: Any, diameter: float) -> str:
        sizes = read_bars(item) if isinstance(item, str) else None
        if sizes and sizes[0].count is not None:
            raise InputError("bars", f"{quoted(item)} counts bars. Give the size alone.")
        return str(item) if sizes else f"Φ{format_number(diameter)}"

    return _entries(model, "bars", "db", given, label)


def read_grades(model: Model, given: Any, units: System) -> list[ListedValue]:
    """Concrete grades. A class such as C30/37 is kept, and a strength gets its unit."""

    def label(item: Any, strength: float) -> str:
        is_class = isinstance(item, str) and not is_plain(item) and item[0].isalpha()
        return str(item) if is_class else format_quantity(strength, "MPa", units, "psi")

    return _entries(model, "grades", "fc", given, label)

"""The components of a ground motion as a file holds them, and the choice of one."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rcbond.core.errors import quoted
from rcbond.core.numerals import normalise
from rcbond.files.open_choice import Question

_VERTICAL = {"ud", "u", "up", "down", "dwn", "z", "v", "vert", "vertical", "updown"}
_DIRECTIONS = (
    {"ns", "n", "north", "northsouth", "0", "360", "0deg", "360deg"},
    {"ew", "e", "east", "eastwest", "90", "90deg"},
    {"l", "long", "longitudinal"},
    {"t", "tran", "trans", "transverse"},
    _VERTICAL,
)


class Peak(NamedTuple):
    """The peak that a header states, as printed, since its digits say how closely it can be held."""

    numeral: str
    unit: str


@dataclass(frozen=True)
class RecordedSeries:
    """One component's numbers, and what the file says of them.

    Attributes:
        unit: Empty if the file states none.
        step: In s, or `None` if the file states none.
        notes: What was done to the numbers, or guessed.
        unit_in_doubt: Whether files like it are commonly in m/s², so that g cannot be assumed.
    """

    values: Sequence[float]
    unit: str
    step: float | None
    peak: Peak | None = None
    notes: Sequence[str] = ()
    unit_in_doubt: bool = False


@dataclass(frozen=True)
class Component:
    """A named component. Only the chosen one is read, since a building's file may hold dozens."""

    name: str
    read: Callable[[], RecordedSeries]
    aliases: tuple[str, ...] = ()

    @property
    def keys(self) -> set[str]:
        """Everything that it may be called."""
        own = {_key(name) for name in (self.name, *self.aliases)} - {""}
        return own.union(*(names for names in _DIRECTIONS if names & own))

    @property
    def is_vertical(self) -> bool:
        return bool(self.keys & _VERTICAL)


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", normalise(name).casefold())


def is_direction(name: str) -> bool:
    """Whether a column's heading names a direction of shaking."""
    return _key(name) in {"x", "y", "h1", "h2"}.union(*_DIRECTIONS)


def menu(components: Sequence[Component]) -> list[str]:
    """For each component, the text that chooses it: its name or, if that is not its own, its position."""
    return [
        one.name if _matches(components, one.name) == [one] else str(position)
        for position, one in enumerate(components, 1)
    ]


def _matches(components: Sequence[Component], wanted: str) -> list[Component]:
    if wanted.isdecimal() and 1 <= int(wanted[:9]) <= len(components):
        return [components[int(wanted[:9]) - 1]]
    key = _key(wanted)
    if wanted == "0" or re.match(r"-[0-9]", wanted):
        # Far more likely a position counted as Python counts than a bearing.
        return []
    named = [one for one in components if key and _key(one.name) == key]
    return named or [one for one in components if key in one.keys]


def choose(components: Sequence[Component], wanted: str | int | None) -> Component:
    """The component with this name, or at this position from 1."""
    text = "" if wanted is None else normalise(str(wanted))
    found = _matches(components, text) if text else components
    if len(found) == 1:
        return found[0]
    listed = ", ".join(f"{position} ({one.name or 'unnamed'})" for position, one in enumerate(components, 1))
    holds = f"The file holds {len(components)} component{'s' * (len(components) > 1)}: {listed}."
    fault = f"{quoted(wanted)} matches {len(found) or 'none'}. " if text else "is needed. "
    raise Question("record_component", f"{fault}{holds} Choose one, by name or position.").among(
        menu(components)
    )

"""The least changes of cover, ties or bar size that make an end fit. Each is found by rerunning the rule."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from rcbond.core import Working
from rcbond.core.bars import read_bars
from rcbond.core.editions import to_inch_pound
from rcbond.core.numerals import format_number

Values = Mapping[str, Any]

_METRIC_BARS = [f"Φ{size}" for size in (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)]
_US_BARS = [f"#{number}" for number in (3, 4, 5, 6, 7, 8, 9, 10, 11, 14)]
_SIZES_TRIED = 4
# A bar and its spacing. Each is at least as large and as close as the one before.
_METRIC_STIRRUPS: list[tuple[str, float]] = [
    ("Φ8", 200),
    *(("Φ10", spacing) for spacing in (200, 150, 100)),
    *(("Φ12", spacing) for spacing in (100, 75, 60, 45)),
]
_US_STIRRUPS: list[tuple[str, float]] = [
    *(("#3", spacing) for spacing in (8, 6, 4)),
    *(("#4", spacing) for spacing in (4, 3, 2.25, 1.5)),
]
_COVERS = {"side_cover": "a side cover", "bottom_cover": "a bottom or top cover"}


class Remedy(NamedTuple):
    """New values of some inputs, in the edition's units, and the same in words."""

    inputs: Values
    words: str


class Lever(NamedTuple):
    """One thing that a designer may change, in steps from the mildest."""

    steps: int
    at: Callable[[int], Remedy]


def amount(w: Working, value: float, power: str = "") -> str:
    """A length or an area with the edition's unit."""
    return f"{format_number(value)} {w.printed('mm', 'in')}{power}"


def _size(w: Working, name: str) -> tuple[float, float]:
    """The diameter and the area of a bar such as Φ20 or #8, in the edition's units."""
    [bar] = read_bars(name) or []
    if w.inch_pound:
        return to_inch_pound(bar.diameter, "mm"), to_inch_pound(bar.area, "mm²")
    return bar.diameter, bar.area


def one_of(changes: Sequence[Remedy]) -> Lever:
    """A lever with these steps."""
    return Lever(len(changes), changes.__getitem__)


def raising(w: Working, name: str, words: str, present: float, most: float) -> Lever:
    """A length raised in round steps until it reaches `most`."""
    step = w.printed(5, 0.25)
    first = math.floor(present / step + 1e-9) + 1

    def at(index: int) -> Remedy:
        value = float((first + index) * step)
        return Remedy({name: value}, f"{words} of {amount(w, value)}")

    return Lever(max(math.floor(most / step) + 2 - first, 0), at)


def concrete_round(w: Working, case: Values) -> list[Lever]:
    """The two covers and the spacing, up to where no code here gains from more."""
    unit = case["db"] * math.sqrt(case["bundle"])
    levers = [
        raising(w, name, words, case[name], max(6 * unit, w.printed(65, 2.5)))
        for name, words in _COVERS.items()
    ]
    return [*levers, raising(w, "clear_spacing", "a clear spacing", case["clear_spacing"], 12 * unit)]


def more_stirrups(w: Working, case: Values) -> Lever:
    """Ordinary stirrups, no smaller and no further apart than those given."""
    area, spacing = case["stirrup_area"], case["stirrup_spacing"] if case["stirrup_area"] else None
    terms = [f"{case['stirrup_legs']:g} legs to {case['bars']:g} bars"] if "bars" in case else []
    terms += ["the bar in a corner"] * (case.get("restraint") == "corner")
    return one_of(
        [
            Remedy(
                {"stirrup_area": leg, "stirrup_spacing": float(pitch)},
                f"{name} stirrups at {amount(w, pitch)}" + (f" ({', '.join(terms)})" if terms else ""),
            )
            for name, pitch in w.printed(_METRIC_STIRRUPS, _US_STIRRUPS)
            if (leg := _size(w, name)[1]) >= 0.98 * area and pitch <= (spacing or math.inf)
        ]
    )


def _smaller_bars(w: Working, case: Values) -> Iterable[Remedy]:
    known = [(name, _size(w, name)[0]) for name in w.printed(_METRIC_BARS, _US_BARS)]
    smaller = [(name, size) for name, size in known if size < 0.97 * case["db"]]
    is_tied = "bars" in case and any(case.get(name) for name in ("stirrup_area", "hook_ties", "head_ties"))
    for name, size in reversed(smaller[-_SIZES_TRIED:]):
        if not is_tied:
            yield Remedy({"db": size}, f"{name} bars at the same clear spacing")
        # The same steel in smaller bars is more bars to share the ties.
        elif (count := math.ceil(case["bars"] * (case["db"] / size) ** 2 - 1e-9)) <= 200:
            yield Remedy({"db": size, "bars": float(count)}, f"{count} {name} bars at the same clear spacing")


def _least(fits: Callable[[Values], bool], lever: Lever, others: Values) -> Remedy:
    """The mildest step that fits, of a lever whose last step does."""
    steps = range(lever.steps - 1)
    return lever.at(bisect_left(steps, True, key=lambda index: fits({**others, **lever.at(index).inputs})))


def _merged(changes: Iterable[Remedy]) -> dict[str, Any]:
    return {name: value for change in changes for name, value in change.inputs.items()}


def _together(fits: Callable[[Values], bool], levers: Sequence[Lever]) -> Remedy | None:
    """Every lever at its end, then each eased or let go in turn."""
    held = {lever: lever.at(lever.steps - 1) for lever in levers if lever.steps}
    if not held or not fits(_merged(held.values())):
        return None
    for lever in list(held):
        others = _merged(change for other, change in held.items() if other is not lever)
        if fits(others):
            del held[lever]
        else:
            held[lever] = _least(fits, lever, others)
    return Remedy(_merged(held.values()), " and ".join(change.words for change in held.values()))


def remedies(
    w: Working, case: Values, fits: Callable[[Values], bool], levers: Sequence[Lever]
) -> list[Remedy]:
    """Alternatives, each of which makes an end fit: more concrete, each lever, and a smaller bar.

    Where neither the concrete nor a lever is enough alone, they are tried together.
    """
    concrete = concrete_round(w, case)
    found = [
        change for group in (concrete, *([lever] for lever in levers)) if (change := _together(fits, group))
    ]
    if not found and levers and (change := _together(fits, [*concrete, *levers])):
        found.append(change)
    smaller = next((change for change in _smaller_bars(w, case) if fits(change.inputs)), None)
    return [*found, smaller] if smaller else found

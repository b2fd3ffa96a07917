"""Where no layout can pass: the depth, and the column, at which one could."""

from collections.abc import Callable
from typing import Any

from rcbond.core import InputError, Model, Working
from rcbond.punching.reinforcement.outputs import REQUIRED_COLUMN, REQUIRED_DEPTH
from rcbond.punching.reinforcement.zone import Zone
from rcbond.punching.verdict import amount

_MOST_STEPS = 128


class Probe(Working):
    """A run of a model on floats that stops at its reinforced zone, and keeps that."""

    zone: Zone


def probe(w: Working, model: Model, **changes: float) -> Probe:
    """The same case again, with some inputs changed. They are in SI."""
    # Asking for floats makes a run over arrays take its cases one by one.
    values: dict[str, Any] = {name: float(x) if hasattr(x, "shape") else x for name, x in w.inputs.items()}
    found = Probe(values | changes)
    model.work(found, values | changes)
    return found


def _fewest_steps(is_enough: Callable[[int], bool]) -> int | None:
    low, high = 0, 1
    while not is_enough(high):
        low, high = high, 2 * high
        if high > _MOST_STEPS:
            return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high


def remedies(w: Working, model: Model) -> str:
    """Give each as an output, and say them in a sentence."""
    inputs, inch = w.inputs, w.in_si(1, "mm")

    def least(name: str, companion: str, step: float) -> float | None:
        """The next round value of an input that is enough. Its companion grows by as much."""

        def value(steps: int) -> float:
            return (int(inputs[name] / (step * inch) + 1e-9) + steps) * step

        def is_enough(steps: int) -> bool:
            growth = value(steps) * inch - inputs[name]
            changes = {one: inputs[one] + growth for one in (name, companion) if inputs[one] is not None}
            try:
                trial = probe(w, model, **changes)
                return not trial.zone.detailing(trial).barred and (trial.zone.ceiling(trial).ratio or 0) <= 1
            except InputError:
                return False

        steps = _fewest_steps(is_enough)
        return None if steps is None else value(steps)

    ways = []
    if (depth := least("d", "thickness", w.printed(10, 0.5))) is not None:
        w.output(REQUIRED_DEPTH, depth, "by trial")
        ways.append(f"an effective depth of {amount(w, depth, 'mm')} and the same steel ratio")
    if (side := least("column", "column_depth", w.printed(25, 1))) is not None:
        w.output(REQUIRED_COLUMN, side, "by trial")
        longer = ((inputs["column_depth"] or inputs["column"]) - inputs["column"]) / inch
        other = f" by {amount(w, side + longer, 'mm')}" if longer else ""
        ways.append(f"a column of {amount(w, side, 'mm')}{other}")
    if not ways:
        return "Nor is a much deeper slab or a much larger column enough by itself."
    return f"One could with {', or with '.join(ways)}." + " A larger column alone is not enough." * (
        side is None
    )

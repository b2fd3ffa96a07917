"""The ground motion, made ready for time stepping."""

from collections.abc import Mapping, Sequence
from functools import cache
from math import ceil
from typing import Any, NamedTuple

from rcbond.column.fibre_analysis.trace import MAX_STEPS
from rcbond.core import InputError
from rcbond.data import read_text

EL_CENTRO_STEP, EL_CENTRO_SCALE = 0.02, 1.3


@cache
def el_centro() -> tuple[float, ...]:
    """El Centro 1940, north–south, in g. The file is written when rcbond is built, and holds its credit."""
    try:
        text = read_text("el_centro.txt")
    except OSError:
        advice = (
            "is required, since this copy of rcbond lacks El Centro. Installing it with pip adds the record."
        )
        raise InputError("record", advice) from None
    return tuple(float(line) for line in text.splitlines() if not line.startswith("#"))


class Motion(NamedTuple):
    """A record in g, its scale, and the analysis steps that cover it and the free vibration after it."""

    record: Sequence[float]
    record_step: float
    scale: float
    time_step: float
    steps: int
    quiet_from: float
    """The time from which the drift is averaged for the residual."""

    def accelerations(self) -> list[float]:
        """The scaled record, in g, at time zero and after each step."""
        parts = round(self.record_step / self.time_step)
        ends = zip(self.record, [*self.record[1:], 0.0], strict=True)
        values = [self.scale * (a + (b - a) * i / parts) for a, b in ends for i in range(parts)]
        return values + [0.0] * (self.steps + 1 - len(values))


def motion(given: Mapping[str, Any], period: float) -> Motion:
    """The user's record or El Centro, followed by ten periods of free vibration (5 to 30 s)."""
    record, step, scale = given["record"], given["record_step"], given["scale"]
    if record is None:
        if step not in (None, EL_CENTRO_STEP):
            raise InputError("record_step", "goes with your own record. El Centro's is 0.02 s.")
        record, step, scale = el_centro(), EL_CENTRO_STEP, scale or EL_CENTRO_SCALE
    elif step is None:
        raise InputError("record_step", "is required with a record.")
    if not any(record):
        raise InputError("record", "is zero throughout.")
    time_step = step / ceil(step / given["time_step"] - 1e-9)
    free = min(max(10 * period, 5), 30)
    steps = ceil((len(record) * step + free) / time_step - 1e-6)
    if steps > MAX_STEPS:
        name = "record" if time_step == step else "time_step"
        raise InputError(
            name, f"needs {steps} steps of {time_step:g} s, and at most {MAX_STEPS} are allowed."
        )
    return Motion(record, step, scale or 1, time_step, steps, steps * time_step - free / 2)

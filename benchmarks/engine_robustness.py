"""How many random columns of all kinds the full model completes, and how much its step matters."""

from collections import Counter

from benchmarks._columns import any_column
from benchmarks.figure import Figure, Reading
from rcbond import column
from rcbond.core import Result

_COLUMNS, _HALVED = 1000, 200
_DRIFTS = ("onset_drift", "drift_at_strength_loss", "failure_drift")


def analysed(seed: int, fineness: float = 1) -> Result:
    model, drift = (column.pushover, 8) if seed % 5 else (column.cyclic, 5)
    step = model.defaults["drift_step"] / fineness
    return model(**any_column(seed), compare=False, max_drift=drift, drift_step=step)


def change(coarse: Result, fine: Result, names: tuple[str, ...]) -> float:
    """The largest among some outputs. A failure that is not reached counts as at the last drift."""
    last = coarse.inputs["max_drift"]
    changes: list[float] = [
        abs((fine.outputs[name] or last) / (coarse.outputs[name] or last) - 1) for name in names
    ]
    return max(changes)


def measure() -> list[Figure]:
    endings: Counter[str] = Counter()
    peak = drift = 0.0
    for seed in range(_COLUMNS):
        result = analysed(seed)
        endings[result.details["traces"][0].ending] += 1
        if seed < _HALVED:
            fine = analysed(seed, 2)
            peak = max(peak, change(result, fine, ("peak_shear",)))
            drift = max(drift, change(result, fine, _DRIFTS))
    complete = _COLUMNS - endings["Solver stopped"]
    split = f"{endings['Finished']} finish and {complete - endings['Finished']} fail physically"
    return [
        Reading(f"Columns completed, of {_COLUMNS}", f"{complete}: {split}"),
        Reading("Largest change in the peak, with half the step", f"{100 * peak:.2f} %"),
        Reading("Largest change in a failure drift, with half the step", f"{100 * drift:.2f} %"),
    ]

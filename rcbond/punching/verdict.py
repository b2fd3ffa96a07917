"""The end of every punching check: its capacities, what governs, and the verdict."""

from typing import NamedTuple

from rcbond.core import Working
from rcbond.core.editions import INCH_POUND
from rcbond.core.numerals import format_number
from rcbond.core.terms import holds
from rcbond.punching.declaration.outputs import DESIGN, NOMINAL, UTILISATION


class PunchingCheck(NamedTuple):
    """What a check has found.

    Attributes:
        utilisation: `None` with no load.
        governs: The rule that sets the utilisation, in a sentence.
        fault: A requirement that is not met, whatever the utilisation.
        doubt: Why a pass cannot be given, though the check does not fail.
        borderline: Whether that doubt also keeps a utilisation above 1 from being a failure.
    """

    nominal: float
    design: float
    utilisation: float | None
    governs: str
    fault: str = ""
    doubt: str = ""
    borderline: bool = False


def conclude(w: Working, outcome: PunchingCheck, advice: str = "") -> None:
    """Give the capacities and the utilisation, and say what they mean. `advice` follows a failure."""
    w.output(NOMINAL, outcome.nominal)
    w.output(DESIGN, outcome.design)
    if outcome.utilisation is not None:
        fails = holds(w.output(UTILISATION, outcome.utilisation) > 1 + 1e-12)
        if outcome.borderline:
            w.verdict(None, f"No pass can be given. {outcome.doubt}")
        elif fails or outcome.fault:
            parts = "The connection FAILS this punching check.", outcome.fault, advice * fails, outcome.doubt
            w.verdict(False, " ".join(filter(None, parts)))
        elif outcome.doubt:
            w.verdict(None, f"No pass can be given, though the shear is within its limit. {outcome.doubt}")
        else:
            w.verdict(True, "The connection passes this punching check.")
    w.finding("governing_clause", outcome.governs)


def amount(w: Working, value: float, unit: str, over_arrays: str = "") -> str:
    """A value and its unit for a sentence. Many cases share one sentence, which has other words there."""
    if hasattr(value, "shape"):
        return over_arrays
    return f"{format_number(float(value))} {INCH_POUND.get(unit, unit) if w.inch_pound else unit}".strip()


def smallest(*candidates: tuple[float, str]) -> str:
    """The words that go with the smallest value, the first of any that are equal."""
    least, words = candidates[0]
    for value, other in candidates[1:]:
        if holds(value < least):
            least, words = value, other
    return words

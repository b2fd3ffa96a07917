"""Steps that every model of a lap takes."""

from collections.abc import Mapping

from rcbond.core import Working
from rcbond.core.maths import pi
from rcbond.core.terms import Term
from rcbond.splice.inputs import BAR_STRESS, BOND_STRESS, LAP_LENGTH


def untraced(value: float) -> float:
    """A number or an array without its expression, for the working to show as a plain value."""
    return value.value if isinstance(value, Term) else value


def bar_area(w: Working, db: float, symbol: str = "A_b") -> float:
    """The nominal area of one bar."""
    return w.step(symbol, pi * db**2 / 4, "mm²", "Area of one bar")


def name_defaults(w: Working, favourable: Mapping[str, str]) -> None:
    """State beside the result each favourable condition that holds only because its input was left out."""
    if taken := [words for name, words in favourable.items() if w.left_out(name)]:
        w.finding("assumed", f"Taken by default: {', '.join(taken)}.")


def check_strength(w: Working, fc: float) -> None:
    """Warn of unusual concrete, for a source that gives no range of its own."""
    low, high = (2200, 16_000) if w.inch_pound else (15, 110)
    w.warn(
        (fc < low) | (fc > high),
        "f'c = {} MPa is outside {} to {} MPa, the range that Model Code 2010 gives for splices. "
        "The text available of this model's source gives none.",
        fc,
        low,
        high,
        input="fc",
    )


def check_yield(w: Working, bar_stress: float, fy: float | None) -> None:
    """Warn where a model of bond failure is asked about a bar that has yielded."""
    if fy is not None:
        w.warn(
            bar_stress > fy,
            "{} MPa is above the yield strength of {} MPa: the bar yields before the splice fails.",
            bar_stress,
            fy,
            input="fy",
        )


def report_bond(w: Working, u: float, reference: str, db: float, length: float, fy: float | None) -> None:
    """Output an average bond stress, and the bar stress that it balances."""
    u = w.output(BOND_STRESS, u, reference)
    check_yield(w, w.output(BAR_STRESS, 4 * u * length / db, "equilibrium"), fy)


def no_answer(w: Working, verdict: str, reason: str, *values: float, input: str) -> None:
    """Say that no lap will do, and why. The warning reaches formats that carry no findings."""
    w.verdict(False, verdict)
    w.warn(True, reason, *values, input=input)


def check_short_lap(w: Working, diameters: float, input: str) -> None:
    """Warn of a lap so short that a fit's constant term, and not the lap, gives most of its strength."""
    message = "The lap is only {} bar diameters long. Do not rely on a fit to splice tests below about 5."
    w.warn(diameters < 5, message, diameters, input=input)


def solve_linear(w: Working, stress: float, at_zero: float, slope: float, db: float) -> None:
    """Output the lap for a fit whose bar stress is a straight line that misses the origin."""
    if stress > at_zero:
        check_short_lap(w, w.output(LAP_LENGTH, (stress - at_zero) / slope) / db, "bar_stress")
    else:
        w.verdict(None, "The equation gives no length for so low a stress.")
        reason = "The fit credits {} MPa to a lap of no length, so it cannot size a lap for {} MPa."
        w.warn(True, reason, at_zero, stress, input="bar_stress")

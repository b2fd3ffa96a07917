"""Esfahani's equation as the lap grows: what a lap develops, the lap for a stress, and the whole curve."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from rcbond.core import Axis, Chart, Output, Result, Series, Working
from rcbond.core.maths import cosh, minimum
from rcbond.core.roots import find_root
from rcbond.core.terms import holds
from rcbond.splice.inputs import LAP_LENGTH
from rcbond.splice.lap import check_yield, no_answer, report_bond

if TYPE_CHECKING:
    from rcbond.splice.esfahani_2000 import EsfahaniEquation

UNEVENNESS = Output("unevenness", "M", "", "Bond at the ends over bond at the middle")
PEAK_STRESS = Output("peak_stress", r"f_{s,\mathrm{peak}}", "MPa", "Most that any lap develops")
PEAK_LENGTH = Output("peak_length", r"L_\mathrm{peak}", "mm", "Lap at which the equation peaks")
# cosh overflows a float just above 710.
LARGEST_ARGUMENT = 700


class BondTerms(NamedTuple):
    """The average bond stress, and the terms that say how far it is extrapolated."""

    u: float
    cover_ratio: float
    unequal_covers: float
    k_l: float
    k_c: float
    k_t: float


def bounded_cosh(argument: float) -> float:
    """cosh, which shows its bound only where that governs."""
    return cosh(minimum(argument, LARGEST_ARGUMENT) if holds(argument > LARGEST_ARGUMENT) else argument)


def _stress_curve(lap: EsfahaniEquation) -> Callable[[float], float]:
    """The bar stress as a function of the length."""
    unshown = Working()
    terms = lap.at(unshown, 0)
    scale = 4 * terms.u / terms.k_l / lap.section.db
    return lambda length: scale * lap.length_factor(unshown, length) * length


def _on_floats(lap: EsfahaniEquation) -> EsfahaniEquation:
    """The same equation, for solving and plotting."""

    def plain(group: Any) -> Any:
        return group.among(
            {name: None if value is None else float(value) for name, value in group.flat().items()}
        )

    return type(lap)(*map(plain, lap))


def _shown_at(w: Working, lap: EsfahaniEquation, length: float) -> float:
    """Work the equation for u, and warn of a section unlike those that were tested."""
    w.attach("lap", lap)
    terms = lap.at(w, length)
    w.warn(
        terms.unequal_covers > 3.5,
        "C_med/C = {} raises the strength by a factor of {}. The equation has no cap, "
        "where ACI 408R-03 stops crediting unequal covers at a ratio of 3.5.",
        terms.unequal_covers,
        terms.k_c,
    )
    lap.fit.check(w, terms.cover_ratio, lap.section.fc)
    w.warn(
        terms.k_t > 1.5,
        "The stirrups raise the strength by a factor of {}. The equation has no cap, and the largest "
        "average gain of a test series in Esfahani (2000) is 1.37.",
        terms.k_t,
        input="stirrup_area",
    )
    return terms.u


def report_strength(w: Working, lap: EsfahaniEquation, length: float, reference: str) -> None:
    """Output what a lap develops, and warn if it is longer than the equation can describe."""
    report_bond(w, _shown_at(w, lap, length), reference, lap.section.db, length, lap.section.fy)
    peak = lap.peak_length()
    if holds(length > peak):
        w.warn(
            True,
            "The lap is past the equation's peak of {} MPa at {} mm. Beyond it the predicted stress falls "
            "as the lap grows, which is a fault of the fit and not a property of splices.",
            _stress_curve(lap)(peak),
            peak,
            input="length",
        )


def report_length(w: Working, lap: EsfahaniEquation, bar_stress: float) -> None:
    """Output the shortest lap that develops a stress, and work the equation at it, or else at the peak."""
    plain, wanted = _on_floats(lap), float(bar_stress)
    stress_at, peak = _stress_curve(plain), plain.peak_length()
    most = stress_at(peak)
    length = w.output(PEAK_LENGTH, peak, "where the slope of the bar stress is zero")
    w.output(PEAK_STRESS, most)
    if wanted <= most:
        root = find_root(lambda trial: stress_at(trial) - wanted, 0.0, peak)
        length = w.output(LAP_LENGTH, root, "first root, found numerically")
    u = w.step("u", _shown_at(w, lap, length), "MPa", "Average bond stress at failure")
    w.step("f_s", 4 * u * length / lap.section.db, "MPa", "Check: the stress that this lap develops")
    check_yield(w, bar_stress, lap.section.fy)
    if wanted > most:
        no_answer(
            w,
            "No lap develops this stress. Add cover or stirrups, or use smaller bars.",
            "No lap develops {} MPa: the equation peaks at {} MPa, with a lap of {} mm.",
            wanted,
            most,
            peak,
            input="bar_stress",
        )


def stress_against_length(result: Result) -> list[Chart]:
    """The whole curve, dashed where it falls."""
    lap = _on_floats(result.details["lap"])
    stress_at, peak = _stress_curve(lap), lap.peak_length()
    length = result.inputs.get("length") or result.outputs["lap_length"]
    end = max(1.5 * peak, length or 0)
    rising = [peak * index / 40 for index in range(41)]
    falling = [peak + (end - peak) * index / 20 for index in range(21)]
    series = [
        Series("Equation", rising, [stress_at(x) for x in rising]),
        Series("Past the peak", falling, [stress_at(x) for x in falling], "dashed"),
    ]
    if length:
        series.append(Series("This lap", [length], [stress_at(length)], "points"))
    else:
        series.append(Series("Stress wanted", [0, end], [result.inputs["bar_stress"]] * 2, "dashed"))
    return [
        Chart("Bar stress against lap length", Axis("Lap length", "mm"), Axis("Bar stress", "MPa"), series)
    ]

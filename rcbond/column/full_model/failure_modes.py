"""Naming how a column of the full model fails."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from rcbond.column.fibre_analysis.trace import Failure, History, Trace
from rcbond.column.full_model.fibre_hinges import HingeStrains
from rcbond.column.results.report import summarise
from rcbond.fibre.structure import Structure

FURTHEST, COARSE_STEP = 12, 0.1
"""The drift to which a column that has not failed is pushed to see how it would, and the step, both in %."""

_HARDLY_YIELDED = 1.5  # times the yield strain: the outermost bars pass it before the hinge as a whole yields


def failure_of(
    trace: Trace,
    structure: Structure,
    bases: Sequence[str],
    limits: HingeStrains,
    push_on: Callable[[], tuple[Trace, Structure]],
    *,
    static: bool = True,
) -> Failure:
    """The first failure in a trace, or else that which `push_on` meets in a push to `FURTHEST`.

    `bases` names the hinges that `limits` describes.
    """
    if found := _first_failure(trace, structure, bases, limits, static):
        mode, drift, account = found
        return Failure(mode, f"{mode}: {account}", drift, True)
    further, structure = push_on()
    if found := _first_failure(further, structure, bases, limits, True):
        mode, drift, account = found
        spared = f"not in this analysis, which reaches {trace.largest_drift:.3g} % drift"
        return Failure(mode, f"{mode}: {spared}. In a push to failure, {account}", drift, False)
    kept = (
        f"it keeps 80 % of its strength up to {max(trace.largest_drift, further.largest_drift):.3g} % drift"
    )
    return Failure("Flexure", f"Flexure: {kept}, with no failure in shear or at a lap.", None, False)


def _first_failure(
    trace: Trace, structure: Structure, bases: Sequence[str], limits: HingeStrains, static: bool
) -> tuple[str, float, str] | None:
    hinges = [trace.hinges[name] for name in bases]

    def passing(strain: float) -> float | None:
        return _least([_drift_at_strain(trace.drift, hinge, limits.reach, strain) for hinge in hinges])

    def before(event: float | None, drift: float) -> bool:
        return event is not None and event <= drift

    events: list[tuple[float, str, str]] = []
    if (split := passing(limits.splits)) is not None:
        order = "after" if limits.lap_yields else "before"
        events.append((split, "Splice", f"the lap gives way at {split:.3g} % drift, {order} its bars yield."))
    if (sheared := _least([spring.failed_at for spring in structure.springs])) is not None:
        sheared *= 100
        yielded = _least(
            [passing(_HARDLY_YIELDED * limits.yields), passing(-_HARDLY_YIELDED * limits.yields)]
        )
        mode, order = ("Flexure-shear", "after") if before(yielded, sheared) else ("Shear", "before")
        events.append(
            (sheared, mode, f"the column fails in shear at {sheared:.3g} % drift, {order} it yields.")
        )
    # An earthquake's shear at a new drift is no backbone, so only its ending counts as a loss of strength.
    lost = summarise(trace).drift_at_strength_loss if static else trace.failure_drift
    if lost is not None and not any(drift <= lost for drift, _, _ in events):
        damage = {
            "the core crushes": -limits.crushes,
            "the bars buckle": -limits.buckles,
            "the bars start to break": limits.breaks,
        }
        causes = [cause for cause, strain in damage.items() if before(passing(strain), lost)]
        leaning = any(element.p_delta and element.forces[0] < 0 for element in structure.elements)
        causes += ["P-Δ takes its share"] * leaning
        *others, last = causes or ["the cover spalls"]
        why = f", as {', '.join(others)} and {last}" if others else f", as {last}"
        events.append((lost, "Flexure", f"a fifth of the strength is lost at {lost:.3g} % drift{why}."))
    if not events:
        return None
    (drift, mode, account), *later = sorted(events)
    return mode, drift, " Then ".join([account, *(sentence for _, _, sentence in later)])


def _least(values: Sequence[float | None]) -> float | None:
    return min((value for value in values if value is not None), default=None)


def _drift_at_strain(drifts: Sequence[float], hinge: History, reach: float, limit: float) -> float | None:
    """The largest drift so far when an outermost bar first passes a strain (negative in compression)."""
    sign, furthest = 1 if limit > 0 else -1, 0.0
    strains = (sign * strain + reach * abs(curvature) for strain, curvature, _ in zip(*hinge, strict=True))
    for (d0, e0), (d1, e1) in pairwise(zip(drifts, strains, strict=True)):
        furthest = max(furthest, abs(d0))
        if e1 >= sign * limit:
            share = (sign * limit - e0) / (e1 - e0) if e0 < sign * limit else 0.0
            return max(furthest, abs(d0 + share * (d1 - d0)))
    return None

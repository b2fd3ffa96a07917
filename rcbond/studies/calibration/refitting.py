"""Refitting a model's coefficients to tests, in a way that shows overfitting."""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rcbond.core import Choice, Coefficient, InputError, Model, Number
from rcbond.core.catalogue import find_model
from rcbond.core.errors import quoted
from rcbond.studies.calibration import problem as problems
from rcbond.studies.calibration.report import BEFORE, CROSS_VALIDATED, FITTED, Calibration, Estimate
from rcbond.studies.validation import case_for, caveats, checked_constants, entries_for, predict, screened
from rcbond.studies.validation.report import ModelScore, Prediction, Specimen, Validation
from rcbond.studies.validation.statistics import statistics

MIN_RESAMPLES, MAX_RESAMPLES, MAX_FOLDS = 40, 10_000, 1000

_MISSES = {"relative": problems.relative_miss, "absolute": problems.absolute_miss}
_DOUBTS = {
    problems.NO_EFFECT: "No test responds to {}, so there is nothing to refit there.",
    problems.IMITATED: (
        "The tests cannot separate {} from the other coefficients: many combinations fit as well as this "
        "one. Refit fewer, or add tests that differ more."
    ),
    problems.AT_LIMIT: "The fit pushed {} to its limit, so the model's form may not suit these tests.",
    problems.TOO_FEW: "Too few tests respond to {} for an interval.",
    problems.WIDE: "The interval for {} is wider than the value itself, before or after.",
}


def coefficients_of(model: Model) -> dict[str, Coefficient]:
    """The inputs of a model that calibration may refit."""
    return {name: declared for name, declared in model.inputs.items() if isinstance(declared, Coefficient)}


def calibrate_specimens(
    model: Model | str,
    specimens: Iterable[Specimen],
    coefficients: Sequence[str] | None = None,
    *,
    output: str | None = None,
    constants: Mapping[str, Any] | None = None,
    errors: str = "relative",
    seed: int = 0,
    folds: int = 5,
    resamples: int = 200,
    progress: Callable[[float], None] | None = None,
) -> Calibration:
    """Refit coefficients to tests that are already read. The arguments are those of `calibrate`."""
    model = find_model(model)
    _, measure = entries_for(model, output)
    constants = checked_constants([model], constants)
    before = _starting_values(model, coefficients, constants)
    errors = Choice("", dict.fromkeys(_MISSES, "")).read("errors", errors)
    seed, folds = _whole("seed", seed, 0, 2**32), _whole("folds", folds, 2, MAX_FOLDS)
    resamples = resamples and _whole("resamples", resamples, MIN_RESAMPLES, MAX_RESAMPLES)

    usable, rejected = screened(specimens, measure)
    tests, cases, refused = _predictable(model, measure.name, usable, constants, before)
    if len(tests) < len(before) + 2:
        why = f" Specimen {quoted(refused[0].name)}: {refused[0].problem}" if refused else ""
        needed = f"refitting {', '.join(before)} takes at least {len(before) + 2} usable tests"
        raise InputError("tests", f"{needed}, not {len(tests)}.{why}")
    folds = min(folds, len(tests))
    measured = [test.measured for test in tests]
    problem = problems.FitProblem(model, measure.name, before, cases, measured, _MISSES[errors])

    # A fit from a cold start costs about as much as three refits to a resample.
    done, total = 0, 3 * (folds + 1) * (problems.EXTRA_STARTS + 1) + resamples

    def tick(weight: int = 1) -> None:
        nonlocal done
        done += weight
        if progress:
            progress(done / total)

    chance = random.Random(seed)
    everything = range(len(tests))
    point = problem.fit(everything, chance, lambda: tick(3))
    unseen: dict[int, Mapping[str, float]] = {}
    order = chance.sample(everything, len(tests))
    for fold in range(folds):
        held_out = set(order[fold::folds])
        blind = problem.fit([i for i in everything if i not in held_out], chance, lambda: tick(3))
        unseen |= dict.fromkeys(held_out, problem.coefficients(blind))
    estimates = problem.estimates(point, resamples, chance, tick)

    stages: dict[str, Sequence[Mapping[str, float]]] = {
        BEFORE: [before] * len(tests),
        FITTED: [problem.coefficients(point)] * len(tests),
        CROSS_VALIDATED: [unseen[index] for index in everything],
    }
    scores, rms = [], {}
    for label, values in stages.items():
        found = tuple(predict(model, measure.name, {**c, **v}) for c, v in zip(cases, values, strict=True))
        scores.append(
            ModelScore(label, model, measure.name, found, statistics(measured, [p.value for p in found]))
        )
        rms[label] = _rms(found, measured, problem.miss) * (100 if errors == "relative" else 1)
    notes = caveats(scores, measured)
    if own := [name for name in before if any(test.inputs.get(name) is not None for test in tests)]:
        notes.append(
            f"The tests' own values of {', '.join(own)} are ignored, since one value is refitted for all."
        )
    validation = Validation(
        model.title, measure, tests, tuple(scores), (*rejected, *refused), {}, tuple(notes)
    )
    warnings = tuple(_doubts(estimates, rms, validation))
    return Calibration(model, estimates, validation, rms, errors, seed, folds, resamples, warnings)


def _whole(name: str, value: object, low: int, high: int) -> int:
    return int(Number("", "", "", at_least=low, at_most=high, whole=True).read(name, value))


def _starting_values(
    model: Model, chosen: Sequence[str] | None, constants: Mapping[str, Any]
) -> dict[str, float]:
    offered = coefficients_of(model)
    if not offered:
        raise InputError("model", f"{model.name} has no fitted coefficient to refit.")
    names = list(offered) if chosen is None else [chosen] if isinstance(chosen, str) else chosen
    if not names:
        raise InputError("coefficients", f"name at least one of {', '.join(offered)}.")
    values = {}
    for name in names:
        if name not in offered:
            raise InputError("coefficients", f"{model.name} has {', '.join(offered)}, not {quoted(name)}.")
        value = model.defaults.get(name) if constants.get(name) is None else constants[name]
        if value is None:
            raise InputError(name, "has no default, so give it a starting value as a constant.")
        values[name] = offered[name].read(name, value)
    return values


def _predictable(
    model: Model,
    output: str,
    specimens: Sequence[Specimen],
    constants: Mapping[str, Any],
    before: Mapping[str, float],
) -> tuple[tuple[Specimen, ...], list[dict[str, Any]], list[Specimen]]:
    """The tests that the model predicts as it stands, their inputs read once for all, and the rest."""
    tests, cases, refused = [], [], []
    for specimen in specimens:
        case = case_for(model, constants, specimen, before)
        prediction = predict(model, output, case)
        if prediction.value is None:
            refused.append(replace(specimen, problem=prediction.reason))
        else:
            tests.append(specimen)
            cases.append({name: prediction.inputs[name] for name in case})
    return tuple(tests), cases, refused


def _rms(predictions: Sequence[Prediction], measured: Sequence[float], miss: problems.Miss) -> float:
    misses = [miss(one.value or 0, test) for one, test in zip(predictions, measured, strict=True)]
    return math.hypot(*misses) / math.sqrt(len(misses))


def _doubts(
    estimates: Mapping[str, Estimate], rms: Mapping[str, float], validation: Validation
) -> Iterator[str]:
    if rms[CROSS_VALIDATED] >= rms[BEFORE] * (1 - 1e-9):
        yield (
            "On tests that it has not seen, the refitted model does no better than the model as it was. "
            "These tests give no reason to change it."
        )
    elif rms[CROSS_VALIDATED] > 1.5 * rms[FITTED] + 1e-6 * rms[BEFORE]:
        yield (
            "The error on unseen tests is over 1.5 times that on the fitted ones, a sign of overfitting. "
            "Refit fewer coefficients, or add tests."
        )
    for remark, doubt in _DOUBTS.items():
        if names := [name for name, estimate in estimates.items() if estimate.remark == remark]:
            yield doubt.format(", ".join(names))
    fitted = validation[FITTED]
    if fitted.warned:
        first = next(prediction.warnings[0] for prediction in fitted.predictions if prediction.warnings)
        yield f"The model warns about {fitted.warned} of the tests. The first warning: {first}"

"""Holding models against tests: the shipped ones, or the user's."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from rcbond import data
from rcbond.core import InputError, Model, Number, Output
from rcbond.core.catalogue import SUBJECTS, find_model, models
from rcbond.core.declaration import OWN
from rcbond.core.errors import quoted, suggestion
from rcbond.core.units import convert
from rcbond.data import Entry, Trial
from rcbond.studies.batches.rows import concerning
from rcbond.studies.validation.report import ModelScore, Prediction, Specimen, Validation
from rcbond.studies.validation.statistics import statistics

Target = str | Model | Entry | Sequence[str | Model | Entry]
"""A model, a subject, or a list of models."""


def validate_specimens(
    target: Target,
    specimens: Iterable[Specimen],
    *,
    output: str | None = None,
    constants: Mapping[str, Any] | None = None,
    title: str = "",
    progress: Callable[[float], None] | None = None,
) -> Validation:
    """Rank models on tests that are already read.

    Args:
        target: A model, a subject, or a list of models.
        specimens: The tests.
        output: What was measured. By default, the first model's first output.
        constants: Inputs for the specimens that lack them.
        title: A heading for the tables.
        progress: Told the fraction done.
    """
    entries, measure = entries_for(target, output)
    constants = checked_constants([find_model(entry.model) for entry in entries], constants)
    usable, rejected = screened(specimens, measure)
    measured = [specimen.measured for specimen in usable]

    scores, skipped = [], {}
    for position, entry in enumerate(entries):
        model = find_model(entry.model)
        predictions = []
        for index, specimen in enumerate(usable):
            if progress:
                progress((position + index / len(usable)) / len(entries))
            one = predict(model, entry.output, case_for(model, constants, specimen, entry.inputs))
            guesses = concerning(model, specimen.warnings) if one.value is not None else ()
            predictions.append(replace(one, warnings=guesses + one.warnings) if guesses else one)
        figures = statistics(measured, [prediction.value for prediction in predictions])
        if figures.tests:
            scores.append(ModelScore(entry.label, model, entry.output, tuple(predictions), figures))
        else:
            skipped[entry.label] = Counter(one.reason for one in predictions).most_common(1)[0][0]
    if not scores:
        label, reason = next(iter(skipped.items()))
        raise InputError("tests", f"none could be predicted. {label}: {reason}")
    if progress:
        progress(1)

    ranked, basis = _ranked(scores, measured)
    notes = (*basis, *caveats(ranked, measured), *(f"{k} is left out. {why}" for k, why in skipped.items()))
    title = title or f"{measure.meaning} on {len(usable)} test{'s' * (len(usable) > 1)}"
    return Validation(title, measure, usable, ranked, rejected, skipped, notes)


def entries_for(target: Target, output: str | None = None) -> tuple[list[Entry], Output]:
    """The models that a target stands for, each with its label and output, and what they predict."""
    if isinstance(target, str) and "." not in target:
        rivals = [model for model in models(target) if model.kind != "comparison"]
        output = output or next((name for model in rivals for name in model.outputs), "")
        target = [model for model in rivals if output in model.outputs] or rivals
    listed = [target] if isinstance(target, str | Model | Entry) else target
    given = [
        one if isinstance(one, Entry) else Entry(one if isinstance(one, Model) else str(one))
        for one in listed
    ]
    if not given:
        raise InputError("model", "name at least one model.")
    output = output or given[0].output or next(iter(find_model(given[0].model).outputs))

    entries: list[Entry] = []
    measures = []
    for entry in given:
        model, name = find_model(entry.model), entry.output or output
        numbers = [key for key, declared in model.outputs.items() if not declared.curve]
        if name not in numbers:
            raise InputError("output", f"{model.name} gives {', '.join(numbers)}, not {quoted(name)}.")
        measures.append(model.outputs[name])
        if measures[-1].unit != measures[0].unit:
            raise InputError("output", f"{name} and {measures[0].name} have different units.")
        label = entry.label or model.title
        if any(label == other.label for other in entries):
            label = f"{label} ({len(entries) + 1})"
        entries.append(replace(entry, label=label, output=name))
    return entries, measures[0]


def checked_constants(takers: Sequence[Model], constants: Mapping[str, Any] | None) -> Mapping[str, Any]:
    """Refuse a constant that none of the models can take, since it would be dropped in silence."""
    for name, value in (constants or {}).items():
        refusals = []
        knowing = [model for model in takers if name in model.inputs] or takers[:1]
        for model in knowing if value is not None else ():
            try:
                model.read(name, value)
            except InputError as error:
                refusals.append(error)
        if len(refusals) == len(knowing):
            raise refusals[0]
    return constants or {}


def screened(
    specimens: Iterable[Specimen], output: Output
) -> tuple[tuple[Specimen, ...], tuple[Specimen, ...]]:
    """The tests with a usable measurement, now a plain number, and the rest with their reasons."""
    reader = Number("", output.unit, "", at_least=0)
    usable, rejected = [], []
    for specimen in specimens:
        try:
            if specimen.problem:
                rejected.append(specimen)
            elif specimen.measured is None:
                raise InputError("measured", "is missing.")
            else:
                usable.append(replace(specimen, measured=reader.read("measured", specimen.measured)))
        except InputError as error:
            rejected.append(replace(specimen, problem=str(error)))
    if not usable:
        why = f" Specimen {quoted(rejected[0].name)}: {rejected[0].problem}" if rejected else ""
        raise InputError("tests", f"there is no usable test.{why}")
    return tuple(usable), tuple(rejected)


def case_for(
    model: Model, constants: Mapping[str, Any], specimen: Specimen, overrides: Mapping[str, Any]
) -> dict[str, Any]:
    """A model's inputs for one specimen."""
    shared = [*constants.items(), *specimen.inputs.items()]
    return {name: value for name, value in shared if name in model.inputs and value is not None} | {
        **overrides
    }


def predict(model: Model, output: str, case: Mapping[str, Any]) -> Prediction:
    """Run one case. A refusal, or an output that does not exist for it, becomes the reason."""
    try:
        result = model.run({name: None if v is None else model.read(name, v) for name, v in case.items()})
    except InputError as error:
        return Prediction(None, str(error))
    value = getattr(result, output)
    if value is None:
        why = [*result.warnings, *result.findings.values()]
        return Prediction(None, " ".join([f"There is no {output}.", *why[:1]]))
    return Prediction(value, "", result.warnings, result.inputs)


def _ranked(
    scores: Sequence[ModelScore], measured: Sequence[float]
) -> tuple[tuple[ModelScore, ...], list[str]]:
    """Order by total error on the same tests, so that no model gains by refusing the hard ones."""
    most = max(score.statistics.tests for score in scores)
    broad = [score for score in scores if 2 * score.statistics.tests > most]
    narrow = [score for score in scores if 2 * score.statistics.tests <= most]
    common = [i for i in range(len(measured)) if all(s.predictions[i].value is not None for s in broad)]

    def error(score: ModelScore) -> float:
        return sum(abs(measured[i] - (score.predictions[i].value or 0)) for i in common)

    notes = []
    if len(broad) > 1 and not common:
        notes.append("The models are not ranked, as no test is predicted by them all.")
    elif len(broad) > 1:
        shared = "" if len(common) == most else f" on the {len(common)} tests that they all predict"
        notes.append(f"Models are ranked by total error{shared}.")
    notes += [
        f"{score.label} predicts too few of the tests to be ranked, and is put last." for score in narrow
    ]
    return (*sorted(broad, key=error), *narrow), notes


def caveats(scores: Sequence[ModelScore], measured: Sequence[float]) -> list[str]:
    """A note on each kind of test that some figure leaves out."""
    notes = []
    if zeros := [f"{s.label} ({s.statistics.zeros})" for s in scores if s.statistics.zeros]:
        notes.append(
            "A prediction of zero has no test/predicted, so it counts in the errors but not in the mean, SD "
            f"or CoV: {'; '.join(zeros)}."
        )
    if missing := [f"{s.label} ({s.statistics.missing})" for s in scores if s.statistics.missing]:
        notes.append(f"Tests without a prediction enter no figure: {'; '.join(missing)}.")
    if 0 in measured:
        notes.append("A measurement of zero has no relative error, and is left out of MSE, AAE and their SD.")
    return notes


def trials(target: str | None = None) -> dict[str, Trial]:
    """The shipped trials by full name: all of them, a subject's, or those that hold one model."""
    subject = target.partition(".")[0] if target else None
    if subject == OWN:
        return {}
    if target:
        _ = find_model(target) if "." in target else models(target)
    found = {
        f"{name}.{trial.name}": trial
        for name in ([subject] if subject else SUBJECTS)
        if find_spec(f"rcbond.{name}.trials")
        for trial in import_module(f"rcbond.{name}.trials").TRIALS
    }
    if target == subject:
        return found
    return {name: t for name, t in found.items() if any(entry.model == target for entry in t.entries)}


def shipped(
    name: str, *, model: str | None = None, progress: Callable[[float], None] | None = None
) -> Validation:
    """Run one shipped trial, such as `corrosion.spliced_beams`, for all its models or for one."""
    trial = trials(name.partition(".")[0]).get(name)
    if trial is None:
        raise InputError("trial", f"there is no trial {quoted(name)}.{suggestion(name, trials())}")
    table = data.load(trial.table)
    entries, measure = entries_for([e for e in trial.entries if model in (None, e.model)], trial.output)
    wanted = {key: d.unit for entry in entries for key, d in find_model(entry.model).inputs.items()}
    wanted[trial.measured] = measure.unit

    specimens = []
    for row in map(trial.prepare, table.rows) if trial.prepare else table.rows:
        if row is not None:
            values = {
                key: convert(value, table.units[key], wanted[key])
                if isinstance(value, float) and table.units.get(key)
                else value
                for key, value in row.items()
                if key in wanted
            }
            specimens.append(Specimen(row["specimen"], values[trial.measured], values))
    done = validate_specimens(entries, specimens, title=trial.title or table.title, progress=progress)
    return replace(
        done, notes=tuple(filter(None, [*done.notes, trial.note, table.note])), credit=table.credit
    )

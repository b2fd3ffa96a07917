"""What a calculator asks for. A `case` is the saved form of `rcbond.files.cases.Case`."""

import time
from base64 import b64decode
from collections.abc import Callable
from typing import Any

from rcbond.core import Coefficient, InputError, Number, Result
from rcbond.core.bars import read_bars
from rcbond.core.catalogue import find_model
from rcbond.core.numerals import is_plain, normalise
from rcbond.core.units import System, format_quantity
from rcbond.core.working import Progress
from rcbond.files.cases import Case, as_typed
from rcbond.page.labels import about_input, refusing_by_label
from rcbond.page.views import PARTS, View, figure_view, part_view, result_view
from rcbond.studies.sweep import sweep

_SECONDS_FOR_A_SWEEP = 0.25

_latest: tuple[Any, Result] | None = None


def result_of(case: Case, progress: Progress | None = None) -> Result:
    """The case's result. The latest is kept, so that its working and its sheet do not repeat the run."""
    global _latest
    key = (case.model, case.given, case.assumed)
    if _latest is None or _latest[0] != key:
        _latest = key, case.run(progress=progress)
    return _latest[1]


def load(model: str) -> None:
    """Import a model ahead of its first run."""
    find_model(model)


def _refusal(case: Case, error: InputError) -> View:
    reason = about_input(find_model(case.model), error.input, error.reason, case.units)
    return {"input": error.input, "reason": reason}


def refusals(case: View) -> list[View]:
    """Every field that is at fault by itself, so that all are flagged at once."""
    read = Case.from_dict(case)
    model = find_model(read.model)
    try:
        given = model.spelled_out(read.given)[0]
    except InputError as error:
        return [_refusal(read, error)]
    found = [
        {"input": name, "reason": "is required."}
        for name in model.inputs
        if name not in given and name not in model.defaults
    ]
    for name, value in given.items():
        try:
            model.read(name, value)
        except InputError as error:
            found.append(_refusal(read, error))
    return found


def calculate(case: View, progress: Progress | None = None, *, whole: bool = False) -> View:
    """Refusals, or the result's view, with its working and figures only if it is `whole`.

    A slow case is always whole, and in both systems, so that nothing reruns it.
    """
    read = Case.from_dict(case)
    try:
        result = result_of(read, progress)
    except InputError as error:
        return {"refusals": refusals(case) or [_refusal(read, error)]}
    slow = result.model.is_slow(result.inputs)
    systems: list[System] = ["si", "us"] if slow else [read.units]
    return {
        "views": {
            system: result_view(result, system, PARTS if whole or slow else ())
            | {"readings": _readings(read, result, system)}
            for system in systems
        }
    }


def rehearse(case: View) -> None:
    """Do a keystroke's work and drop the answer, so that the browser optimises what it runs."""
    read = Case.from_dict(case)
    result_view(read.run(), read.units, ())


def _readings(case: Case, result: Result, system: System) -> dict[str, str]:
    """The value that was taken from each piece of shorthand, such as `40db`, `C30/37` or `400x300`."""
    model, typed = result.model, case.given
    spelled = model.spelled_out(typed)[0]
    readings = {}
    for name, value in spelled.items():
        declared = model.inputs[name]
        if isinstance(declared, Number) and isinstance(number := result.inputs[name], float):
            is_named = isinstance(value, str) and (
                declared.grade(value) or (declared.bars and _names_bars(value))
            )
            if is_named or value is not typed.get(name):
                readings[name] = format_quantity(number, declared.unit, system, declared.us_unit)
    return readings


def _names_bars(text: str) -> bool:
    return not is_plain(text) and bool(read_bars(normalise(text)))


def part(case: View, name: str) -> list[View]:
    """The working or the figures of a case that has been calculated."""
    read = Case.from_dict(case)
    with refusing_by_label(find_model(read.model)):
        return part_view(result_of(read), read.units, name)


def outputs(case: View) -> View:
    """The unrounded result, as the command line prints it."""
    return Case.from_dict(case).run().to_dict()


def swept(
    case: View,
    against: str,
    output: str,
    start: str = "",
    stop: str = "",
    progress: Callable[[float], None] | None = None,
) -> View:
    """The chart of one output against one input, with as many points as come quickly."""
    read = Case.from_dict(case)
    model = find_model(read.model)
    points = 7
    if not model.is_slow(read.given):
        began = time.perf_counter()
        read.run()
        points = max(11, min(81, int(_SECONDS_FOR_A_SWEEP / (time.perf_counter() - began + 1e-6))))
    with refusing_by_label(model):
        chart = sweep(
            model,
            read.given,
            against,
            output,
            start=start or None,
            stop=stop or None,
            points=points,
            progress=progress,
        )
    return figure_view(chart, read.units)


def as_python(case: View) -> str:
    """A script that repeats the case, leaving out fitted coefficients that are at their defaults."""
    read = Case.from_dict(case)
    model = find_model(read.model)
    lines = []
    plain = model.spelled_out(read.given)[0]
    for name, typed in read.given.items():
        value = model.read(name, plain[name])
        if value != model.defaults.get(name) or not isinstance(model.inputs[name], Coefficient):
            literal = as_typed(value) if isinstance(value, float) else repr(value)
            # A value typed with a unit or as a bar size stays so.
            as_given = isinstance(value, float) and isinstance(typed, str) and not _is_numeral(typed)
            lines.append(f"    {name}={typed.strip()!r},\n" if as_given else f"    {name}={literal},\n")
    call = f"result = rcbond.{model.name}(\n{''.join(lines)})"
    return f"import rcbond\n\n{call}\nprint(result)\nprint(result.working)\n"


def _is_numeral(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return True


def download(case: View, name: str) -> View:
    """One of the model's own files, such as its OpenSeesPy script."""
    read = Case.from_dict(case)
    model = find_model(read.model)
    offered = model.downloads[name]
    with refusing_by_label(model):
        return {"filename": offered.filename, "text": offered.write(model.complete(read.given))}


def changes(case: View) -> list[str]:
    """Why the result of a case from an older version may differ."""
    return Case.from_dict(case).changes


def open_case(content: str) -> View:
    """A saved case with every value as a field's text."""
    case = Case.from_json(b64decode(content))
    model = find_model(case.model)
    return case.to_dict() | {
        "model": model.name,
        "inputs": {name: as_typed(value) for name, value in case.inputs.items()},
    }

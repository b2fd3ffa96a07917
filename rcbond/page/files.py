"""Filling a calculator's fields from the reader's files.

Each gives the fields' text as `inputs`, and what was guessed as `assumed`. Where the reader has first to
choose a component or a column, there are no inputs, and `question` says what to choose.
"""

from base64 import b64decode

from rcbond.core import InputError
from rcbond.core.catalogue import find_model
from rcbond.files.cases import as_typed
from rcbond.files.open_choice import Question
from rcbond.page.views import View


def _asking(question: Question, what: str) -> View:
    text = question.reason.removeprefix("is needed. ")
    asked = text[0].upper() + text[1:]
    return {"inputs": {}, "assumed": {}, "notes": [], "question": asked, what: list(question.options)}


def open_record(content: str, name: str, step: str = "", unit: str = "", component: str = "") -> View:
    """The fields that a ground-motion file fills, and its components."""
    from rcbond.core.errors import UnreadableText
    from rcbond.core.units import parse_quantity
    from rcbond.files.ground_motions.records import read_record

    try:
        seconds = parse_quantity(step, "s") if step.strip() else None
    except UnreadableText as error:
        raise InputError("step", str(error)) from None
    try:
        record = read_record(b64decode(content), name, step=seconds, unit=unit or None, component=component)
    except Question as question:
        return _asking(question, "components") | {"component": ""}
    return {
        "inputs": {"record": _short(record.acceleration), "record_step": as_typed(record.step)},
        "assumed": record.assumed,
        "notes": list(record.notes),
        "question": "",
        "components": list(record.components),
        "component": record.component,
    }


def open_curve(
    content: str,
    name: str,
    model: str,
    x: str = "",
    y: str = "",
    x_unit: str = "",
    y_unit: str = "",
    height: str = "",
    sheet: str = "",
    decimal: str = "",
) -> View:
    """The two fields that a measured curve fills, and the file's columns."""
    from rcbond.files.measured_curves.curves import curve_inputs, read_curve

    fields = curve_inputs(find_model(model))
    try:
        curve = read_curve(
            b64decode(content),
            name,
            x=x,
            y=y,
            x_unit=x_unit,
            y_unit=y_unit,
            units=list(fields.values()),
            height=height.strip(),
            sheet=sheet or None,
            decimal=decimal or None,
        )
    except Question as question:
        return _asking(question, "columns") | {"sheets": [], "x": x, "y": y}
    return {
        "inputs": dict(zip(fields, map(_short, (curve.x, curve.y)), strict=True)),
        "assumed": curve.assumed(next(iter(fields))),
        "notes": list(curve.notes),
        "question": "",
        "columns": list(curve.columns),
        "sheets": list(curve.sheets),
        "x": curve.chosen[0],
        "y": curve.chosen[1],
    }


def _short(values: tuple[float, ...]) -> str:
    """A converted value has seventeen digits, which would double a saved case for nothing."""
    return " ".join(f"{value:.10g}" for value in values)

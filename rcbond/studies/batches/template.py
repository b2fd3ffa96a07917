"""An empty table, or nearly, whose headings every model recognises."""

from collections.abc import Sequence
from typing import Any

from rcbond.core import Coefficient, Model, NumberList
from rcbond.core.units import System, convert, unit_in
from rcbond.files.cases import as_typed
from rcbond.files.export import Spreadsheet
from rcbond.files.table_reading.cells import Cell
from rcbond.files.table_reading.headings import headed
from rcbond.studies.batches.needs import inputs_of
from rcbond.studies.batches.plan import Target, models_of


def template(target: Target, units: System = "si") -> Spreadsheet:
    """A table to fill in: a column for each input, and the examples as rows that run as they stand."""
    chosen = models_of(target)
    examples = _examples(chosen)
    shown = {
        name: declared
        for name, (declared, *_) in inputs_of(chosen).items()
        if any(name in inputs for inputs in examples.values())
        or not isinstance(declared, Coefficient | NumberList)
    }
    shown_units = {name: unit_in(units, one.unit, one.us_unit) for name, one in shown.items()}

    def cell(name: str, value: Any) -> Cell:
        size = convert(1, shown[name].unit, shown_units[name])
        if isinstance(value, tuple):
            return " ".join(f"{one * size:.10g}" for one in value)
        return float(f"{value * size:.10g}") if isinstance(value, float) else as_typed(value) or None

    rows = [[label, *(cell(name, inputs.get(name)) for name in shown)] for label, inputs in examples.items()]
    notes = [
        f"{name}: {one.meaning}; {one.accepts()}."
        + " It may be left empty." * all(name in model.defaults for model in chosen if name in model.inputs)
        + f" {one.hint}".rstrip()
        for name, one in shown.items()
    ]
    return Spreadsheet(
        ["specimen", *(headed(name, shown_units[name]) for name in shown)], lambda: rows, notes=notes
    )


def _examples(chosen: Sequence[Model]) -> dict[str, dict[str, Any]]:
    """One model's examples. For several, the first's example with whatever the others need besides."""
    read = [
        {
            label: {name: model.read(name, value) for name, value in inputs.items() if value is not None}
            for label, inputs in model.examples.items()
        }
        for model in chosen
    ]
    if len(chosen) == 1:
        return read[0]
    merged: dict[str, Any] = {}
    for model, examples in zip(chosen, read, strict=True):
        first = next(iter(examples.values()))
        merged = {
            name: value for name, value in first.items() if not merged or name not in model.defaults
        } | merged
    return {"Example": merged}

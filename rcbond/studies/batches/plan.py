"""Settling, before any row is run, where each input comes from and which models can run."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

from rcbond.core import Coefficient, InputError, Model, Number
from rcbond.core.catalogue import find_model, models
from rcbond.core.errors import quoted
from rcbond.core.inputs import Input
from rcbond.core.notices import Notice
from rcbond.core.numerals import format_number
from rcbond.files.cases import as_typed
from rcbond.files.column_matching.column_units import BAR_MARKS
from rcbond.files.column_matching.heading_fit import words_of
from rcbond.files.column_matching.input_values import mark_meanings
from rcbond.files.column_matching.matches import Columns, Match, listed
from rcbond.files.column_matching.unused_columns import passed_over
from rcbond.files.table_reading.cells import cell_text, looks_numeric
from rcbond.files.table_reading.headings import name_key, readings
from rcbond.files.table_reading.user_table import UserTable
from rcbond.studies.batches.needs import (
    check_constant,
    filled_in,
    graded_differently,
    inputs_of,
    lacking,
    matched,
    obstacle,
    plain_constants,
)
from rcbond.studies.batches.rows import ReadRow, RowReader

Target = str | Model | Sequence[str | Model]
"""A model, a subject, or a list of models."""

_NAME_HEADINGS = (
    "specimen",
    "specimenid",
    "specimenname",
    "name",
    "member",
    "mark",
    "label",
    "id",
    "test",
    "testid",
    "beam",
    "slab",
    "نمونه",
)
_OF_BAR_SCHEDULES = words_of("shape total weight quantity qty cutting")
_ROWS_SAMPLED = 100


def models_of(target: Target) -> list[Model]:
    """The models that a target stands for. A subject leaves out its comparison, which repeats the others."""
    if isinstance(target, str) and "." not in target:
        found = [model for model in models(target) if model.kind != "comparison"]
    else:
        named = [target] if isinstance(target, str | Model) else target
        found = [find_model(one) for one in named]
    if not found:
        raise InputError("model", "name at least one model.")
    return list(dict.fromkeys(found))


class Plan:
    """A table matched to some models.

    Attributes:
        models: Those that have all they need.
        matches: The column of each input that has one.
        notes: What the user should check: how columns were read, and what was left out.
        guesses: The warnings of every row.
    """

    def __init__(
        self,
        chosen: Sequence[Model],
        table: UserTable,
        columns: Columns | None,
        constants: Mapping[str, Any] | None,
        extra: Mapping[str, Input] | None = None,
    ) -> None:
        self.table, self.constants = table, filled_in(constants)
        wanted = inputs_of(chosen)
        self.plain_constants = plain_constants(chosen, self.constants)
        for name, value in self.plain_constants.items():
            check_constant(name, value, chosen)
        wanted |= {name: [declared] for name, declared in (extra or {}).items()}
        matches = matched(chosen, table, columns, self.constants, extra)

        obstacles = {model: obstacle(model, matches, self.constants) for model in chosen}
        self.models = [model for model in chosen if not obstacles[model]]
        needed = {*inputs_of(self.models or chosen), *(extra or {}), *(columns or {})}
        self.matches = {name: match for name, match in matches.items() if name in needed}
        self._declared = {name: one[0] for name, one in (wanted | inputs_of(self.models)).items()}
        for name, declarations in inputs_of(self.models).items():
            if name in matches and len({(one.unit, isinstance(one, Number)) for one in declarations}) > 1:
                raise InputError(name, "means different things to these models. Run them apart.")
        for name, match in self.matches.items():
            if match.problem:
                raise InputError(name, match.problem)
        if not self.models:
            nearest = min(chosen, key=lambda model: len(lacking(model, matches, self.constants)))
            raise self._refusal(obstacles[nearest], bool(matches))
        if not self.matches:
            raise InputError("table", f"no column matches an input. The columns are {listed(table.labels)}.")

        numeric = [one for name, one in self.matches.items() if isinstance(self._declared[name], Number)]
        self.meanings = mark_meanings(table, {index for one in numeric for index in one.indices})
        self._unnamed = self.matches.keys() - (columns or {}).keys()
        self._implied = {"shape": "round"} if self._is_headed_round() else {}
        self.guesses = [Notice.about(name, text, "file") for name, text in self._guesses(matches.questions)]
        self.notes = [*table.notes, *self._account()]
        self.notes += [f"{model.name} is left out. {why}" for model, why in obstacles.items() if why]

    def _guesses(self, questions: Mapping[str, str]) -> Iterator[tuple[str, str]]:
        yield from ((name, match.guess) for name, match in self.matches.items() if match.guess)
        if self._implied:
            yield "shape", f"shape is taken as round, from {quoted(self.matches['column'].column.heading)}."
        scheduled = any(words_of(readings(one)[0].name) & _OF_BAR_SCHEDULES for one in self._spare())
        lapless = all("length" in model.defaults for model in self.models)
        if "length" in self._unnamed and (lapless or (scheduled and "db" in self.matches)):
            # This may be the member's own length, or the whole bar's.
            heading = self.matches["length"].column.heading
            if readings(heading)[0].name in ("L", "Length", "LENGTH"):
                yield "length", f"The column {quoted(heading)} is taken as the length of a lap."
        unread = sorted(set(range(len(self.table.headings))) - self._used())
        # A drop panel changes the check whatever the column's size.
        settled = {*self.matches, *self.constants} - {"column"}
        yield from passed_over(self.table, unread, inputs_of(self.models).keys() - settled)
        for name in inputs_of(self.models):
            if name in questions:
                none = f"or for none, `--column {name}=`."
                yield name, f"{name} is left at its default. {questions[name][:-1]}, {none}"

    def _is_headed_round(self) -> bool:
        """Whether only a heading such as "Column diameter" tells the shape."""
        words = words_of(self.matches["column"].column.heading) if "column" in self.matches else frozenset()
        is_open = not {"shape", "column_depth"} & {*self.matches, *self.constants}
        return is_open and "diameter" in words and not words & {"side", "size", "width"}

    def _refusal(self, error: InputError | None, any_match: bool) -> InputError:
        assert error is not None
        name, reason, spare = error.input, error.reason, self._spare()
        if spare:
            reason += f" Columns not matched: {listed(spare)}."
        if self.table.header_row and not any_match:
            reason += f" The headings were taken from row {self.table.header_row}."
        if name not in self.constants and "--column" not in reason:
            reason += f' Write `--column {name}="HEADING"` or `{name}=VALUE`.'
        return InputError(name, reason)

    def rows(self) -> Iterator[ReadRow]:
        """Each row of the table. A missing value is left out of `values`."""
        by_row = {name: self.constants[name] for name in self.constants.keys() - self.plain_constants.keys()}
        reader = RowReader(
            self.table,
            self._declared,
            self.matches,
            self.meanings,
            self.constants,
            by_row | self._implied,
            self.models,
        )
        return (reader.read(number, cells, self.guesses) for number, cells in self.table.rows)

    def _used(self) -> set[int]:
        return {index for match in self.matches.values() for index in match.indices}

    def names(self) -> list[str]:
        """What each row is called, from a column headed as names, or else one of words that seldom repeat."""
        used = self._used()
        keys = {
            name_key(readings(text)[0].name): i for i, text in enumerate(self.table.headings) if i not in used
        }
        headed = [keys[key] for key in _NAME_HEADINGS if key in keys]
        index = next(chain(headed, filter(self._holds_names, sorted(keys.values()))), None)
        return ["" if index is None else cell_text(cells[index]).strip() for _, cells in self.table.rows]

    def _holds_names(self, index: int) -> bool:
        cells = [cells[index] for _, cells in self.table.rows[:_ROWS_SAMPLED]]
        return 2 * len({cell for cell in cells if isinstance(cell, str) and not looks_numeric(cell)}) > len(
            cells
        )

    def _spare(self) -> list[str]:
        used = self._used()
        return [label for index, label in enumerate(self.table.labels) if index not in used]

    def _account(self) -> Iterator[str]:
        read = [self._origin(name, match) for name, match in self.matches.items()]
        yield f"Read {'; '.join(read)}."
        for name in self.constants:
            if name in self.matches:
                yield f"{name} has a column, so its constant fills only the empty cells."
        for name in graded_differently(self.models) & {*self.matches, *self.constants}:
            yield f"{name} is a cube strength to some models only. A grade, such as C30/37, suits all."
        if hidden := sorted(self._used() & self.table.hidden_columns):
            yield f"Hidden columns that were read: {listed(self.table.labels[index] for index in hidden)}."
        implied = {*self._implied, *(match.implies for match in self.matches.values())}
        if spare := self._spare():
            yield f"Columns not used: {listed(spare)}."
        defaults = {
            f"{name} = {as_typed(value)} {declared.unit}".strip() if value is not None else f"no {name}": None
            for model in self.models
            for name, value in model.defaults.items()
            if name not in self.matches and name not in self.constants and name not in implied
            if not isinstance(declared := model.inputs[name], Coefficient)
            if value is not None or not declared.group
        }
        if defaults:
            yield f"Left at their defaults: {', '.join(defaults)}."

    def _origin(self, name: str, match: Match) -> str:
        column, own_unit = match.column, self._declared[name].unit
        plain = name_key(readings(column.heading)[0].name) == name_key(name)
        words = name if plain else f"{name} from {quoted(column.formula or column.heading)}"
        unit = column.unit or own_unit
        scale = f" × {format_number(column.factor, 6)}" if column.factor != 1 else ""
        measure = f" as a {BAR_MARKS[unit]}" if unit in BAR_MARKS else f" in {unit}" * bool(unit)
        return words + scale + measure

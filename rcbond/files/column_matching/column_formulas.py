"""An input that is worked out from several columns, each in the unit that its heading states."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from rcbond.core.errors import UnreadableText, quoted
from rcbond.core.inputs import Number
from rcbond.core.units import convert, is_unit
from rcbond.files.column_matching.arithmetic import (
    Expression,
    Finder,
    NoColumn,
    Operand,
    Operation,
    leaves,
    parse,
)
from rcbond.files.column_matching.cell_clues import bare_numbers, sample
from rcbond.files.column_matching.column_units import converts, stated_units
from rcbond.files.column_matching.heading_fit import Names, words_of
from rcbond.files.table_reading.user_table import UserTable

# Each kind of unit by its powers of force and of length, and its size in newtons and millimetres.
_KINDS = {
    "mm": (0, 1, 1.0),
    "mm²": (0, 2, 1.0),
    "kN": (1, 0, 1e3),
    "MPa": (1, -2, 1.0),
    "kN·m": (1, 1, 1e6),
    "kN/m": (1, -1, 1.0),
    "%": (0, 0, 0.01),
}
_LARGEST_STEEL_RATIO = 0.1


@dataclass(frozen=True)
class Formula:
    """Arithmetic that gives an input in its own unit.

    Attributes:
        units: By the position of each column in it, the unit of that column's numbers, if it has one.
    """

    tree: Expression
    units: Mapping[int, str]


class _Size(NamedTuple):
    """What 1 stands for: `scale` of rcbond's own units, or `base` in newtons and millimetres."""

    scale: float = 1.0
    base: float = 1.0
    powers: tuple[float, float] | None = (0, 0)
    per_cent: float = 0
    constant: bool = False


def read_formula(text: str, table: UserTable, find: Finder, declared: Number, unit: str = "") -> Formula:
    """Parse it and settle its units, or raise `UnreadableText`.

    Args:
        text: The arithmetic.
        table: The table.
        find: Gives the columns that some words may name.
        declared: The input that it gives.
        unit: The unit of the result. With it, every number is taken as it stands in the table.
    """
    tree = parse(text, find)
    units = {one.index: _unit(table, one.index) for one in leaves(tree) if isinstance(one, Operand)}
    if not units:
        raise NoColumn("it names no column. Give a constant instead.")
    if unit:
        return Formula(Operation("*", tree, convert(1, unit, declared.unit)), units)
    numbers = [one for one in leaves(tree) if isinstance(one, float)]
    converter = _Converter(units, numbers)
    tree, size = converter.sized(tree)
    if not converter.holds(100) and declared.unit != "%":
        _refuse_bare_percentage(table, units)
    return Formula(converter.finished(tree, size, declared.unit), units)


def _unit(table: UserTable, index: int) -> str:
    anything = Number("", "mm", "")
    stated = stated_units(table, index, anything, Names("", []))
    return next(filter(is_unit, stated), "")


def _refuse_bare_percentage(table: UserTable, units: Mapping[int, str]) -> None:
    for index, unit in units.items():
        is_ratio = words_of(table.headings[index]) & {"rho", "rhol"} or "ratio" in words_of(
            table.headings[index]
        )
        if (
            is_ratio
            and not unit
            and max(bare_numbers(sample(table, index)), default=0) > _LARGEST_STEEL_RATIO
        ):
            raise UnreadableText(
                f"{quoted(table.labels[index])} may be in per cent. "
                "Divide it by 100, or give the result's unit."
            )


def _size_of(unit: str) -> _Size:
    for own, (force, length, base) in _KINDS.items():
        if unit and converts(unit, own):
            scale = convert(1, unit, own)
            return _Size(scale, scale * base, (force, length), per_cent=own == "%")
    return _Size(powers=None)


class _Converter:
    """Puts into the arithmetic the factors that its columns' units call for."""

    def __init__(self, units: Mapping[int, str], numbers: list[float]) -> None:
        self.units, self.numbers = units, numbers

    def holds(self, factor: float) -> bool:
        """Whether the user has written this factor, and so may have converted the units already."""
        return any(
            math.isclose(one, near, rel_tol=0.01) for one in self.numbers for near in (factor, 1 / factor)
        )

    def _times(self, node: Expression, factor: float) -> Expression:
        if math.isclose(factor, 1):
            return node
        if self.holds(factor):
            raise UnreadableText(
                f"its {max(factor, 1 / factor):.4g} may convert a unit, which the headings do already. "
                "Leave it out, or give the result's unit to take every number as it stands."
            )
        return Operation("*", node, factor)

    def sized(self, node: Expression) -> tuple[Expression, _Size]:
        if not isinstance(node, Operation):
            return node, _size_of(self.units[node.index]) if isinstance(node, Operand) else _Size(
                constant=True
            )
        (left, one), (right, other) = self.sized(node.left), self.sized(node.right)
        if node.sign in "+-":
            if one.constant or other.constant:
                return Operation(node.sign, left, right), other if one.constant else one
            if one.powers and other.powers and one.powers != other.powers:
                raise UnreadableText("it adds quantities of different kinds.")
            if not (one.powers and other.powers) and not math.isclose(one.scale, other.scale):
                raise UnreadableText(
                    "it adds a column that has a unit to one that has none. Head both with one."
                )
            factor = other.base / one.base if one.powers and other.powers else 1
            return Operation(node.sign, left, self._times(right, factor)), one if one.powers else other
        power = 1.0 if node.sign == "*" else -1.0
        if node.sign == "^" and isinstance(right, float):
            one, other, power = _Size(constant=True), one, right
        powers = None
        if one.powers and other.powers:
            powers = one.powers[0] + power * other.powers[0], one.powers[1] + power * other.powers[1]
        size = _Size(
            one.scale * other.scale**power,
            one.base * other.base**power,
            powers,
            one.per_cent + power * other.per_cent,
            one.constant and other.constant,
        )
        return Operation(node.sign, left, right), size

    def finished(self, tree: Expression, size: _Size, unit: str) -> Expression:
        """The arithmetic, made to give its result in the input's unit."""
        wanted = _size_of(unit) if unit else _Size()
        if wanted.powers is None:
            if any(one not in ("", unit) for one in self.units.values()):
                raise UnreadableText("its columns have units, so give the unit of its result.")
            return tree
        if size.powers and size.powers != wanted.powers:
            raise UnreadableText(
                f"its columns' units do not give {unit or 'a plain number'}. Give the result's unit."
            )
        hundreds = 100.0 ** (wanted.per_cent - size.per_cent) if size.powers or size.per_cent else 1
        factor = size.base / wanted.base / hundreds if size.powers else size.scale
        # Whoever divides a percentage by 100 has made it a fraction already.
        return Operation("*", self._times(tree, factor), 1.0 if self.holds(100) else hundreds)

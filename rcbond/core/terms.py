"""Tracing numbers: they do the arithmetic of floats and remember how they were made."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    "median": lambda *three: sorted(three)[1],
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "cosh": math.cosh,
    "sinh": math.sinh,
    "tanh": math.tanh,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
}
RELATIONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
}
_OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<"}

branches_taken: ContextVar[list[Comparison] | None] = ContextVar("branches_taken", default=None)


def _operator(name: str, *, reflected: bool = False) -> Callable[[Term, Any], Term]:
    if reflected:
        return lambda self, other: Term.of(name, other, self)
    return lambda self, other: Term.of(name, self, other)


def _relation(name: str) -> Callable[[Term, Any], Comparison]:
    return lambda self, other: Comparison(name, self, as_term(other))


class Term:
    """A value with its expression: a symbol, a constant, or an operation on other terms."""

    __slots__ = ("operands", "operation", "symbol", "value")

    def __init__(
        self, value: float, symbol: str = "", operation: str = "", operands: tuple[Term, ...] = ()
    ) -> None:
        self.value = value
        self.symbol = symbol
        self.operation = operation
        self.operands = operands

    @staticmethod
    def of(operation: str, *operands: Any) -> Term:
        terms = tuple(map(as_term, operands))
        return Term(OPERATIONS[operation](*(term.value for term in terms)), "", operation, terms)

    def evaluate(self, shown: Callable[[float], float]) -> float:
        """The value that a reader gets from the numbers as they are displayed."""
        if self.operation:
            return OPERATIONS[self.operation](*(term.evaluate(shown) for term in self.operands))
        return shown(self.value) if self.symbol else self.value

    __add__, __radd__ = _operator("+"), _operator("+", reflected=True)
    __sub__, __rsub__ = _operator("-"), _operator("-", reflected=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", reflected=True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", reflected=True)
    __pow__, __rpow__ = _operator("^"), _operator("^", reflected=True)
    __lt__, __le__, __gt__, __ge__ = _relation("<"), _relation("≤"), _relation(">"), _relation("≥")

    def __neg__(self) -> Term:
        return Term.of("neg", self)

    def __abs__(self) -> Term:
        return Term.of("abs", self)

    def __eq__(self, other: object) -> bool:
        return self.value == (other.value if isinstance(other, Term) else other)

    def __hash__(self) -> int:
        return hash(self.value)

    def __bool__(self) -> bool:
        return bool(self.value)

    def __float__(self) -> float:
        return float(self.value)

    def __int__(self) -> int:
        return int(self.value)

    def __round__(self, digits: int | None = None) -> float:
        return round(self.value, digits)

    def __format__(self, specification: str) -> str:
        return format(self.value, specification)


def as_term(value: Any) -> Term:
    return value if isinstance(value, Term) else Term(float(value))


class Comparison:
    """A relation between terms, stored the way round that is true.

    Used in an `if`, it is noted as the reason for the next step. Joined with `&` or `|`, it is not.
    """

    __slots__ = ("holds", "left", "relation", "right")

    def __init__(self, relation: str, left: Term, right: Term) -> None:
        self.holds = RELATIONS[relation](left.value, right.value)
        self.relation = relation if self.holds else _OPPOSITE[relation]
        self.left = left
        self.right = right

    def __bool__(self) -> bool:
        taken = branches_taken.get()
        if taken is not None:
            taken.append(self)
        return self.holds

    def __and__(self, other: Any) -> bool:
        return self.holds and holds(other)

    def __or__(self, other: Any) -> bool:
        return self.holds or holds(other)

    __rand__, __ror__ = __and__, __or__


def holds(condition: Any) -> bool:
    """The truth of a condition, without noting it as a branch."""
    return condition.holds if type(condition) is Comparison else bool(condition)

"""Parsing arithmetic on a table's columns, such as `h - cover - db/2`. Nothing is ever run as code."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from rcbond.core.errors import UnreadableText, quoted
from rcbond.core.numerals import normalise

_LONGEST, _DEEPEST = 300, 20
_SIGNS = str.maketrans("×·⋅÷", "***/")
_NUMERAL = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_ENCLOSED = re.compile(r'\[((?:[^\[\]]|\[[^\[\]]*\])+)\]|"([^"]+)"|`([^`]+)`|\'([^\']+)\'')
_NAME_ENDS = re.compile(r"[-+*/^()²³]|\s|$")


class NoColumn(UnreadableText):
    """Arithmetic that lacks a column of the table, so that a list of the columns would help."""


@dataclass(frozen=True)
class Operand:
    """A column, by its position."""

    index: int


@dataclass(frozen=True)
class Operation:
    """One of `+ - * / ^`."""

    sign: str
    left: "Expression"
    right: "Expression"


Expression = float | Operand | Operation
Finder = Callable[[str], Sequence[int]]
"""Gives the columns that some words may name."""


def has_arithmetic(text: str) -> bool:
    """Whether the text holds any sign of arithmetic."""
    return bool(re.search(r"[-+*/^²]", normalise(text).translate(_SIGNS)))


def parse(text: str, find: Finder) -> Expression:
    """Read numbers, `pi`, headings (bare, quoted or in square brackets), `+ - * / ^` and round brackets."""
    if len(text) > _LONGEST:
        raise UnreadableText(f"it is over {_LONGEST} characters long.")
    parser = _Parser(normalise(text).removeprefix("="), find)
    tree = parser.sum(0)
    if rest := parser.rest.strip():
        raise UnreadableText(f"a sign such as * or - is missing before {quoted(rest)}.")
    return tree


def leaves(node: Expression) -> Iterator[float | Operand]:
    """The numbers and the columns, from left to right."""
    if isinstance(node, Operation):
        yield from leaves(node.left)
        yield from leaves(node.right)
    else:
        yield node


def evaluate(node: Expression, values: Callable[[int], float]) -> float:
    """The result, given the value of each column. It may raise `ArithmeticError` or `ValueError`."""
    if not isinstance(node, Operation):
        return values(node.index) if isinstance(node, Operand) else node
    left, right = evaluate(node.left, values), evaluate(node.right, values)
    if node.sign in "+-":
        return left + right if node.sign == "+" else left - right
    return left * right if node.sign == "*" else left / right if node.sign == "/" else math.pow(left, right)


class _Parser:
    def __init__(self, text: str, find: Finder) -> None:
        self.rest, self.find = text, find

    def _take(self, *signs: str) -> str:
        self.rest = self.rest.lstrip()
        sign = next((one for one in signs if self.rest[:2].translate(_SIGNS).startswith(one)), "")
        self.rest = self.rest[len(sign) :]
        return sign

    def sum(self, depth: int) -> Expression:
        node = self._product(depth)
        while sign := self._take("+", "-"):
            node = Operation(sign, node, self._product(depth))
        return node

    def _product(self, depth: int) -> Expression:
        node = self._power(depth)
        while sign := self._take("*", "/"):
            node = Operation(sign, node, self._power(depth))
        return node

    def _power(self, depth: int) -> Expression:
        if depth > _DEEPEST:
            raise UnreadableText("it is nested too deeply.")
        if self._take("-"):
            return Operation("*", -1.0, self._power(depth + 1))
        node = self._term(depth)
        if sign := self._take("^", "**", "²", "³"):
            exponent = {"²": 2.0, "³": 3.0}.get(sign) or self._power(depth + 1)
            if not isinstance(exponent, float) or exponent > 4:
                raise UnreadableText("a power must be a plain number from 0 to 4.")
            return Operation("^", node, exponent)
        return node

    def _term(self, depth: int) -> Expression:
        if self._take("("):
            node = self.sum(depth + 1)
            if not self._take(")"):
                raise UnreadableText("a bracket is never closed.")
            return node
        if enclosed := _ENCLOSED.match(self.rest):
            return self._column(enclosed[enclosed.lastindex or 0], enclosed.end())
        ends = [end.start() for end in _NAME_ENDS.finditer(self.rest.translate(_SIGNS))]
        numeral = _NUMERAL.match(self.rest)
        # The longest heading wins, since one may hold spaces, brackets or a slash.
        for end in sorted({*ends, *(one + 1 for one in ends if self.rest[one : one + 1] in (")", "²"))})[
            ::-1
        ]:
            if end > (numeral.end() if numeral else 0) and self.find(self.rest[:end]):
                return self._column(self.rest[:end], end)
        word = numeral[0] if numeral else self.rest[: ends[0]]
        if numeral or word in ("pi", "π"):
            self.rest = self.rest[len(word) :]
            return float(word) if numeral else math.pi
        if not word:
            raise UnreadableText("a column or a number is missing after a sign.")
        return self._column(word, len(word))

    def _column(self, words: str, length: int) -> Operand:
        found = self.find(words)
        if not found:
            raise NoColumn(f"there is no column {quoted(words)}.")
        if len(found) > 1:
            raise UnreadableText(f"there is more than one column {quoted(words)}.")
        self.rest = self.rest[length:]
        return Operand(found[0])

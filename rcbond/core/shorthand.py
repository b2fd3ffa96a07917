"""Text that speaks of two inputs at once: 400x300, Φ10@100, 3T20, 40db.

Each `Number` declares the shorthand that it takes, and the inputs that get the other parts.
"""

import re
from collections.abc import Mapping
from typing import Any

from rcbond.core.bars import PHI, read_bars
from rcbond.core.errors import InputError, UnreadableText, quoted
from rcbond.core.inputs import Input, Number, NumberList
from rcbond.core.notices import Notice
from rcbond.core.numerals import format_number, is_plain, normalise
from rcbond.core.units import split_unit

_MULTIPLE = re.compile(r"([0-9.,]+) ?[x×*]? ?(?:d_?b|(?P<bare_d>d)|[Φφϕøø⌀∅]|phi)", re.IGNORECASE)
_SIDES = re.compile(r"([0-9][^x×*]*?) ?[x×*] ?([0-9][^x×*]*)", re.IGNORECASE)
_SPACED = re.compile(
    r"(.+?) ?(?:-?@| at | e ?= ?|(?<=[0-9])[/-](?=(?:[0-9]{2,3}|[0-9]{1,2}[.,]5)(?: ?[a-z][a-z/]+)?$)) ?(.+?)"
    r"(?: ?(?:c/c|o\.?c\.?|crs|ctr?s|centres|centers))?",
    re.IGNORECASE,
)
_LEGGED = re.compile(r"([1-9])[ -]?(?:legged|legs?|L)[ -]*(.+)", re.IGNORECASE)
_SHAPED = re.compile(
    rf"(?:{PHI}) ?([0-9][^x×*]*)|([0-9][^x×*]*?) ?(?:{PHI}|round|(sq\.?|square))", re.IGNORECASE
)
_LONGEST = 200


def spelled_out(
    declared: Mapping[str, Input], given: Mapping[str, Any]
) -> tuple[dict[str, Any], list[Notice]]:
    """The inputs with each piece of shorthand parted among those that it gives, and the guesses made."""
    texts = [name for name, value in given.items() if isinstance(value, str)]
    if not texts:
        return dict(given), []
    reading = _Reading(declared, given)
    for name in texts:
        number, text = declared.get(name), given[name]
        is_worded = len(text) <= _LONGEST and not is_plain(text)
        if is_worded and isinstance(number, Number) and not isinstance(number, NumberList):
            try:
                reading.take(name, number, normalise(text))
            except UnreadableText as error:
                raise InputError(name, str(error)) from None
    return reading.inputs, reading.guesses


def shaped_size(text: str) -> tuple[str, str] | None:
    """The size and the shape of a column that is written as Ø450 or 400 sq."""
    parts = _SHAPED.fullmatch(text)
    return (parts[1] or parts[2], "square" if parts[3] else "round") if parts else None


class _Reading:
    def __init__(self, declared: Mapping[str, Input], given: Mapping[str, Any]) -> None:
        self.declared, self.given = declared, given
        self.inputs = dict(given)
        self.guesses: list[Notice] = []

    def take(self, name: str, number: Number, text: str) -> None:
        if number.bars:
            self._bars(name, number, text)
        elif number.shape and (shaped := shaped_size(text)):
            self.inputs[name] = shaped[0]
            self._imply(name, number.shape, shaped[1])
        elif number.unit == "mm" and (parts := _MULTIPLE.fullmatch(text)):
            bases = ("depth", "diameter") if parts["bare_d"] else ("diameter",)
            self.inputs[name] = Number("", "", "").read(name, parts[1]) * self._base(name, bases)
        elif number.then and (parts := _SIDES.fullmatch(text)):
            self._sides(name, number, parts[1], parts[2])
        elif number.mat and (parts := _SPACED.fullmatch(text)):
            self._mat(name, number, parts[1], parts[2])
        elif number.grades and (grade := number.grade(text)):
            self._guess(name, number, grade.strength, grade.guess)

    def _sides(self, name: str, number: Number, first: str, second: str) -> None:
        self.inputs[name] = first if split_unit(first)[1] else f"{first} {split_unit(second)[1]}"
        if number.then in self.declared:
            self._imply(name, number.then, second)
        else:
            self._guess(name, number, number.read(name, self.inputs[name]), "The second size is not used.")

    def _bars(self, name: str, number: Number, text: str) -> None:
        if number.then and (legged := _LEGGED.fullmatch(text)):
            self.inputs[name] = text = legged[2]
            self._count(name, int(legged[1]), number.counts)
        spaced = _SPACED.fullmatch(text) if number.then in self.declared and not read_bars(text) else None
        if spaced:
            self.inputs[name] = text = self._spaced_bar(name, spaced[1])
            self._imply(name, number.then, self._spacing(name, text, spaced[2]))
        found = read_bars(text) or []
        if len(found) != 1:
            return
        (bars,) = found
        size = bars.area if number.unit == "mm²" else bars.diameter
        if not number.then:  # Links, which have a spacing, may well be plain.
            self._guess(name, number, size, bars.guess)
        if bars.count is not None and (spaced or number.unit == "mm"):
            self.inputs[name] = size
            self._count(name, bars.count, () if number.then else number.counts)

    def _count(self, name: str, count: int, inputs: tuple[str, ...]) -> None:
        """Give a count to the first of some inputs that the model has, unless that has its own value."""
        counter = next((one for one in inputs if one in self.declared), "")
        stated = self.given.get(counter)
        if counter and stated is None:
            self.inputs[counter] = self.declared[counter].read(name, count)
            meaning = self.declared[counter].meaning.lower()
            said = f"Its count of {count} is taken as {counter} ({meaning})."
        elif counter and self.declared[counter].read(counter, stated) == count:
            return
        else:
            said = f"Its count of {count} is not used: give that in its own input."
        self.guesses.append(Notice.about(name, f"{name} = {quoted(self.given[name])}. {said}"))

    def _spaced_bar(self, name: str, bar: str) -> str:
        """Before a spacing, a drawing's bare 10 is a diameter, and no link has an area so small."""
        sized = re.fullmatch("(6|8|10|12|13|14|16|20)( ?mm)?", bar, re.IGNORECASE)
        if sized and not sized[2] and self.declared[name].unit != "mm":
            self.guesses.append(Notice.about(name, f"{name}: {bar} is taken as a diameter in mm."))
        return f"Φ{sized[1]}" if sized else bar

    def _spacing(self, name: str, bar: str, spacing: str) -> str:
        """No bars are set this few millimetres apart, and drawings leave out inches and centimetres."""
        inches = re.search("#|no|/|(?-i:[0-9] ?M$)", bar, re.IGNORECASE)
        plain = re.sub(",(?=[0-9]$)", ".", spacing)
        if is_plain(plain) and 0 < float(plain) <= (48 if inches else 30):
            spacing = plain + (" in" if inches else " cm")
            self.guesses.append(Notice.about(name, f"{name}: the spacing is taken as {spacing}."))
        elif re.search(r"(#|no\.?) ?10$", bar, re.IGNORECASE) and re.fullmatch("[0-9.]+ ?([mc]m)?", spacing):
            raise InputError(
                name, "#10 at a metric spacing may be 9.5, 10 or 32 mm thick. Write #3, Φ10 or Φ32."
            )
        return spacing

    def _mat(self, name: str, number: Number, bar: str, spacing: str) -> None:
        """A slab's ratio of steel, from its bars, their spacing and its depth."""
        bar = self._spaced_bar(name, bar)
        if not read_bars(bar):
            return
        area = Number("", "mm²", "", bars=True).read(name, bar)
        width = Number("", "mm", "").read(name, self._spacing(name, bar, spacing))
        self.inputs[name] = ratio = 100 * area / (width * self._base(name, ("depth",)))
        self._guess(name, number, ratio, "These bars are taken to run in both directions.")

    def _base(self, name: str, roles: tuple[str, ...]) -> float:
        """The value of the one input that serves in any of these roles."""
        bases = [
            key for key, one in self.declared.items() if isinstance(one, Number) and one.serves_as in roles
        ]
        if len(bases) > 1:
            raise InputError(name, "d may be the depth or the bar's diameter. Write db, or give a length.")
        base = bases[0] if bases else f"a {' or a '.join(roles)}"
        value = self.given.get(base)
        if base == name or not isinstance(value, str | int | float):
            raise InputError(
                name, f"{quoted(self.given[name])} is a multiple of {base}, which needs one value."
            )
        alone = {base: self.declared[base]}
        return float(alone[base].read(base, spelled_out(alone, {base: value})[0][base]))

    def _imply(self, source: str, name: str, text: str) -> None:
        read, stated = self.declared[name].read, self.given.get(name)
        if stated is not None and read(name, stated) != read(source, text):
            raise InputError(
                name, f"is {quoted(stated)}, but {source} = {quoted(self.given[source])} says {text}."
            )
        read(source, text)
        self.inputs[name] = text

    def _guess(self, name: str, number: Number, value: float, guess: str) -> None:
        if guess:
            read = f"{name} = {quoted(self.given[name])} is read as {format_number(value)} {number.unit}."
            self.guesses.append(Notice.about(name, f"{read} {guess}"))

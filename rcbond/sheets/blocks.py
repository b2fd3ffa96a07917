"""What a sheet is made of. Every format writes these same blocks, on the same measure."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from rcbond.core.drawing import Drawing
from rcbond.sheets.formula import Row

# Text 170 mm wide and 240 mm tall fits both A4 and Letter.
TEXT_WIDTH_MM, TEXT_HEIGHT_MM = 170, 240
INDENT_MM = 7
# A drawing's 13-pixel text then prints at 8.3 pt.
MM_PER_PIXEL = 0.225

INK, ACCENT, MUTED, RULE, SHADE = "1B1F24", "1D4F82", "555C66", "B8BFC8", "EEF2F6"
WARNING_EDGE, WARNING_FILL = "C77700", "FFF5E0"

_SYMBOL = re.compile(r"((?<![\w.])[^\W\d_]'?)_([^\W_]+(?:[,.][^\W_]+)*)(?!\w)")
# Control characters and code points that XML cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Span(NamedTuple):
    """Text, which every format escapes."""

    text: str
    style: Literal["plain", "bold", "sub"] = "plain"


class Maths(NamedTuple):
    """A symbol within text."""

    row: Row


Inline = Sequence[Span | Maths]


@dataclass(frozen=True)
class SheetHeading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    """`source` heads the steps of another model. `typed` is one line of the user's own."""

    content: Inline
    role: Literal["text", "typed", "note", "warning", "caption", "source"] = "text"


@dataclass(frozen=True)
class Grid:
    """A table. `shares` are the columns' parts of the text's width."""

    headings: Sequence[Inline]
    rows: Sequence[Sequence[Inline]]
    shares: Sequence[float]
    numeric: Sequence[bool]


@dataclass(frozen=True)
class Calculation:
    """One step. Its `lines` follow its symbol, and each of the `conditions` is a line above them."""

    number: int
    meaning: Inline
    reference: Inline
    conditions: Sequence[Row]
    symbol: Row
    lines: Sequence[Row]


class Picture(NamedTuple):
    drawing: Drawing
    caption: Inline

    @property
    def scale(self) -> float:
        """Millimetres to a pixel, made less for a drawing that would not fit the page."""
        _, _, width, height = self.drawing.box()
        return min(MM_PER_PIXEL, (TEXT_WIDTH_MM - 6) / width, (TEXT_HEIGHT_MM - 50) / height)

    @property
    def size(self) -> tuple[float, float]:
        """Its width and height on paper, in millimetres."""
        _, _, width, height = self.drawing.box()
        scale = self.scale
        return width * scale, height * scale


@dataclass(frozen=True)
class Pictures:
    """Drawings side by side. `shares` are their parts of the text's width."""

    pictures: Sequence[Picture]
    shares: Sequence[float]


@dataclass(frozen=True)
class Link:
    """An address of ASCII characters, written out so that it survives printing."""

    address: str


Block = SheetHeading | Paragraph | Grid | Calculation | Pictures | Link


@dataclass(frozen=True)
class Document:
    """A whole sheet.

    Attributes:
        summary: The labelled rows under the title.
        footer: What every page carries beside its number.
        saved_case: The case as JSON, for a format that can carry a file. Empty if nothing could open it.
    """

    title: str
    summary: Sequence[tuple[str, Inline]]
    blocks: Sequence[Block]
    footer: str
    letter_paper: bool
    saved_case: str


KICKER = "Calculation sheet"
SIGNATURES = ("Prepared by", "Date", "Checked by", "Date")


def prose(text: str) -> list[Span]:
    """A model's own words, with symbols such as `d_b` subscripted."""
    pieces = _SYMBOL.split(" ".join(typed_lines(text)))
    return [Span(piece, "sub" if index % 3 == 2 else "plain") for index, piece in enumerate(pieces) if piece]


def typed_lines(text: str) -> list[str]:
    """A user's text as printable lines. A character that cannot be printed shows as �."""
    return [_UNPRINTABLE.sub("\ufffd", line.expandtabs(4)).rstrip() for line in text.strip().splitlines()]


def runs_right_to_left(text: str) -> bool:
    """Whether its first letter is Persian, Arabic or Hebrew."""
    directions = (unicodedata.bidirectional(letter) for letter in text)
    return next((direction for direction in directions if direction in ("L", "R", "AL")), "L") != "L"

"""What a format must be able to write."""

from collections.abc import Callable
from typing import NamedTuple

from rcbond.sheets.blocks import Block, Calculation, Grid, Link, Paragraph, Pictures, SheetHeading


class Writer(NamedTuple):
    """A format's way with each kind of block. A heading is given its text, and a link its address."""

    heading: Callable[[str], str]
    paragraph: Callable[[Paragraph], str]
    grid: Callable[[Grid], str]
    calculation: Callable[[Calculation], str]
    pictures: Callable[[Pictures], str]
    link: Callable[[str], str]

    def write(self, block: Block) -> str:
        match block:
            case SheetHeading():
                return self.heading(block.text)
            case Paragraph():
                return self.paragraph(block)
            case Grid():
                return self.grid(block)
            case Calculation():
                return self.calculation(block)
            case Pictures():
                return self.pictures(block)
            case Link():
                return self.link(block.address)

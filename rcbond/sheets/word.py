"""A sheet as a Word document. Its XML is written here, since the page cannot load python-docx's lxml."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import count

from rcbond.sheets import blocks
from rcbond.sheets.blocks import (
    Calculation,
    Document,
    Grid,
    Inline,
    Link,
    Maths,
    Paragraph,
    Pictures,
    Span,
    runs_right_to_left,
)
from rcbond.sheets.breaking import width
from rcbond.sheets.formula import Row
from rcbond.sheets.omml import omml
from rcbond.sheets.word_package import KEEP_WITH_NEXT, border, package, shading
from rcbond.sheets.word_shapes import shapes
from rcbond.sheets.word_text import paragraph, runs, twips
from rcbond.sheets.writer import Writer

_MUTED = f'<w:color w:val="{blocks.MUTED}"/>'
_TAB = "<w:r><w:tab/></w:r>"
_RULED = border("bottom", blocks.RULE) + border("insideH", blocks.RULE)
# Cambria Math at 10 pt is narrower than the font for which widths are estimated.
_MM_PER_EM = 2.9
_LETTERS_IN_A_LINE = 100


def write(document: Document) -> bytes:
    writer = Writer(_heading, _paragraph, _grid, _calculation, partial(_pictures, ids=count(1)), _link)
    body = _masthead(document) + "".join(map(writer.write, document.blocks))
    page, pages = (
        f'<w:fldSimple w:instr="{name}">{_text("1")}</w:fldSimple>' for name in ("PAGE", "NUMPAGES")
    )
    footer = paragraph(
        "Footer", _text(document.footer) + _TAB + _text("Page ") + page + _text(" of ") + pages
    )
    link = next((block.address for block in document.blocks if isinstance(block, Link)), "")
    return package(body + _page_setup(document.letter_paper), footer, document.title, link)


def _text(text: str, look: str = "") -> str:
    return runs([Span(text)], look)


def _typed(style: str, text: str) -> str:
    return paragraph(style, _text(text), "<w:bidi/>" * runs_right_to_left(text))


def _page_setup(letter: bool) -> str:
    across, down = (215.9, 279.4) if letter else (210, 297)
    side = twips((across - blocks.TEXT_WIDTH_MM) / 2)
    return (
        '<w:sectPr><w:footerReference w:type="default" r:id="footer"/>'
        f'<w:pgSz w:w="{twips(across)}" w:h="{twips(down)}"/>'
        f'<w:pgMar w:top="{twips(18)}" w:right="{side}" w:bottom="{twips(20)}" w:left="{side}" '
        f'w:header="{twips(10)}" w:footer="{twips(10)}" w:gutter="0"/></w:sectPr>'
    )


def _masthead(document: Document) -> str:
    summary = [
        [paragraph("Cell", _text(label, _MUTED)), paragraph("Cell", runs(content))]
        for label, content in document.summary
    ]
    room_to_sign = f'<w:spacing w:before="0" w:after="{twips(7)}"/>'
    signatures = [paragraph("Note", _text(label), room_to_sign) for label in blocks.SIGNATURES]
    return (
        paragraph("Kicker", _text(blocks.KICKER.upper()))
        + _typed("Title", document.title)
        + _table(summary, [0.15, 0.85], _RULED)
        + _table([signatures], [0.33, 0.17, 0.33, 0.17], _RULED + border("insideV", blocks.RULE))
    )


def _table(
    rows: Sequence[Sequence[str]],
    shares: Sequence[float],
    borders: str = "",
    *,
    headed: bool = False,
    cell: str = "",
) -> str:
    """`cell` is a property of every cell. The paragraph that follows keeps two tables from joining."""
    widths = [twips(share * blocks.TEXT_WIDTH_MM) for share in shares]
    margins = "".join(f'<w:{side} w:w="{twips(1.5)}" w:type="dxa"/>' for side in ("left", "right"))
    written = (
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>'
        + "".join(f'<w:gridCol w:w="{one}"/>' for one in widths)
        + "</w:tblGrid>"
    )
    for index, row in enumerate(rows):
        heads = headed and not index
        look = shading(blocks.SHADE) * heads + cell
        cells = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{one}" w:type="dxa"/>{look}</w:tcPr>{content}</w:tc>'
            for content, one in zip(row, widths, strict=True)
        )
        written += f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * heads}</w:trPr>{cells}</w:tr>"
    return f"{written}</w:tbl>{paragraph('Gap', '')}"


def _heading(text: str) -> str:
    return paragraph("Heading1", _text(text))


def _paragraph(block: Paragraph) -> str:
    match block:
        case Paragraph([Span(text)], "typed"):
            return _typed("Typed", text)
    return paragraph("Normal" if block.role == "text" else block.role.title(), runs(block.content))


def _link(address: str) -> str:
    return paragraph("Address", f'<w:hyperlink r:id="hyperlink">{_text(address)}</w:hyperlink>')


def _grid(grid: Grid) -> str:
    def cell(content: Inline, numeric: bool, heading: bool) -> str:
        # Alone in its paragraph, a symbol would be centred as a displayed equation.
        beside = _text("\u200b") * any(isinstance(span, Maths) for span in content)
        properties = KEEP_WITH_NEXT * heading + '<w:jc w:val="right"/>' * numeric
        return paragraph("Cell", runs(content, "<w:b/>" * heading) + beside, properties)

    rows = [
        [cell(content, numeric, not index) for content, numeric in zip(row, grid.numeric, strict=True)]
        for index, row in enumerate([grid.headings, *grid.rows])
    ]
    return _table(rows, grid.shares, _RULED, headed=True)


def _calculation(step: Calculation) -> str:
    def equation(row: Row, properties: str) -> str:
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        return paragraph("Equation", f"<m:oMathPara>{left}{omml(row)}</m:oMathPara>", properties)

    letters = sum(len(span.text) for span in (*step.meaning, *step.reference) if isinstance(span, Span))
    heading = _text(str(step.number), _MUTED) + _TAB + runs(step.meaning)
    if step.reference:
        heading += "<w:r><w:br/></w:r>" * (letters > _LETTERS_IN_A_LINE) + _TAB + runs(step.reference, _MUTED)
    written = paragraph("Step", heading) + "".join(equation(row, KEEP_WITH_NEXT) for row in step.conditions)
    under_equals = f'<w:ind w:left="{twips(blocks.INDENT_MM + width(step.symbol) * _MM_PER_EM)}"/>'
    for index, row in enumerate(step.lines):
        kept = KEEP_WITH_NEXT * (index < len(step.lines) - 1)
        written += equation(row, kept + under_equals) if index else equation(step.symbol + row, kept)
    return written


def _pictures(row: Pictures, ids: Iterator[int]) -> str:
    cells = [
        paragraph("Sketch", shapes(picture, ids), KEEP_WITH_NEXT * bool(picture.caption))
        + (paragraph("Sketch", runs(picture.caption)) if picture.caption else "")
        for picture in row.pictures
    ]
    return cells[0] if len(cells) == 1 else _table([cells], row.shares, cell='<w:vAlign w:val="bottom"/>')

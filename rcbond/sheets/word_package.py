"""The parts of a .docx file around its text: styles, settings, relationships and the archive."""

import io
import zipfile
from html import escape

from rcbond.sheets import blocks
from rcbond.sheets.word_text import twips

_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_NAMESPACES = " ".join(
    f'xmlns:{prefix}="{address}"'
    for prefix, address in {
        "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
        "m": f"{_OFFICE}/math",
        "r": f"{_OFFICE}/relationships",
        "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
        "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
        "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
        "wpg": "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup",
        "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    }.items()
)
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
    'w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="left"/>'
    "</m:mathPr>"
)
KEEP_WITH_NEXT = "<w:keepNext/>"


def border(side: str, colour: str, points: float = 0.5, gap: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{round(points * 8)}" w:space="{gap}" w:color="{colour}"/>'


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _style(
    name: str,
    points: float,
    around: tuple[float, float] = (0, 0),
    *,
    colour: str = blocks.INK,
    bold: bool = False,
    first: str = "",
    last: str = "",
) -> str:
    """`around` is the space before and after, in mm. The schema puts `first` before it and `last` after."""
    identifier = name.title().replace(" ", "")
    default = ' w:default="1"' if name == "Normal" else ""
    spacing = f'<w:spacing w:before="{twips(around[0])}" w:after="{twips(around[1])}"/>'
    size = round(2 * points)
    return (
        f'<w:style w:type="paragraph"{default} w:styleId="{identifier}"><w:name w:val="{name}"/><w:qFormat/>'
        f"<w:pPr>{first}{spacing}{last}</w:pPr><w:rPr>{'<w:b/><w:bCs/>' * bold}"
        f'<w:color w:val="{colour}"/><w:sz w:val="{size}"/><w:szCs w:val="{size}"/></w:rPr></w:style>'
    )


def _styles() -> str:
    def underlined(points: float, gap: int) -> str:
        return f"{KEEP_WITH_NEXT}<w:pBdr>{border('bottom', blocks.ACCENT, points, gap)}</w:pBdr>"

    indent = twips(blocks.INDENT_MM)
    right_tab = f'<w:tabs><w:tab w:val="right" w:pos="{twips(blocks.TEXT_WIDTH_MM)}"/></w:tabs>'
    flagged = f"<w:pBdr>{border('left', blocks.WARNING_EDGE, 3, 4)}</w:pBdr>{shading(blocks.WARNING_FILL)}"
    outline, centred = '<w:outlineLvl w:val="0"/>', '<w:jc w:val="center"/>'
    hanging = f'<w:ind w:left="{indent}" w:hanging="{indent}"/>'
    return "".join(
        [
            '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>'
            '<w:lang w:val="en-GB" w:bidi="fa-IR"/></w:rPr></w:rPrDefault></w:docDefaults>',
            _style("Normal", 9.5, (1.5, 1.5)),
            _style("Kicker", 8.5, colour=blocks.ACCENT, bold=True),
            _style("Title", 17, (1, 0), bold=True, first=underlined(1.5, 5)),
            _style(
                "heading 1",
                11.5,
                (6, 2),
                colour=blocks.ACCENT,
                bold=True,
                first=underlined(0.75, 1),
                last=outline,
            ),
            _style("Typed", 9.5, (0, 0.5)),
            _style("Note", 8.5, (1.5, 1.5), colour=blocks.MUTED),
            _style("Warning", 9.5, (1.5, 1.5), first=flagged, last='<w:ind w:left="140"/>'),
            _style("caption", 9.5, (4, 1.5), bold=True, first=KEEP_WITH_NEXT),
            _style("Source", 9, (3, 1), bold=True, first=KEEP_WITH_NEXT + shading(blocks.SHADE)),
            _style("Step", 9, (2.5, 0.5), first=KEEP_WITH_NEXT + right_tab, last=hanging),
            _style("Equation", 10, (0.6, 0.6), last=f'<w:ind w:left="{indent}"/>'),
            _style("Cell", 9, (0.8, 0.8)),
            _style("Sketch", 8.5, (2, 0), colour=blocks.MUTED, last=centred),
            _style("Drawing Text", 8.5),
            _style("Gap", 1),
            _style("Address", 7.5, (0, 1.5), colour=blocks.ACCENT, first="<w:keepLines/>"),
            _style("footer", 7.5, colour=blocks.MUTED, first=right_tab),
        ]
    )


def _relationships(*links: tuple[str, str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="{kind.rpartition("/")[2]}" Type="{kind}" Target="{escape(target)}"{mode}/>'
        for kind, target, mode in links
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{listed}</Relationships>'


def package(body: str, footer: str, title: str, link: str) -> bytes:
    """The file. Its text refers to the relationships `footer` and, if there is a link, `hyperlink`."""
    kinds = {"document": "document.main", "styles": "styles", "settings": "settings", "footer": "footer"}
    types = "".join(
        f'<Override PartName="/word/{name}.xml" '
        f'ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"/>'
        for name, kind in kinds.items()
    )
    parts = {
        "[Content_Types].xml": (
            f'<Types xmlns="{_PACKAGE}/content-types">'
            '<Default Extension="rels" '
            'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            '<Default Extension="xml" ContentType="application/xml"/><Override PartName="/docProps/core.xml" '
            f'ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>{types}</Types>'
        ),
        "_rels/.rels": _relationships(
            (f"{_OFFICE}/relationships/officeDocument", "word/document.xml", ""),
            (f"{_PACKAGE}/relationships/metadata/core-properties", "docProps/core.xml", ""),
        ),
        "docProps/core.xml": (
            f'<cp:coreProperties xmlns:cp="{_PACKAGE}/metadata/core-properties" '
            f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{escape(title[:255])}</dc:title>'
            "</cp:coreProperties>"
        ),
        "word/_rels/document.xml.rels": _relationships(
            *((f"{_OFFICE}/relationships/{name}", f"{name}.xml", "") for name in kinds if name != "document"),
            *([(f"{_OFFICE}/relationships/hyperlink", link, ' TargetMode="External"')] if link else []),
        ),
        "word/document.xml": f"<w:document {_NAMESPACES}><w:body>{body}</w:body></w:document>",
        "word/styles.xml": f"<w:styles {_NAMESPACES}>{_styles()}</w:styles>",
        "word/settings.xml": f"<w:settings {_NAMESPACES}>{_SETTINGS}</w:settings>",
        "word/footer.xml": f"<w:ftr {_NAMESPACES}>{footer}</w:ftr>",
    }
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, xml in parts.items():
            # Undated, so that one case always gives the same bytes.
            content = f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{xml}'
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()

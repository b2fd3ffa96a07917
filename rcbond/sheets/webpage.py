"""A sheet as one HTML page, with MathML, inline SVG and no script."""

from base64 import b64encode
from html import escape

from rcbond.sheets import blocks
from rcbond.sheets.blocks import Calculation, Document, Grid, Inline, Maths, Paragraph, Pictures
from rcbond.sheets.mathml import mathml
from rcbond.sheets.writer import Writer

_STYLE = f"""
:root {{ --accent: #{blocks.ACCENT}; --muted: #{blocks.MUTED}; --rule: 0.5pt solid #{blocks.RULE};
  --shade: #{blocks.SHADE}; color-scheme: only light; }}
* {{ box-sizing: border-box; }}
html {{ color: #{blocks.INK}; font: 9.5pt/1.38 Arial, "Liberation Sans", Helvetica, Tahoma, sans-serif;
  overflow-wrap: break-word; print-color-adjust: exact; -webkit-print-color-adjust: exact; }}
body {{ margin: 0; }}
main {{ margin: 0 auto; max-width: {blocks.TEXT_WIDTH_MM}mm; }}
p {{ margin: 1.5mm 0; }}
sub {{ font-size: 75%; line-height: 0; }}
math {{ font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math;
  white-space: nowrap; }}
.kicker {{ color: var(--accent); font-size: 8.5pt; font-weight: bold; letter-spacing: 0.12em; margin: 0;
  text-transform: uppercase; }}
h1 {{ border-bottom: 1.5pt solid var(--accent); font-size: 17pt; line-height: 1.25; margin: 1mm 0 0;
  padding-bottom: 2mm; }}
h2 {{ border-bottom: 0.75pt solid var(--accent); color: var(--accent); font-size: 11.5pt;
  margin: 6mm 0 2mm; }}
table {{ border-collapse: collapse; font-size: 9pt; table-layout: fixed; width: 100%; }}
th, td {{ border-bottom: var(--rule); padding: 0.8mm 1.5mm; text-align: left; vertical-align: baseline; }}
thead th {{ background: var(--shade); vertical-align: bottom; }}
.numeric {{ text-align: right; }}
.summary th {{ color: var(--muted); font-weight: normal; width: 15%; }}
.signatures td {{ color: var(--muted); font-size: 7.5pt; height: 11mm; vertical-align: top; }}
.signatures td + td {{ border-left: var(--rule); }}
.signatures td:nth-child(even) {{ width: 17%; }}
.typed {{ margin: 0; min-height: 1.38em; white-space: pre-wrap; }}
.note {{ color: var(--muted); font-size: 8.5pt; }}
.warning {{ background: #{blocks.WARNING_FILL}; border-left: 3pt solid #{blocks.WARNING_EDGE};
  padding: 1.2mm 2.5mm; }}
.caption {{ font-weight: bold; margin-top: 4mm; }}
.source {{ background: var(--shade); font-size: 9pt; font-weight: bold; margin-top: 3mm;
  padding: 1mm 1.5mm; }}
.step {{ padding: 1.3mm 0; }}
.step > p {{ display: flex; font-size: 9pt; margin: 0; }}
.step .count {{ color: var(--muted); flex: 0 0 {blocks.INDENT_MM}mm; }}
.step .reference {{ color: var(--muted); flex: 0 0 auto; margin-left: auto; max-width: 45%; padding-left: 4mm;
  text-align: right; }}
.condition, .formula {{ font-size: 10pt; margin-left: {blocks.INDENT_MM}mm; padding: 1mm 0 0.5mm; }}
.formula {{ align-items: baseline; display: grid; grid-template-columns: max-content max-content;
  row-gap: 1.5mm; }}
.formula > span + span {{ grid-column: 2; }}
.pictures {{ align-items: last baseline; display: flex; margin: 3mm 0; }}
figure {{ margin: 0; text-align: center; }}
svg {{ font-family: inherit; height: auto; max-width: 100%; overflow: visible; }}
figcaption {{ color: var(--muted); font-size: 8.5pt; padding: 0 2mm; }}
a {{ color: var(--accent); }}
.address {{ font: 7.5pt/1.35 "Liberation Mono", Consolas, monospace; word-break: break-all; }}
.address a {{ text-decoration: none; }}
h2, .caption, .source {{ break-after: avoid; }}
tr, .step, .pictures, .warning, .address {{ break-inside: avoid; }}
@media screen {{
  html {{ background: #dfe3e8; }}
  main {{ background: white; box-shadow: 0 1px 6px #0003; box-sizing: content-box; padding: min(18mm, 4vw); }}
  .condition, .formula {{ overflow: auto hidden; }}
}}
@media screen and (min-width: 220mm) {{ main {{ margin-block: 8mm; }} }}
@media print {{ .saved {{ display: none; }} }}
"""
_MARGIN_TEXT = f"color: #{blocks.MUTED}; font: 7.5pt Arial, sans-serif;"


def write(document: Document) -> str:
    summary = "".join(
        f'<tr><th scope="row">{label}</th><td>{_inline(content)}</td></tr>'
        for label, content in document.summary
    )
    signatures = "".join(f"<td>{label}</td>" for label in blocks.SIGNATURES)
    saved = b64encode(document.saved_case.encode(errors="replace")).decode()
    saving = (
        f'<p class="saved note"><a download="case.json" href="data:application/json;base64,{saved}">'
        "Save the case</a>, which this file holds in full.</p>"
    )
    body = "\n".join(map(_WRITER.write, document.blocks))
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>{escape(document.title)}</title>
<style>{_STYLE}@page {{
  margin: 18mm 20mm 20mm;
  @bottom-left {{ {_MARGIN_TEXT} content: "{_css_text(document.footer)}"; }}
  @bottom-right {{ {_MARGIN_TEXT} content: "Page " counter(page) " of " counter(pages);
    white-space: nowrap; }}
}}
</style>
</head>
<body>
<main>
<p class="kicker">{blocks.KICKER}</p>
<h1 dir="auto">{escape(document.title)}</h1>
<table class="summary">{summary}</table>
<table class="signatures" role="presentation"><tr>{signatures}</tr></table>
{body}
{saving if saved else ""}
</main>
</body>
</html>
"""


def _css_text(text: str) -> str:
    return "".join(letter if letter.isalnum() or letter in " ." else f"\\{ord(letter):x} " for letter in text)


def _inline(content: Inline) -> str:
    marked = {"plain": "{}", "bold": "<strong>{}</strong>", "sub": "<sub>{}</sub>"}
    return "".join(
        mathml(span.row) if isinstance(span, Maths) else marked[span.style].format(escape(span.text))
        for span in content
    )


def _heading(text: str) -> str:
    return f"<h2>{escape(text)}</h2>"


def _paragraph(block: Paragraph) -> str:
    direction = ' dir="auto"' if block.role == "typed" else ""
    return f'<p class="{block.role}"{direction}>{_inline(block.content)}</p>'


def _link(address: str) -> str:
    return f'<p class="address"><a href="{escape(address)}">{escape(address)}</a></p>'


def _grid(grid: Grid) -> str:
    def row(tag: str, cells: list[Inline]) -> str:
        looks = (' class="numeric"' if numeric else "" for numeric in grid.numeric)
        return "".join(
            f"<{tag}{look}>{_inline(cell)}</{tag}>" for cell, look in zip(cells, looks, strict=True)
        )

    columns = "".join(f'<col style="width: {share:.2%}">' for share in grid.shares)
    rows = "\n".join(f"<tr>{row('td', list(cells))}</tr>" for cells in grid.rows)
    head = f"<thead><tr>{row('th', list(grid.headings))}</tr></thead>"
    return f"<table><colgroup>{columns}</colgroup>{head}<tbody>\n{rows}\n</tbody></table>"


def _calculation(step: Calculation) -> str:
    heading = (
        f'<span class="count">{step.number}</span><span>{_inline(step.meaning)}</span>'
        f'<span class="reference">{_inline(step.reference)}</span>'
    )
    conditions = "".join(
        f'<div class="condition">{mathml(row, display=True)}</div>' for row in step.conditions
    )
    formula = "".join(f"<span>{mathml(row, display=True)}</span>" for row in (step.symbol, *step.lines))
    return f'<div class="step"><p>{heading}</p>{conditions}<div class="formula">{formula}</div></div>'


def _pictures(row: Pictures) -> str:
    figures = ""
    for picture, share in zip(row.pictures, row.shares, strict=True):
        svg = picture.drawing.svg().replace("<svg ", f'<svg style="width: {picture.size[0]:.1f}mm" ', 1)
        caption = f"<figcaption>{_inline(picture.caption)}</figcaption>" if picture.caption else ""
        figures += f'<figure style="width: {share:.2%}">{svg}{caption}</figure>'
    return f'<div class="pictures">{figures}</div>'


_WRITER = Writer(_heading, _paragraph, _grid, _calculation, _pictures, _link)

"""A sheet as one LaTeX file, which uses only packages that every TeX distribution has."""

import re
from collections.abc import Sequence

from rcbond.sheets import blocks
from rcbond.sheets.blocks import (
    Block,
    Calculation,
    Document,
    Grid,
    Inline,
    Paragraph,
    Pictures,
    SheetHeading,
    Span,
    runs_right_to_left,
)
from rcbond.sheets.tex_text import FOREIGN, escaped, inline, maths
from rcbond.sheets.tikz import tikz
from rcbond.sheets.writer import Writer

_COLOURS = {
    "accent": blocks.ACCENT,
    "muted": blocks.MUTED,
    "rule": blocks.RULE,
    "shade": blocks.SHADE,
    "warningedge": blocks.WARNING_EDGE,
    "warningfill": blocks.WARNING_FILL,
}
_PREAMBLE = r"""\usepackage{iftex}
\ifPDFTeX
  \IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
  \DeclareTextCommandDefault{\textquotedbl}{\texttt{\char34}}
\fi
\usepackage{amsmath, amssymb, array, longtable, fancyhdr}
\usepackage[table]{xcolor}
\usepackage{tikz}
\usepackage[hidelinks]{hyperref}
\renewcommand{\familydefault}{\sfdefault}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1.5mm}
\setlength{\tabcolsep}{1.5mm}
\setlength{\LTpre}{1mm}
\setlength{\LTpost}{1mm}
\renewcommand{\arraystretch}{1.25}
\raggedright
\raggedbottom
\newcolumntype{L}[1]{>{\raggedright\arraybackslash\hspace{0pt}}p{\dimexpr#1\textwidth-2\tabcolsep}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash\hspace{0pt}}p{\dimexpr#1\textwidth-2\tabcolsep}}
% Starts a new page unless this much of the present one is left.
\newcommand{\needroom}[1]{\par\penalty0
  \ifdim\dimexpr\pagegoal-\pagetotal\relax<#1\newpage\fi}
\newcommand{\ofpages}{\ifcsname r@lastpage\endcsname\ of \pageref*{lastpage}\fi}
\newcommand{\sheetheading}[1]{\par\vspace{4mm}{\color{accent}\large\bfseries #1\par\nobreak
  \vspace{1mm}\hrule height 0.75pt}\nobreak\vspace{1mm}}
\newcommand{\sheettext}[1]{#1\par}
\newcommand{\sheettyped}[1]{{\setlength{\parskip}{0pt}#1\par}}
\newcommand{\sheetnote}[1]{{\small\textcolor{muted}{#1}\par}}
\newcommand{\sheetcaption}[1]{\vspace{2mm}\textbf{#1}\par\nobreak}
\newcommand{\sheetsource}[1]{\vspace{1mm}\colorbox{shade}{\parbox{\dimexpr\textwidth-2\fboxsep}%
  {\raggedright\small\bfseries #1}}\par\nobreak}
\newcommand{\sheetwarning}[1]{{\color{warningedge}\vrule width 3pt}\colorbox{warningfill}%
  {\parbox{\dimexpr\textwidth-2\fboxsep-3pt}{\raggedright #1}}\par}
% A step: its number, meaning, reference and mathematics.
\newlength{\stepindent}
\newlength{\referencewidth}
\newcommand{\step}[4]{\par\begin{minipage}[t]{\textwidth}\raggedright
  \settowidth{\referencewidth}{\small #3}%
  \ifdim\referencewidth>0.45\textwidth\setlength{\referencewidth}{0.45\textwidth}\fi
  {\small\makebox[\stepindent][l]{\textcolor{muted}{#1}}%
  \parbox[t]{\dimexpr\textwidth-\stepindent-\referencewidth-4mm}{\raggedright #2\strut}\hfill
  \parbox[t]{\referencewidth}{\raggedleft\textcolor{muted}{#3\strut}}\par}%
  \setlength{\parskip}{1mm}\setlength{\leftskip}{\stepindent}#4\par\end{minipage}\par\vspace{1.5mm}}
"""
_OTHER_SCRIPTS = r"""% Text in other scripts: a letter to seek in the font, the text, and its code points.
% LuaLaTeX prints the text if a font below has it. Otherwise the code points stand in for it.
\newcommand{\codepoints}[1]{{\normalfont\ttfamily\scriptsize[U+ #1]}}
\newcommand{\foreign}[3]{\codepoints{#3}}
\newcommand{\fromright}[1]{\strut #1\par}
\newcommand{\scriptsnote}{\sheetnote{Text in other scripts shows as code points. LuaLaTeX prints it.}}
\ifLuaTeX
  \usepackage{fontspec}
  \usepackage[bidi=basic]{babel}
  \babelprovide[main, import]{english}
  \babelprovide[import]{persian}
  \newcommand{\tryfont}[1]{\ifdefined\foreignfont\else
    \IfFontExistsTF{#1}{\newfontfamily\foreignfont{#1}[Script=Arabic]}{}\fi}
  \tryfont{Tahoma}\tryfont{DejaVu Sans}\tryfont{Arial}\tryfont{Amiri}
  \ifdefined\foreignfont
    \renewcommand{\foreign}[3]{{\foreignfont\iffontchar\font"#1 #2\else\codepoints{#3}\fi}}
    \renewcommand{\fromright}[1]{\begin{otherlanguage}{persian}\raggedright\strut #1\par\end{otherlanguage}}
    \renewcommand{\scriptsnote}{}
  \fi
\fi
"""


def write(document: Document) -> str:
    body = "\n\n".join([_masthead(document), *_blocks(document.blocks)])
    foreign = FOREIGN in body
    page_of = r"Page \thepage\ofpages"
    footer = rf"\parbox[t]{{0.85\textwidth}}{{\scriptsize\textcolor{{muted}}{{{escaped(document.footer)}}}}}"
    lines = [
        "% !TeX program = lualatex" if foreign else "% !TeX program = pdflatex",
        "% A second run adds the count of pages to the footer.",
        rf"\documentclass[10pt, {'letter' if document.letter_paper else 'a4'}paper]{{article}}",
        rf"\usepackage[textwidth={blocks.TEXT_WIDTH_MM}mm, top=18mm, bottom=21mm, footskip=9mm]{{geometry}}",
        _PREAMBLE + _OTHER_SCRIPTS * foreign,
        *(rf"\definecolor{{{name}}}{{HTML}}{{{value}}}" for name, value in _COLOURS.items()),
        rf"\setlength{{\stepindent}}{{{blocks.INDENT_MM}mm}}",
        r"\arrayrulecolor{rule}",
        r"\pagestyle{fancy}\fancyhf{}\renewcommand{\headrulewidth}{0pt}",
        rf"\fancyfoot[L]{{{footer}}}",
        rf"\fancyfoot[R]{{\scriptsize\textcolor{{muted}}{{{page_of}}}}}",
        "",
        r"\begin{document}",
        body,
        r"\scriptsnote" * foreign + r"\label{lastpage}",
        r"\end{document}",
    ]
    return "\n".join(lines) + "\n"


def _directed(text: str) -> str:
    source = escaped(text)
    return (
        rf"\fromright{{{source}}}" if runs_right_to_left(text) and FOREIGN in source else rf"\strut {source}"
    )


def _masthead(document: Document) -> str:
    summary = "\n".join(
        rf"\textcolor{{muted}}{{{label}}} & {inline(content)} \\ \hline"
        for label, content in document.summary
    )
    signatures = " & ".join(rf"\scriptsize\textcolor{{muted}}{{{label}}}" for label in blocks.SIGNATURES)
    return "\n".join(
        [
            rf"\textcolor{{accent}}{{\small\bfseries {blocks.KICKER.upper()}}}\par",
            rf"{{\LARGE\bfseries {_directed(document.title)}\par}}",
            r"\vspace{2mm}{\color{accent}\hrule height 1.5pt}",
            r"{\small\setlength{\parskip}{0pt}\begin{tabular}{L{0.15}L{0.85}}",
            summary,
            r"\end{tabular}\par\nointerlineskip\begin{tabular}{L{0.33}|L{0.168}|L{0.33}|L{0.168}}",
            rf"{signatures} \\[7mm] \hline",
            r"\end{tabular}\par}",
        ]
    )


def _blocks(all_blocks: Sequence[Block]) -> list[str]:
    """A table offers a page break before itself, so a heading over one asks for room first."""
    written = []
    for index, block in enumerate(all_blocks):
        opens = not index or not _is_heading(all_blocks[index - 1])
        headed = next((one for one in all_blocks[index:] if not _is_heading(one)), None)
        if opens and _is_heading(block) and isinstance(headed, Grid):
            written.append(r"\needroom{40mm}")
        written.append(_WRITER.write(block))
    return written


def _is_heading(block: Block) -> bool:
    return isinstance(block, SheetHeading) or (isinstance(block, Paragraph) and block.role == "caption")


def _heading(text: str) -> str:
    return rf"\sheetheading{{{escaped(text)}}}"


def _paragraph(block: Paragraph) -> str:
    match block:
        case Paragraph([Span(text)], "typed"):
            return rf"\sheettyped{{{_directed(text)}}}"
    return rf"\sheet{block.role}{{{inline(block.content)}}}"


def _grid(grid: Grid) -> str:
    def row(cells: Sequence[Inline], style: str = "") -> str:
        return " & ".join(style + inline(cell) for cell in cells) + r" \\ \hline"

    # Rounded down, so that the columns never sum to more than the line.
    columns = "".join(
        f"{'R' if numeric else 'L'}{{{int(share * 1000) / 1000}}}"
        for share, numeric in zip(grid.shares, grid.numeric, strict=True)
    )
    head = r"\rowcolor{shade}" + row(grid.headings, r"\bfseries ") + r" \endhead"
    return "\n".join(
        [rf"{{\small\begin{{longtable}}{{{columns}}}", head, *map(row, grid.rows), r"\end{longtable}}"]
    )


def _calculation(step: Calculation) -> str:
    conditions = "".join(f"$\\displaystyle {maths(row)}$\\par\n" for row in step.conditions)
    lines = " \\\\\n  ".join(f"&{maths(row)}" for row in step.lines)
    formula = f"$\\begin{{aligned}}[t]\n  {maths(step.symbol)} {lines}\n\\end{{aligned}}$"
    heading = f"{{{step.number}}}{{{inline(step.meaning)}}}{{{inline(step.reference)}}}"
    return f"\\step{heading}{{%\n{conditions}{formula}}}"


def _pictures(row: Pictures) -> str:
    cells = []
    for picture, share in zip(row.pictures, row.shares, strict=True):
        caption = rf"\par\sheetnote{{{inline(picture.caption)}}}" if picture.caption else ""
        opening = rf"\begin{{minipage}}[t]{{{share - 0.002:.3f}\textwidth}}\centering"
        cells.append(f"{opening}\n{tikz(picture)}{caption}\n\\end{{minipage}}%\n")
    return "".join(cells) + r"\par\vspace{2mm}"


def _link(address: str) -> str:
    target = re.sub(r"[#%&]", r"\\\g<0>", address.replace("~", "%7E"))
    # Typewriter type has one width, so lines of a fixed length fit.
    shown = "\\\\\n".join(
        r"\mbox{" + "".join(map(escaped, line)).replace("--", "-{}-") + "}"
        for line in re.findall(".{1,110}", address)
    )
    return f"{{\\footnotesize\\ttfamily\\href{{{target}}}{{\\textcolor{{accent}}{{%\n{shown}}}}}\\par}}"


_WRITER = Writer(_heading, _paragraph, _grid, _calculation, _pictures, _link)

"""Sheets put through TeX and LibreOffice. A test whose program is absent skips, or in CI fails."""

import os
import re
import shutil
import subprocess

import pytest

import rcbond
from rcbond._version import identity
from rcbond.sheets import Sheet
from tests.sheets.readers import AWKWARD_LINES, AWKWARD_NOTES, AWKWARD_TITLE, LAP, SITE, results

pytestmark = pytest.mark.slow


def needs(program):
    if not shutil.which(program):
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up(f"{program} is not installed. On Debian, .ci/system-packages installs it.")


def run(folder, program, *arguments):
    needs(program)
    ran = subprocess.run([program, *arguments], cwd=folder, capture_output=True, timeout=600, check=False)
    output = ran.stdout.decode(errors="replace")
    assert ran.returncode == 0, output[-2000:]
    return output


def compiled(folder, source, engine="pdflatex"):
    """The text of the PDF, in which nothing may stick out of the page."""
    (folder / "sheet.tex").write_text(source, encoding="utf-8")
    run(folder, engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "sheet.tex")
    log = (folder / "sheet.log").read_text(errors="replace")
    assert re.findall(r"Overfull \\[hv]box.*|Missing character.*", log) == []
    return run(folder, "pdftotext", "sheet.pdf", "-")


def awkward_sheet():
    return Sheet(rcbond.splice.esfahani(**LAP), title=AWKWARD_TITLE, notes=AWKWARD_NOTES, site=SITE)


@pytest.mark.parametrize("subject", sorted({model.subject for model in rcbond.models()}))
def test_every_model_s_latex_compiles_within_the_margins(subject, tmp_path):
    # A subject's sheets are set as one document, since TeX takes longer to start than to set one.
    sources = [Sheet(results(model)[-1], units="us").latex() for model in rcbond.models(subject)]
    preamble = sources[0].partition(r"\begin{document}")[0]
    bodies = [
        source.partition(r"\begin{document}")[2].partition(r"\label{lastpage}")[0] for source in sources
    ]
    text = compiled(tmp_path, preamble + r"\begin{document}" + r"\clearpage".join(bodies) + r"\end{document}")
    assert " ".join(text.split()).count(f"Calculated by {identity()}, model") == len(sources)


@pytest.mark.parametrize("engine", ["pdflatex", "lualatex"])
def test_users_text_prints_as_itself(engine, tmp_path):
    if engine == "lualatex":
        needs("luaotfload-tool")  # Without it LuaLaTeX loads no font.
    text = "".join(compiled(tmp_path, awkward_sheet().latex(), engine).split())
    for words in (r"\input{x}\end{document}50%&$x$#1", "=A1<script>alert(1)</script>&amp;]]>--"):
        assert words in text
    assert ("067E0644" in text) == ("showsascodepoints" in text)
    assert engine == "lualatex" or "067E0644" in text


def test_libreoffice_opens_the_word_file_with_its_equations(tmp_path):
    awkward_sheet().save(tmp_path / "sheet.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    run(tmp_path, "soffice", profile, "--headless", "--convert-to", "pdf", "sheet.docx")
    text = "".join(run(tmp_path, "pdftotext", "sheet.pdf", "-").split())
    assert "".join(AWKWARD_LINES[0].split()) in text
    # A function from an equation, and a dimension from a sketch.
    assert "cosh" in text and "L=610mm" in text
    # LibreOffice's mark for a formula that it cannot read.
    assert "¿" not in text

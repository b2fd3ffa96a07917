"""Follows docs/adding-a-model.md to the letter in a copy of the repository, and uses the new rule."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

import rcbond
from site_src.fenced import FENCE, Fence
from tests.conftest import ROOT

pytestmark = pytest.mark.slow

PAGE = (ROOT / "docs" / "adding-a-model.md").read_text("utf-8")
SLAB = ["fc=25", "d=200", "column=400"]


def steps():
    """Each fence, with the path that the sentence before it ends with, if it does."""
    for match in FENCE.finditer(PAGE):
        path = re.search(r"`([\w/.-]+)`:\s*\Z", PAGE[: match.start()])
        yield path and path[1], Fence.matched(match)


def add_line(path, diff):
    lines = diff.splitlines(keepends=True)
    before = "".join(line[1:] for line in lines if not line.startswith("+"))
    text = path.read_text("utf-8")
    assert text.count(before) == 1
    path.write_text(text.replace(before, "".join(line[1:] for line in lines)), "utf-8")


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    """Runs Python in the copy, and gives what it printed."""
    copy = tmp_path_factory.mktemp("repository")
    for folder in ("docs", "rcbond", "site_src", "tests"):
        shutil.copytree(ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("node_modules"))
    shutil.copy(ROOT / "pyproject.toml", copy)
    for path, fence in steps():
        if fence.header == "diff":
            add_line(copy / path, fence.body)
        elif path:
            assert not (copy / path).exists()
            (copy / path).write_text(fence.body, "utf-8")

    def run(*words, status=0):
        environment = os.environ | {"PYTHONPATH": str(copy), "PYTHONUTF8": "1"}
        done = subprocess.run(
            [sys.executable, *words], cwd=copy, env=environment, capture_output=True, encoding="utf-8"
        )
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    return run


def test_the_page_asks_for_three_files_and_one_line_and_its_rule_is_not_shipped():
    assert [fence.header for path, fence in steps() if path] == ["python", "diff", "python", "markdown"]
    (diff,) = (fence.body for _, fence in steps() if fence.header == "diff")
    assert [line[0] for line in diff.splitlines() if line[0] != " "] == ["+"]
    assert not hasattr(rcbond.punching, "teaching")


def test_the_page_s_command_passes_the_rule_s_own_tests_and_those_of_every_model(python):
    (command,) = (fence.body for _, fence in steps() if fence.header == "sh")
    program, *words = shlex.split(command.replace("\\\n", " "))
    assert program == "python"
    passed = set(re.findall(r"^PASSED (\S+)::", python(*words, "-rp"), re.MULTILINE))
    assert passed >= {
        "rcbond/punching/teaching_rule.py",
        "tests/punching/test_teaching_rule.py",
        "tests/punching/test_rules.py",
        "tests/sheets/test_every_sheet.py",
        "tests/test_every_declaration.py",
        "tests/test_every_model.py",
    }


def test_the_tests_of_the_comparison_and_of_the_bands_need_no_edit(python):
    files = ["tests/punching/test_rules.py", "tests/punching/test_paper.py", "tests/punching/test_siburg.py"]
    chosen = "compar or rival or recorded or (statistics and punching)"
    python("-m", "pytest", *files, "tests/studies/test_uncertainty.py", "-k", chosen)


def test_the_command_line_lists_it_and_runs_it(python):
    assert "punching.teaching" in python("-m", "rcbond", "list")
    result = json.loads(python("-m", "rcbond", "run", "punching.teaching", *SLAB, "--json"))
    # By hand: 0.3 × √25 × 2400 × 200/1.5 N.
    assert result["outputs"]["design_capacity"] == pytest.approx(480)


def test_it_joins_the_comparison_and_does_not_cover_studs(python):
    script = """
import json, rcbond
slab = dict(fc=25, d=200, column=400, rho=1, load=600)
found = []
for result in (rcbond.punching.compare(**slab), rcbond.punching.compare(**slab, reinforcement="studs")):
    drawn = "Teaching rule" in result.sketches()[1].drawing().svg()
    found.append([result.teaching, drawn, *result.figures()[0].rows[-1]])
print(json.dumps(found))
"""
    plain, with_studs = json.loads(python("-c", script))
    # By hand: 1.5 × 480 kN, and 600/480.
    assert plain[:8] == pytest.approx([720, True, "Teaching rule", 720, 480, 1, 1.25, "Fails"])
    assert with_studs[:8] == [None, False, "Teaching rule", None, None, None, None, None]
    assert with_studs[8].startswith("Not covered. reinforcement:")


def test_it_has_no_band_unless_its_error_is_stated(python):
    command = "-m", "rcbond", "reliability", "punching.teaching", *SLAB
    assert "has no test statistics for nominal_capacity, and so no band" in python(*command, status=2)
    band = json.loads(python(*command, "--model-error", "1, 10%", "--json"))["band"]
    assert band["low"] < 720 < band["high"]


def test_its_page_and_the_pages_that_list_the_rivals_run_and_name_it(python):
    script = """
import contextlib, io, json, pathlib, rcbond
from rcbond.page.uncertainty import panel_view
from site_src import embed
from site_src.fenced import fences_in

assert panel_view(rcbond.punching.teaching) is None
shown = {}
for page in [*pathlib.Path("docs/punching").glob("*.md"), pathlib.Path("docs/guide/uncertainty.md")]:
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        for fence in fences_in(page.read_text("utf-8")):
            if not any(word in fence.body for word in ("teaching", "RIVALS", "punching_table")):
                continue
            if fence.header == "calculator":
                print(embed.calculator(fence.body.split()))
            elif fence.header == "equations":
                print(embed.equations(fence.body))
            else:
                exec(fence.body, {})
    shown[page.stem] = printed.getvalue()
print(json.dumps(shown))
"""
    shown = json.loads(python("-c", script))
    naming = {page for page, html in shown.items() if "Teaching rule" in html}
    assert naming == {"teaching-rule", "index", "comparison", "edges-and-openings", "uncertainty"}
    assert r"\sqrt" in shown["teaching-rule"]
    assert "Teaching rule has no recorded scatter" in shown["teaching-rule"]
    assert "No recorded scatter, so no band" in shown["uncertainty"]

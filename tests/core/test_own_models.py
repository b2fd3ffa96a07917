"""A model that is declared in a script or a notebook has all that the package's own have."""

import io
import os
import subprocess
import sys
import zipfile

import pytest

import rcbond
from rcbond.core import Choice, Number, Working, model
from rcbond.core.shorthand import spelled_out
from site_src.fenced import fences_in
from tests.conftest import ROOT

GUIDE = (ROOT / "docs" / "guide" / "python.md").read_text("utf-8")
(DECLARATION,) = (fence.body for fence in fences_in(GUIDE) if "@model" in fence.body)
# By hand: u = 0.8 √36 = 4.8 MPa, and f_s = 4 × 4.8 × 450/20.
CASE, STRESS = {"db": 20, "length": 450, "fc": 36}, 432


@pytest.fixture(scope="module")
def uniform():
    """As a notebook's cell is run: in `__main__`, from no file."""
    cell = {"__name__": "__main__"}
    exec(DECLARATION, cell)
    return cell["uniform"]


def test_it_has_a_name_a_result_and_its_working(uniform):
    result = uniform(db="Φ20", length="45 cm", fc=36)
    assert (uniform.name, result.bar_stress) == ("own.uniform", pytest.approx(STRESS))
    assert result.working[-1].parts(latex=False) == ["f_s", "4 u L/d_b", "4 × 4.8 × 450/20", "432 MPa"]
    assert "f_s" in result._repr_markdown_()
    assert uniform(db=20, length="22.5db", fc=36).bar_stress == pytest.approx(STRESS)


def test_it_takes_arrays(uniform):
    assert list(uniform(**CASE | {"length": [450, 900]}).bar_stress) == pytest.approx([STRESS, 2 * STRESS])


def test_its_sheet_has_the_working_and_no_link_that_could_not_open(uniform):
    sheet = rcbond.Sheet(uniform(**CASE))
    word = zipfile.ZipFile(io.BytesIO(sheet.docx())).read("word/document.xml").decode()
    for text in (sheet.html(), sheet.latex(), word):
        assert "432" in text and "not part of rcbond" in text and "/open/" not in text


def test_it_runs_over_a_table(uniform, tmp_path):
    done = rcbond.batch(uniform, "db,Lap length (m),fc\n20,0.45,36\n20,0.9,-3\n")
    assert done.column("bar_stress") == [pytest.approx(STRESS), None]
    done.save(tmp_path / "out.csv")
    assert "fc: must be" in (tmp_path / "out.csv").read_text("utf-8")


def test_it_is_swept_scored_and_refitted(uniform):
    assert rcbond.sweep(uniform, CASE, "length").series[-1].y == [pytest.approx(STRESS)]
    # Made-up tests, each 1.25 times the prediction.
    tests = [CASE | {"length": 450 * n, "bar_stress_test": 1.25 * STRESS * n} for n in (0.5, 0.7, 1, 1.2)]
    (score,) = rcbond.validate(uniform, tests).scores
    assert score.statistics.mean == pytest.approx(1.25)
    refit = rcbond.calibrate(uniform, tests, folds=2, resamples=0)
    assert refit.coefficients == {"gain": pytest.approx(1.25 * 0.8)}


def test_it_has_a_band_only_from_a_stated_scatter(uniform):
    with pytest.raises(rcbond.InputError, match="model_error"):
        rcbond.prediction_band(uniform(**CASE))
    sheet = rcbond.Sheet(uniform(**CASE), uncertainty={"source": "stated", "mean": "1.1", "cov": "12"})
    assert "These entries give no result" not in sheet.html()


def test_a_script_s_results_cross_between_processes(tmp_path):
    ending = f"import pickle\nprint(pickle.loads(pickle.dumps(uniform(**{CASE}))).bar_stress)"
    (tmp_path / "mine.py").write_text(f"{DECLARATION}\n{ending}", "utf-8")
    command = [sys.executable, "-X", "utf8", tmp_path / "mine.py"]
    settings = os.environ | {"PYTHONPATH": str(ROOT)}
    printed = subprocess.run(command, env=settings, capture_output=True, text=True, check=True).stdout
    assert float(printed.split()[-1]) == pytest.approx(STRESS)


def test_shorthand_follows_the_declaration_and_not_the_name():
    declared = {
        "rod": Number("φ", "mm", "Rod", bars=True, counts=("rods",), serves_as="diameter"),
        "rods": Number("n", "", "Rods"),
        "lever": Number("z", "mm", "Lever arm", serves_as="depth"),
        "reach": Number("l", "mm", "Reach"),
        "steel": Number("p", "%", "Steel", mat=True),
        "post": Number("c", "mm", "Post", shape="outline"),
        "outline": Choice("Outline", {"round": "Round", "square": "Square"}),
        "rho": Number("r", "%", "Something else"),
    }
    typed = {
        "rod": "3T16",
        "lever": 200,
        "reach": "40db",
        "steel": "Φ10@125",
        "post": "Ø450",
        "rho": "Φ10@125",
    }
    # By hand: 40 × 16 mm, and 78.54 mm² in 125 × 200 mm².
    read = {"rod": 16, "rods": 3, "reach": 640, "steel": pytest.approx(0.31416, 1e-5), "post": "450"}
    assert spelled_out(declared, typed)[0] == typed | read | {"outline": "round"}


def test_the_usual_slips_in_a_declaration_are_explained():
    declare = model(title="Mine", source="Me", kind="mean", outputs=[])

    def undeclared(w: Working, *, length: float) -> None: ...

    with pytest.raises(TypeError, match="length is not declared"):
        declare(undeclared)
    with pytest.raises(rcbond.ModelError, match=r"with `w\.output`"):
        declare(lambda w: 3.0)()
    with pytest.raises(TypeError, match="kind must be one of mean"):
        model(title="Mine", source="Me", kind="average", outputs=[])(lambda w: None)

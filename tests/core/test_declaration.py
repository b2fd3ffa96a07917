import math
import pickle
import subprocess
import sys
from typing import Annotated

import numpy as np
import pytest

import rcbond
from rcbond.core import Choice, Flag, InputError, Number, NumberList, Output, Refine, Working, model
from rcbond.core.maths import minimum, sqrt
from rcbond.core.roots import find_root
from rcbond.shared_inputs import BarDiameter, ConcreteStrength
from tests.latex_arithmetic import evaluate

STRESS = Output("stress", "u", "MPa", "Stress")
MARGIN = Output("margin", "m", "MPa", "Margin")


@model(
    title="Toy", source="none", kind="mean", outputs=[STRESS, MARGIN], examples={"a": {"db": 20, "fc": 36}}
)
def toy(
    w: Working,
    *,
    db: BarDiameter,
    fc: Annotated[ConcreteStrength, Refine(calibrated=(20, 60))],
    legs: Annotated[float, Number("n", "", "Legs", whole=True)] = 2,
    finish: Annotated[str, Choice("Finish", {"plain": "Plain", "epoxy_coated": "Epoxy"})] = "plain",
    top: Annotated[bool, Flag("Top bar")] = False,
    loads: Annotated[tuple, NumberList("P", "kN", "Loads")] | None = None,
):
    """A made-up formula with a branch."""
    w.require(db != 13, "db", "must not be {} mm.", db)
    fc *= 1
    stress = w.output(STRESS, legs * sqrt(fc) / minimum(db, 25), "eq. 1")
    if db < 22:
        w.output(MARGIN, stress - 0.59999)


def test_a_call_gives_named_outputs():
    result = toy(db=20, fc=36, legs=3)
    assert result.stress == pytest.approx(0.9)  # by hand: 3 × 6/20
    assert toy(db=30, fc=49).outputs == {"stress": pytest.approx(0.56), "margin": None}  # 2 × 7/25
    assert result.warnings == ()


def test_a_result_cannot_be_changed():
    result = toy(db=20, fc=36)
    with pytest.raises(AttributeError):
        result.stress = 1
    with pytest.raises(TypeError):
        result.outputs["stress"] = 1
    with pytest.raises(TypeError):
        toy(20, 36)


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({"db": -2}, "db", "at least 1 mm"),
        ({"db": True}, "db", "must be a number"),
        ({"db": 10**400}, "db", "physical"),
        ({"db": "5 kN"}, "db", "does not convert to mm"),
        ({"db": 13}, "db", "must not be 13 mm"),
        ({"db": None}, "db", "is required"),
        ({"legs": 2.5}, "legs", "whole number"),
        ({"finish": "epoxi coated"}, "finish", "Did you mean epoxy_coated?"),
        ({"top": "maybe"}, "top", "yes or no"),
        ({"loads": "3 x 4"}, "loads", "value 2"),
        ({"loads": "3,4"}, "loads", "ambiguous"),
        ({"leg": 2}, "leg", "Did you mean legs?"),
        ({"db": [20, -1, 30]}, "db", "case 1"),
        ({"db": [20, 30, 13]}, "db", "case 2: must not be 13 mm"),
        ({"db": [20, math.nan]}, "db", "case 1"),
        ({"db": [20, 30], "fc": [30, 40, 50]}, "fc", "shape"),
    ],
)
def test_impossible_input_is_refused_by_name(changes, name, words):
    with pytest.raises(InputError) as refusal:
        toy(**{"db": 20, "fc": 36} | changes)
    assert refusal.value.input == name
    assert words in str(refusal.value)


def test_typed_values_are_read():
    inputs = toy(db="#8", fc="5 ksi", finish="Epoxy coated", top="YES", loads="1, 2.5 kip").inputs
    assert inputs["db"] == 25.4  # ASTM A615
    assert inputs["fc"] == pytest.approx(34.47379)  # 1 ksi = 6.894757 MPa
    assert (inputs["finish"], inputs["top"]) == ("epoxy_coated", True)
    assert inputs["loads"] == pytest.approx((4.448222, 11.120554))  # 1 kip = 4.448222 kN


def test_outside_the_calibrated_range_comes_a_result_and_a_warning():
    result = toy(db=20, fc=81)
    assert result.stress == pytest.approx(0.9)  # by hand: 2 × 9/20
    (warning,) = result.warnings
    assert warning.input == "fc" and "20 to 60 MPa" in warning


def test_arrays_broadcast_part_at_a_branch_and_mask_what_is_missing():
    strengths = np.array([36.0, 81.0])
    result = toy(db=np.array([[20], [30]]), fc=strengths)
    np.testing.assert_allclose(result.stress, [[0.6, 0.9], [0.48, 0.72]])  # by hand
    assert result.margin.mask.tolist() == [[False, False], [True, True]]
    assert result.warnings[0].endswith("[2 of 4 cases]")
    assert strengths.tolist() == [36, 81]


def test_a_step_shows_more_digits_where_four_would_not_give_its_answer():
    *_, substitution, _ = toy(db=20, fc=36.1).working[-1].parts()
    assert evaluate(substitution) == pytest.approx(2 * 36.1**0.5 / 20 - 0.59999, rel=5e-4)


def test_a_step_says_why_its_branch_was_taken():
    assert toy(db=21.99999, fc=36).working[-1].reasons() == ["d_b = 21.99999 < 22"]


def test_a_small_answer_keeps_the_sign_of_its_exponent():
    assert toy(db=20, fc=36).working[-1].parts()[-1] == r"1.000 \times 10^{-5}\,\mathrm{MPa}"  # 0.6 − 0.59999


def test_results_cross_between_processes():
    result = rcbond.splice.esfahani(**next(iter(rcbond.splice.esfahani.examples.values())))
    assert pickle.loads(pickle.dumps(result)).outputs == result.outputs


def test_floats_need_the_standard_library_alone():
    script = (
        "import rcbond\n"
        "for model in rcbond.models():\n"
        "    if not model.slow: print(model(**next(iter(model.examples.values()))).working)"
    )
    root = rcbond.__path__[0] + "/.."
    # -S leaves every installed package off the path.
    ran = subprocess.run([sys.executable, "-S", "-X", "utf8", "-c", script], cwd=root, capture_output=True)
    assert ran.returncode == 0, ran.stderr.decode()


def test_roots_of_smooth_and_stepped_functions():
    assert find_root(lambda x: x**3 - 2, 0, 5) == pytest.approx(2 ** (1 / 3), rel=1e-12)
    assert find_root(lambda x: 1 if x > 0.7 else -3, 0, 5) == pytest.approx(0.7, rel=1e-12)
    with pytest.raises(ArithmeticError):
        find_root(lambda x: x + 1, 0, 5)

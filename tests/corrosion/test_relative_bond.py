"""The models of relative bond, against hand calculations and the paper's tables."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import rcbond
from rcbond import corrosion
from rcbond.studies.validation import shipped

BOND_MODELS = [
    model
    for model in rcbond.models("corrosion")
    if "relative_bond" in model.outputs and "db" not in model.inputs
]


@pytest.mark.parametrize(
    ("name", "inputs", "expected"),
    [
        # By hand: a(2) = 6.76 − 30.584 + 46.5 − 27.2 = −4.524; a(2.5) = −3.659375; a(1.5) = −6.676625.
        ("moodi", {"cover_ratio": 2, "mass_loss": 3.21}, 1 - 3 * 0.04524 * 2.01),
        ("moodi", {"cover_ratio": 1.5, "mass_loss": 1.92}, 1 - 3 * 0.06676625 * 0.72),
        ("moodi", {"cover_ratio": 2.5, "mass_loss": 16, "alpha": 1}, 1 - 0.03659375 * 14.8),
        ("moodi", {"cover_ratio": 2, "mass_loss": 3, "alpha": 2, "critical_loss": 0.5}, 0.7738),
        ("moodi", {"cover_ratio": 1.5, "mass_loss": 1.2}, 1),
        # By hand, from the paper's Table 1 and eq. 10.
        ("bhargava", {"mass_loss": 7}, 0.52545),
        ("bhargava", {"mass_loss": 1.4}, 1),
        ("cabrera", {"mass_loss": 7}, 0.608),
        ("cabrera", {"mass_loss": 0.5}, 0.972),
        ("lee", {"mass_loss": 7}, 0.67523),
        ("chung", {"mass_loss": 7}, 0.50079),
        ("chung", {"mass_loss": 2}, 1),
        ("shayanfar", {"cover_ratio": 2.3, "mass_loss": 7, "ultimate_loss": 21}, 0.75887),
        ("shayanfar", {"cover_ratio": 3.7, "mass_loss": 1, "ultimate_loss": 30}, 1),
        ("shihata", {"mass_loss": 2.7}, 0.73),
    ],
)
def test_hand_calculations(name, inputs, expected):
    result = getattr(corrosion, name)(**inputs)
    assert result.relative_bond == pytest.approx(expected, abs=1e-5)
    assert not result.warnings


@pytest.mark.parametrize(
    ("trial", "label", "errors"),
    [
        # e_tot, MSE, AAE and SD by eqs. 5 to 8, worked apart from this package. The paper's Table 6 prints
        # 4.48, 0.58, 5.14, 8.04 for the first row and 3.77, 0.35, 3.89, 4.95 for the second.
        ("spliced_beams", "Shihata", (4.45, 0.57, 5.13, 8.04)),
        ("spliced_beams", "Moodi, α = 3", (3.89, 0.43, 4.24, 5.41)),
        ("tension_stiffening", "Moodi, α = 1", (8.77, 5.23, 12.80, 23.13)),
    ],
)
def test_error_measures_on_the_papers_tests(trial, label, errors):
    s = shipped(f"corrosion.{trial}")[label].statistics
    found = (s.total_error, s.mean_square_error, s.average_absolute_error, s.error_sd)
    assert found == pytest.approx(errors, abs=0.005)


def test_the_assumed_ultimate_loss_is_the_last_of_each_series():
    score = shipped("corrosion.tension_stiffening")["corrosion.shayanfar"]
    assumed = [prediction.inputs["ultimate_loss"] for prediction in score.predictions]
    # The paper's Table 2.
    assert assumed == [20] * 7 + [29] * 7 + [10] * 10 + [21] * 11 + [32] * 11 + [14] * 6 + [22.4] * 6


@pytest.mark.parametrize("model", BOND_MODELS, ids=lambda model: model.name)
@given(
    cover_ratio=st.floats(0.01, 100),
    alpha=st.floats(0, 20),
    ultimate_loss=st.floats(0.1, 100),
    losses=st.lists(st.floats(0, 100) | st.floats(0, 4), min_size=2, max_size=12),
)
def test_relative_bond_stays_within_0_to_1_and_never_rises(model, losses, **others):
    taken = {name: value for name, value in others.items() if name in model.inputs}
    bonds = [model(mass_loss=loss, **taken).relative_bond for loss in sorted(losses)]
    assert all(1 >= earlier >= later >= 0 for earlier, later in pairwise(bonds))


@pytest.mark.parametrize("alpha", [1, 3])
def test_on_a_fine_grid_rust_never_helps_and_cover_never_harms(alpha):
    covers, losses = np.meshgrid(np.linspace(0.05, 12, 240), np.linspace(0, 100, 501))
    bonds = corrosion.moodi(cover_ratio=covers, mass_loss=losses, alpha=alpha).relative_bond
    assert (bonds.min(), bonds.max()) == (0, 1)
    assert (np.diff(bonds, axis=0) <= 0).all()
    assert (np.diff(bonds, axis=1) >= 0).all()


def test_thick_cover_takes_the_slope_at_the_largest_tested_ratio_and_warns():
    # The cubic itself is positive at 5. By hand it is −3.046955 at 3.7.
    result = corrosion.moodi(cover_ratio=5, mass_loss=11.2, alpha=1)
    assert result.relative_bond == pytest.approx(1 - 0.3046955)
    assert [notice.input for notice in result.warnings] == ["cover_ratio"]


@pytest.mark.parametrize(
    ("inputs", "about"),
    [
        ({"cover_ratio": 2.5, "mass_loss": 3.31}, []),
        ({"cover_ratio": 3, "mass_loss": 3}, ["cover_ratio"]),
        ({"cover_ratio": 2, "mass_loss": 4}, ["mass_loss"]),
        ({"cover_ratio": 1, "mass_loss": 2}, ["cover_ratio"]),
        ({"cover_ratio": 3, "mass_loss": 20, "alpha": 1}, []),
        ({"cover_ratio": 3.7, "mass_loss": 33, "alpha": 1}, ["mass_loss"]),
    ],
)
def test_moodi_warns_outside_its_tests(inputs, about):
    assert [notice.input for notice in corrosion.moodi(**inputs).warnings] == about


@pytest.mark.parametrize("name", ["moodi", "cabrera", "shihata", "shayanfar"])
def test_zero_bond_is_never_silent(name):
    model = getattr(corrosion, name)
    given = {"cover_ratio": 1.5, "mass_loss": 25, "ultimate_loss": 14, "alpha": 1}
    result = model(**{key: value for key, value in given.items() if key in model.inputs})
    assert result.relative_bond == 0
    assert any("leaves no bond" in notice for notice in result.warnings)


def test_the_comparison_holds_every_model():
    result = corrosion.compare(cover_ratio=2, mass_loss=7, ultimate_loss=21)
    # By hand, as above.
    expected = {
        "moodi_beam": 0.21282, "shihata": 0.3, "moodi_tension": 0.73761, "shayanfar": 0.74567,
        "bhargava": 0.52545, "cabrera": 0.608, "chung": 0.50079, "lee": 0.67523,
    }  # fmt: skip
    found = {name: value for name, value in result.outputs.items() if name in expected}
    assert found == pytest.approx(expected, abs=1e-5) and list(found) == list(expected)
    notes = dict(zip(result.outputs, (row[2] for row in result.figures()[0].rows), strict=True))
    assert [name for name in expected if notes[name]] == ["moodi_beam", "shihata"]


def test_the_comparison_says_why_shayanfar_is_absent():
    result = corrosion.compare(cover_ratio=2, mass_loss=3)
    assert result.shayanfar is None
    assert ("Shayanfar and Ghalehnovi", None, "Needs C_u") in result.figures()[0].rows

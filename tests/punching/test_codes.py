"""Each code against published examples and hand calculations."""

import numpy as np
import pytest

from rcbond.punching import aci318_11, aci318_19, bs8110, ec2_2004, ec2_2023, mabhas9, mc2010, muttoni
from tests.punching.cases import near

SLAB = {"fc": 36, "d": 150, "column": 300}


@pytest.mark.parametrize(
    ("changes", "by_hand", "clause"),
    [
        ({}, 0.33 * 6 * 1800 * 0.15, "(a)"),
        ({"column_depth": 1200}, 0.2525 * 6 * 3600 * 0.15, "(b)"),
        ({"column": 1350}, 0.249 * 6 * 6000 * 0.15, "(c)"),
        ({"column": 1400, "position": "edge"}, 0.249 * 6 * 4500 * 0.15, "(c)"),
        ({"column": 1425, "position": "corner"}, 0.249 * 6 * 3000 * 0.15, "(c)"),
        ({"d": 500}, 0.81650 * 0.33 * 6 * 3200 * 0.5, "(a)"),
        ({"fc": 100}, 0.33 * 8.3 * 1800 * 0.15, "(a)"),
        ({"density": 1900}, 0.893 * 0.33 * 6 * 1800 * 0.15, "(a)"),
        ({"density": 1900, "lightweight_factor": 0.85}, 0.85 * 0.33 * 6 * 1800 * 0.15, "(a)"),
    ],
)
def test_aci_318_19_by_hand(changes, by_hand, clause):
    result = aci318_19(**SLAB | changes)
    assert (result.nominal_capacity, result.design_capacity) == (near(by_hand), near(0.75 * by_hand))
    assert f"Table 22.6.5.2{clause}" in result.governing_clause


def test_aci_318_11_has_no_size_effect():
    assert aci318_11(**SLAB | {"d": 500}).nominal_capacity == near(0.33 * 6 * 3200 * 0.5)


def test_aci_round_column_with_moment():
    # On a thin ring the peak over the mean is 1 + 2 γ_v e/r, with e = 125 and r = 225.
    assert aci318_19(**SLAB, shape="round", load=400, moment=30, cross_moment=-40).moment_factor == near(
        1.44444
    )


def test_aci_warns_when_an_edge_column_has_no_moment():
    result = aci318_19(**SLAB, position="edge", load=100)
    assert result.moment_factor == 1 and [notice.input for notice in result.warnings] == ["moment"]


@pytest.mark.parametrize(
    ("changes", "coefficient", "perimeter"),
    [({}, 2, 1800), ({"column_depth": 1200}, 1.5, 3600), ({"column": 1400, "position": "edge"}, 1.5, 4500)],
)
def test_mabhas_by_hand(changes, coefficient, perimeter):
    result = mabhas9(**SLAB | changes)
    assert result.nominal_capacity == near(0.2 * coefficient * 6 * perimeter * 0.15)
    assert result.design_capacity == near(0.65 * result.nominal_capacity)


@pytest.mark.parametrize(
    ("rho", "d", "printed"),
    [(1, 200, 0.75), (0.5, 125, 0.67), (1, 400, 0.63), (3, 400, 0.91), (4, 400, 0.91)],
)
def test_bs_8110_table_3_8(rho, d, printed):
    result = bs8110(fc=20, d=d, rho=rho, column=600)
    assert 1000 * result.design_capacity / (result.perimeter * d) == pytest.approx(printed, abs=0.005)


def test_bs_8110_caps_the_cube_strength_and_reduces_lightweight_concrete():
    by_hand = 0.632 * 1.14471 * 1.27789 * 1.16961 * 3000 * 0.15  # 1.5^⅓, (400/150)^¼, (40/25)^⅓
    assert bs8110(**SLAB, rho=1.5).design_capacity == near(by_hand)
    assert bs8110(**SLAB, rho=1.5, cube_strength=25).design_capacity == near(by_hand / 1.16961)
    light = bs8110(**SLAB, rho=1.5, density=1800)
    assert (light.design_capacity, light.face_capacity) == (near(0.8 * by_hand), near(4 * 1200 * 0.15))


@pytest.mark.parametrize(
    ("changes", "by_hand"),
    [
        ({"moment": 60, "cross_moment": 10}, 1 + 1.5 * 200 / 950),
        ({"moment": 10, "cross_moment": -60}, 1 + 1.5 * 200 / 750),
        ({"moment": 60, "cross_moment": 15, "position": "edge"}, 1.25 + 1.5 * 50 / 525),
        ({"moment": 60, "cross_moment": 15, "position": "corner"}, 1.25),
    ],
)
def test_bs_8110_moment_transfer(changes, by_hand):
    assert bs8110(**SLAB, column_depth=500, rho=1.5, load=300, **changes).moment_factor == near(by_hand)


def test_bs_8110_face_has_its_own_allowance():
    result = bs8110(**SLAB, rho=2.5, load=300, moment=150)
    assert result.utilisation == near((1 + 1.5 * 500 / 300) * 300 / (5 * 1200 * 0.15))
    assert "face" in result.governing_clause


def test_ec2_2004_least_strength_and_face_limit():
    # The verification example of the xc finite-element program: 0.448 and 4.224 MPa.
    result = ec2_2004(fc=30, d=345, rho=0.2186, column=400)
    assert 1000 * result.design_capacity / (result.perimeter * 345) == near(0.448, 0.1)
    assert 1000 * result.face_capacity / (1600 * 345) == near(4.224)
    assert "least" in result.governing_clause


def test_ec2_2004_published_edge_column():
    # The edge column of "Punching shear edge column", eurocode.us: 1.23 on 0.64 MPa, and 5.28 MPa on 1150 mm.
    result = ec2_2004(fc=30, d=250, rho=0.74, column=400, position="edge", load=609.5, face_factor=0.5)
    assert result.perimeter == near(2771)
    assert result.utilisation == near(1.23 / 0.64, 0.5)
    assert result.face_capacity == near(5.28 * 1150 * 0.25)
    assert "FAILS" in result.verdict


def test_ec2_2004_moment_on_a_rectangular_column_by_hand():
    # u₁ = 2000 + 840π, e = 80 mm, and k = 0.5 for sides of 2 to 3.
    # W₁ = 80 000 + 240 000 + 504 000 + 705 600 + 527 788 mm².
    result = ec2_2004(fc=30, d=210, rho=1.1, column=400, column_depth=600, load=500, moment=40)
    assert result.moment_factor == near(1 + 0.5 * 80 * 4638.94 / 2_057_388, 0.001)


def test_ec2_2004_lightweight_by_hand():
    # η₁ = 0.89091, k = 2, (1.5 × 36)^⅓ = 3.77976, u₁ = 3084.96 mm, ν = 0.428.
    result = ec2_2004(**SLAB, rho=1.5, density=1800)
    assert result.design_capacity == near(0.1 * 0.89091 * 2 * 3.77976 * 3084.96 * 0.15)
    assert result.face_capacity == near(0.4 * 0.428 * 0.85 * 24 * 1200 * 0.15)
    by_factor = ec2_2004(**SLAB, rho=1.5, lightweight_factor=0.85)
    assert by_factor.design_capacity == near(result.design_capacity * 0.85 / 0.89091)
    assert by_factor.warnings[0].input == "density"


def test_a_small_column_crushes_at_its_face():
    result = ec2_2004(fc=20, d=300, rho=1.8, column=150)
    assert result.design_capacity == result.face_capacity == near(0.4 * 0.552 * 20 / 1.5 * 600 * 0.3)
    assert "face" in result.governing_clause


@pytest.mark.parametrize("model", [ec2_2023, mc2010, muttoni])
def test_lightweight_aggregate_gives_no_interlock(model):
    case = SLAB | {"rho": 1.5, "span": 5000, "aggregate_size": 20}
    light = model(**case, lightweight_factor=0.85).nominal_capacity
    assert light == model(**case | {"aggregate_size": 0}).nominal_capacity < model(**case).nominal_capacity
    assert model(**case, density=2000).nominal_capacity == light


@pytest.mark.parametrize(
    ("model", "factors"),
    [
        (bs8110, (1.15, 1.4, 1.25)),
        (ec2_2004, (1.15, 1.4, 1.5)),
        (ec2_2023, (1.15, 1.4, 1.5)),
        (mc2010, (1 / 0.9, 1 / 0.7, 1 / 0.65)),
    ],
)
def test_standard_allowances(model, factors):
    results = [model(**SLAB, rho=1.5, load=90, position=at) for at in ("interior", "edge", "corner")]
    assert [result.moment_factor for result in results] == pytest.approx(factors)
    assert all("standard allowance" in result.moment_transfer for result in results)


def test_muttoni_by_hand():
    # m_R = 151.17 kN, r_c = 190.99 mm, r_s = 1100 mm. Only one load satisfies both curves.
    result = muttoni(**SLAB, rho=1.5, span=5000)
    assert result.flexural_capacity == near(2 * 3.14159 * 151.17 * 1100 / (1100 - 190.99))
    psi = 0.0275 * (result.nominal_capacity / 1149.4) ** 1.5
    assert result.rotation == near(psi)
    assert result.nominal_capacity == near(0.75 * 1671.24 * 0.15 * 6 / (1 + 15 * psi * 150 / 32))


def test_muttoni_stops_at_the_flexural_capacity():
    result = muttoni(**SLAB, rho=0.25, span=5000)
    assert result.nominal_capacity == result.flexural_capacity
    assert "Flexure" in result.governing_clause


def test_the_chart_marks_where_the_curves_meet():
    result = muttoni(**SLAB, rho=1.5, span=5000)
    slab, criterion, point = result.figures()[0].series
    assert (point.x[0], point.y[0]) == pytest.approx((result.rotation, result.nominal_capacity))
    for curve in (slab, criterion):
        assert np.interp(result.rotation, curve.x, curve.y) == near(result.nominal_capacity, 0.2)

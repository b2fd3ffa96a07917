"""The moment–curvature analysis, against concreteproperties, a plain layer sum and hand calculations."""

import random

import numpy as np
import pytest

import rcbond
from benchmarks import _sections as sections
from rcbond.ductility import aci318, compare, csa_a23, moment_curvature

BEAM = moment_curvature.examples["Beam SCCB2"]
COLUMN = moment_curvature.examples["A column without confinement"]
TIED = moment_curvature.examples["The same column with close ties"]


@pytest.mark.slow
def test_a_whole_curve_agrees_with_concreteproperties_within_one_percent():
    result = moment_curvature(**BEAM, axial_load=150, hardening=0.01)
    case = sections.Case(result.inputs)
    peer = sections.in_concreteproperties(case, chords=6)
    curvatures, moments = sections.concreteproperties_curve(peer, case, kappa_inc=9e-6, kappa_inc_max=2e-5)
    assert len(curvatures) >= 5
    assert result.ultimate_curvature == pytest.approx(curvatures[-1], rel=0.01)
    assert np.interp(curvatures[1:], result.curvature, result.moment) == pytest.approx(moments[1:], rel=0.01)


@pytest.mark.slow
def test_a_confined_column_agrees_with_concreteproperties_within_one_percent():
    """Its forces at our strains, which is far quicker than its own search for them."""
    from concreteproperties import results

    result = moment_curvature(**TIED)
    peer = sections.in_concreteproperties(sections.Case(result.inputs), chords=12)
    curve = result.details["curve"]
    for state in (curve.first_yield, *curve.states[::-14]):
        found = results.MomentCurvatureResults(default_units=peer.default_units, theta=0, n_target=0)
        force = peer.service_normal_force_convergence(state.shortening, state.curvature, found)
        assert force == pytest.approx(1200e3, rel=0.01)
        assert found._m_x_i == pytest.approx(state.moment, rel=0.01)


def random_section(chance):
    b, h, edge = chance.uniform(200, 800), chance.uniform(250, 1100), chance.uniform(45, 70)
    fc, fy, area = chance.uniform(15, 70), chance.uniform(280, 600), b * h * 10 ** chance.uniform(-2.7, -1.4)
    given = {
        "b": b, "h": h, "d": h - edge, "d_top": edge, "fc": fc, "fy": fy, "steel_area": area,
        "top_steel_area": area * chance.choice([0, 0.4, 1]), "side_steel_area": area * chance.randrange(2),
        "hardening": chance.choice([0, 0.015]), "steel_modulus": 195_000,
        "axial_load": chance.choice([0, -0.3 * area * fy, chance.uniform(0, 0.6) * fc * b * h]) / 1000,
    }  # fmt: skip
    if chance.random() < 0.5:
        given |= {"tie_diameter": 10, "tie_spacing": chance.uniform(60, 200), "cover": 30, "fyh": 350}
    return given


def test_every_point_is_in_equilibrium_by_an_independent_layer_sum():
    chance, endings = random.Random(7), set()
    for _ in range(60):
        given = random_section(chance)
        result = moment_curvature(**given)
        case, curve = sections.Case(result.inputs), result.details["curve"]
        layers, scale = sections.LayerSum(case, layers=2000), given["fc"] * given["b"] * given["h"] / 1000
        for state, moment in list(zip(curve.states, result.moment, strict=True))[::-5]:
            assert layers.forces(state.shortening, state.curvature) == (
                pytest.approx(0, abs=1e-5 * scale),
                pytest.approx(moment, abs=1e-8 * scale * given["h"]),
            )
        last = curve.states[-1]
        used = {
            "crushing": -last.strain_at(case.inset) / case.crushing,
            "rupture": last.strain_at(given["d"]) / 0.1,
            "strength loss": 0.8 * result.peak_moment / result.ultimate_moment,
        }
        assert used[curve.ending] == pytest.approx(1, abs=1e-9) == max(used.values())
        assert (result.ultimate_curvature, result.ultimate_moment) == pytest.approx(
            (result.curvature[-1], result.moment[-1]), rel=1e-9
        )
        if curve.first_yield:
            assert curve.first_yield.strain_at(given["d"]) == pytest.approx(given["fy"] / 195_000, rel=1e-10)
            assert result.yield_moment == pytest.approx(curve.first_yield.moment / 1e6, rel=1e-9)
        endings.add(curve.ending)
    assert endings == {"crushing", "rupture", "strength loss"}


def test_the_parabola_rectangle_block_by_hand():
    result = moment_curvature(
        b=300, h=560, d=500, d_top=60, steel_area=1500, top_steel_area=0, fc=28, fy=420,
        concrete_law="parabola_rectangle",
    )  # fmt: skip
    # At 0.0035 the block's mean stress is 17/21 f'c, and its force acts 99/238 X below the top.
    depth = 630_000 / (17 / 21 * 28 * 300)
    assert result.neutral_axis_depth == pytest.approx(depth, rel=1e-10)
    assert result.ultimate_moment == pytest.approx(0.63 * (500 - 99 / 238 * depth), rel=1e-10)
    # 0.62 √28 × 300 × 560²/6.
    assert result.cracking_moment == pytest.approx(51.44, abs=0.005)


def test_straight_lines_between_the_points_stand_for_the_curve():
    result = moment_curvature(**BEAM)
    layers = sections.LayerSum(sections.Case(result.inputs), layers=1000)
    curvatures = np.linspace(0, result.ultimate_curvature, 40)
    exact = [layers.moment(curvature) for curvature in curvatures]
    assert np.interp(curvatures, result.curvature, result.moment) == pytest.approx(
        exact, abs=0.001 * max(exact)
    )
    assert max(exact) - 1e-3 <= result.peak_moment <= 1.0002 * max(exact)


def test_load_takes_ductility_away_and_ties_give_it_back():
    by_load = [
        moment_curvature(**COLUMN | {"axial_load": load}).curvature_ductility for load in (0, 500, 1200)
    ]
    by_ties = [moment_curvature(**TIED | {"tie_spacing": gap}).curvature_ductility for gap in (60, 100, 200)]
    assert by_load == sorted(by_load, reverse=True)
    assert [*by_ties, by_load[-1]] == sorted([*by_ties, by_load[-1]], reverse=True)


def test_a_section_that_never_yields_has_no_ratio_and_says_why():
    result = moment_curvature(**COLUMN | {"axial_load": 4000})
    assert result.curvature_ductility is result.yield_curvature is None
    assert "before the bottom steel yields" in result.warnings[0]


def test_no_loss_of_strength_ends_the_curve_at_its_peak():
    whole, to_peak = moment_curvature(**COLUMN), moment_curvature(**COLUMN, strength_loss=0)
    assert to_peak.ultimate_moment == pytest.approx(whole.peak_moment, rel=1e-9)
    assert to_peak.ultimate_curvature < whole.ultimate_curvature


def test_a_section_weaker_than_its_cracking_moment_is_flagged():
    result = moment_curvature(**BEAM | {"steel_area": 50, "top_steel_area": 0})
    assert any("fails suddenly when it cracks" in warning for warning in result.warnings)


def test_strain_and_stress_are_drawn_at_yield_and_at_failure():
    drawn = {sketch.title: sketch.drawing().svg() for sketch in moment_curvature(**BEAM).sketches()}
    assert "2.010 ‰" in drawn["Strain and stress at first yield"]  # 401.9/200 000
    assert all(text in drawn["Strain and stress at failure"] for text in ("3.5", "401.9 MPa", "32.84 MPa"))


@pytest.mark.parametrize(
    ("given", "name"),
    [
        (BEAM | {"h": 250}, "d"),
        (BEAM | {"axial_load": 2400}, "axial_load"),
        (BEAM | {"axial_load": -380}, "axial_load"),
        (BEAM | {"rupture_strain": 0.002}, "rupture_strain"),
        (TIED | {"cover": None}, "cover"),
        (TIED | {"cover": 50}, "cover"),
        (TIED | {"tie_spacing": None}, "tie_spacing"),
        (TIED | {"concrete_law": "parabola_rectangle"}, "concrete_law"),
    ],
)
def test_impossible_sections_are_refused_by_name(given, name):
    with pytest.raises(rcbond.InputError) as refusal:
        moment_curvature(**given)
    assert refusal.value.input == name


def test_the_comparison_reports_each_rival_with_or_without_the_overall_depth():
    section = {name: value for name, value in BEAM.items() if name != "h"} | {"crushing_strain": 0.004}
    expected = {
        "moment_curvature": moment_curvature(**section, h=300).curvature_ductility,
        "aci318": aci318(**section).curvature_ductility,
        "csa_a23": csa_a23(**section).curvature_ductility,
    }
    for result in (compare(**section, h=300), compare(**section)):
        found = {name: value for name, value in result.outputs.items() if name in expected}
        assert found == pytest.approx(expected) and list(found) == list(expected)
    with pytest.raises(rcbond.InputError, match="must be less than h"):
        compare(**section, h=200)


def test_favourable_defaults_are_named():
    assert [notice.input for notice in moment_curvature(**TIED | {"fyh": None}).warnings] == ["fyh"]
    light = BEAM | {"steel_area": 150, "top_steel_area": 0}
    assert "rupture_strain" in [notice.input for notice in moment_curvature(**light).warnings]
    assert not moment_curvature(**TIED).warnings


def test_ties_may_be_typed_as_on_a_drawing():
    typed = TIED | {"tie_diameter": "Φ10@100", "tie_spacing": None, "fyh": "S420"}
    assert moment_curvature(**typed).outputs == moment_curvature(**TIED).outputs


@pytest.mark.parametrize(
    ("name", "slip"),
    [
        ("b", 16),
        ("d_top", 2.5),
        ("steel_area", 2.37),
        ("axial_load", 1.2),
        ("strength_loss", 0.2),
        ("cover", 1.5),
    ],
)
def test_a_likely_slip_of_units_is_warned_of(name, slip):
    small = BEAM | {"steel_area": 200, "top_steel_area": 100}
    assert any(
        one.input == name and one.kind == "unusual"
        for one in moment_curvature(**small | {name: slip}).warnings
    )

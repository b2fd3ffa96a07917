"""ASCE 41-17 and Elwood–Moehle, against hand calculations and other programs."""

import random
from math import pi, sqrt

import pytest
from pytest import approx

import rcbond
from rcbond.column import asce41, elwood_moehle, pushover, splice_law
from rcbond.column.drift_capacity.examples import LAPPED, PIER, SPIRAL, TIED

# 400 square, n = 0.2, 2 % of bars, A_v = 157 at 200, d = d_c = 320 and M/(V d) at its cap of 4.
BY_HAND = TIED | {"b": 400, "h": 400, "height": 1600, "fc": 25, "fy": 400, "fyh": 400, "axial_load": 800}
BY_HAND |= {"db": sqrt(400 * 4 / pi), "bars_per_face": 3, "side_bars": 2, "cover": 35, "tie_spacing": 200}


def steps(result):
    return {step.quantity.symbol: step.term.value for step in result.working}


def refusal(model, **inputs):
    with pytest.raises(rcbond.InputError) as caught:
        model(**inputs)
    return caught.value.input


def test_a_spliced_column_by_hand():
    """a = 0.001963/0.16, b = 0.012 − 0.017 + 0.02356, c = 0.15 + 0.0707, V = 100.5 + 138.6 kN."""
    result = asce41(**BY_HAND, lap_length=450)
    assert (result.rotation_a, result.rotation_b) == approx((0.0123, 0.0186), abs=5e-5)
    assert (steps(result)["V_s"], steps(result)["V_c"]) == approx((100.5, 138.6), abs=0.05)
    assert steps(result)["c_s"] == approx(0.221, abs=5e-4)
    assert result.residual_ratio == approx(0.24 - 0.4 * 0.2)  # never above that of an unspliced column
    assert (result.rotation_io, result.rotation_ls, result.rotation_cp) == approx(
        (0, 0.0093, 0.013), abs=3e-5
    )


def test_elwood_and_moehle_by_hand():
    """With v = 1.5 MPa: 0.03 + 0.00785 − 0.00723 − 0.005, and 0.04 × 5.599/(2.1445 + 3.711)."""
    result = elwood_moehle(**BY_HAND, plastic_shear=1.5 * 400 * 320 / 1000)
    assert (result.drift_at_shear_failure, result.drift_at_axial_failure) == approx((2.563, 3.825), abs=2e-3)
    assert "applies" in result.findings and not result.warnings


# Rotations for IO, LS and CP from `Shear_Calcs.prLimits` of autodyna 2.5.8, given our V_yE/V_Col0E.
# With a splice it lists 0, 0.1 b, 0.5 b and 0.7 b, of which the first is the standard's IO.
AUTODYNA = [
    (TIED, (0.00227, 0.013621, 0.019069)),
    (TIED | {"tie_spacing": 75, "tie_legs": 4, "axial_load": 2400}, (0.003344, 0.022136, 0.03099)),
    (LAPPED, (0, 0.010951, 0.015331)),
    (LAPPED | {"axial_load": 1800}, (0, 0.00425, 0.00595)),
    (SPIRAL, (0.005, 0.026989, 0.037784)),
    (SPIRAL | {"axial_load": 7000}, (0.004161, 0.01387, 0.019418)),
    (PIER | {"lap_length": 560}, (0, 0.007439, 0.010415)),
]


@pytest.mark.parametrize(("inputs", "rotations"), AUTODYNA)
def test_the_limits_agree_with_autodyna(inputs, rotations):
    result = asce41(**inputs)
    assert (result.rotation_io, result.rotation_ls, result.rotation_cp) == approx(rotations, abs=1e-6)


def test_a_light_load_counts_as_a_tenth_in_the_limits_alone():
    light, tenth = (asce41(**TIED | {"axial_load": load}) for load in (100, 560))
    assert light.rotation_cp == approx(tenth.rotation_cp)
    assert light.rotation_b == approx(0.5 / (5 + 100 / 200 / (0.8 * 0.0019635 * 340)) - 0.01, rel=1e-4)


def test_b_falls_to_a_between_loads_of_a_half_and_seven_tenths():
    tied = TIED | {"tie_spacing": 75, "tie_legs": 4, "anchored_ties": True}
    half, more, most = (asce41(**tied | {"axial_load": 5600 * n}) for n in (0.5, 0.52, 0.75))
    assert more.rotation_b == approx(0.9 * half.rotation_b) and more.rotation_b > more.rotation_a
    assert most.rotation_b == most.rotation_a and most.residual_ratio == 0


def test_the_yield_drift_and_the_backbone_by_hand():
    """n = 0.1607 gives 0.3607 E I. With E = 24 870 MPa, each kN gives 0.003933 % and 0.0000503 %."""
    result = asce41(**TIED)
    strength, elastic = result.lateral_strength, result.yield_drift
    assert elastic == approx(strength * (0.003933 + 0.0000503), rel=3e-4)
    falls, ends = elastic + 100 * result.rotation_a, elastic + 100 * result.rotation_b
    assert result.drift == approx([0, elastic, falls, falls, ends, ends])
    assert result.shear == approx(
        [0, strength, strength, 0.17571 * strength, 0.17571 * strength, 0], rel=1e-4
    )


def test_the_lap_has_the_stress_of_the_splice_law_and_less_with_lower_bounds():
    law = splice_law(**{name: value for name, value in LAPPED.items() if name in splice_law.inputs})
    result = asce41(**LAPPED)
    assert result.lap_stress == approx(law.asce41_stress) and result.lateral_strength < result.yield_shear
    # The length goes as f_y/√f'c, so the stress goes as the cube root of f_y f'c.
    lower = asce41(**LAPPED, fy_lower=320, fc_lower=19)
    assert lower.lap_stress == approx(result.lap_stress * (320 * 19 / (400 * 28)) ** (1 / 3))
    assert "expected strength" in result.findings["assumed"] and "lap" not in lower.findings["assumed"]


def test_a_lap_controls_until_what_a_hinge_leaves_of_it_is_long_enough():
    """l_d = 776 mm and d = 452.5 mm, so the lap must be 0.7155 × 776 + 301.7 = 857 mm."""
    short, long = (asce41(**TIED, lap_length=lap) for lap in (850, 865))
    assert short.lap_stress == 400 and short.findings["failure_mode"].startswith("Splice:")
    assert short.rotation_io == 0 and long.drift == asce41(**TIED).drift


def test_a_lap_with_fewer_than_two_sets_of_ties_has_no_plateau():
    sparse = LAPPED | {"tie_spacing": 300}
    unknown, counted = asce41(**sparse), asce41(**sparse, lap_ties=2)
    assert unknown.rotation_a == 0 and [one.input for one in unknown.warnings] == ["lap_ties"]
    assert counted.rotation_a == approx(0.001309 * 340 / (8 * 0.024544 * 400), rel=1e-4)
    assert not counted.warnings and refusal(asce41, **sparse, lap_ties=3) == "lap_ties"


def test_lapped_hoops_take_the_rectangular_table():
    loose, taken = asce41(**PIER, anchored_ties=False), asce41(**PIER)
    ratio = loose.yield_shear / loose.shear_strength
    assert loose.rotation_a == approx(0.042 - 0.043 * 0.10807 + 0.63 * 0.0010053 - 0.023 * ratio, rel=1e-4)
    assert taken.rotation_a > loose.rotation_a and taken.warnings[0].input == "anchored_ties"


def test_the_verdict_follows_the_level_and_the_knowledge_factor():
    results = {level: asce41(**TIED, drift_demand=2.6, level=level) for level in ("IO", "life safety", "cp")}
    assert [one.status for one in results.values()] == ["fail", "fail", "pass"]
    sure, unsure = results["cp"], asce41(**TIED, drift_demand=2.6, level="CP", knowledge=0.75)
    assert sure.utilisation == approx(2.6 / (sure.yield_drift + 70 * sure.rotation_b))
    assert (
        unsure.allowed_drift == approx(sure.yield_drift + 75 * sure.rotation_cp) and unsure.status == "fail"
    )
    assert "residual strength" in sure.findings["at_the_demand"]
    worn = 1 - 0.075 * (2.6 / sure.yield_drift - 2)
    assert sure.shear_strength_at_demand == approx(worn * sure.shear_strength)


def test_too_few_ties_never_pass():
    bare = TIED | {"tie_diameter": 6, "tie_spacing": 350}
    small, large = (asce41(**bare, drift_demand=drift) for drift in (0.2, 1.5))
    assert (small.status, large.status, large.rotation_cp) == ("open", "fail", 0)
    assert small.warnings[0].input == "tie_spacing" and small.findings["failure_mode"].startswith("Shear:")


def test_gravity_alone_sets_the_shear_strength():
    both, gravity = asce41(**TIED, gravity_load=400), asce41(**TIED | {"axial_load": 400})
    assert both.shear_strength == gravity.shear_strength and both.yield_shear == asce41(**TIED).yield_shear


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"axial_load": 7000}, "axial_load"),
        ({"gravity_load": 1000}, "gravity_load"),
        ({"lap_length": 500, "fy_lower": 450}, "fy_lower"),
        ({"lap_length": 2200}, "height"),
        ({"shape": "round"}, "bars"),
    ],
)
def test_contradictions_are_refused_by_name(change, name):
    assert refusal(asce41, **TIED | change) == name


@pytest.mark.parametrize(
    ("inputs", "within", "beyond"),
    [
        (TIED, "pass", "fail"),
        (LAPPED, "open", "fail"),
        (TIED | {"height": 1200}, "open", "fail"),
        (TIED | {"height": 4000}, "open", "open"),
    ],
    ids=["its own kind", "a short lap", "shear before yield", "flexure"],
)
def test_elwood_and_moehle_pass_only_their_own_kind_of_column(inputs, within, beyond):
    results = [elwood_moehle(**inputs, drift_demand=drift) for drift in (0.9, 6)]
    assert [one.status for one in results] == [within, beyond]
    assert bool(results[0].warnings) == (within == "open")


def test_axial_failure_never_precedes_shear_failure():
    heavy = elwood_moehle(**TIED | {"axial_load": 2500}, drift_demand=1.5, limit="axial")
    assert steps(heavy)[r"\theta_a"] < heavy.drift_at_axial_failure == heavy.drift_at_shear_failure
    assert "collapse" in heavy.findings


@pytest.mark.parametrize("model", [asce41, elwood_moehle])
def test_the_closed_form_is_drawn_over_the_full_pushover(model):
    inputs = TIED | {"max_drift": 3, "p_delta": True}
    result, alone = model(**inputs, drift_demand=1), pushover(**inputs, physics="full", compare=False)
    series = {one.label: one for one in result.figures()[0].series}
    assert tuple(series["The analysis"].y) == alone.shear and result.peak_shear == alone.peak_shear
    closed = result.figures()[0].series[0]
    assert closed.y[1] == approx(result.yield_shear - 9 * result.yield_drift)
    assert model.is_slow(inputs) and not model.is_slow(TIED) and "Demand" in series


def test_limits_are_ordered_and_a_lap_never_helps():
    chance = random.Random(41)
    for _ in range(150):
        column = chance.choice([TIED, PIER, SPIRAL]) | {"anchored_ties": chance.random() < 0.5}
        column |= {"tie_spacing": chance.uniform(40, 500), "fc": chance.uniform(18, 60)}
        column |= {"axial_load": chance.uniform(0, 3500), "height": chance.uniform(1300, 5000)}
        whole, lapped = asce41(**column), asce41(**column, lap_length=chance.uniform(200, 1200))
        for one in (whole, lapped):
            assert one.yield_drift <= one.drift_io and one.drift_ls <= one.drift_cp <= one.drift[-1]
            assert 0 <= one.rotation_a <= one.rotation_b
        for name in ("rotation_a", "rotation_b", "residual_ratio", "lateral_strength", "drift_cp"):
            assert lapped.outputs[name] <= whole.outputs[name] * (1 + 1e-9), name

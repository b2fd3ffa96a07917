"""The assessments that start from a measurement: their physics on seeded members, and what they say."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest

from rcbond import InputError, assess, corrosion, data, ductility, splice
from rcbond.assess.appraisal.cautious_value import capacity_of

SECTION = {"db": 22, "fc": 31, "side_cover": 52, "bottom_cover": 41, "clear_spacing": 75}
TIES = {"stirrup_area": 78.5, "stirrup_spacing": 140}
LAP = SECTION | TIES | {"length": 680, "fy": 420, "splices": 2}
BEAM = TIES | {"b": 380, "d": 520, "bars": 3, "db": 22, "fc": 31, "fy": 420, "bottom_cover": 41}
MEASURES = {
    "mass_loss": (0, 0.3, 0.8, 1.5, 2, 3.3, 3.4, 5, 8, 13, 20, 30),
    "crack_width": (0, 0.1, 0.3, 0.7, 1.2),
}


def random_member(seed):
    """A model, its inputs and the name of its capacity."""
    chance = random.Random(seed)
    db, bars = chance.uniform(12, 36), chance.randint(2, 5)
    case = {
        "db": db,
        "length": db * chance.uniform(12, 55),
        "fc": chance.uniform(15, 80),
        "fy": chance.uniform(240, 600),
        "side_cover": chance.uniform(15, 90),
        "bottom_cover": chance.uniform(15, 90),
        "clear_spacing": chance.uniform(25, 200),
        "stirrup_area": chance.choice([0, 28, 50, 113]),
        "stirrup_spacing": chance.uniform(60, 400),
    }
    if seed % 3 == 0:
        return assess.lap, case, "bar_force"
    case |= {
        "bars": bars,
        "b": 200 + bars * db * chance.uniform(1, 4),
        "d": chance.uniform(200, 800),
        "d_top": 45,
    }
    case |= {"top_steel_area": chance.choice([0, 300]), "length": case["length"] if seed % 3 == 1 else None}
    return assess.beam, case, "moment_capacity"


@pytest.mark.parametrize("measure", MEASURES)
def test_capacity_never_rises_with_loss_and_never_reaches_zero(measure):
    for seed in range(45):
        model, case, name = random_member(seed)
        results = [model(**case, **{measure: value}) for value in MEASURES[measure]]
        for before, after in pairwise(results):
            for output in (name, f"cautious_{name}"):
                assert 0 < after.outputs[output] <= before.outputs[output] * (1 + 1e-12), (seed, output)
            assert after.urgency >= before.urgency - 1e-12
            assert after.outputs[f"lowest_{name}"] <= after.outputs[name] <= after.outputs[f"highest_{name}"]


@pytest.mark.parametrize("loss", [0.4, 3, 11, 28])
def test_stirrups_never_lower_it(loss):
    for seed in range(45):
        model, case, name = random_member(seed)
        results = [
            model(**case | {"stirrup_area": area}, mass_loss=loss) for area in (0, 5, 28, 50, 113, 200)
        ]
        for before, after in pairwise(results):
            for output in (name, f"cautious_{name}"):
                assert after.outputs[output] >= before.outputs[output] * (1 - 1e-12), (seed, output)


def test_with_no_loss_it_equals_the_sound_models():
    for seed in range(60):
        model, case, name = random_member(seed)
        result, area = model(**case, mass_loss=0), math.pi * case["db"] ** 2 / 4
        stress = (
            case["length"]
            and splice.esfahani(**{k: case[k] for k in splice.esfahani.inputs if k in case}).bar_stress
        )
        if model is assess.lap:
            expected = min(stress, case["fy"]) * area / 1000
        elif stress and stress < case["fy"]:
            expected = assess.splice(**case, mass_loss=0).moment_capacity
        else:
            section = {k: case[k] for k in ductility.aci318.inputs if k in case}
            expected = ductility.aci318(**section, steel_area=case["bars"] * area).ultimate_moment
        assert (
            result.outputs[name] == result.outputs[f"sound_{name}"] == pytest.approx(expected, rel=1e-12)
        ), seed


def test_a_lap_is_its_links():
    result = assess.lap(**LAP, mass_loss=14, stirrup_loss=30, decay=0.03)
    tied = {"db": 22, "cover_ratio": 41 / 22, "mass_loss": 14, "stirrup_loss": 30} | TIES
    relative = (corrosion.lin_zhao(**tied).relative_bond + corrosion.arc2010(**tied, fc=31).relative_bond) / 2
    sound = splice.esfahani(
        **SECTION, length=680, stirrup_area=0.7 * 78.5, stirrup_spacing=140, decay=0.03
    ).bond_stress
    assert result.bond_force == pytest.approx(relative * sound * math.pi * 22 * 680 / 1000)
    assert result.yield_force == pytest.approx(corrosion.bar(db=22, fy=420, mass_loss=14).yield_force)
    assert set(splice.esfahani.inputs) <= set(assess.lap.inputs)


def test_shihatas_corroded_laps_lie_about_the_best_estimate_and_above_the_cautious_value():
    ratios = []
    for row in (row for row in data.load("corrosion_spliced_beams").rows if row["mass_loss"]):
        covers = dict.fromkeys(("side_cover", "bottom_cover"), 20 * row["cover_ratio"])
        result = assess.lap(
            db=20, length=300, fc=30, fy=900, clear_spacing=200, mass_loss=row["mass_loss"], **covers
        )
        ratios.append(row["relative_bond_test"] / result.relative_bond)
        assert row["relative_bond_test"] * result.sound_bar_force > result.cautious_bar_force
    assert np.mean(ratios) == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize(
    ("model", "case"),
    [
        (assess.lap, LAP | {"crack_width": 0.7}),
        (assess.lap, LAP | {"pit_depth": 2, "stirrup_area": 0}),
        (assess.beam, BEAM | {"crack_width": 0.3}),
        (assess.beam, BEAM | {"length": 600, "exposure": "cyclic", "age": 15}),
    ],
)
def test_about_a_twentieth_of_simulated_members_fall_below_the_cautious_value(model, case):
    result, chance, below = model(**case), random.Random(1), 0
    appraisal, cautious = (
        result.details["appraisal"],
        result.outputs[result.details["capacity"].cautious.name],
    )
    for _ in range(1500):
        links = appraisal.links(appraisal.site.condition(0, chance.gauss(0, 1), chance.gauss(0, 1)))
        below += min(link.at(chance.gauss(0, 1)) for link in links.values()) < cautious
    assert 0.025 < below / 1500 < 0.08


def test_the_median_fractile_is_the_best_estimate():
    result = assess.beam(**BEAM, crack_width=1, fractile=50)
    assert result.cautious_moment_capacity == pytest.approx(result.moment_capacity)


@pytest.mark.parametrize(
    ("model", "case", "demand"),
    [(assess.lap, LAP, "force_demand"), (assess.beam, BEAM | {"length": 700}, "moment_demand")],
)
def test_beyond_the_models_there_is_no_number(model, case, demand):
    result = model(**case, mass_loss=31, **{demand: 20})
    assert result.headline and result.outputs[result.headline.name] is None
    assert result.status == "open" and result.governs.startswith("No model applies") and result.urgency > 3


def test_an_estimate_too_vague_for_a_cautious_value_says_so():
    result = assess.beam(**BEAM, exposure="tidal", age=40, moment_demand=10)
    assert result.moment_capacity > 0 and result.cautious_moment_capacity is result.years_left is None
    assert result.status == "open" and "no cautious value" in result.warnings[0]


def test_the_verdict_and_the_urgency_follow_the_two_estimates():
    plain = assess.lap(**LAP, mass_loss=9)
    demands = (0.99 * plain.cautious_bar_force, 0.99 * plain.bar_force, 1.01 * plain.bar_force)
    results = [assess.lap(**LAP, mass_loss=9, force_demand=demand) for demand in demands]
    assert [(one.status, int(one.urgency)) for one in results] == [("qualified", 0), ("open", 1), ("fail", 2)]
    slow, fast = (assess.lap(**LAP, mass_loss=9, exposure=one).urgency for one in ("sheltered", "tidal"))
    assert plain.urgency < slow < fast


def test_after_the_years_left_the_cautious_value_is_the_demand():
    result = assess.lap(**LAP, mass_loss=2, force_demand=70, current_density=0.8)
    so_far = (
        11 * (1 - math.sqrt(0.98)) / corrosion.faraday(db=22, current_density=0.8, years=1).corrosion_rate
    )
    then = corrosion.faraday(db=22, current_density=0.8, years=so_far + result.years_left).mass_loss
    assert assess.lap(**LAP, mass_loss=then).cautious_bar_force == pytest.approx(70, rel=1e-5)
    # A scatter of 0.5 at 1.645 standard deviations.
    assert (
        result.years_left_high / result.years_left
        == result.years_left / result.years_left_low
        == pytest.approx(2.276, abs=1e-3)
    )
    assert {one.label for one in result.figures()[1].series} == {"Median rate", "Fast", "Slow", "Demand"}


def test_the_most_direct_measure_is_used_and_a_worse_sign_is_not_ignored():
    assert "crack" in assess.lap(**LAP, crack_width=1.5, pit_depth=0.5, exposure="tidal", age=50).basis
    result = assess.lap(**LAP, mass_loss=1, crack_width=2.5)
    assert result.estimated_loss == 1 and [notice.input for notice in result.warnings] == ["crack_width"]
    assert assess.lap(**LAP, remaining_diameter=20.9).estimated_loss == pytest.approx(9.75)
    assert (
        assess.lap(**LAP, mass_loss=1, pit_depth=10).yield_force
        < 0.75 * assess.lap(**LAP, mass_loss=1).yield_force
    )


def test_the_laps_that_share_the_stirrups_are_not_assumed_in_silence():
    assert [notice.input for notice in assess.lap(**LAP | {"splices": None}, mass_loss=9).warnings] == [
        "splices"
    ]
    assert (
        assess.lap(**LAP | {"splices": 4}, mass_loss=9).bond_force < assess.lap(**LAP, mass_loss=9).bond_force
    )


def test_the_advice_names_what_is_least_known():
    assert "weigh" in assess.lap(**LAP, exposure="cyclic", age=25).measure_next
    assert "tension" in assess.lap(**LAP | {"length": 1500, "fy": 280}, mass_loss=8).measure_next
    assert "stirrup" in assess.lap(**LAP | {"stirrup_area": 28}, mass_loss=14).measure_next
    assert "No measurement" in assess.beam(**BEAM, mass_loss=8).measure_next


def test_the_chart_passes_through_the_result():
    result = assess.lap(**LAP, mass_loss=7, pit_depth=8, stirrup_loss=40)
    curve = result.figures()[0].series[0]
    assert curve.y[curve.x.index(7)] == pytest.approx(result.bar_force)
    appraisal = result.details["appraisal"]
    assert capacity_of(appraisal.links(appraisal.site.condition())) == pytest.approx(result.bar_force)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({}, "mass_loss"),
        ({"age": 40}, "exposure"),
        ({"remaining_diameter": 23}, "remaining_diameter"),
        ({"mass_loss": 20, "pit_depth": 21}, "pit_depth"),
        ({"mass_loss": 5, "stirrup_area": 0, "stirrup_loss": 10}, "stirrup_area"),
        ({"mass_loss": 5, "stirrup_spacing": None}, "stirrup_spacing"),
        ({"mass_loss": 5, "top_steel_area": 400}, "d_top"),
        ({"mass_loss": 5, "length": 700, "bars": 8}, "clear_spacing"),
        ({"mass_loss": 5, "bars": 60, "d": 90}, "bars"),
    ],
)
def test_a_refusal_names_its_input(changes, name):
    with pytest.raises(InputError) as refusal:
        assess.beam(**BEAM | changes)
    assert refusal.value.input == name

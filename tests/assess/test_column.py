"""The assessment of a column, against the column's own model and on seeded members."""

import json
import math
import random
import statistics
from itertools import pairwise

import pytest

from rcbond import InputError, assess, column, corrosion
from rcbond.assess.strength.column_pushover import SOUND_SCATTER

TIES = {"tie_diameter": 10, "tie_spacing": 140, "fyh": 380}
COMMON = TIES | {"h": 480, "height": 1900, "db": 22, "cover": 32, "fc": 31, "fy": 430, "axial_load": 800}
COLUMN = COMMON | {"b": 400, "bars_per_face": 3, "side_bars": 2, "tie_legs": 2}
ROUND = COMMON | {"shape": "round", "bars": 10}
FULL = {"physics": "full", "compare": False, "max_drift": 10}


def random_column(seed):
    chance = random.Random(seed)
    return (ROUND if seed % 4 == 3 else COLUMN) | {
        "height": chance.uniform(1100, 3000),
        "db": chance.uniform(16, 28),
        "fc": chance.uniform(20, 45),
        "tie_spacing": chance.uniform(80, 350),
        "axial_load": chance.uniform(100, 1300),
        "lap_length": chance.uniform(400, 900) if seed % 2 else None,
        "max_drift": 4,
    }


@pytest.mark.parametrize("case", [COLUMN | {"lap_length": 500}, ROUND])
def test_with_no_loss_it_is_the_full_model(case):
    result, sound = assess.column(**case, mass_loss=0), column.pushover(**case, **FULL)
    assert result.peak_shear == result.sound_peak_shear == sound.peak_shear
    assert (result.drift_at_strength_loss, result.governs) == (
        sound.drift_at_strength_loss,
        sound.failure_mode,
    )


def test_a_corroded_column_is_its_links():
    result = assess.column(**COLUMN, lap_length=600, mass_loss=12, stirrup_loss=30)
    # The cover to the bars is 42 mm, and three laps share two legs.
    tied = {"db": 22, "cover_ratio": 42 / 22, "mass_loss": 12, "stirrup_loss": 30, "splices": 3}
    tied |= {"stirrup_area": 25 * math.pi, "stirrup_spacing": 140}
    shares = {
        "bond_factor": (
            corrosion.lin_zhao(**tied).relative_bond + corrosion.arc2010(**tied, fc=31).relative_bond
        )
        / 2,
        "area_factor": 0.88 * 0.94,
        "elongation_factor": math.exp(-0.0547 * 12),
        "tie_factor": 0.7,
    }
    pushed = column.pushover(**COLUMN, **FULL, **shares, lap_length=600)
    assert result.peak_shear == pytest.approx(0.93 * pushed.peak_shear, rel=1e-6)
    assert result.governs.startswith(pushed.failure_mode)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(1, 4))
def test_strength_never_rises_with_loss_and_ties_never_lower_it(seed):
    case = random_column(seed)
    strengths = [assess.column(**case, mass_loss=loss).peak_shear for loss in (0, 1, 6, 15, 30)]
    assert all(before >= after > 0 for before, after in pairwise(strengths))
    assert (
        assess.column(**case | {"tie_spacing": case["tie_spacing"] / 2}, mass_loss=15).peak_shear
        >= strengths[3]
    )


@pytest.mark.slow
def test_the_years_left_bring_the_cautious_value_to_the_demand():
    case, fractions = COLUMN | {"lap_length": 600, "max_drift": 3}, []
    now = case | {"mass_loss": 3, "shear_demand": 90, "current_density": 1}
    result = assess.column.run(now, progress=lambda done, _: fractions.append(done))
    # 1 µA/cm² takes 0.01163 mm a year from a radius of 11 mm.
    then = 100 * (1 - (math.sqrt(0.97) - 0.01163 * result.years_left / 11) ** 2)
    assert assess.column(**case, mass_loss=then).cautious_peak_shear == pytest.approx(90, rel=0.02)
    assert fractions == sorted(fractions) and fractions[-1] <= 1


def test_beyond_the_models_there_is_no_number_and_an_impossible_column_is_refused():
    result = assess.column(**COLUMN, mass_loss=40)
    assert result.peak_shear is None and result.governs.startswith("No model applies") and result.sketches()
    with pytest.raises(InputError) as refusal:
        assess.column(**COLUMN | {"b": 120}, mass_loss=5)
    assert refusal.value.input == "b"


@pytest.mark.slow
def test_the_sound_scatter_is_that_of_the_tested_columns(public_data):
    ratios = []
    for line in (public_data / "column_tests.jsonl").read_text(encoding="utf-8").splitlines()[::2]:
        test = json.loads(line)
        pushed = column.pushover(**test["inputs"], physics="full", compare=False, max_drift=4, drift_step=0.1)
        ratios.append(math.log(max(map(abs, test["shear"])) / pushed.peak_shear))
    assert statistics.stdev(ratios) == pytest.approx(SOUND_SCATTER, abs=0.025)
    assert -0.03 < statistics.mean(ratios) < 0.1

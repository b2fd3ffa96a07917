"""Each law against hand calculations, and against its OpenSeesPy counterpart run as a black box."""

import random

import openseespy.opensees as ops
import pytest

from rcbond.column.paper_model.fibre_sections import spliced_bars
from rcbond.fibre.bearing import Bearing
from rcbond.fibre.concrete import kent_scott_park
from rcbond.fibre.material import stress_history
from rcbond.fibre.opensees_materials import material_arguments
from rcbond.fibre.section import FibreSection, Part, cover_and_core
from rcbond.fibre.steel import Steel

CONFINED = kent_scott_park(30, tie_ratio=0.012, fyh=350, core_width=400, tie_spacing=100)
BOND, END_BEARING = (part.material for part in spliced_bars(((0.004, 410), (0.0197, 125)), 510, []))
(BRITTLE_BOND,) = (part.material for part in spliced_bars(((0.0014, 280), (0.0028, 56)), 430, []))
MATERIALS = {
    "confined concrete": (CONFINED, -0.05, 0.004),
    "cover": (kent_scott_park(36, residual_ratio=0), -0.008, 0.003),
    "steel": (Steel(420, 195_000, 0.03), -0.03, 0.04),
    "bond": (BOND, -0.012, 0.05),
    "FEMA 356 bond": (BRITTLE_BOND, -0.006, 0.012),
    "end bearing": (END_BEARING, -0.012, 0.01),
}


def walk(turns, step):
    strains, start = [], 0.0
    for turn in turns:
        count = int(abs(turn - start) / step) + 1
        strains += [start + (turn - start) * (i + 1) / count for i in range(count)]
        start = turn
    return strains


def random_turns(seed, low, high):
    chance = random.Random(seed)
    return [chance.uniform(low, high) * (i + 1) / 30 for i in range(30)]


@pytest.mark.parametrize("name", MATERIALS)
def test_a_material_is_within_one_percent_of_opensees_on_random_histories(name):
    material, low, high = MATERIALS[name]
    kind, arguments = material_arguments(material)
    for seed in range(25):
        strains = walk(random_turns(seed, low, high), (high - low) / random.Random(seed).uniform(200, 1000))
        ops.wipe()
        ops.uniaxialMaterial(kind, 1, *(a if isinstance(a, str) else float(a) for a in arguments))
        ops.testUniaxialMaterial(1)
        expected = []
        for strain in strains:
            ops.setStrain(strain)
            expected.append(ops.getStress())
        peak = max(map(abs, expected))
        assert peak > 20
        assert (
            max(abs(a - b) for a, b in zip(stress_history(material, strains), expected, strict=True))
            < 0.01 * peak
        )


@pytest.mark.parametrize("name", MATERIALS)
def test_the_stress_at_each_turn_does_not_depend_on_the_step(name):
    material, low, high = MATERIALS[name]
    turns = random_turns(3, low, high)

    def at_turns(step):
        return [stress_history(material, walk(turns[: i + 1], step))[-1] for i in range(0, 30, 3)]

    assert at_turns((high - low) / 100) == pytest.approx(at_turns((high - low) / 700), abs=0.3)


def test_a_trembling_bar_takes_no_damage():
    before, after = walk([0.03, -0.004], 1e-4), [-0.004 + 1e-4 * i for i in range(300)]
    tremors = [-0.004 + 1e-8 * (i % 2) for i in range(1000)]
    calm = stress_history(BOND, before + after)[-1]
    assert stress_history(BOND, before + tremors + after)[-1] == pytest.approx(calm, rel=1e-6)


def test_kent_scott_park_by_hand():
    # K = 1 + 0.012 × 350/30 = 1.14; ε50u = 11.7/3350 = 0.0034925; ε50h = 0.75 × 0.012 × √4 = 0.018.
    # Z = 0.5/(0.0034925 + 0.018 - 0.00228) = 26.025, and the plateau starts 0.8/Z past the peak.
    assert tuple(CONFINED) == pytest.approx((34.2, 0.00228, 6.84, 0.03302), rel=1e-4)
    assert stress_history(CONFINED, [0.001, -0.00114, -0.0214925]) == pytest.approx(
        [0, -25.65, -17.1], rel=1e-4
    )


def test_concrete_unloads_to_karsan_and_jirsas_plastic_strain():
    # At 1.5 times the peak strain: (0.145 × 1.5² + 0.13 × 1.5) × 0.00228 = 0.00118845.
    top, halfway, closed = stress_history(CONFINED, [-0.00342, -(0.00342 + 0.00118845) / 2, -0.001188])
    assert (halfway, closed) == pytest.approx((top / 2, 0))


def test_steel_hardens_kinematically():
    # By hand: 400 + 6000 × 0.008 = 448; it yields again 2 f_y lower, at 0.006; -352 - 6000 × 0.006 = -388.
    assert stress_history(Steel(400, 200_000, 0.03), [0.01, 0.006, 0]) == pytest.approx([448, -352, -388])


def test_bearing_takes_no_tension_and_keeps_its_gap():
    assert stress_history(Bearing(90_000, 180), [0.01, -0.005, -0.002, -0.004]) == pytest.approx(
        [0, -180, 0, -90]
    )


def test_a_spliced_bar_follows_its_law_in_tension_and_a_plain_bar_in_compression():
    def stress(strain):
        return sum(stress_history(material, [strain])[0] for material in (BOND, END_BEARING))

    assert [stress(e) for e in (0.002, 0.004, 0.01185, 0.05)] == pytest.approx([205, 410, 267.5, 125])
    for strain in (-0.001, -0.00255, -0.02):
        assert stress(strain) == pytest.approx(stress_history(Steel(510, 200_000, 0.03), [strain])[0])


def test_a_sections_tangent_is_the_slope_of_its_forces():
    bars = [(-200, 1500), (30, 400), (190, 900)]
    concrete = cover_and_core(350, 500, 40, MATERIALS["cover"][0], CONFINED)
    section = FibreSection([*concrete, *(Part("bars", law, bars) for law in (BOND, END_BEARING, Steel(400)))])
    chance = random.Random(1)
    for _ in range(60):
        strain, curvature = chance.uniform(-0.002, 0.004), chance.uniform(-3e-5, 3e-5)
        stretched, bent = (
            section.respond(strain + 1e-10, curvature),
            section.respond(strain, curvature + 1e-12),
        )
        n, m, k00, k01, k11 = section.respond(strain, curvature)
        assert (stretched[0] - n) / 1e-10 == pytest.approx(k00, rel=1e-3, abs=1e4)
        assert (bent[0] - n) / 1e-12 == pytest.approx(k01, rel=1e-3, abs=1e6)
        assert (bent[1] - m) / 1e-12 == pytest.approx(k11, rel=1e-3, abs=1e8)
        section.commit()

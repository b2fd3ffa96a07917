"""Exact concrete bands against thin fixed layers, and the bending solver against plastic theory."""

import random

import pytest

from rcbond.core.roots import find_root
from rcbond.fibre.band import BandedConcrete
from rcbond.fibre.bending import AXIAL_FAILURE, Bending, StrainLimit
from rcbond.fibre.concrete import kent_scott_park
from rcbond.fibre.section import FibreSection, Part, strip
from rcbond.fibre.steel import Steel

CONCRETE = kent_scott_park(33)


def test_a_band_is_the_limit_of_thin_layers():
    band = FibreSection([Part("band", BandedConcrete(CONCRETE, 260), [(70, 260 * 180)])])
    thin = FibreSection([Part("thin", CONCRETE, strip(-60, 200, 180, 4000))])
    chance = random.Random(2)
    for curvature in (0.0, *(chance.uniform(-4e-5, 4e-5) for _ in range(20))):
        strain = chance.uniform(-0.006, -0.0001)
        exact, summed = band.respond(strain, curvature), thin.respond(strain, curvature)
        assert exact[:2] == pytest.approx(summed[:2], rel=1e-5, abs=500)
        for found, expected, scale in zip(exact[2:], summed[2:], (1, 200, 200**2), strict=True):
            assert found == pytest.approx(expected, abs=1e6 * scale)
    assert band.squash_load() == pytest.approx(thin.squash_load())


def test_a_steel_rectangle_follows_plastic_theory():
    section = FibreSection([Part("plate", Steel(300), strip(-60, 60, 25, 600))])
    curve = Bending(section, 60, 0).curve(
        0, StrainLimit(120, 0.0015), {"strain": StrainLimit(0, -0.006)}, 0.2
    )
    at_yield = 300 * 25 * 120**2 / 6
    assert curve.first_yield.moment == pytest.approx(at_yield, rel=1e-5)
    # M = M_y (3 − (φ_y/φ)²)/2, at four times the yield curvature.
    assert curve.states[-1].moment == pytest.approx(at_yield * (3 - 1 / 16) / 2, rel=1e-5)
    assert (curve.ending, curve.states[-1].curvature) == ("strain", pytest.approx(1e-4, rel=1e-10))


def test_the_curve_ends_at_the_last_state_that_carries_the_load():
    # Heavy top bars keep the moment up, so that the load is lost before the strength is.
    section = FibreSection(
        [
            Part("concrete", BandedConcrete(CONCRETE, 300), [(0, 60_000)]),
            Part("bars", Steel(400), [(140, 3000)]),
        ]
    )
    start = find_root(lambda shortening: section.respond(-shortening, 0)[0] + 2.6e6, 0, 0.002)
    curve = Bending(section, 150, 2.6e6).curve(
        start, StrainLimit(290, 0.002), {"crushing": StrainLimit(0, -0.05)}, 1
    )
    last = curve.states[-1]

    def most_carried(shortening):
        curvatures = [index * 2e-8 for index in range(2000)]
        return max(-section.respond(150 * bend - shortening, bend)[0] for bend in curvatures)

    assert curve.ending == AXIAL_FAILURE and curve.first_yield is None
    assert most_carried(0.999 * last.shortening) > 2.6e6 > most_carried(1.001 * last.shortening)

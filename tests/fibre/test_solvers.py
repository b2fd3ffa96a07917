"""The members and solvers on structures whose answers are in the textbooks."""

from math import cos, exp, pi, sin, sqrt

import numpy as np
import pytest

from rcbond.fibre import static
from rcbond.fibre.dynamic import rayleigh, shake
from rcbond.fibre.failure import Collapse, NoConvergence
from rcbond.fibre.layout import LOBATTO, LayoutMember, NamedSection, Node, Segment, StructureLayout, in_series
from rcbond.fibre.matrix import solve
from rcbond.fibre.pinching import Pinching
from rcbond.fibre.section import Part
from rcbond.fibre.static import apply_gravity, push, sway_steps
from rcbond.fibre.steel import Steel
from rcbond.fibre.structure import Structure

E, AREA, REACH, HEIGHT = 200_000, 3000, 110, 2700
EI = E * 2 * AREA * REACH**2


def flanges(material, reach=REACH, area=AREA):
    return NamedSection("two flanges", [Part("flanges", material, [(-reach, area), (reach, area)])])


ELASTIC = flanges(Steel(1e6, E))


def cantilever(segments, **top):
    nodes = [Node(0, 0, fixed=True), Node(0, HEIGHT, **top)]
    structure = Structure(
        StructureLayout(nodes, [LayoutMember("column", 0, 1, in_series(segments), p_delta=True)])
    )
    apply_gravity(structure)
    return structure


def curve(structure, sway, step):
    return [(structure.u[0], structure.shear) for _ in push(structure, sway_steps([sway], step))]


@pytest.mark.parametrize("count", LOBATTO)
def test_lobatto_points_integrate_polynomials_of_degree_2n_minus_3(count):
    for power in range(2 * count - 2):
        assert sum(weight * x**power for x, weight in LOBATTO[count]) == pytest.approx(1 / (power + 1))


def test_an_elastic_cantilever_has_the_stiffness_3ei_over_h_cubed_less_p_over_h():
    structure = cantilever([Segment(0.3, [ELASTIC] * 3), Segment(0.7, [ELASTIC] * 5)], weight=4e5)
    assert structure.u[1] == pytest.approx(-4e5 * HEIGHT / (2 * E * AREA), rel=1e-5)
    assert curve(structure, 13, 5)[-1][1] == pytest.approx(13 * (3 * EI / HEIGHT**3 - 4e5 / HEIGHT), rel=1e-5)


def test_an_elastic_portal_matches_slope_deflection():
    span, load, rigid = 4100, 30, Steel(1e9, E)
    # Large flanges close together keep EI and remove the axial strain that slope–deflection ignores.
    column, beam = flanges(rigid, REACH / 100, AREA * 1e4), flanges(rigid, REACH / 100, AREA * 2.5e4)
    nodes = [Node(0, 0, True), Node(span, 0, True), Node(0, HEIGHT), Node(span, HEIGHT)]
    members = [LayoutMember("column", i, i + 2, in_series([Segment(1, [column] * 3)])) for i in (0, 1)]
    structure = Structure(
        StructureLayout(
            nodes, [*members, LayoutMember("beam", 2, 3, in_series([Segment(1, [beam] * 5)]), load=load)]
        )
    )
    apply_gravity(structure)
    k = 2.5 * HEIGHT / span
    end, _, middle, _, _ = (station.response[1] for station in structure.elements[2].stations)
    assert end == pytest.approx(-load * span**2 / (6 * (k + 2)), rel=1e-3)
    assert middle - end == pytest.approx(load * span**2 / 8, rel=1e-3)
    stiffness = 24 * EI / HEIGHT**3 * (6 * k + 1) / (6 * k + 4)
    assert curve(structure, 10, 10)[-1][1] == pytest.approx(10 * stiffness, rel=1e-3)


def snapping_cantilever():
    """Its base softens so steeply that the rest gives back more sway than the base adds."""
    falling, rigid = ((0.002, 400), (0.003, 100), (1, 100)), ((0.1, 20_000), (0.2, 20_000), (1, 20_000))
    brittle = flanges(Pinching(falling, rigid, 0.8, 0.3, 0))
    return cantilever([Segment(0.1, [brittle, ELASTIC]), Segment(0.9, [ELASTIC] * 3)])


def test_snap_back_jumps_from_the_peak_to_the_residual_strength():
    shears = [shear for _, shear in curve(snapping_cantilever(), 60, 2)]
    top = shears.index(max(shears))
    per_stress = AREA * 2 * REACH / HEIGHT  # statics of a couple at the base
    assert shears[top] == pytest.approx(400 * per_stress, rel=0.003)
    assert shears[top + 1 :] == pytest.approx([100 * per_stress] * (len(shears) - top - 1), rel=0.01)


def test_p_delta_ends_in_collapse_where_it_uses_up_the_plastic_moment():
    weight, plastic = 6e5, flanges(Steel(300, E))
    structure = cantilever([Segment(0.2, [plastic] * 2), Segment(0.8, [ELASTIC] * 3)], weight=weight)
    with pytest.raises(Collapse):
        curve(structure, 600, 1)
    # The compressed flange yields: M = (2 f_y A - P) × reach, and collapse is at P Δ = M.
    assert structure.u[0] == pytest.approx((2 * 300 * AREA - weight) * REACH / weight, abs=1.01)


def test_a_solver_that_fails_says_so_and_leaves_the_last_good_state(monkeypatch):
    newton = static.balance
    structure = snapping_cantilever()
    monkeypatch.setattr(static, "balance", lambda s, step, descend=False: not descend and newton(s, step))
    with pytest.raises(NoConvergence):
        curve(structure, 60, 2)
    base = structure.elements[0].stations[0]
    assert -base.response[1] == pytest.approx(400 * AREA * 2 * REACH, rel=0.01)


def test_newmark_follows_the_damped_response_to_a_sudden_ground_acceleration():
    mass, ratio, ground = 9.0, 0.04, 1500
    structure = cantilever([Segment(1, [ELASTIC] * 3)], mass=mass)
    damping = rayleigh(structure, ratio)
    omega = sqrt(3 * EI / HEIGHT**3 / mass)
    assert damping.period == pytest.approx(2 * pi / omega, rel=1e-5)
    damped, settled = omega * sqrt(1 - ratio**2), -ground / omega**2
    for time in shake(structure, [ground] * 1000, 0.002, damping):
        # The closed-form response of a damped oscillator to a step force.
        ringing = exp(-ratio * omega * time) * (
            cos(damped * time) + ratio * omega / damped * sin(damped * time)
        )
        assert structure.u[0] == pytest.approx(settled * (1 - ringing), abs=0.002 * -settled)
    assert time == pytest.approx(1.998)


def test_solve_agrees_with_numpy_and_counts_negative_eigenvalues():
    chance = np.random.default_rng(4)
    for _ in range(20):
        matrix, rhs = chance.normal(size=(6, 6)), chance.normal(size=6)
        matrix += matrix.T
        found, negative = solve(np.triu(matrix).tolist(), rhs.tolist())
        assert found == pytest.approx(np.linalg.solve(matrix, rhs), rel=1e-6)
        assert negative == (np.linalg.eigvalsh(matrix) < 0).sum()
        found, _ = solve(np.triu(matrix).tolist(), rhs.tolist(), 0.7)
        assert found[0] == 0.7 and (matrix @ found)[1:] == pytest.approx(rhs[1:])

"""Overhangs and openings, against hand calculations, Shapely and wthisj."""

import math
import random

import numpy as np
import pytest

from rcbond import InputError, punching
from rcbond.punching import aci318_19, ec2_2004
from rcbond.punching.figures.sketches import section_in
from rcbond.punching.perimeter.columns import SQUARE_AT_HALF_D
from rcbond.punching.perimeter.openings import Patch, lit
from rcbond.punching.perimeter.outlines import Cut, around
from tests.punching.cases import CODES, POSITIONS, connections, near, opening, run, step, surrounded

every_code = pytest.mark.parametrize("model", CODES, ids=lambda model: model.name)
SLAB = {"fc": 30, "d": 200, "rho": 1.1, "column": 400, "column_depth": 300, "span": 7000}
HOLE = {"opening_x": 700, "opening_width": 200, "opening_depth": 300}


def test_lines_and_arcs_against_shapely():
    shapely = pytest.importorskip("shapely")
    corners = [(-200, -150), (260, -150), (300, 90), (-120, 210)]
    shadow = Patch(700, 300, 250, 180, False).shadow()
    outline = lit(around(corners, 330, rounded=True), [shadow]).within([Cut(1, 0, -350)])
    wedge = shapely.Polygon([(0, 0), (8250, 2100), (5750, 3900)])
    ring = shapely.Polygon(corners).buffer(330, quad_segs=500).exterior
    line = shapely.segmentize((ring - wedge) & shapely.box(-350, -9e3, 9e3, 9e3), 1)
    ends = [np.array(part.coords) for part in line.geoms]
    x, y = np.vstack([(one[1:] + one[:-1]) / 2 for one in ends]).T
    ds = np.concatenate([np.hypot(*np.diff(one, axis=0).T) for one in ends])
    x, y = x - line.centroid.x, y - line.centroid.y
    inertia = outline.inertia()
    assert outline.length == near(line.length, 1e-3)
    assert inertia == near((line.centroid.x, line.centroid.y, ds @ x**2, ds @ y**2, ds @ (x * y)), 2e-3)
    assert outline.plastic_modulus(Cut(1, 0, inertia.x)) == near(ds @ abs(x), 2e-3)
    cos, sin = math.cos(inertia.angle), math.sin(inertia.angle)
    assert abs(ds @ ((x * cos + y * sin) * (y * cos - x * sin))) < 1e-5 * inertia.xx
    assert outline.width(0.7) == near(np.ptp(x * math.cos(0.7) + y * math.sin(0.7)), 0.1)


@pytest.mark.parametrize(
    ("model", "changes", "by_hand"),
    [
        (aci318_19, {"position": "edge", "overhang": 150}, 2 * 650 + 500),
        (aci318_19, {"position": "edge", "overhang": 360}, 2 * 600 + 2 * 500),
        (aci318_19, {"position": "corner", "overhang": 150}, 650 + 550),
        (aci318_19, {"position": "corner", "overhang": 150, "cross_overhang": 0}, 650 + 400),
        (aci318_19, {"position": "corner", "overhang": 2000, "cross_overhang": 50}, 600 + 2 * 450),
        (ec2_2004, {"position": "edge", "overhang": 500}, 2 * 900 + 300 + 400 * math.pi),
        (ec2_2004, {"position": "edge", "overhang": 800}, 1400 + 800 * math.pi),
        # The tangents have a slope of 150/600, and meet the side at x = 300.
        (aci318_19, HOLE, 2200 - 150),
        (aci318_19, HOLE | {"opening_x": [700, -700]}, 2200 - 300),
        (aci318_19, HOLE | {"opening_x": [700, 1000]}, 2200 - 150),
        (aci318_19, HOLE | {"opening_x": 1250, "thickness": 230}, 2200),
        (aci318_19, HOLE | {"opening_x": 1250, "thickness": 240}, 2200 - 600 * 150 / 1150),
        (aci318_19, {"opening_y": -500, "opening_width": 280, "opening_shape": "round"}, 2200 - 500 * 7 / 24),
        (ec2_2004, HOLE, 1400 + 800 * math.pi - 300),
        # 400 long and 100 wide, it counts as 200 wide.
        (
            ec2_2004,
            {"opening_x": 800, "opening_width": 400, "opening_depth": 100},
            1400 + 800 * math.pi - 200,
        ),
        (punching.bs8110, HOLE, 3800 - 250),
    ],
)
def test_perimeters_by_hand(model, changes, by_hand):
    assert run(model, SLAB, **changes).perimeter == pytest.approx(by_hand)


@every_code
@pytest.mark.parametrize("position", POSITIONS)
def test_the_geometry_meets_the_closed_forms(model, position):
    """A pinhole, or a hair's breadth of overhang, takes the other path to the same answer."""
    for case in connections(position, 5):
        plain = run(model, case, span=9000).utilisation
        if position != "interior":
            assert run(model, case, span=9000, overhang=1e-4).utilisation == near(plain, 1e-3)
        pinhole = {"opening_x": case["column"] / 2 + 3 * case["d"], "opening_width": 1}
        # At an interior column, eq. 6.39 then stands beside the approximate eq. 6.43.
        if (model, position) != (ec2_2004, "interior"):
            assert run(model, case, span=9000, **pinhole).utilisation == near(plain, 1)


@every_code
def test_an_opening_never_raises_a_capacity_or_lowers_a_utilisation(model):
    chance = random.Random(model.name)
    for _ in range(60):
        case = surrounded(chance) | {"load": chance.uniform(200, 900)}
        if chance.random() < 0.7:
            case |= {"moment": chance.uniform(0, 150), "cross_moment": chance.uniform(0, 90)}
        whole = run(model, case)
        try:
            cut = run(model, case, **opening(chance, case))
        except InputError as refusal:
            assert refusal.input == "opening_width" and case["position"] == "corner"
            continue
        assert cut.design_capacity <= whole.design_capacity and cut.nominal_capacity <= whole.nominal_capacity
        assert cut.utilisation >= whole.utilisation * (1 - 1e-9)


def test_an_opening_in_inches():
    case = {"fc": "4000 psi", "d": "8 in", "column": "16 in", "opening_x": "30 in", "opening_width": "12 in"}
    assert step(aci318_19(**case, edition="inch_pound"), "b_o") == near(96 - 24 * 6 / 24)


@every_code
@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"opening_x": 250, "opening_width": 200}, "opening_x"),
        ({"opening_x": 0, "opening_y": 0, "opening_width": 50}, "opening_x"),
        (HOLE | {"opening_x": -700, "position": "edge"}, "opening_x"),
        (HOLE | {"opening_x": [700, -700], "opening_width": [100, 200, 300]}, "opening_width"),
        (HOLE | {"opening_shape": "round"}, "opening_depth"),
        ({"opening_x": 700}, "opening_width"),
        ({"opening_width": 300}, "opening_x"),
        ({"opening_x": [400, -400], "opening_width": 400, "opening_depth": 9000}, "opening_width"),
        ({"overhang": 200}, "overhang"),
        ({"position": "edge", "cross_overhang": 200}, "cross_overhang"),
        ({"thickness": 190}, "thickness"),
    ],
)
def test_impossible_geometry_is_refused_by_name(model, changes, named):
    with pytest.raises(InputError) as refusal:
        run(model, SLAB, **changes)
    assert refusal.value.input == named


def test_the_comparison_leaves_out_a_model_that_cannot_see_the_opening():
    result = punching.compare(**SLAB, **HOLE)
    assert [name for name, value in result.outputs.items() if value is None] == ["muttoni"]


@pytest.mark.slow
@pytest.mark.parametrize("position", POSITIONS)
def test_stresses_against_wthisj(position):
    """wthisj has no d³ terms and works on principal axes, as ACI 421.1R does. It is given our γ_v."""
    wthisj = pytest.importorskip("wthisj")
    chance, worst = random.Random(position), 0
    for _ in range(15):
        d, c1, c2 = chance.uniform(150, 300), chance.uniform(300, 700), chance.uniform(300, 700)
        case = {"fc": 30, "d": d, "column": c1, "column_depth": c2, "position": position, "load": 400}
        # It has its own test for closing the perimeter behind a corner column, so those overhangs are short.
        o1, o2 = chance.uniform(0, 150 if position == "corner" else 800), chance.uniform(0, 150)
        o1, o2 = o1 * (position != "interior"), o2 * (position == "corner")
        case |= {"overhang": o1, "cross_overhang": o2}
        condition = {"interior": "I", "edge": "W", "corner": "SW"}[position]
        theirs = wthisj.PunchingShearSection(c1, c2, d, condition, o1, o2, PATCH_SIZE=2)
        if chance.random() < 0.7:
            x, y, width, depth = (
                c1 / 2 + chance.uniform(200, 500),
                *(chance.uniform(100, 300) for _ in range(3)),
            )
            case |= {"opening_x": x, "opening_y": y, "opening_width": width, "opening_depth": depth}
            theirs.add_opening(x - width / 2, y - depth / 2, width, depth)
        m1, m2 = chance.uniform(-100, 200), chance.uniform(-100, 100)
        ours = aci318_19(**case, moment=m1, cross_moment=m2, moment_method="aci421")

        theirs.update_properties()
        inertia = section_in(ours, SQUARE_AT_HALF_D).outline().inertia()
        assert near(ours.perimeter, 0.4) == theirs.L
        assert (theirs.x_centroid, theirs.y_centroid) == pytest.approx(inertia[:2], abs=2)
        assert -theirs.theta_p == pytest.approx(math.degrees(inertia.angle), abs=2)
        shares = {"gamma_vy": step(ours, "γ_v1"), "gamma_vx": step(ours, "γ_v2")}
        about_x, about_y = 4e5 * theirs.y_centroid - 1e6 * m2, 1e6 * m1 - 4e5 * theirs.x_centroid
        theirs.solve(-4e5, about_x, about_y, **shares, consider_ecc=False, verbose=False)
        stress = step(ours, "v_u,1") if "opening_x" in case else ours.shear_stress
        worst = max(worst, abs(stress / theirs.v_max - 1))
    print(f"{position}: {100 * worst:.2f} % at worst")
    assert worst < 0.003

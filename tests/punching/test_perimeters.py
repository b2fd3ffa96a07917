"""The closed forms, against integration along the perimeter that the sketch draws."""

from math import pi, sqrt

import numpy as np
import pytest

from rcbond import punching
from rcbond.core.notation import write
from rcbond.punching.comparison import RIVALS
from rcbond.punching.perimeter import columns
from tests.punching.cases import CODES, POSITIONS, connections, pieces, run

every_position = pytest.mark.parametrize("position", POSITIONS)


@every_position
@pytest.mark.parametrize("model", CODES, ids=lambda model: model.name)
def test_the_drawn_perimeter_is_the_one_that_is_counted(model, position):
    for case in connections(position, 6):
        assert pieces(case, model.perimeter)[2].sum() == pytest.approx(run(model, case).perimeter, rel=5e-4)


@pytest.mark.parametrize(
    ("model", "position", "by_hand"),
    [
        (punching.aci318_19, "interior", pi * 680),
        (punching.aci318_19, "edge", 3 * 443.11 + 2 * 180),
        (punching.bs8110, "interior", 4 * (500 + 540)),
        (punching.bs8110, "corner", 2 * (500 + 270)),
        (punching.ec2_2004, "interior", pi * 1220),
        (punching.ec2_2004, "edge", 3 * 392.70 + pi * 360),
        (punching.ec2_2023, "corner", 2 * 392.70 + pi * 45),
        (punching.muttoni, "interior", pi * 680),
    ],
)
def test_round_columns(model, position, by_hand):
    case = {"fc": 30, "d": 180, "rho": 1.2, "column": 500, "shape": "round", "position": position}
    assert run(model, case).perimeter == pytest.approx(by_hand, rel=1e-5)


@every_position
@pytest.mark.parametrize("signs", [(1, 1), (-1, 1), (1, -1), (-1, -1)])
def test_aci_peak_stress_with_the_axes_apart(position, signs):
    for case in connections(position, 8):
        moments = signs[0] * case["moment"], signs[1] * case["cross_moment"]
        x, y, lengths, corners = pieces(case, columns.SQUARE_AT_HALF_D)
        d, load, widths = case["d"], 1000 * case["load"], np.ptp(corners, axis=0)
        stress = load / (lengths.sum() * d)
        for axis, along in enumerate((x, y)):
            centroid = along @ lengths / lengths.sum()
            # The sides that lie along the moment also twist about their own axes.
            twisting = lengths[abs((y, x)[axis] - corners[:, 1 - axis].max()) < 1e-6].sum()
            twisting *= 2 if position == "interior" or (position, axis) == ("edge", 0) else 1
            polar = d * (along - centroid) ** 2 @ lengths + twisting * d**3 / 12
            share = 1 - 1 / (1 + 2 / 3 * sqrt(widths[axis] / widths[1 - axis]))
            stress = (
                stress
                + share * (1e6 * moments[axis] - load * centroid) * (corners[:, axis] - centroid) / polar
            )
        given = {"moment": moments[0], "cross_moment": moments[1], "moment_method": "separate_axes"}
        result = run(punching.aci318_19, case, **given)
        strength = 1000 * result.design_capacity / (result.perimeter * d)
        assert result.utilisation == pytest.approx(abs(stress).max() / strength, rel=1e-4)


@every_position
def test_the_2023_allowance_is_measured_from_the_centroid(position):
    for case in connections(position, 8):
        x, y, lengths, corners = pieces(case, columns.ROUNDED_AT_HALF_D)
        e1 = abs(1000 * case["moment"] / case["load"] - x @ lengths / lengths.sum())
        e2 = abs(1000 * case["cross_moment"] / case["load"] - y @ lengths / lengths.sum())
        # Table 8.3.
        combined = {"interior": np.hypot(e1, e2), "edge": 0.5 * e1 + e2, "corner": 0.27 * (e1 + e2)}[position]
        expected = max(1 + 1.1 * combined / sqrt(np.ptp(corners, axis=0).prod()), 1.05)
        assert punching.ec2_2023(**case).moment_factor == pytest.approx(expected, rel=5e-4)


def formulas(result):
    return {
        step.quantity.symbol: write(step.term, latex=False) for step in result.working if step.term.operation
    }


@pytest.mark.parametrize("model", RIVALS.values(), ids=lambda model: model.name)
def test_a_square_column_shows_the_formulas_of_any_rectangle(model):
    case = {"fc": 30, "d": 210, "rho": 1.1, "column": 400, "span": 7000, "load": 200, "moment": 40}
    for position in POSITIONS if model.kind == "design" else ["interior"]:
        case |= {"position": position, "cross_moment": 20 if position == "corner" else None}
        assert formulas(run(model, case)) == formulas(run(model, case, column_depth=400))


def test_equation_6_41_is_shown_whole():
    # EN 1992-1-1:2004, eq. 6.41.
    result = punching.ec2_2004(fc=30, d=210, rho=1.1, column=400, load=500, moment=40)
    assert formulas(result)["W_1"] == "c_1^2/2 + c_1 c_2 + 4 c_2 d + 16 d^2 + 2π d c_1"

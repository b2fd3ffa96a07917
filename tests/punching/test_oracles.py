"""The Eurocodes against blue-prints, and Model Code 2010 against structuralcodes.

Neither library draws perimeters, so those are written out here and integrated in test_perimeters.py.
"""

from importlib import import_module
from math import hypot, pi, sqrt

import pytest
from structuralcodes.codes.mc2010 import _concrete_punching as fib

from rcbond import punching
from rcbond.punching.perimeter.columns import ROUNDED_AT_HALF_D
from tests.punching.cases import POSITIONS, connections, pieces, run

every_position = pytest.mark.parametrize("position", POSITIONS)


def blueprint(number, name, *values):
    """A formula of EN 1992-1-1: clause 6 of 2004, or clause 8 of the 2023 draft."""
    chapter = {
        "6": "en_1992_1_1_2004.chapter_6_ultimate_limit_state",
        "8": "fpr_en_1992_1_1_2023.chapter_8_ultimate_limit_states",
    }[number[0]]
    module = import_module(f"blueprints.codes.eurocode.{chapter}.formula_{number}")
    return float(getattr(module, name)(*values))


def rounded_perimeter(position, c1, c2, offset):
    return {
        "interior": 2 * c1 + 2 * c2 + 2 * pi * offset,
        "edge": 2 * c1 + c2 + pi * offset,
        "corner": c1 + c2 + pi * offset / 2,
    }[position]


@every_position
def test_2004_capacities(position):
    for case in connections(position):
        fc, d, c1, c2 = (case[name] for name in ("fc", "d", "column", "column_depth"))
        k = blueprint("6_47_subs", "SubForm6Dot47FactorK", d)
        rho = blueprint("6_47_subs", "SubForm6Dot47FactorRhoL", case["rho"] / 100, case["rho"] / 100)
        nu = blueprint("6_6n", "Form6Dot6nStrengthReductionFactor", fc)
        u0 = {"interior": 2 * (c1 + c2), "edge": min(c2 + 3 * d, c2 + 2 * c1), "corner": min(3 * d, c1 + c2)}
        result = punching.ec2_2004(**case)
        for gamma, capacity in ((1, result.nominal_capacity), (1.5, result.design_capacity)):
            least = 0.035 * k**1.5 * sqrt(fc)
            v = blueprint(
                "6_47", "Form6Dot47PunchingShearResistance", 0.18 / gamma, k, rho, fc, 0.1, 0, least
            )
            force = (
                min(v * rounded_perimeter(position, c1, c2, 2 * d), 0.4 * nu * fc / gamma * u0[position]) * d
            )
            assert capacity == pytest.approx(force / 1000, rel=1e-12)


def test_2004_moment_transfer():
    case = {"fc": 32, "d": 190, "rho": 1.3, "column": 600, "column_depth": 400, "load": 500}
    e1, e2, u1 = 160, 70, rounded_perimeter("interior", 600, 400, 380)

    def beta(**changes):
        return run(punching.ec2_2004, case, **changes).moment_factor

    # Table 6.1 gives k = 0.65 at a ratio of 1.5, 0.5 at 2/3 and 0.525 at 0.75.
    along = blueprint("6_41", "Form6Dot41W1Rectangular", 600, 400, 190)
    across = blueprint("6_41", "Form6Dot41W1Rectangular", 400, 600, 190)
    assert beta(moment=-80) == pytest.approx(
        blueprint("6_39", "Form6Dot39BetaCoefficient", 0.65, 80e6, 5e5, u1, along)
    )
    assert beta(cross_moment=35) == pytest.approx(
        blueprint("6_39", "Form6Dot39BetaCoefficient", 0.5, 35e6, 5e5, u1, across)
    )
    both = {"moment": 80, "cross_moment": 35}
    assert beta(**both) == pytest.approx(blueprint("6_43", "Form6Dot43BetaRectangular", e1, e2, 1360, 1160))
    circular = blueprint("6_42", "Form6Dot42BetaCircular", 190, 600, hypot(e1, e2))
    assert beta(**both, shape="round", column_depth=None) == pytest.approx(circular)

    u1, reduced = rounded_perimeter("edge", 600, 400, 380), rounded_perimeter("edge", 285, 400, 380)
    modulus = blueprint("6_45", "Form6Dot45W1Rectangular", 600, 400, 190)
    at_edge = blueprint("6_44", "Form6Dot44BetaRectangular", u1, reduced, 0.525, modulus, e2)
    assert beta(**both, position="edge") == pytest.approx(at_edge)
    u1, reduced = rounded_perimeter("corner", 600, 400, 380), rounded_perimeter("corner", 285, 200, 380)
    assert beta(**both, position="corner") == pytest.approx(
        blueprint("6_46", "Form6Dot46BetaCorner", u1, reduced)
    )


@every_position
@pytest.mark.parametrize("span", [None, 6000])
def test_2023_capacities(position, span):
    for case in connections(position):
        fc, d = case["fc"], case["d"]
        sides = min(case["column"], 3 * d), min(case["column_depth"], 3 * d)
        face, control = (rounded_perimeter(position, *sides, offset) for offset in (0, d / 2))
        gradient = blueprint("8_96", "Form8Dot96PunchingShearGradientEnhancementCoefficient", face, control)
        roughness = min(16 + 28 * min(1, 60 / fc) ** 2, 40)
        size = d
        if span and 0.22 * span < 8 * d:
            size = blueprint("8_97", "Form8Dot97ReplacementEffectiveDepth", 0.22 * span, d)
        result = punching.ec2_2023(**case, span=span, aggregate_size=28, fy=460)
        for gamma, fy, capacity in ((1, 460, result.nominal_capacity), (1.4, 400, result.design_capacity)):
            inputs = gamma, gradient, case["rho"] / 100, fc, roughness, size
            strength = blueprint("8_94", "Form8Dot94PunchingShearStressResistance", *inputs)
            least = blueprint("8_20", "Form8Dot20MinimumShearStressResistance", gamma, fc, fy, roughness, d)
            assert capacity == pytest.approx(max(strength, least) * control * d / 1000, rel=1e-12)
        inputs = result.moment_factor, 1000 * case["load"], control, d
        stress = blueprint("8_92", "Form8Dot92DesignPunchingShearStress", *inputs)
        assert result.utilisation == pytest.approx(stress / max(strength, least))


def model_code_strength(case, load, eccentricities, factors, level):
    """The lesser of the punching strength and the load at yield (kN), under a load, with no k_e."""
    gamma_c, gamma_s = factors
    fc, d, position = case["fc"], case["d"], case["position"]
    fy = 550 / gamma_s
    omega = case["rho"] / 100 * fy / (fc / gamma_c)
    m_rd = case["rho"] / 100 * fy * d**2 * (1 - omega / 2)
    # Which of structuralcodes' four flags describes the bars along c1, and along c2.
    flags = {"interior": (0, 0), "edge": (2, 1), "corner": (3, 3)}[position]
    # The library leaves the strip's width at a free edge to its caller.
    c1, c2, full = case["column"], case["column_depth"], fib.b_s(7500, 7500)
    widths = {"interior": (full, full), "edge": (c2 + 2 * c1, (c1 + full) / 2), "corner": (c1 + c2,) * 2}
    m_ed = max(
        fib.m_ed(1000 * load, abs(e), min(width, full), *(index == flag for index in range(4)))
        for e, flag, width in zip(eccentricities, flags, widths[position], strict=True)
    )
    psi = fib.psi_punching_level_two(fib.r_s(7500, 7500, True), fy, d, 205_000, m_ed, m_rd)
    if level == 1:
        psi = fib.psi_punching_level_one(7500, 7500, fy, d, 205_000)
    b0 = rounded_perimeter(position, min(case["column"], 3 * d), min(case["column_depth"], 3 * d), d / 2)
    return fib.v_rdc_punching(
        fib.k_psi(fib.k_dg(20 if fc <= 70 else 0), d, psi), b0, d, fc, gamma_c
    ) / 1000, load * m_rd / m_ed


@every_position
@pytest.mark.parametrize("level", [1, 2])
def test_model_code_capacities_and_utilisation(position, level):
    for case in connections(position):
        result = punching.mc2010(
            **case, span=7500, aggregate_size=20, fy=550, steel_modulus=205_000, level=level
        )
        for factors, capacity in (((1, 1), result.nominal_capacity), ((1.5, 1.15), result.design_capacity)):
            assert capacity == pytest.approx(
                min(model_code_strength(case, capacity, (0, 0), factors, level)), rel=1e-9
            )

        load, c1, c2, d = (case[name] for name in ("load", "column", "column_depth", "d"))
        x, y, lengths, _ = pieces(case, ROUNDED_AT_HALF_D)
        e1 = 1000 * case["moment"] / load - x @ lengths / lengths.sum()
        e2 = 1000 * case["cross_moment"] / load - y @ lengths / lengths.sum()
        quarters = {"interior": 4, "edge": 2, "corner": 1}[position]
        area = c1 * c2 + rounded_perimeter(position, c1, c2, 0) * d / 2 + quarters * pi * d**2 / 16
        k_e = 1 / (1 + hypot(e1, e2) / sqrt(4 * area / pi))
        strength, at_yield = model_code_strength(case, load, (e1, e2), (1.5, 1.15), level)
        assert result.utilisation == pytest.approx(load / min(k_e * strength, at_yield), rel=5e-4)

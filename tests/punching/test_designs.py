"""What holds for every designed layout, and reinforced capacities against blue-prints and structuralcodes."""

import math
import random
import warnings

import pytest
from structuralcodes.codes.mc2010 import _concrete_punching as fib

from rcbond import InputError
from rcbond.punching import ec2_2004, ec2_2023, mc2010
from tests.punching.cases import REINFORCING, near, opening, run, step, surrounded
from tests.punching.test_oracles import blueprint

every_code = pytest.mark.parametrize("model", REINFORCING, ids=lambda m: m.name)


def overloaded(chance, model, *, openings=0.25):
    """A connection whose load is too much for it without shear reinforcement."""
    while True:
        case = surrounded(chance) | {"fy": 500}
        case |= opening(chance, case) if chance.random() < openings else {}
        case |= {"edition": "inch_pound"} if chance.random() < 0.3 else {}
        arms = {"moment": chance.uniform(0, 0.3), "cross_moment": chance.uniform(0, 0.15)}
        arms = arms if chance.random() < 0.6 else {}
        try:
            load = run(model, case).design_capacity
            factor = run(
                model, case, load=load, **{name: arm * load for name, arm in arms.items()}
            ).moment_factor
        except InputError:
            continue
        load *= chance.uniform(1.03, 1.55) / factor
        case |= {"load": load} | {name: arm * load for name, arm in arms.items()}
        return case | {"reinforcement": chance.choice(["stirrups", "studs"])}


def layout_of(result):
    names = {"leg_area": "leg_area", "legs": "legs", "lines": "lines", "line_spacing": "spacing"}
    return {name: result.outputs[f"provided_{output}"] for name, output in names.items()}


def is_sound(result):
    """Whether the shear and the detailing hold. Top steel and edge moments are not the layout's to mend."""
    return result.utilisation <= 1 + 1e-9 and not any("must be" in notice for notice in result.warnings)


@every_code
@pytest.mark.parametrize("count", [25, pytest.param(1000, marks=pytest.mark.slow)])
def test_a_design_passes_its_own_check_and_has_no_line_to_spare(model, count):
    chance, designed = random.Random(f"{model.name} {count}"), 0
    for _ in range(count):
        case = overloaded(chance, model)
        design = run(model, case)
        if design.provided_lines is None:
            assert design.required_area == 0 or "No layout" in design.verdict, case
            continue
        designed += 1
        layout = layout_of(design)
        check = run(model, case, **layout)
        assert is_sound(check) and check.utilisation == near(design.utilisation, 1e-6), case
        assert check.status == design.status
        fewer = run(model, case, **layout | {"lines": layout["lines"] - 1})
        assert not is_sound(fewer) and fewer.status == "fail", case
    print(f"{model.name}: {designed} designs in {count} connections")
    assert designed > count / 2


@every_code
def test_an_opening_never_raises_the_capacity_of_a_layout(model):
    chance = random.Random(model.name)
    for _ in range(20):
        case = overloaded(chance, model, openings=0)
        if (design := run(model, case)).provided_lines:
            case |= layout_of(design) | {"load": None, "moment": None, "cross_moment": None}
            try:
                cut = run(model, case, **opening(chance, case))
            except InputError as refusal:
                assert refusal.input == "opening_width"
                continue
            assert cut.design_capacity <= run(model, case).design_capacity * (1 + 1e-9), case


def layouts(count=40):
    """Interior columns of unequal sides, each with a layout and a load."""
    chance = random.Random("layouts")
    for _ in range(count):
        d = chance.uniform(180, 350)
        case = {"fc": chance.uniform(25, 60), "d": d, "rho": chance.uniform(0.9, 1.8), "span": 8 * d / 0.22}
        case |= {"column": d * chance.uniform(1.2, 2.9), "column_depth": d * chance.uniform(1.2, 2.9)}
        case |= {"reinforcement": chance.choice(["stirrups", "studs"]), "fyw": chance.uniform(300, 550)}
        case |= {"leg_area": chance.uniform(30, 150), "legs": chance.randint(10, 20), "lines": 6}
        case |= {"first_line": 0.4 * d, "line_spacing": d * chance.uniform(0.35, 0.75), "leg_cover": 25}
        yield case | {
            "load": chance.uniform(1.05, 1.4) * run(ec2_2004, case, reinforcement="none").design_capacity
        }


def test_2004_against_blue_prints():
    for case in layouts():
        ours, d = run(ec2_2004, case), case["d"]
        fywd = blueprint("6_52", "Form6Dot52Sub1EffectiveYieldStrength", d, case["fyw"] / 1.15)
        steel = case["line_spacing"], case["legs"] * case["leg_area"], fywd
        strength = blueprint(
            "6_52", "Form6Dot52PunchingShearResistance", ours.shear_strength, d, *steel, ours.perimeter, 90
        )
        assert ours.reinforced_capacity == pytest.approx(strength * ours.perimeter * d / 1000, rel=1e-12)
        outer = blueprint(
            "6_54", "Form6Dot54ControlPerimeter", 1.15, 1000 * case["load"], ours.shear_strength, d
        )
        assert ours.outer_perimeter == pytest.approx(outer, rel=1e-12)


def test_2023_against_blue_prints():
    for case in layouts():
        ours, d = run(ec2_2023, case), case["d"]
        face, links = 2 * (case["column"] + case["column_depth"]), case["reinforcement"] == "stirrups"
        system = blueprint(
            "8_110_111", "Form8Dot110To111CoefficientForPunchingShearReinforcingSystem", face, d, links
        )
        most = blueprint("8_109", "Form8Dot109MaximumPunchingShearResistance", system, ours.shear_strength)
        assert ours.greatest_capacity == pytest.approx(most * ours.perimeter * d / 1000, rel=1e-12)
        depth = blueprint("8_108", "Form8Dot108ShearResistingEffectiveDepthOuterShearReinforcement", d, d, 25)
        assert step(ours, "d_v,out") == pytest.approx(depth)


def test_model_code_against_structuralcodes():
    for case in layouts():
        ours, d, span, load = run(mc2010, case), case["d"], case["span"], 1000 * case["load"]
        b_u = step(ours, "b_u")
        e_u = b_u * (1 / 0.9 - 1)
        m_ed = fib.m_ed(load, e_u, fib.b_s(span, span), True, False, False, False)
        psi = fib.psi_punching_level_two(0.22 * span, 500 / 1.15, d, 200_000, m_ed, 1000 * step(ours, "m_Rd"))
        k_psi, b0, fywd = fib.k_psi(fib.k_dg(16), d, psi), 0.9 * ours.perimeter, fib.f_ywd(case["fyw"], 1.15)
        stress = fib.sigma_swd(200_000, psi, 90, 3, d, fywd, math.sqrt(4 * case["leg_area"] / math.pi))
        area = (1 + int(0.6 * d / case["line_spacing"])) * case["legs"] * case["leg_area"]
        with warnings.catch_warnings(record=True) as too_little:
            warnings.simplefilter("always")
            steel = fib.v_rds_punching(fywd, e_u, b_u, 90, stress, area, load)
        most = fib.v_rd_max_punching(d, case["fc"], case["reinforcement"] == "studs", False, b0, k_psi)
        concrete = fib.v_rdc_punching(k_psi, b0, d, case["fc"])
        assert step(ours, "η_in") == pytest.approx(load / (concrete + steel), rel=1e-9)
        assert step(ours, "V_Rd,max,E") == pytest.approx(most / 1000, rel=1e-9)
        assert bool(too_little) == any("area of one line" in notice for notice in ours.warnings)

"""The assessments against concreteproperties, OpenSeesPy and the public cyclic tests."""

import json
from math import cos, exp, log, pi, sin
from statistics import median, pstdev

import pytest
from pytest import approx

from rcbond.column import asce41, elwood_moehle
from rcbond.column.drift_capacity.examples import PIER, TIED
from rcbond.column.fibre_analysis.trace import Trace
from rcbond.column.results.report import summarise
from rcbond.core.units import INCH, PSI
from tests.conftest import ROOT

pytestmark = pytest.mark.slow
KIP = PSI * INCH**2


@pytest.mark.parametrize(("column", "beta"), [(TIED, 0.85), (PIER, 0.85 - 0.2 / 7)], ids=["tied", "round"])
def test_the_flexural_strength_agrees_with_concreteproperties(column, beta):
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import circular_section_by_area, rectangular_section

    block = profiles.RectangularStressBlock(column["fc"], 0.85, beta, 0.003)
    concrete = Concrete("concrete", 0, profiles.ConcreteLinear(25_000), "grey", block, 0)
    steel = SteelBar("steel", 0, profiles.SteelElasticPlastic(column["fy"], 200_000, 1), "black")
    if "bars" in column:
        shape = circular_section_by_area(pi * 450**2, 48, concrete)
        bars = [(384 * sin(pi * i / 10), 384 * cos(pi * i / 10)) for i in range(20)]
    else:
        shape = rectangular_section(500, 400, concrete).shift_section(-200, -250)
        bars = [(x * 152.5 / 3, y) for x in (-3, -1, 1, 3) for y in (-202.5, 202.5)] + [
            (-152.5, 0),
            (152.5, 0),
        ]
    for x, y in bars:
        shape = add_bar(shape, pi * column["db"] ** 2 / 4, steel, x, y)
    section = ConcreteSection(shape)
    for load in (0, column["axial_load"], 4 * column["axial_load"]):
        ours = asce41(**column | {"axial_load": load}).yield_shear * column["height"] * 1000
        assert ours == approx(section.ultimate_bending_capacity(n=1000 * load).m_x, rel=0.015)


def test_the_drift_at_shear_failure_agrees_with_the_limit_curve_of_opensees():
    """An elastic column on a limit-state spring, in kips and inches, pushed until the spring gives way."""
    import openseespy.opensees as ops

    b, h, height, load = 400 / INCH, 500 / INCH, 2100 / INCH, 900_000 / KIP / 1000
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, y in enumerate((0, 0, height), 1):
        ops.node(node, 0, y)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 0, 1, 1)
    ops.geomTransf("Linear", 1)
    ops.element("elasticBeamColumn", 1, 2, 3, b * h, 3600, 1400, 1)
    ratio = 2 * pi * 25 / (400 * 200)
    ops.limitCurve("Shear", 1, 1, ratio, 28 / PSI, b, h, 0.8 * h, 30, -5, 1, 2, 0, 1, 3, 1, 2, 0.0)
    corners = [1000, 0.1, 2000, 0.2, 3000, 0.3]
    ops.uniaxialMaterial("LimitState", 1, *corners, *(-x for x in corners), 0.5, 0.4, 0, 0, 0, 1, 2, 0)
    ops.element("zeroLength", 2, 1, 2, "-mat", 1, "-dir", 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(3, 0, -load, 0)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    ops.load(3, 1, 0, 0)
    ops.system("BandGeneral")
    ops.integrator("DisplacementControl", 3, 1, height / 20_000)
    ops.analysis("Static")
    curve = []
    while len(curve) < 800 and ops.analyze(1) == 0:
        curve.append((ops.getLoadFactor(2), 100 * ops.nodeDisp(3, 1) / height))
    ops.wipe()
    shear, drift = max(curve)
    assert 1.5 < drift < 3.5
    assert elwood_moehle(**TIED, plastic_shear=shear * KIP).drift_at_shear_failure == approx(drift, abs=0.015)


def row(label, ratios):
    logs = [log(ratio) for ratio in ratios]
    below = 100 * sum(one < 0 for one in logs) / len(logs)
    return f"| {label} | {len(logs)} | {exp(median(logs)):.2f} | {pstdev(logs):.2f} | {below:.0f} % |"


def test_the_handbook_gives_the_scores_on_the_public_tests(public_data):
    ratios, sheared, alarms = {}, [], []
    for test in map(json.loads, (public_data / "column_tests.jsonl").read_text().splitlines()):
        drift, shear = test["drift"], test["shear"]
        peak, _, lost, _ = summarise(Trace("", drift=drift, shear=shear))
        reached = next(i for i, value in enumerate(shear) if abs(value) >= 0.7 * peak)
        code, fit = asce41(**test["inputs"]), elwood_moehle(**test["inputs"])
        shape, flexural = test["inputs"].get("shape", "rectangular"), test["failure"] == "flexure"
        stiffness = code.lateral_strength / code.yield_drift
        found = {
            f"Peak shear, {shape}": peak / code.lateral_strength,
            f"Stiffness, {shape}": abs(shear[reached] / drift[reached]) / stiffness,
        }
        if lost:
            found[f"Drift at 20 % loss over point C, {shape}"] = lost / code.drift[2]
            found[f"Drift at 20 % loss over Life Safety, {shape}"] = lost / code.drift_ls
            if "applies" in fit.findings:
                found["Columns that the result accepts as its kind"] = lost / fit.drift_at_shear_failure
            if not flexural:
                found[f"All that failed in shear, {shape}"] = lost / fit.drift_at_shear_failure
        for label, ratio in found.items():
            ratios.setdefault(label, []).append(ratio)
        (alarms if flexural else sheared).append("hear:" in code.findings["failure_mode"])
    page = " ".join((ROOT / "docs" / "columns" / "assessment.md").read_text("utf-8").split())
    claims = [row(label, values) for label, values in sorted(ratios.items())]
    claims += [f"{sum(sheared)} of the {len(sheared)}", f"{sum(alarms)} of the {len(alarms)}"]
    assert not [claim for claim in claims if claim not in page], "\n".join(claims)

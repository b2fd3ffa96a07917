"""What holds for every punching model, what each refuses, and the comparison."""

import subprocess
import sys

import numpy as np
import pytest

from rcbond import InputError, models, punching
from rcbond.punching.comparison import RIVALS
from tests.conftest import ROOT
from tests.punching.cases import CODES, POSITIONS, connections, run

BARE = {"fc": 32, "d": 180, "column": 350, "rho": 1.2}
every_code = pytest.mark.parametrize("model", CODES, ids=lambda model: model.name)
every_model = pytest.mark.parametrize("model", RIVALS.values(), ids=lambda model: model.name)


def takes(model, **lightweight):
    """A rule may refuse lightweight concrete. The tests of each rule that does not hold its values."""
    try:
        run(model, BARE, **lightweight)
    except InputError as refusal:
        assert refusal.input in ("lightweight_factor", "density")
        return False
    return True


@every_model
def test_the_fewest_inputs_are_enough(model):
    result = run(model, BARE)
    assert 400 < result.nominal_capacity < 1000
    assert result.outputs.get("utilisation") is None and result.governing_clause


@every_code
@pytest.mark.parametrize("position", POSITIONS)
def test_more_of_anything_good_never_weakens_a_slab(model, position):
    for case in connections(position, 10):
        base = run(model, case, span=7000)
        assert 0 < base.design_capacity < base.nominal_capacity
        assert base.moment_factor >= 1
        for name in ("d", "rho", "column", "column_depth"):
            # ACI and Mabhas penalise a column for growing longer.
            if not name.startswith("column") or "moment_method" not in model.inputs:
                assert (
                    run(model, case, span=7000, **{name: 1.1 * case[name]}).design_capacity
                    >= base.design_capacity
                )
        if takes(model, lightweight_factor=0.85):
            assert (
                run(model, case, span=7000, lightweight_factor=0.85).design_capacity <= base.design_capacity
            )


@every_code
@pytest.mark.parametrize("position", ["interior", "corner"])
def test_swapping_the_axes_changes_nothing(model, position):
    for case in connections(position, 10):
        swapped = {"column": case["column_depth"], "column_depth": case["column"]}
        swapped |= {"moment": case["cross_moment"], "cross_moment": case["moment"]}
        assert dict(run(model, case, **swapped).outputs) == pytest.approx(dict(run(model, case).outputs))


@every_code
def test_a_concentric_load_of_the_design_capacity_uses_all_of_it(model):
    result = run(model, BARE, load=run(model, BARE).design_capacity, moment=0)
    assert result.utilisation == pytest.approx(1.05 if model is punching.ec2_2023 else 1)


@every_code
def test_arrays_part_between_branches(model):
    case = BARE | {"load": 300, "position": "edge", "moment": 50, "column_depth": 500}
    for name, values in {
        "column": [100, 400, 2000],
        "cross_moment": [-40, 0, 40],
        "density": [2000, 2400],
    }.items():
        if name != "density" or takes(model, density=2000):
            singles = [run(model, case, **{name: value}) for value in values]
            together = run(model, case, **{name: np.array(values)})
            assert list(together.utilisation) == pytest.approx([one.utilisation for one in singles])
            assert list(together.governing_clause) == [one.governing_clause for one in singles]


@pytest.mark.parametrize(
    ("model", "changes", "named"),
    [
        (punching.muttoni, {"position": "edge"}, "position"),
        (punching.muttoni, {"support_diameter": 400}, "support_diameter"),
        (punching.mc2010, {"span": 7}, "span"),
        (punching.mc2010, {"span": 700}, "span"),
        (punching.ec2_2023, {"span": 7000, "support_diameter": 3000}, "support_diameter"),
        (punching.aci318_11, {"density": 1800}, "lightweight_factor"),
        (punching.aci318_19, {"shape": "rectangular"}, "column_depth"),
        (punching.aci318_19, {"shape": "round", "column_depth": 500}, "column_depth"),
        (punching.mabhas9, {"moment": 40}, "load"),
        (punching.mabhas9, {"position": "edge", "load": 90, "cross_moment": 40}, "moment"),
        (punching.mc2010, {"position": "corner", "load": 90, "moment": 40}, "cross_moment"),
        (punching.ec2_2004, {"position": "edge", "load": 90, "moment": -40}, "moment"),
        (
            punching.bs8110,
            {"position": "corner", "load": 90, "moment": 40, "cross_moment": -5},
            "cross_moment",
        ),
        (punching.bs8110, {"reading": "paper", "cube_strength": 40}, "cube_strength"),
        (punching.compare, {"shape": "square", "column_depth": 500}, "column_depth"),
        (punching.compare, {"moment": 40}, "load"),
    ],
)
def test_what_is_not_covered_is_refused_by_name(model, changes, named):
    with pytest.raises(InputError) as refusal:
        run(model, BARE, **changes)
    assert refusal.value.input == named


def test_a_ratio_typed_as_a_fraction_is_warned_of():
    assert [notice.input for notice in run(punching.ec2_2004, BARE, rho=0.012).warnings] == ["rho"]


def test_the_comparison_gives_each_model_its_own_inputs():
    case = next(connections("interior")) | {"span": 6500, "fy": 420, "aggregate_size": 10}
    expected = [run(model, case).nominal_capacity for model in RIVALS.values()]
    assert list(punching.compare(**case).outputs.values()) == expected


def test_the_comparison_keeps_its_released_outputs_in_their_order():
    released = ["aci318_11", "aci318_19", "mabhas9", "bs8110", "ec2_2004", "ec2_2023", "mc2010", "muttoni"]
    assert [name for name in punching.compare.outputs if name in released] == released


def test_every_listed_model_is_a_rival_with_a_label_and_a_symbol_of_its_own():
    assert list(RIVALS.values()) == [model for model in models("punching") if model is not punching.compare]
    assert len({output.symbol for output in punching.compare.outputs.values()}) == len(RIVALS)


def row_of(result, label):
    return next(row for row in result.figures()[0].rows if row[0] == label)


def test_the_comparison_says_why_a_model_has_no_value():
    result = punching.compare(**BARE, position="edge", load=150, moment=-10)
    assert (result.bs8110, result.ec2_2004, result.muttoni) == (None, None, None)
    assert None not in (result.aci318_11, result.aci318_19, result.mabhas9, result.ec2_2023, result.mc2010)
    assert "position:" in row_of(result, "Muttoni 2008")[-1]


@pytest.mark.parametrize(
    ("changes", "needed"),
    [
        ({"reinforcement": "studs"}, "legs"),
        ({"opening_x": 600, "opening_width": 200}, "opening_width"),
        ({"position": "edge", "overhang": 150}, "overhang"),
    ],
)
def test_a_rival_that_lacks_an_input_has_no_value_no_verdict_and_no_perimeter(changes, needed):
    result = punching.compare(**BARE, load=600, **changes)
    key = result.sketches()[1].drawing().svg()
    for label, model in RIVALS.items():
        _, *cells, reason = row_of(result, label)
        lacks = needed not in model.inputs
        assert (set(cells) == {None}, reason.startswith("Not covered"), label not in key) == (lacks,) * 3


def test_a_model_that_takes_no_load_keeps_its_capacity_and_says_what_it_does_not_check():
    *_, verdict, reason = row_of(result := punching.compare(**BARE, load=500, moment=40), "Muttoni 2008")
    assert result.muttoni == punching.muttoni(**BARE).nominal_capacity
    assert verdict is None and "checks no load and no moment" in reason


def test_warnings_that_differ_only_in_their_numbers_are_one_over_arrays():
    (weak,) = [one for one in punching.compare(**BARE | {"fc": [14, 15]}, span=7000).warnings if "ACI" in one]
    layout = {"reinforcement": "studs", "leg_area": 113, "legs": 16, "lines": 8, "line_spacing": [170, 180]}
    (wide,) = [one for one in punching.ec2_2004(**BARE, **layout).warnings if one.input == "line_spacing"]
    assert (weak.input, weak.cases, wide.cases) == ("fc", 2, 2)


def test_a_case_that_no_model_covers_is_still_drawn():
    ring = {"opening_x": [400, -400, 0, 0], "opening_y": [0, 0, 400, -400], "opening_width": 400}
    result = punching.compare(**BARE, **ring)
    assert set(result.outputs.values()) == {None}
    assert [len(sketch.drawing().marks) > 0 for sketch in result.sketches()] == [True]


def test_a_rule_loads_without_its_rivals():
    script = """
import sys
for name, home in HOMES.items():
    for module in [module for module in sys.modules if module.startswith("rcbond.punching")]:
        del sys.modules[module]
    __import__("rcbond").find_model(name)
    assert sys.modules.keys() & HOMES.values() == {home}, name
"""
    homes = {model.name: model.body.__module__ for model in RIVALS.values()}
    subprocess.run([sys.executable, "-c", f"HOMES = {homes}{script}"], cwd=ROOT, check=True)


@every_model
def test_the_calculator_opens_without_a_warning(model):
    assert not model(**next(iter(model.examples.values()))).warnings

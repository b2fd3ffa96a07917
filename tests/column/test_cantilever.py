import csv
import subprocess
import sys
from functools import cache

import pytest

from benchmarks._columns import random_column
from benchmarks._opensees import load_script, run_script, shear_gaps
from rcbond import InputError, column
from rcbond.column.fibre_analysis.cantilever_run import cantilever_layout
from rcbond.column.fibre_analysis.stepping import under_gravity
from rcbond.column.presets import MELEK_WALLACE, PAPER, PRESETS
from rcbond.fibre import static
from rcbond.fibre.section import FibreSection

S10MI = MELEK_WALLACE["S10MI"].inputs
OBLONG = {
    "b": 350, "h": 520, "height": 2300, "lap_length": 480, "db": 22, "bars_per_face": 4, "side_bars": 4,
    "cover": 30, "fc": 24, "fy": 430, "tie_diameter": 10, "tie_spacing": 200, "tie_legs": 3, "fyh": 320,
    "axial_load": 650,
}  # fmt: skip
every_preset = pytest.mark.parametrize("preset", PRESETS)


@cache
def cycled(preset, splice):
    return column.cyclic(**PRESETS[preset], splice=splice)


def pushed(inputs, **changes):
    return column.pushover(**{**inputs, "compare": False, **changes})


def warned(result, words):
    return any(words in notice for notice in result.warnings)


@pytest.mark.parametrize("name", MELEK_WALLACE)
@pytest.mark.slow
def test_peak_shear_is_within_12_percent_of_melek_and_wallace(name):
    test = MELEK_WALLACE[name]
    for result in (pushed(test.inputs), cycled(f"Melek & Wallace {name}, as tested", "slip")):
        assert result.peak_shear == pytest.approx(test.peak_shear, rel=0.12)
        # The handbook says that the model peaks too early, and that FEMA 356 is on the safe side.
        assert result.drift_at_peak < test.drift_at_peak
        assert result.drift_at_strength_loss > result.drift_at_peak
    assert pushed(test.inputs, splice="fema356").peak_shear < 0.85 * test.peak_shear


def test_a_column_without_axial_load_ends_on_what_its_residual_stress_can_hold():
    # By hand for FC4: the far bars pull with 8 × 506.7 × 98.4 = 398.9 kN, at a lever arm between that to the
    # near bars (336.6 mm) and that to the face (396.9 mm). The near bars, 60.3 mm from the face, can add at
    # most their peak pull, 8 × 506.7 × 343 = 1390 kN. The height is 2743.2 mm, and the peak 185 kN.
    shear = pushed(PAPER["FC4"]).shear[-1]
    assert 398.9 * 336.6 / 2743.2 < shear < (398.9 * 396.9 + 1390 * 60.3) / 2743.2


@every_preset
@pytest.mark.parametrize("splice", ["slip", "no_slip", "fema356"])
@pytest.mark.slow
def test_every_preset_finishes_its_cycles(preset, splice):
    result = cycled(preset, splice)
    assert result.ending.startswith("Finished") and result.failure_drift is None
    assert (min(result.drift), max(result.drift), result.drift[-1]) == pytest.approx((-5, 5, 0))
    assert result.dissipated_energy > 0


@every_preset
@pytest.mark.slow
def test_halving_the_step_moves_neither_the_peak_nor_the_energy(preset):
    fine = column.cyclic(**PRESETS[preset], drift_step=0.025)
    assert fine.peak_shear == pytest.approx(cycled(preset, "slip").peak_shear, rel=0.01)
    assert fine.dissipated_energy == pytest.approx(cycled(preset, "slip").dissipated_energy, rel=0.03)
    coarse, fine = (pushed(PRESETS[preset], drift_step=step, max_drift=2) for step in (0.025, 0.0125))
    assert fine.peak_shear == pytest.approx(coarse.peak_shear, rel=0.01)


@pytest.mark.slow
def test_energy_settles_on_a_residual_plateau_with_a_much_finer_step():
    coarse, fine = (column.cyclic(**PAPER["FC14"], splice="fema356", drift_step=s) for s in (0.05, 0.01))
    assert fine.dissipated_energy == pytest.approx(coarse.dissipated_energy, rel=0.01)


@every_preset
@pytest.mark.parametrize("splice", ["slip", "no_slip"])
@pytest.mark.slow
def test_presets_are_within_2_percent_of_opensees(preset, splice):
    for result in (pushed(PRESETS[preset], splice=splice), cycled(preset, splice)):
        rows, _ = run_script(load_script(result))
        assert max(row[0] for row in rows) > 1.2  # past the peak, so that the check has something to compare
        assert max(shear_gaps(result, rows)) < 0.02


@pytest.mark.parametrize(
    "changes",
    [
        {"p_delta": True, "protocol": "1 -0.5 2.5 -3", "bond_factor": 0.7, "area_factor": 0.85},
        {"splice": "fema356", "tie_spacing": 120, "max_drift": 2, "cycles": 2},
    ],
)
def test_the_options_reach_the_exported_script(changes):
    result = column.cyclic(**OBLONG | changes)
    rows, finished = run_script(load_script(result))
    assert finished and max(shear_gaps(result, rows)) < 0.02


def test_with_fema_356s_abrupt_fall_opensees_differs_only_in_the_step_at_which_it_jumps():
    result = column.cyclic(**OBLONG, splice="fema356", max_drift=1.5)
    rows, finished = run_script(load_script(result))
    assert finished and sum(gap > 0.02 for gap in shear_gaps(result, rows)) <= 1


def test_the_exported_script_runs_as_it_is(tmp_path):
    pytest.importorskip("openseespy")
    result = pushed(OBLONG)
    script = tmp_path / "column.py"
    script.write_text(column.pushover.downloads["opensees"].write(result.inputs), encoding="utf-8")
    printed = subprocess.run(
        [sys.executable, "-I", script], capture_output=True, text=True, check=True
    ).stdout
    assert printed.startswith("Finished.")
    headings, *rows = csv.reader(script.with_suffix(".csv").read_text().splitlines())
    assert headings == ["drift (%)", "shear (kN)"]
    assert max(float(shear) for _, shear in rows) == pytest.approx(result.peak_shear, rel=0.02)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.slow
def test_every_point_of_a_random_column_is_in_equilibrium(seed):
    """Replay the base's deformations on a fresh section, and hold its forces against statics."""
    given = random_column(seed) | {"p_delta": bool(seed % 2), "max_drift": 3}
    result = column.cyclic(**given)
    trace = result.details["traces"][0]
    assert trace.stop is None or trace.failed
    section = FibreSection(
        cantilever_layout(result.inputs, "paper", "slip")[0].members[0].points[0].shape.parts
    )
    tolerance, load, height = 1e-4 * section.squash_load(), 1000 * given["axial_load"], given["height"]
    points = zip(trace.hinges["base"].strain, result.curvature, result.drift, result.shear, strict=True)
    for strain, curvature, drift, shear in points:
        axial, moment, *_ = section.respond(strain, -curvature)
        section.commit()
        assert axial == pytest.approx(-load, abs=tolerance)
        statics = (1000 * shear + given["p_delta"] * load * drift / 100) * height
        assert -moment == pytest.approx(statics, abs=tolerance * given["h"] / 4)


CRUSHING = OBLONG | {
    "fc": 40,
    "db": 16,
    "side_bars": 0,
    "tie_diameter": 6,
    "tie_spacing": 350,
    "axial_load": 3300,
}


@pytest.mark.slow
def test_axial_failure_is_reported_with_the_curve_up_to_it_whatever_the_step():
    result, fine = (column.cyclic(**CRUSHING, drift_step=step) for step in (0.05, 0.01))
    assert result.ending.startswith("Axial failure") and warned(result, "Axial failure")
    assert 0.3 < result.failure_drift == max(map(abs, result.drift)) < 3
    assert fine.ending.startswith("Axial failure")
    assert fine.failure_drift == pytest.approx(result.failure_drift, rel=0.05)
    assert result.drift_at_strength_loss <= result.failure_drift


def test_p_delta_collapse_is_reported_where_the_shear_runs_out():
    result = pushed(OBLONG, height=6000, p_delta=True, max_drift=15)
    assert result.ending.startswith("Collapse") and result.shear[-1] < 0 < result.shear[-2]
    assert result.failure_drift == result.drift[-1]


def test_a_numerical_failure_is_never_called_a_collapse(monkeypatch):
    solver = static.balance
    monkeypatch.setattr(static, "balance", lambda s, step, **how: step.sway < 10 and solver(s, step, **how))
    result = pushed(OBLONG)
    assert result.failure_drift is None and result.drift_at_strength_loss is None
    assert warned(result, "numerical failure and not a collapse")
    assert result.drift[-1] == pytest.approx(100 * 10 / 2300, abs=0.002)


def test_shear_strength_by_hand():
    # d = 469; A_v = 235.6 > A_v,min = 76.6; 0.66 × 0.009263^(1/3) = 0.139 < 0.17.
    # (0.17 × 4.899 + 650 000/(6 × 182 000) + 235.6 × 320/(350 × 200)) × 350 × 469 = 411.2 kN.
    assert pushed(OBLONG, max_drift=0.1).shear_capacity == pytest.approx(411.2, rel=5e-4)
    # Ties beyond d do not count: λ_s = 0.8339, so (0.1386 × 0.8339 × 4.899 + 0.5952) × 164 150 = 190.7 kN.
    assert pushed(OBLONG, max_drift=0.1, tie_spacing=480).shear_capacity == pytest.approx(190.7, rel=5e-4)


def test_it_warns_when_shear_would_come_first():
    assert not pushed(S10MI).warnings and "Shear failure is not modelled" in pushed(S10MI).scope
    assert warned(pushed(S10MI, height=1300), "shear failure would come first")


def test_it_warns_of_a_curve_with_no_peak_and_of_unreal_hardening():
    assert warned(pushed(S10MI, max_drift=0.3), "still rising")
    assert warned(pushed(S10MI, splice="no_slip", max_drift=8), "past 1.5 f_y")


def test_losing_bond_or_area_never_adds_strength():
    by_bond = [pushed(OBLONG, bond_factor=share, max_drift=2).peak_shear for share in (1, 0.7, 0.3, 0)]
    by_area = [pushed(OBLONG, area_factor=share, max_drift=2).peak_shear for share in (1, 0.6, 0.2)]
    for peaks in (by_bond, by_area):
        assert peaks == sorted(set(peaks), reverse=True)


def test_comparing_leaves_the_outputs_alone_and_reports_progress():
    seen = []
    result = column.pushover.run(
        S10MI, progress=lambda done, charts: seen.append((done, len(charts()[0].series)))
    )
    assert result.outputs == pushed(S10MI).outputs
    assert seen == sorted(seen) and seen[-1] == (1, 3)
    curves, _, table = result.figures()
    assert [series.label for series in curves.series] == ["With slip", "Without slip", "FEMA 356", "Measured"]
    assert table.rows[2][1] < table.rows[0][1] == result.peak_shear < table.rows[1][1]


def test_gravity_leaves_the_axial_load_in_every_section():
    structure = under_gravity(
        cantilever_layout(column.pushover.complete(OBLONG), "paper", "slip")[0], "axial_load"
    )
    assert [s.response[0] for s in structure.elements[0].stations] == pytest.approx([-650_000] * 5, abs=10)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("axial_load", {"axial_load": 9000}),
        ("axial_load", {"height": 20_000, "p_delta": True, "axial_load": 3000}),
        ("height", {"height": 500}),
        ("side_bars", {"side_bars": 3}),
        ("side_bars", {"side_bars": 60}),
        ("protocol", {"protocol": [0, 0]}),
        ("drift_step", {"drift_step": 0.001, "cycles": 5}),
    ],
)
def test_impossible_columns_are_refused_by_name(name, changes):
    with pytest.raises(InputError) as refusal:
        column.cyclic(**OBLONG | changes)
    assert refusal.value.input == name

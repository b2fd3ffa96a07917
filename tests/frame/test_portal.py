from functools import cache
from math import pi, sin

import numpy as np
import pytest

from benchmarks._opensees import load_script, run_script
from rcbond import InputError, frame
from rcbond.fibre import dynamic
from rcbond.frame.ground import el_centro

SIDES = pytest.mark.parametrize("side", ["", "_no_slip"])
UNEVEN = {
    "b": 320, "h": 380, "height": 3000, "span": 5200, "lap_length": 400, "db": 20, "beam_width": 280,
    "beam_depth": 450, "support_top_area": "4Φ20", "slab_width": 700, "column_load": 120, "live_share": 0.4,
}  # fmt: skip
PULSE = {"record": [0.5 * sin(2 * pi * i / 40) for i in range(61)], "record_step": 0.015}


@cache
def shaken():
    return frame.earthquake()


def gap(theirs, at, along, ours):
    return abs(np.interp(at, along, ours) - theirs).max() / max(map(abs, ours))


@SIDES
@pytest.mark.parametrize("inputs", [{}, UNEVEN], ids=["paper", "uneven"])
def test_the_pushover_is_within_2_percent_of_opensees(inputs, side):
    result = frame.pushover(**inputs)
    drift, shear = np.array(run_script(load_script(result, f"opensees{side}"))[0]).T
    assert drift[-1] > result.outputs[f"drift_at_peak{side}"]
    assert gap(shear, drift, result.outputs[f"drift{side}"], result.outputs[f"shear{side}"]) < 0.02


@SIDES
@pytest.mark.parametrize("record", ["El Centro", "pulse"])
@pytest.mark.slow
def test_the_earthquake_is_within_2_percent_of_opensees(record, side):
    result = shaken() if record == "El Centro" else frame.earthquake(**UNEVEN, **PULSE, scale=0.9, damping=3)
    rows, finished = run_script(load_script(result, f"opensees{side}"))
    time, drift, shear = np.array(rows).T
    assert finished and abs(drift).max() > 1
    for name, theirs in (("drift", drift), ("shear", shear)):
        assert gap(theirs, time, result.outputs[f"time{side}"], result.outputs[name + side]) < 0.02


@SIDES
@pytest.mark.slow
def test_the_period_is_that_of_opensees(side):
    script = load_script(shaken(), f"opensees{side}")
    script["build"]()
    (square,) = script["ops"].eigen("-fullGenLapack", 1)
    assert shaken().outputs[f"period{side}"] == pytest.approx(2 * pi / square**0.5, rel=0.002)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.slow
def test_the_frame_finishes_el_centro_with_slip_and_without_in_either_direction(sign):
    reversed_record = {"record": [-value for value in el_centro()], "record_step": 0.02, "scale": 1.3}
    result = shaken() if sign == 1 else frame.earthquake(**reversed_record)
    assert result.ending.count("Finished") == 2 and not result.warnings
    for side in ("", "_no_slip"):
        assert result.outputs[f"time{side}"][-1] > 36
        # The frame is symmetric, so the record reversed gives the response mirrored.
        expected = sign * shaken().outputs[f"residual_drift{side}"]
        assert result.outputs[f"residual_drift{side}"] == pytest.approx(expected, abs=0.005)
        assert result.outputs[f"drift{side}"][-1] == pytest.approx(expected, abs=0.02)


@pytest.mark.slow
def test_halving_the_steps_moves_the_peaks_by_under_1_percent():
    fine = frame.earthquake(time_step=0.005)
    for name in ("peak_drift", "peak_shear", "peak_drift_no_slip", "peak_shear_no_slip"):
        assert fine.outputs[name] == pytest.approx(shaken().outputs[name], rel=0.01)
    for side in ("", "_no_slip"):
        drift, shear = f"drift{side}", f"shear{side}"
        coarse_work, fine_work = (
            np.dot(np.diff(r.outputs[drift]), np.convolve(r.outputs[shear], [0.5, 0.5], "valid"))
            for r in (shaken(), fine)
        )
        assert fine_work == pytest.approx(coarse_work, rel=0.03)
    assert frame.pushover(drift_step=0.0125).peak_shear == pytest.approx(
        frame.pushover().peak_shear, rel=0.01
    )


@pytest.mark.parametrize("scale", [0.01, 1.2], ids=["tremor", "strong"])
@pytest.mark.parametrize("physics", ["paper", "full"])
def test_an_earthquake_s_looser_tolerance_moves_the_peaks_by_under_0_05_percent(monkeypatch, physics, scale):
    case = UNEVEN | PULSE | {"physics": physics, "scale": scale}
    loose = frame.earthquake(**case)
    monkeypatch.setattr(dynamic, "_LOOSEST", 1)
    tight = frame.earthquake(**case)
    for name in ("peak_drift", "peak_drift_no_slip", "peak_shear", "peak_shear_no_slip"):
        assert loose.outputs[name] == pytest.approx(tight.outputs[name], rel=5e-4)


def test_the_pushover_balances_the_hinge_moments_and_p_delta():
    """The sway mechanism's statics: V H + W Δ is the sum of the four hinge moments."""
    for trace in frame.pushover(**UNEVEN).details["traces"]:
        left, right, beam_left, beam_right = (np.array(hinge.moment) for hinge in trace.hinges.values())
        weight = (28 + 0.4 * 8) * 5.2 + 2 * 120
        overturning = (np.array(trace.shear) + weight * np.array(trace.drift) / 100) * 3.0
        # The beam's growth in length, under unequal column loads, is what is left over.
        assert abs(overturning - (left + right + beam_left - beam_right)).max() < 0.005 * overturning.max()


@pytest.mark.slow
def test_which_of_the_papers_conclusions_appear():
    """The handbook words its account from these."""
    pushed, result = frame.pushover(), shaken()
    assert pushed.shear[-1] < 0.8 * pushed.peak_shear and pushed.drift_at_strength_loss_no_slip is None
    assert 1 < result.peak_drift / result.peak_drift_no_slip < 1.1
    assert abs(result.residual_drift) < abs(result.residual_drift_no_slip)


def test_collapse_is_reported_with_no_residual_drift():
    result = frame.earthquake(**PULSE, scale=5, column_load=200)
    assert result.residual_drift is None and result.failure_time == result.time[-1] < 3
    assert any("Collapse" in notice or "Axial failure" in notice for notice in result.warnings)


@pytest.mark.parametrize(
    ("inputs", "reason"), [({"dead_load": 65}, "the beam sags"), ({"support_bottom_area": 10}, "has crushed")]
)
@pytest.mark.slow
def test_a_beam_that_falls_is_a_collapse_and_not_a_numerical_failure(inputs, reason):
    result = frame.pushover(**inputs, drift_step=0.1)
    assert result.ending.count(reason) == 2 and result.failure_drift == result.drift[-1]


def test_a_beam_that_falls_under_gravity_is_blamed_on_its_own_load():
    with pytest.raises(InputError, match=r"dead_load: .* the beam sags"):
        frame.pushover(dead_load=75, column_load=300)


def test_it_warns_of_a_beam_that_yields_under_gravity():
    assert any("yields under gravity" in n for n in frame.pushover(dead_load=60, max_drift=0.1).warnings)


def test_el_centro_has_1560_points_and_peaks_at_0_319_g():
    assert len(el_centro()) == 1560 and max(map(abs, el_centro())) == pytest.approx(0.319, abs=5e-4)


def test_el_centro_matches_the_public_file(public_data):
    table = np.loadtxt(public_data / "elcentro_chopra.csv", delimiter=",", skiprows=1)
    assert el_centro() == tuple(table[:, 1])


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("record_step", {"record": [0, 0.1]}),
        ("record_step", {"record_step": 0.01}),
        ("record", {"record": [0, 0], "record_step": 0.01}),
        ("record", {"record": [0, 312], "record_step": 0.01}),
        ("time_step", {"time_step": 1e-4}),
        ("dead_load", {"dead_load": 0, "live_load": 0}),
        ("column_load", {"column_load": 5000}),
        ("column_load", {"column_load": 1800, "height": 9000}),
        ("dead_load", {"span": 12_000}),
        ("span", {"span": 550}),
        ("beam_bar_inset", {"beam_bar_inset": 150}),
        ("slab_thickness", {"slab_width": 500, "slab_thickness": 400}),
    ],
)
def test_impossible_frames_are_refused_by_name(name, inputs):
    with pytest.raises(InputError) as refusal:
        frame.earthquake(**inputs)
    assert refusal.value.input == name

"""Protocols and curve measures, on shapes that can be checked by eye."""

import pytest

from rcbond.column.results.drift_curves import drift_at_loss, envelope, turning_drifts, work_done


def test_the_standard_protocol_grows_by_half_a_percent_and_ends_on_the_largest_drift():
    assert turning_drifts(1.2, None, 1) == [0.5, -0.5, 1, -1, 1.2, -1.2, 0]
    assert turning_drifts(0.5, None, 2) == [0.5, -0.5, 0.5, -0.5, 0]


def test_a_protocol_lists_amplitudes_unless_it_has_a_negative_value():
    assert turning_drifts(5, (0.25, 2), 1) == [0.25, -0.25, 2, -2, 0]
    assert turning_drifts(5, (1, -0.5, 2), 3) == [1, -0.5, 2, 0]


def test_the_envelope_leaves_out_repeated_cycles_and_the_climb_back():
    drift = [0, 0.5, 1, -1, 1, -1, 1.1, 1.4, 2, -2]
    shear = [0, 70, 100, -90, 85, -80, 60, 95, 55, -40]
    forward = envelope(drift, shear, 1)
    assert forward == [(0, 0), (0.5, 70), (1, 100), (1.4, 95), (2, 55)]
    assert envelope(drift, shear, -1) == [(0, 0), (1, 90), (2, 40)]
    assert drift_at_loss(forward) == pytest.approx(1.4 + 0.6 * 15 / 40)
    assert drift_at_loss(forward[:4]) is None


def test_work_is_the_area_of_a_closed_loop():
    # A rectangle of 60 kN by 2 % of 1500 mm.
    assert work_done([-1, 1, 1, -1, -1], [30, 30, -30, -30, 30], 1500) == pytest.approx(1.8)

"""A running analysis sends only what is new, and a long curve is rounded without harm."""

import json
import math
import random

import pytest

from rcbond.core import Axis, Chart, Series
from rcbond.page import progress
from rcbond.page.views import figure_view


def chart(*series):
    return Chart("Loops", Axis("Drift", "%"), Axis("Shear", "kN"), series)


@pytest.fixture
def clock(monkeypatch):
    now = [100.0]
    monkeypatch.setattr(progress.time, "monotonic", lambda: now[0])
    return now


def test_a_growing_curve_sends_its_new_points_and_a_changed_one_all(clock):
    sent, drift, shear, envelope = [], [0.0, 0.5], [0.0, 44.482216], [0.0, 4.4482216]
    report = progress.Reporter(lambda text: sent.append(json.loads(text)), "us")

    def charts():
        return [chart(Series("Loop", drift, shear), Series("Envelope", [0.0, 1.0], envelope))]

    report(0.1, charts)
    drift.append(0.7)
    shear.append(88.964432)
    envelope[1] = 8.8964432
    report(0.2, charts)
    clock[0] += 1
    report(0.3, charts)
    assert [one["fraction"] for one in sent] == [0.1, 0.3]
    # 1 kip is 4.4482216 kN.
    assert [[(one["kept"], one["y"]) for one in told["figures"][0]["series"]] for told in sent] == [
        [(0, [0, 10]), (0, [0, 1])],
        [(2, [20]), (0, [0, 2])],
    ]


def test_charts_that_are_slow_to_make_are_sent_seldom_while_the_fraction_goes_on(clock):
    sent = []
    report = progress.Reporter(lambda text: sent.append(bool(json.loads(text)["figures"])), "si")

    def charts():
        clock[0] += 0.1
        return [chart(Series("Loop", [0.0], [0.0]))]

    for _ in range(5):
        report(0.5, charts)
        clock[0] += 1.1
    # A tenth of a second of drawing earns three seconds of running.
    assert sent == [True, False, False, True, False]


@pytest.mark.parametrize("size", [0, 3e-30, 2.7e-5, 83.4, 6e11])
def test_a_long_curve_keeps_seven_digits_of_its_largest_value(size):
    chance = random.Random(7)
    values = [size * math.sin(chance.uniform(0, 7)) for _ in range(1500)]
    (shown,) = figure_view(chart(Series("Loop", values, [*values[1:], None])))["series"]
    assert shown["x"] == pytest.approx(values, rel=0, abs=5e-6 * size)
    assert shown["y"][-1] is None
    assert shown["x"] == [float(f"{value:.7g}") for value in shown["x"]]


def test_an_outlier_costs_the_other_points_no_digits():
    (shown,) = figure_view(chart(Series("Tests", [1.2345] * 1500 + [2e6], [0.0] * 1501, "points")))["series"]
    assert shown["x"][0] == 1.2345

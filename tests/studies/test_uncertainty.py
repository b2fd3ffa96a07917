import json
import math
from statistics import NormalDist

import numpy as np
import pytest
from scipy import stats

import rcbond
from rcbond import InputError, data
from rcbond.cli import main
from rcbond.studies import uncertainty
from rcbond.studies.uncertainty import prediction_band, reliability
from rcbond.studies.uncertainty.coverage import coverage
from rcbond.studies.uncertainty.errors import LognormalError
from rcbond.studies.uncertainty.problem import offered
from rcbond.studies.uncertainty.variables import Variable, central_score, stream

SLAB = {"fc": 32, "d": 190, "column": 350}
LAP = {
    "db": 20, "length": 550, "fc": 28, "fy": 400, "side_cover": 45, "bottom_cover": 40, "clear_spacing": 70,
    "stirrup_area": 78.5, "stirrup_spacing": 150, "mass_loss": 2.5,
}  # fmt: skip
BEAM = LAP | {"b": 350, "bars": 3, "d": 500, "moment_demand": 140}
SECTION = {"b": 200, "d": 255, "d_top": 42, "steel_area": 1700, "top_steel_area": 300, "fc": 30, "fy": 400}


@pytest.fixture(params=["numpy", "standard library"])
def samples(request, monkeypatch):
    if request.param == "numpy":
        return 400_000
    monkeypatch.setattr(uncertainty.analysis, "_numpy", lambda: None)
    return 20_000


def test_a_lognormal_case_matches_its_closed_form(samples):
    # V = θ k √f'c is lognormal, as is the demand, so ln(V/S) is normal.
    predicted = rcbond.punching.aci318_11(**SLAB).nominal_capacity
    error, strength, load = (math.log1p(cov**2) for cov in (0.12, 0.2, 0.25))
    variance = error + strength / 4 + load
    index = (math.log(1.15 * predicted / 480) - error / 2 - strength / 4 + load / 2) / math.sqrt(variance)
    study = reliability(
        "punching.aci318_11", SLAB, demand=480, scatter={"fc": 0.2, "demand": "25 %"},
        model_error=(1.15, 0.12), samples=samples,
    )  # fmt: skip
    assert 1.5 < index < 3
    assert abs(study.probability - NormalDist().cdf(-index)) < 3 * study.standard_error
    assert study.index == pytest.approx(-NormalDist().inv_cdf(study.probability), rel=1e-9)
    shares = {"demand": load / variance, "model_error": error / variance, "fc": strength / 4 / variance}
    assert [one.name for one in study.ranking] == list(shares)
    assert {one.name: one.share for one in study.ranking} == pytest.approx(shares, abs=0.02)
    assert study.ranking[0].correlation < 0 < study.ranking[1].correlation


def test_the_stated_interval_holds_the_exact_probability_in_most_runs():
    case = {"demand": 600, "model_error": (1, 0.2), "samples": 2000}
    predicted, variance = rcbond.punching.aci318_11(**SLAB).nominal_capacity, math.log1p(0.04)
    exact = NormalDist(-variance / 2, math.sqrt(variance)).cdf(math.log(600 / predicted))
    intervals = [
        reliability("punching.aci318_11", SLAB, seed=s, **case).probability_interval for s in range(200)
    ]
    assert 180 <= sum(low <= exact <= high for low, high in intervals) <= 198


@pytest.mark.parametrize(
    ("model", "inputs", "demand", "scatter"),
    [
        ("assess.splice", BEAM, None, {"fc": 0.15, "mass_loss": "normal 50 %", "demand": "gumbel 15 %"}),
        ("ductility.aci318", SECTION, 1.5, {"steel_area": "uniform 25 %", "d_top": "normal sd 110 mm"}),
    ],
)
def test_the_page_draws_the_same_samples_as_numpy(monkeypatch, model, inputs, demand, scatter):
    def study():
        return reliability(model, inputs, demand=demand, scatter=scatter, samples=1500, seed=7)

    fast = study()
    monkeypatch.setattr(uncertainty.analysis, "_numpy", lambda: None)
    plain = study()
    assert (plain.failures, plain.used) == (fast.failures, fast.used) and 0 < fast.failures < fast.used < 1500
    assert plain.impossible == fast.impossible
    assert plain.capacity == pytest.approx(fast.capacity, rel=1e-9)
    assert [one.share for one in plain.ranking] == pytest.approx(
        [one.share for one in fast.ranking], abs=1e-9
    )


@pytest.mark.parametrize(
    ("name", "reference"),
    [
        ("normal", stats.norm(40, 6)),
        ("lognormal", stats.lognorm(math.sqrt(math.log(1.0225)), scale=40 / math.sqrt(1.0225))),
        ("gumbel", stats.gumbel_r(40 - 0.45005 * 6, 0.7797 * 6)),
        ("uniform", stats.uniform(40 - 6 * 3**0.5, 12 * 3**0.5)),
    ],
)
def test_each_distribution_is_scipys(name, reference):
    assert (reference.mean(), reference.std()) == pytest.approx((40, 6), rel=1e-4)
    values, _ = Variable(name, 40, 6).draw(*stream(0, name, np)(50_000))
    assert stats.kstest(values, reference.cdf).pvalue > 0.01


@pytest.mark.parametrize("freedom", [1, 2, 5, 8, 137, 335])
def test_students_t_is_scipys(freedom):
    assert central_score(0.9, freedom) == pytest.approx(stats.t.ppf(0.95, freedom), rel=1e-9)
    error = LognormalError("", "stated", "", freedom + 1, 1, 0, 0, 1e-6)
    scores = np.log(error.draw(*stream(0, "t", np)(50_000))[0]) / (1e-6 * math.sqrt(1 + 1 / (freedom + 1)))
    assert stats.kstest(scores, stats.t(freedom).cdf).pvalue > 0.01


def test_the_band_of_a_few_tests_is_the_textbook_prediction_interval():
    beams = [row for row in data.load("corrosion_spliced_beams").rows if row["mass_loss"] > 0]
    predictions = [
        rcbond.corrosion.moodi(cover_ratio=b["cover_ratio"], mass_loss=b["mass_loss"]) for b in beams
    ]
    logs = np.log(
        [b["relative_bond_test"] / p.relative_bond for b, p in zip(beams, predictions, strict=True)]
    )
    limits = stats.t.interval(0.8, 5, logs.mean(), logs.std(ddof=1) * math.sqrt(7 / 6))
    band = prediction_band("corrosion.moodi", {"cover_ratio": 1.8, "mass_loss": 2.7}, level=0.8)
    assert (band.low, band.high) == pytest.approx(band.predicted * np.exp(limits), rel=1e-9)
    assert "only 6 tests" in band.warnings[0]


def test_the_error_fits_the_case_and_names_its_origin():
    def error(model, inputs, **options):
        return prediction_band(model, inputs, **options).errors["model_error"]

    rust = {"cover_ratio": 2, "mass_loss": 3}
    assert error("corrosion.moodi", rust).key == "corrosion.spliced_beams"
    assert error("corrosion.moodi", rust | {"alpha": 1}).key == "corrosion.tension_stiffening"
    assert not prediction_band("corrosion.moodi", rust | {"mass_loss": 0}).errors
    siburg = error("punching.aci318_11", SLAB)
    assert (siburg.origin, siburg.tests, "Siburg" in siburg.source) == ("validation", 336, True)
    assert error("punching.aci318_11", SLAB, model_error="punching.lightweight_slabs").tests == 9
    assert "published statistics" in prediction_band("assess.splice", LAP).notes[0]
    assert "position" in prediction_band("punching.aci318_11", SLAB | {"position": "edge"}).warnings[-1]


@pytest.mark.parametrize(
    "model", [m for m in rcbond.models() if offered(m) and not m.slow], ids=lambda m: m.name
)
def test_every_model_with_statistics_has_a_band_and_a_probability(model):
    inputs = next(iter(model.examples.values()))
    for output, keys in offered(model).items():
        for key in keys:
            band = prediction_band(model, inputs, output=output, model_error=key)
            assert 0 < band.low <= band.median <= band.high and band.low < band.high
        study = reliability(model, inputs, output=output, model_error=key, demand=band.low, samples=4000)
        assert study.probability == pytest.approx(0.05, abs=0.015)
        json.dumps(study.to_dict(), allow_nan=False)


def test_a_slow_model_is_run_once_and_its_inputs_cannot_scatter():
    result = rcbond.column.pushover(**next(iter(rcbond.column.pushover.examples.values())))
    study = reliability(result, demand=prediction_band(result).median, samples=4000)
    assert study.probability == pytest.approx(0.5, abs=0.03)
    assert not any("was not measured" in text for text in study.warnings)
    with pytest.raises(InputError, match="too long"):
        reliability(result, demand=150, scatter={"fc": 0.1})


def test_model_error_acts_on_bond_and_not_on_yield():
    strong = LAP | {"length": 1100, "fy": 240, "mass_loss": 1.5}
    force, bond = (
        prediction_band("assess.splice", strong, output=name) for name in ("bar_force", "bond_stress")
    )
    assert force.low == force.high == rcbond.assess.splice(**strong).yield_force
    assert bond.low < 0.85 * bond.predicted < bond.predicted < bond.high


def test_no_failure_gives_a_bound_and_never_a_zero(samples):
    study = reliability("punching.aci318_11", SLAB, demand=20, samples=1000)
    assert (study.failures, study.probability, study.index) == (0, None, None)
    # The exact one-sided bound solves (1 - p)^n = 0.05.
    assert (1 - study.probability_interval[1]) ** 1000 == pytest.approx(0.05)
    assert study.index_interval[1] is None and "below 0.00299" in repr(study)
    hopeless = reliability("punching.aci318_11", SLAB, demand=1e5, samples=1000)
    assert hopeless.probability is None and "every sample fails" in repr(hopeless)


def test_impossible_samples_are_counted_and_bounded(samples):
    study = reliability(
        "assess.splice", LAP, demand=90, scatter={"bottom_cover": "normal 60 %"}, samples=4000
    )
    assert study.impossible["bottom_cover"] == pytest.approx(4000 * NormalDist().cdf(-1 / 0.6), rel=0.2)
    assert study.used + study.impossible["bottom_cover"] == 4000
    worst = f"{(study.failures + 4000 - study.used) / 4000:.3g}"
    assert any(f"Had they all failed, the probability would be {worst}" in text for text in study.warnings)


def test_samples_outside_the_tested_range_are_reported_with_their_count(samples):
    study = reliability("assess.splice", LAP, demand=90, scatter={"mass_loss": "normal 20 %"}, samples=4000)
    (count,) = (int(text.split()[1]) for text in study.warnings if "lost up to 3.31 %" in text)
    assert count == pytest.approx(4000 * (1 - NormalDist(2.5, 0.5).cdf(3.31)), rel=0.2)


def test_a_sample_with_no_ductility_fails():
    study = reliability(
        "ductility.aci318",
        SECTION,
        demand=0.01,
        scatter={"steel_area": 0.2},
        model_error="none",
        samples=2000,
    )
    assert study.failures > 100
    assert f"{study.failures} samples have no curvature_ductility, and count as failures." in study.warnings


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"samples": 10_000_001}, "samples"),
        ({"samples": 5}, "samples"),
        ({"seed": "1.5"}, "seed"),
        ({"demand": None}, "demand"),
        ({"demand": "3 mm"}, "demand"),
        ({"level": 90}, "level"),
        ({"output": "beauty"}, "output"),
        ({"scatter": {"fck": 0.1}}, "scatter"),
        ({"scatter": {"fc": 15}}, "scatter of fc"),
        ({"scatter": {"fc": "weibull 10 %"}}, "scatter of fc"),
        ({"scatter": {"fc": "sd 4 mm"}}, "scatter of fc"),
        ({"scatter": {"fc": float("nan")}}, "scatter of fc"),
        ({"scatter": {"column_depth": 0.1}}, "scatter of column_depth"),
        ({"scatter": {"fc": "normal sd 300"}}, "scatter of fc"),
        ({"model_error": "none"}, "scatter"),
        ({"model_error": "siburg"}, "model_error"),
        ({"model_error": (1, 15)}, "model_error"),
    ],
)
def test_a_refusal_names_what_is_at_fault(changes, name):
    with pytest.raises(InputError) as refusal:
        reliability("punching.aci318_11", SLAB, **{"demand": 500, "samples": 500} | changes)
    assert refusal.value.input == name


def test_a_list_is_not_a_case():
    with pytest.raises(InputError, match="fc"):
        prediction_band("punching.aci318_11", SLAB | {"fc": [20, 30]})


def test_coverage_counts_each_side_and_a_predicted_zero_as_a_miss():
    # With no tests behind it, this band runs from exp(-0.1645) = 0.848 to 1.179 times the prediction.
    error = LognormalError("", "stated", "", None, 1, 0.1, 0, 0.1)
    pairs = [(84, 100), (86, 100), (117, 100), (119, 100), (30, 0)]
    assert coverage(pairs, [error] * 5) == (1, 2, 2)


def test_the_command_gives_what_the_call_gives(capsys):
    words = ["reliability", "punching.aci318_11", "fc=32", "d=190", "column=350"]
    options = ["--demand", "0.6 MN", "--scatter", "fc=15%", "--model-error", "1.1, 20%", "--seed", "3"]
    assert main([*words, *options, "--json"]) == 0
    study = reliability(
        "punching.aci318_11", SLAB, demand=600, scatter={"fc": 0.15}, model_error=(1.1, 0.2), seed=3
    )
    assert json.loads(capsys.readouterr().out) == study.to_dict()
    assert main([*words, "--units", "us"]) == 0
    assert "Lower (kip)" in capsys.readouterr().out
    assert main([*words, "--scatter", "fc=15%"]) == 2
    assert "--demand" in capsys.readouterr().err

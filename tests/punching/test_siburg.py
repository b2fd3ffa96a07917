import pytest

from rcbond import models
from rcbond.punching.scores import siburg_summary
from tests.punching.siburg import summarise


@pytest.fixture(scope="module")
def recomputed(public_data):
    return summarise(public_data / "Daten_Siburg.xlsx")


@pytest.mark.parametrize(
    ("name", "mean", "cov"), [("aci318_19", 1.47, 0.25), ("ec2_2004", 1.17, 0.18), ("muttoni", 1.09, 0.14)]
)
def test_statistics_agree_with_an_independent_calculation(recomputed, name, mean, cov):
    figures = recomputed["OVERALL"][name]
    assert (figures["mean"], figures["cov"]) == pytest.approx((mean, cov), abs=0.01)


def test_the_shipped_summary_is_current(recomputed):
    for name, table in recomputed.items():
        assert getattr(siburg_summary, name) == table, "run python -m tests.punching.siburg WORKBOOK"


def test_every_model_is_summarised_on_all_336_tests():
    rivals = {model.name.partition(".")[2] for model in models("punching") if model.kind != "comparison"}
    assert {name: row["tests"] for name, row in siburg_summary.OVERALL.items()} == dict.fromkeys(rivals, 336)

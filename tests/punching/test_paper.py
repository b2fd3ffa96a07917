"""Mohandesi, Esfahani and Khajemahmoudabadi (2018), Tables 4 and 5."""

from statistics import stdev

import pytest

from rcbond import data, punching
from rcbond.punching.comparison import RIVALS
from rcbond.studies.validation import shipped
from tests.punching.cases import RECORDED

SLABS = data.load("punching_lightweight_slabs").rows


@pytest.mark.parametrize("slab", SLABS, ids=lambda slab: slab["specimen"])
def test_the_printed_capacities_within_half_a_percent(slab):
    case = {name: slab[name] for name in ("fc", "d", "column", "lightweight_factor")}
    british = punching.bs8110(**case, rho=slab["rho"], reading="paper")
    assert punching.aci318_11(**case).nominal_capacity == pytest.approx(slab["printed_aci"], rel=0.005)
    assert punching.mabhas9(**case, reading="paper").design_capacity == pytest.approx(
        slab["printed_iran"], rel=0.005
    )
    assert british.design_capacity == pytest.approx(slab["printed_bs"], rel=0.005)


@pytest.mark.parametrize(
    ("model", "column", "printed_mean", "recomputed_sd"),
    [
        ("aci318_11", "printed_aci", 1.40, 0.179),
        ("mabhas9", "printed_iran", 1.57, 0.190),
        ("bs8110", "printed_bs", 1.31, 0.110),
    ],
)
def test_the_statistics_of_table_5(model, column, printed_mean, recomputed_sd):
    # The paper prints deviations of 0.181, 0.188 and 0.108. Those here follow from its own Table 4.
    from_table_4 = stdev(slab["capacity_test"] / slab[column] for slab in SLABS)
    assert round(from_table_4, 3) == recomputed_sd
    figures = shipped("punching.as_the_paper")[f"punching.{model}"].statistics
    assert (figures.tests, round(figures.mean, 2)) == (9, printed_mean)
    assert figures.sd == pytest.approx(from_table_4, abs=0.0006)


def test_every_rival_is_tried_on_the_slabs_and_each_recorded_one_predicts_all_nine():
    slabs = shipped("punching.lightweight_slabs")
    assert len(slabs.scores) == len(RIVALS)
    assert {slabs[model.name].statistics.tests for model in RECORDED} == {9}

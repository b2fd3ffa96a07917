"""Arrays run in blocks, which must lose no refusal and miscount no warning."""

import numpy as np
import pytest

import rcbond
from rcbond.core.arrays import _BLOCK
from rcbond.splice.examples import DARWIN


@pytest.mark.parametrize("bad", [-1, np.nan, np.inf])
def test_a_bad_value_in_a_late_block_is_refused_by_its_position(bad):
    lengths = np.full(_BLOCK + 5, 600.0)
    lengths[-2] = bad
    with pytest.raises(rcbond.InputError, match=f"length: case {_BLOCK + 3}:"):
        rcbond.splice.mc2010(**DARWIN | {"length": lengths})


def test_range_warnings_are_counted_across_blocks():
    strengths = np.full(2 * _BLOCK + 5, 30.0)
    strengths[[3, -1]] = 12
    (warning,) = rcbond.splice.mc2010(
        **DARWIN | {"splices": 2, "restraint": "corner", "fc": strengths}
    ).warnings
    assert warning.endswith(f"[2 of {strengths.size} cases]")


def test_a_warning_is_counted_once_whatever_its_numbers_when_cases_run_one_by_one():
    # Esfahani's length is a root, so these cases run as floats.
    given = {name: value for name, value in DARWIN.items() if name != "length"}
    result = rcbond.splice.esfahani_length(**given | {"bar_stress": 150, "fc": [9, 30, 11.25]})
    assert [warning.cases for warning in result.warnings if warning.kind == "unusual"] == [2]


def test_the_inch_pound_edition_keeps_arrays_whole(monkeypatch):
    monkeypatch.setattr("rcbond.core.arrays._Run._one_by_one", None)
    given = {"length": 900, "fc": 31, "fy": 420, "side_cover": 45, "bottom_cover": 40, "clear_spacing": 110}
    both = rcbond.splice.aci318_19(**given, db=[15.875, 25.4], edition="inch_pound")
    singles = [rcbond.splice.aci318_19(**given, db=db, edition="inch_pound") for db in (15.875, 25.4)]
    assert list(both.utilisation) == pytest.approx([one.utilisation for one in singles])

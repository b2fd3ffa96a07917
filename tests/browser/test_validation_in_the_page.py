"""The shipped tables, a refit and the named specimens, in Chromium."""

import json

import pytest

from rcbond import data
from rcbond.studies.own_tests import calibrate
from tests.browser.calculator import call_python
from tests.browser.pages import visit

REFIT = """
import json
from rcbond import data
from rcbond.studies.own_tests import calibrate
refit = calibrate("corrosion.lee", data.load("corrosion_tension_stiffening").rows, resamples=40)
rate = refit.estimates["rate"]
print(json.dumps([rate.fitted, *rate.interval, refit.error_cross_validated]))
"""

POINT = """(canvas) => {
    const {x, y} = window.Chart.getChart(canvas).getDatasetMeta(0).data[2];
    return {x, y};
}"""


def test_a_seeded_refit_of_a_shipped_table_matches_native_python(page):
    reply = call_python(page, "examples.run", {"code": REFIT}, lane="example")
    assert not reply["failure"]
    native = calibrate("corrosion.lee", data.load("corrosion_tension_stiffening").rows, resamples=40)
    expected = [native.coefficients["rate"], *native.estimates["rate"].interval, native.error_cross_validated]
    assert json.loads(reply["printed"]) == pytest.approx(expected, rel=1e-6)


def test_hovering_over_a_point_names_its_specimen(page, site):
    visit(page, site + "corrosion/moodi/")
    canvas = page.locator("canvas[aria-label^='Spliced beams with corroded bars']")
    canvas.scroll_into_view_if_needed()
    page.wait_for_function("canvas => window.Chart?.getChart(canvas)", arg=canvas.element_handle())
    canvas.hover(position=canvas.evaluate(POINT))
    shown = page.wait_for_function(
        "canvas => window.Chart.getChart(canvas).tooltip.body?.[0]?.lines.join(' ')",
        arg=canvas.element_handle(),
    ).json_value()
    # Shihata's third beam kept 0.58 of its bond.
    assert shown.startswith("3 (Moodi, α = 3)") and "0.58" in shown

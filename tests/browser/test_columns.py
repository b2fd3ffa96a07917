"""The long analyses in the page: live curves, progress, cancelling, export and the reader's own record."""

from math import pi, sin

import pytest
from playwright.sync_api import expect

import rcbond
from rcbond.column.presets import MELEK_WALLACE
from rcbond.files.cases import Case
from tests.browser.calculator import Calculator
from tests.browser.pages import at_home

# Notes each fraction shown while a live chart is on screen and the page still draws its frames.
WATCH = """() => {
    window.fractions = new Set();
    const frame = () => {
        const bar = document.querySelector(".rc-status-bar progress:not([hidden])");
        const live = document.querySelector(".rc-live canvas");
        if (bar?.value && live) fractions.add(bar.value);
        if (fractions.size < 3) requestAnimationFrame(frame);
    };
    frame();
}"""


def test_a_cyclic_run_draws_as_it_goes_and_can_be_cancelled_and_run_again(page, site):
    calculator = Calculator(page, site + "columns/column/")
    calculator.choose("model", "column.cyclic")
    calculator.fill(cycles=20, axial_load=800)
    page.evaluate(WATCH)
    calculator.button("Run").click()
    page.wait_for_function("fractions.size >= 3")
    calculator.button("Cancel").click()
    expect(calculator.body).to_have_attribute("data-state", "changed")
    expect(calculator.field("axial_load")).to_have_value("800")

    calculator.fill(cycles=1, protocol="0.5 1.5")
    calculator.button("Run").click()
    calculator.wait()
    native = rcbond.column.cyclic(
        **MELEK_WALLACE["S10MI"].inputs | {"axial_load": 800}, protocol=[0.5, 1.5], physics="full"
    )
    for name in ("peak_shear", "dissipated_energy"):
        expect(calculator.output(name)).to_contain_text(native.formatted(name))

    with page.expect_download() as download:
        calculator.button("OpenSeesPy script").click()
    script = rcbond.column.cyclic.downloads["opensees"].write(native.inputs)
    assert download.value.path().read_text("utf-8") == script


def test_a_live_history_is_the_start_of_the_finished_one(page, site):
    calculator = Calculator(page, at_home(site, Case("frame.earthquake", {"time_step": 0.02}))).wait(
        "changed"
    )
    calculator.button("Run").click()
    calculator.root.locator(".rc-live").scroll_into_view_if_needed()
    live = page.wait_for_function(
        """() => {
            const canvas = document.querySelector(".rc-live canvas");
            const points = canvas && window.Chart?.getChart(canvas)?.data.datasets[0].data;
            return points?.length > 400 && points.map(({ y }) => y);
        }"""
    ).json_value()
    assert live == pytest.approx(rcbond.frame.earthquake(time_step=0.02).drift[: len(live)], abs=1e-4)


def test_the_frame_runs_on_the_readers_own_record(page, site, tmp_path):
    record = [round(0.4 * sin(2 * pi * i / 25), 5) for i in range(50)]
    path = tmp_path / "pulse.txt"
    path.write_text(
        "time (s), acceleration (g)\n" + "".join(f"{0.02 * i:.2f}, {a}\n" for i, a in enumerate(record))
    )
    calculator = Calculator(page, site + "columns/frame/")
    calculator.choose("model", "frame.earthquake")
    calculator.root.locator(".rc-record input[type=file]").set_input_files(path)
    expect(calculator.root.locator(".rc-record")).to_contain_text("50 points at 0.02 s")
    calculator.button("Run").click()
    calculator.wait()
    native = rcbond.frame.earthquake(record=record, record_step=0.02, physics="full")
    for name in ("peak_drift", "peak_drift_no_slip", "residual_drift"):
        expect(calculator.output(name)).to_contain_text(native.formatted(name))

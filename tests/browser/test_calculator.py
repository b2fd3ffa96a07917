import subprocess
import sys
import threading

import pytest
from playwright.sync_api import expect

import rcbond
from rcbond.files.cases import Case
from site_src import ROOT
from site_src.browser import StaticFiles, files_of, serving
from tests.browser.calculator import Calculator
from tests.browser.pages import requests_of, stop_the_clock, visit

ESFAHANI = "splices/esfahani/"
DARWIN = next(iter(rcbond.splice.esfahani.examples.values()))
# Esfahani (2000) gives 4.70 MPa for this specimen. The page shows one digit more.
PUBLISHED = "4.699 MPa"


def native(**changes):
    return rcbond.splice.esfahani(**DARWIN | changes).formatted("bond_stress")


@pytest.fixture
def calculator(page, site):
    return Calculator(page, site + ESFAHANI).wait()


def test_the_example_changes_and_changes_back(calculator):
    sketch, working = calculator.root.locator(".rc-sketches"), calculator.open("Working")
    calculator.fill(length=450, bottom_cover=48.5)
    expect(calculator.output("bond_stress")).to_have_text(native(length=450, bottom_cover=48.5))
    expect(sketch).to_contain_text("48.5 mm")
    expect(working).to_contain_text("450")
    calculator.fill(length=610, bottom_cover=33.7)
    expect(calculator.output("bond_stress")).to_have_text(PUBLISHED)


def test_the_default_shows_before_python_and_an_edit_makes_it_unreadable(new_page, site_folder, start_server):
    allowed = threading.Event()

    class HoldingBackPython(StaticFiles):
        def do_GET(self):
            if self.path.endswith("/wasm.pack"):
                allowed.wait()
            super().do_GET()

    page, site = new_page(), start_server(serving(files_of(site_folder, HoldingBackPython)))
    stop_the_clock(page)
    calculator = Calculator(page, site + ESFAHANI)
    expect(calculator.output("bond_stress")).to_have_text(PUBLISHED)
    expect(calculator.body).to_have_attribute("data-live", "false")
    calculator.fill(fc=30)
    expect(calculator.body).to_have_attribute("data-state", "waiting")
    expect(calculator.root.locator(".rc-current").first).to_have_css("filter", "blur(5px)")
    allowed.set()
    expect(calculator.wait().output("bond_stress")).to_have_text(native(fc=30))


@pytest.mark.parametrize("lost", ["*wasm*", "worker.js"])
def test_a_failed_runtime_says_so_and_retries(new_page, site, lost):
    page = new_page(expecting="ERR_FAILED")
    page.context.route(f"**/{lost}", lambda route: route.abort())
    calculator = Calculator(page, site + ESFAHANI)
    expect(calculator.root.locator(".rc-status")).to_contain_text("Python did not load")
    calculator.fill(fc=30)
    expect(calculator.body).to_have_attribute("data-state", "failed")
    expect(calculator.output("bond_stress")).to_be_hidden()
    page.context.unroute(f"**/{lost}")
    calculator.button("Retry").click()
    expect(calculator.wait().output("bond_stress")).to_have_text(native(fc=30))


def test_bad_values_are_flagged_at_their_fields_and_kept(calculator):
    calculator.fill(db="<b>x</b>", length="1,250", fc=-3)
    for name, words in {"db": "<b>x</b>", "length": "ambiguous", "fc": "at least 1 MPa"}.items():
        expect(calculator.field(name)).to_have_attribute("aria-invalid", "true")
        expect(calculator.field(name).locator("..")).to_contain_text(words)
    expect(calculator.output("bond_stress")).to_be_hidden()
    calculator.page.reload()
    expect(calculator.wait("refused").field("length")).to_have_value("1,250")
    calculator.fill(db="#8", length="۶۱۰", fc="36,7")
    expect(calculator.wait().output("bond_stress")).to_have_text(PUBLISHED)


def test_a_value_outside_the_range_gives_a_result_and_a_warning(calculator):
    calculator.fill(bottom_cover=15)
    expect(calculator.output("bond_stress")).to_have_text(native(bottom_cover=15))
    expect(calculator.root.locator(".rc-answer .rc-warning").last).to_contain_text("range")
    expect(calculator.root.locator(".rc-status-bar .rc-unseen")).to_contain_text(native(bottom_cover=15))


def test_a_slip_of_units_is_named_at_its_field_by_the_label(calculator):
    calculator.fill(db=1)
    message = calculator.field("db").locator("..").locator(".rc-field-message")
    expect(message).to_contain_text("Bar diameter = 1 mm is unusual")
    expect(message).to_contain_text("Did you mean 1 in")


def test_us_units_convert_both_ways_without_rounding_the_case(calculator):
    calculator.choose("units", "us")
    expect(calculator.field("db")).to_have_value("1")
    expect(calculator.output("bond_stress")).to_have_text("681.5 psi")  # 4.6986 MPa × 145.04
    calculator.fill(length=30)
    calculator.choose("units", "si")
    expect(calculator.field("length")).to_have_value("762")
    expect(calculator.field("fc")).to_have_value("36.7")
    expect(calculator.output("bond_stress")).to_have_text(native(length=762))


def test_a_share_link_restores_the_state_elsewhere(calculator, new_page):
    calculator.choose("units", "us")
    calculator.fill(db="#7", length=20)
    link = calculator.share()
    expected = rcbond.splice.esfahani(**DARWIN | {"db": 22.225, "length": 508})
    assert Case.from_link(link).run().bond_stress == pytest.approx(expected.bond_stress)
    other = Calculator(new_page(), link).wait()
    expect(other.field("db")).to_have_value("#7")
    expect(other.output("bond_stress")).to_have_text(expected.formatted("bond_stress", "us"))
    other.fill(length=22)
    other.page.reload()
    expect(other.field("length")).to_have_value("22")


def test_links_and_cases_of_version_1_open(page, site):
    link = (ROOT / "tests/files/link-version-1.txt").read_text("utf-8").strip()
    page.goto(site + link)
    calculator = Calculator(page).wait()
    expect(calculator.output("bond_stress")).to_have_text("681.5 psi")
    calculator.fill(db=0.5)
    calculator.root.get_by_label("Open case").set_input_files(ROOT / "tests/files/case-version-1.json")
    expect(calculator.field("db")).to_have_value("#8")
    with page.expect_download() as download:
        calculator.button("Save case").click()
    saved = Case.from_json(download.value.path().read_bytes())
    assert saved.title == "Pier <b>3</b> & پل"
    assert saved.run().outputs == Case.from_link(link).run().outputs


def test_a_link_from_a_later_release_is_refused_in_words(page, site):
    calculator = Calculator(page, f"{site}{ESFAHANI}#case=3&model=splice.esfahani&in.db=20")
    expect(calculator.root.get_by_role("alert").first).to_contain_text("version is 3")


def test_copied_python_runs(calculator):
    calculator.fill(fc="5 ksi")
    calculator.button("Copy as Python").click()
    expect(calculator.root.get_by_text("Python copied.")).to_be_visible()
    code = calculator.page.evaluate("navigator.clipboard.readText()")
    ran = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", code], capture_output=True, encoding="utf-8", check=True
    )
    assert f"bond_stress = {native(fc='5 ksi')}" in ran.stdout


def test_a_preset_fills_the_form(calculator):
    inputs = list(rcbond.splice.esfahani.examples.values())[1]
    calculator.choose("example", "1")
    expect(calculator.output("bond_stress")).to_have_text(
        rcbond.splice.esfahani(**inputs).formatted("bond_stress")
    )


def test_the_chart_follows_the_chosen_input_and_gives_its_values(calculator):
    panel = calculator.open("Vary an input")
    panel.get_by_label("Against", exact=True).select_option("fc")
    expect(panel.locator("figcaption")).to_contain_text("against concrete")
    panel.get_by_text("Data as a table").click()
    expect(panel.locator("tr", has_text="This case")).to_have_text("This case36.74.699")
    panel.locator("canvas").hover()
    calculator.page.wait_for_function(
        "canvas => window.Chart?.getChart(canvas)?.tooltip.body?.[0].lines.join().includes('MPa')",
        arg=panel.locator("canvas").element_handle(),
    )


def test_the_keyboard_alone_is_enough(calculator):
    keyboard = calculator.page.keyboard
    calculator.root.locator("[data-choose=units]").focus()
    for _ in ("the link to the code", "Pin", "the first field"):
        keyboard.press("Tab")
    keyboard.type("500")
    expect(calculator.output("bond_stress")).to_have_text(native(length=500))
    reached = set()
    for _ in range(60):
        keyboard.press("Tab")
        reached.add(calculator.page.evaluate("document.activeElement.textContent"))
    assert {"Share link", "Copy as Python", "Charts", "Data as a table"} <= reached
    calculator.root.get_by_role("tab", name="Charts").focus()
    for key, label in [("ArrowLeft", "Working"), ("ArrowLeft", "Calculation sheet"), ("Home", "Working")]:
        keyboard.press(key)
        expect(calculator.root.get_by_role("tab", name=label)).to_be_focused()
        expect(calculator.root.get_by_role("tabpanel")).to_have_accessible_name(label)


def test_the_home_page_has_no_python_and_its_links_keep_the_one_that_starts(new_page, site):
    page = new_page()
    requested = requests_of(page)
    stop_the_clock(page)
    page.goto(site)
    # Whatever the home page would do later, it does here.
    page.clock.run_for(60_000)
    page.clock.resume()
    expect(page.locator("article")).to_have_attribute("data-state", "started")
    assert page.locator("article svg[role=img]").count() >= 6
    assert not [url for url in requested if "/runtime/" in url or url.endswith("/worker.js")]
    page.evaluate("window.sameDocument = true")
    # Material takes over the links once it has read the sitemap, and then follows the latest click.
    page.evaluate("addEventListener('click', (click) => click.preventDefault(), { once: true })")
    answer = page.locator(".rc-specimen b").inner_text()
    page.locator("article .md-button--primary").click()
    expect(Calculator(page).wait().output("lap_length")).to_have_text(answer)
    expect(page.locator(".rc-calculator")).to_contain_text("Design rule")
    page.locator(f'.md-nav--primary a[href$="{ESFAHANI}"]').click()
    expect(page.locator("article h1")).to_contain_text("Esfahani")
    calculator = Calculator(page).wait()
    calculator.fill(length=500)
    page.locator(".md-footer__link--next").click()
    expect(page.locator("article h1")).not_to_contain_text("Esfahani")
    Calculator(page).wait()
    page.go_back()
    expect(calculator.output("bond_stress")).to_have_text(native(length=500))
    assert page.evaluate("window.sameDocument")
    assert sum(url.endswith("wasm.pack") for url in requested) == 1
    assert not [url for url in requested if "/python313." in url]


def test_an_example_is_edited_run_and_stopped(page, site):
    visit(page, site + ESFAHANI)
    example = page.locator("[data-widget=example]").first
    example.get_by_role("button", name="Edit and run").click()
    editor, output = example.get_by_label("Python code"), example.get_by_label("Output")
    run = example.get_by_role("button", name="Run", exact=True)
    run.click()
    expect(output).to_contain_text("✓")
    editor.fill("while True: pass")
    run.click()
    example.get_by_role("button", name="Stop").click()
    expect(example.get_by_role("status")).to_have_text("Stopped.")
    editor.fill("import fractions\nprint('<i>', fractions.Fraction(6, 8))\n1/0")
    run.click()
    expect(output).to_have_text("<i> 3/4\nLine 3: ZeroDivisionError: division by zero")


def test_a_link_to_a_heading_stays_on_it_while_the_calculator_above_grows(new_page, site):
    page = new_page()
    page.goto(site + ESFAHANI + "#derivation")
    expect(page.locator('[data-panel="working"] .rc-follows')).to_have_attribute("aria-busy", "false")
    expect(page.locator("article")).to_have_attribute("data-state", "started")
    assert 0 < page.locator("#derivation").bounding_box()["y"] < 100


def test_a_chart_whose_library_did_not_load_says_so_and_retries(new_page, site):
    page = new_page(expecting="ERR_FAILED")
    page.context.route("**/lib/chart.js", lambda route: route.abort())
    page.goto(site + "corrosion/")
    figure = page.locator(".rc-figure", has=page.locator("canvas")).first
    figure.scroll_into_view_if_needed()
    expect(figure.get_by_role("alert")).to_contain_text("This chart did not load")
    page.context.unroute("**/lib/chart.js")
    figure.get_by_role("button", name="Retry").click()
    page.wait_for_function(
        "canvas => window.Chart?.getChart(canvas)", arg=figure.locator("canvas").element_handle()
    )
    expect(figure.get_by_role("alert")).to_have_count(0)

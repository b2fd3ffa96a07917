"""Sheets as they print, and the calculator's sheet panel."""

import shutil
import subprocess
import xml.etree.ElementTree as ET
import zipfile
from io import BytesIO

import lxml.html
import pytest
from playwright.sync_api import expect

import rcbond
from rcbond.files.cases import Case
from rcbond.sheets import Sheet
from tests.browser.calculator import Calculator
from tests.browser.pages import at_home
from tests.sheets.readers import AWKWARD_NOTES, AWKWARD_TITLE, LAP, PERSIAN, named, results

ESFAHANI = "splices/esfahani/"
PRINT = "Print or save as PDF"
# A4 less its 20 mm margins is the narrower paper, and Letter less its margins the shorter. In CSS pixels.
PAPER = {"width": round(170 / 25.4 * 96), "height": round(241 / 25.4 * 96)}
# Whatever leaves the text's width, its cell or its drawing, or is kept whole and is taller than a page.
OVERFLOW = """() => {
    const outside = (element, holder, upright) => {
        const [inner, outer] = [element, holder].map((one) => one.getBoundingClientRect());
        const sideways = inner.left < outer.left - 1 || inner.right > outer.right + 1;
        const aboveOrBelow = inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
        return inner.width && (sideways || (upright && aboveOrBelow));
    };
    const all = (selector) => [...document.querySelectorAll(selector)];
    return [
        ...all("main *").filter((one) => outside(one, one.parentElement.closest("td, th, figure, main"))),
        ...all("svg > *").filter((one) => outside(one, one.parentElement, true)),
        ...all("h1, p, td, th").filter((one) => one.scrollWidth > one.clientWidth + 1),
        ...all(".step, .pictures, tr").filter((one) => one.offsetHeight > innerHeight),
    ].map((one) => `${one.tagName}: ${one.textContent.slice(0, 80)}`);
}"""


@pytest.fixture(scope="module")
def paper(browser):
    page = browser.new_page(viewport=PAPER)
    page.emulate_media(media="print")
    yield page
    page.close()


@pytest.mark.parametrize("model", rcbond.models(), ids=lambda model: model.name)
def test_nothing_overflows_the_paper(paper, model):
    for result in results(model):
        # Once in the widest mathematics font, and with the longer answers of US units.
        for units, font in (("si", ""), ("us", "math { font-family: 'DejaVu Math TeX Gyre', math }")):
            paper.set_content(Sheet(result, units=units).html().replace("</style>", f"{font}</style>"))
            assert paper.evaluate(OVERFLOW) == []


def test_the_overflow_check_sees_a_long_equation(paper):
    paper.set_content(Sheet(rcbond.splice.esfahani(**LAP)).html().replace("<mn>610", "<mn>" + "6" * 120))
    assert any(found.startswith("math") for found in paper.evaluate(OVERFLOW))


@pytest.mark.parametrize("size", ["A4", "Letter"])
def test_a_sheet_asks_for_nothing_and_prints_within_its_margins(new_page, tmp_path, size):
    page = new_page()
    path, pdf = tmp_path / "sheet.html", tmp_path / "sheet.pdf"
    Sheet(rcbond.splice.esfahani(**LAP), title=AWKWARD_TITLE, notes=AWKWARD_NOTES).save(path)
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    expect(page.locator("h1")).to_have_text(AWKWARD_TITLE)
    page.pdf(path=pdf, format=size)
    assert requests == [path.as_uri()]

    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    words = subprocess.run(["pdftotext", "-bbox", pdf, "-"], capture_output=True, check=True).stdout
    pages = named(ET.fromstring(words), "page")
    for number, printed in enumerate(pages, 1):
        margin, width = 19.5 / 25.4 * 72, float(printed.get("width"))
        assert all(
            margin < float(word.get(edge)) < width - margin for word in printed for edge in ("xMin", "xMax")
        )
        assert f"Page {number} of {len(pages)}" in " ".join(word.text for word in printed)


def opened(page, address):
    calculator = Calculator(page, address)
    return calculator, calculator.open("Calculation sheet")


def downloaded(calculator, label):
    with calculator.page.expect_download() as download:
        calculator.button(label).click()
    return download.value.suggested_filename, download.value.path().read_bytes()


def parts(content):
    with zipfile.ZipFile(BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_the_page_downloads_what_python_writes(page, site):
    case = Case("splice.esfahani", LAP, "us")
    calculator, panel = opened(page, at_home(site, case))
    calculator.wait()
    panel.get_by_label("Project title").fill(f"Pier <4> {PERSIAN}")
    panel.get_by_label("Notes").fill("50% & more\n\\input{x}")
    sheet = Sheet.from_case(
        Case(case.model, LAP, "us", f"Pier <4> {PERSIAN}", "50% & more\n\\input{x}"), site=site
    )
    stem = f"Pier-4-{PERSIAN.replace(' ', '-')}-splice.esfahani"
    assert downloaded(calculator, "HTML") == (f"{stem}.html", sheet.html().encode())
    assert downloaded(calculator, "LaTeX") == (f"{stem}.tex", sheet.latex().encode())
    name, content = downloaded(calculator, "Word")
    assert (name, parts(content)) == (f"{stem}.docx", parts(sheet.docx()))


def test_the_title_and_notes_survive_a_reload_and_travel(page, new_page, site):
    calculator, panel = opened(page, site + ESFAHANI)
    calculator.fill(length=455)
    panel.get_by_label("Project title").fill("Pier 4")
    panel.get_by_label("Notes").fill("One\nTwo")
    page.reload()
    calculator.wait()
    expect(panel.get_by_label("Notes")).to_have_value("One\nTwo")
    saved = Case.from_json(downloaded(calculator, "Save case")[1])
    assert (saved.title, saved.notes) == ("Pier 4", "One\nTwo")

    (link,) = lxml.html.fromstring(downloaded(calculator, "HTML")[1]).xpath("//*[@class='address']//a/@href")
    reopened = Calculator(new_page(), link).wait()
    expect(reopened.field("length")).to_have_value("455")
    expect(reopened.root.get_by_label("Project title")).to_have_value("Pier 4")


def test_printing_prints_the_sheet_alone(page, site):
    calculator, panel = opened(page, site + ESFAHANI)
    # A frame's `beforeprint` fires even where there is no printer.
    panel.evaluate("""panel => panel.addEventListener("load", ({ target }) => {
        target.contentWindow.onbeforeprint = () => (window.printed = target.contentDocument.body.innerText);
    }, true)""")
    panel.get_by_label("Project title").fill("Pier 4")
    calculator.wait().button(PRINT).click()
    printed = page.wait_for_function("window.printed").json_value()
    assert printed.split()[:4] == ["CALCULATION", "SHEET", "Pier", "4"] and "4.699" in printed


def test_there_is_no_sheet_for_refused_inputs(page, site):
    calculator, panel = opened(page, site + ESFAHANI)
    calculator.fill(length=-1)
    calculator.wait("refused")
    expect(panel.get_by_role("status")).to_have_text("Correct the inputs first.")
    for label in (PRINT, "HTML", "Word", "LaTeX"):
        expect(calculator.button(label)).to_be_disabled()
    calculator.fill(length=500)
    expect(calculator.wait().button("Word")).to_be_enabled()


def test_an_edit_while_a_sheet_is_made_drops_it(page, site):
    calculator, panel = opened(page, site + ESFAHANI)
    calculator.wait()
    downloads = []
    page.on("download", lambda download: downloads.append(download))
    # In one task, so that the edit comes before Python's answer.
    calculator.root.evaluate("""root => {
        [...root.querySelectorAll(".rc-sheet button")].find((one) => one.textContent === "Word").click();
        const field = root.querySelector("[name=length]");
        field.value = "455";
        field.dispatchEvent(new Event("input", { bubbles: true }));
    }""")
    expect(panel.get_by_role("status")).to_have_text("The inputs changed, so no sheet was made.")
    assert "455\u00a0mm" in downloaded(calculator.wait(), "HTML")[1].decode()
    assert len(downloads) == 1


def test_a_slow_model_needs_a_run_and_is_not_run_twice(page, site):
    inputs = next(iter(rcbond.column.pushover.examples.values())) | {"max_drift": 1.7}
    calculator, panel = opened(page, at_home(site, Case("column.pushover", inputs)))
    expect(panel.get_by_role("status")).to_have_text("Run the calculation first.")
    expect(calculator.button("HTML")).to_be_disabled()
    calculator.button("Run").click()
    calculator.wait()
    panel.get_by_role("status").evaluate("""status => {
        window.said = [];
        new MutationObserver(() => said.push(status.textContent)).observe(status, { childList: true });
    }""")
    content = downloaded(calculator, "HTML")[1].decode()
    assert calculator.output("peak_shear").inner_text() in content.replace("\u00a0", " ")
    assert set(page.evaluate("said")) - {""} == {"Preparing the sheet…"}

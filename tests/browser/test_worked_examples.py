"""A student's way through the worked examples, on a site under a sub-path."""

from urllib.parse import urljoin

import lxml.html
import pytest
from playwright.sync_api import expect

from rcbond.files.cases import Case
from site_src.worked.listing import entries
from tests.browser.pages import HOMES, visit


def test_from_the_list_to_an_example_its_python_and_its_calculator(new_page, site):
    page = new_page(viewport={"width": 390, "height": 800})
    page.goto(site + "examples/")
    expect(page.locator(".rc-contents li")).to_have_count(len(entries()))
    page.locator("article").get_by_role("link", name="A long column under a thin slab").click()

    # Wight, example 13-11.
    expect(page.locator(".rc-answers tr").last).to_contain_text("71.3published71.30")
    expect(page.locator(".rc-formula .katex").first).to_be_visible()
    expect(page.get_by_role("button", name="Edit and run")).to_be_hidden()
    page.get_by_text("The same in Python").click()
    page.get_by_role("button", name="Edit and run").click()
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.get_by_role("group", name="Output")).to_contain_text("71.30 (expected 71.3) ✓")

    page.get_by_role("link", name="Open in the calculator").click()
    expect(page.locator('[data-output="design_capacity"]')).to_have_text("71.30 kip")
    page.go_back()
    expect(page.locator("h1")).to_contain_text("A long column under a thin slab")


@pytest.mark.parametrize("name", [entry.path.stem for entry in entries()])
def test_every_example_opens_with_its_own_answer(page, site, site_folder, name):
    built = lxml.html.parse(site_folder / "examples" / name / "index.html")
    (link,) = built.xpath("//a[normalize-space()='Open in the calculator']/@href")
    opener, _, fragment = urljoin(f"{site}examples/{name}/", link).partition("#")
    assert opener == site + "open/"
    case = Case.from_link(link)
    result = case.run()
    visit(page, f"{site}{HOMES[case.model]}#{fragment}")
    calculator = page.locator(".rc-calculator", has=page.get_by_text(f"Source: {result.model.source}"))
    if result.model.is_slow(result.inputs):
        calculator.get_by_role("button", name="Run", exact=True).click()
    headline = result.headline.name
    shown = calculator.locator(f'[data-output="{headline}"]')
    expect(shown).to_have_text(result.formatted(headline, case.units))

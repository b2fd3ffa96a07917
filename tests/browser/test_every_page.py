"""Each page in turn: errors, foreign requests, broken mathematics, accessibility and width."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from site_src import ROOT
from site_src.navigation import address
from site_src.node import installed_modules
from tests.browser.pages import PHONE, visit

PAGES = [
    address(path.relative_to(ROOT / "docs").as_posix()) for path in sorted((ROOT / "docs").rglob("*.md"))
]
LAPTOP = {"width": 1400, "height": 800}


def faults(page):
    """Those of a page on a laptop by day, and on a phone by night."""
    if not page.evaluate("window.axe && window.audit?.axe === axe"):
        page.evaluate((installed_modules() / "axe-core/axe.min.js").read_text("utf-8"))
        page.evaluate(Path(__file__).with_name("audit.js").read_text("utf-8"))
    page.wait_for_function("audit.isAnswered()")
    found = page.evaluate("audit.lateText()")
    page.evaluate("audit.unfold()")
    page.wait_for_function("audit.isFilled()")
    found += page.evaluate("audit.errors()") + page.evaluate("audit.overflow()")
    page.set_viewport_size(PHONE)
    found += page.evaluate("audit.overflow()")
    page.evaluate("audit.simplifyFormulas()")
    found += page.evaluate("audit.barriers('slate')")
    page.set_viewport_size(LAPTOP)
    return found + page.evaluate("audit.barriers('default')")


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path or "home")
def test_a_page_is_sound(page, site, path):
    page.set_viewport_size(LAPTOP)
    visit(page, site + path)
    assert faults(page) == []


def test_the_audit_sees_each_kind_of_fault(page, site):
    visit(page, site + "open/")
    page.locator("article").evaluate(
        r"""(article) => article.insertAdjacentHTML("beforeend", `
            <p style="width: 500px">Too wide for a phone</p>
            <p>Sound text</p> <p style="color: #bbb">Faint by day</p>
            <p style="color: #444">Faint by night</p>
            <details><summary>A fold</summary><button></button>
            <span class="katex-error">\\frac</span></details>
        `)"""
    )
    found = faults(page)
    for words in (
        "375 px",
        "default color-contrast.*by day",
        "slate color-contrast.*by night",
        "button-name",
        "frac",
    ):
        assert any(re.search(words, fault) for fault in found), (words, found)


def test_a_first_visit_follows_a_dark_system(new_page, site):
    page = new_page(color_scheme="dark")
    page.goto(site + "open/")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")

"""The lap and anchorage schedule, in a browser."""

import json

from openpyxl import load_workbook
from playwright.sync_api import expect

import rcbond
from tests.browser.pages import visit

ADDRESS = "anchorage/schedule/"
TITLE = "=Block <b>A</b> & <img src=x onerror=alert(1)>"
DRAFT_VERSION_1 = {
    "version": 1,
    "code": "aci318_19",
    "units": "us",
    "title": "Pier 4",
    "without": ["hook"],
    "typed": {"si": {"bars": "14, 18"}, "us": {"bars": "8, 14", "grades": "4000", "method": "simplified"}},
}


def cells(page):
    expect(page.locator(".rc-schedule")).to_have_attribute("data-state", "current")
    return page.locator(".rc-schedule-table td")


def test_a_schedule_is_made_opened_copied_saved_and_kept(page, site):
    visit(page, site + ADDRESS)
    page.get_by_label("Code", exact=True).select_option("ec2_2004")
    page.get_by_label("Bar sizes").fill("12 16 T25")
    page.get_by_label("Title").fill(TITLE)
    native = rcbond.schedule(
        "ec2_2004", "12 16 T25", "C25/30 C32/40", fy=500, cover=40, clear_spacing=80, title=TITLE
    )
    texts = [cell.text for row in native.rows for cell in row.cells]
    expect(cells(page)).to_have_text(texts)
    expect(page.locator(".rc-schedule-caption").first).to_have_text(TITLE)

    page.get_by_role("button", name="Copy", exact=True).click()
    expect(page.locator(".rc-schedule [role=status]")).to_contain_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()").splitlines() == native.tabbed().splitlines()
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as xlsx").click()
    with download.value.path().open("rb") as file:
        sheet = load_workbook(file).active
    assert (sheet["A1"].value, sheet["A1"].data_type, sheet["D4"].value) == (TITLE, "s", int(texts[0]))

    page.reload()
    expect(cells(page)).to_have_text(texts)
    page.get_by_title("Lap in tension: T25 in C32/40, top").click()
    exact = native.cell("T25", "C32/40", top=True).result.formatted("lap_length")
    working = page.get_by_role("region", name="Working")
    expect(working).to_contain_text(f"The rule gives {exact}")
    expect(working.locator(".rc-step").last).to_contain_text("Design lap length")
    working.get_by_role("link").click()
    expect(page.locator("[data-output=lap_length]").first).to_have_text(exact)


def test_a_refusal_names_its_field_and_the_old_table_cannot_leave(page, site):
    visit(page, site + ADDRESS)
    cells(page)
    page.emulate_media(media="print")
    expect(page.locator(".rc-schedule-table")).to_be_visible()
    expect(page.locator("[data-notes=Assumptions]")).to_be_visible()
    expect(page.get_by_label("Bar sizes")).to_be_hidden()
    page.emulate_media(media="screen")

    page.get_by_label("Bar sizes").fill("16, big")
    expect(page.locator(".rc-schedule [role=alert]")).to_contain_text("Bar sizes: 'big'")
    expect(page.get_by_label("Bar sizes")).to_have_attribute("aria-invalid", "true")
    expect(page.get_by_role("button", name="Save as xlsx")).to_be_disabled()
    page.emulate_media(media="print")
    expect(page.locator(".rc-schedule-table")).to_be_hidden()


def test_a_draft_of_version_1_opens_whole(page, site):
    page.evaluate("text => localStorage.setItem('rcbond:schedule', text)", json.dumps(DRAFT_VERSION_1))
    visit(page, site + ADDRESS)
    # PCA Notes, example 4.3: 61.7 in.
    expect(cells(page).first).to_have_text("62")
    expect(cells(page).nth(5)).to_have_text("No lap allowed")
    expect(page.locator(".rc-schedule-table")).not_to_contain_text("Hook")
    expect(page.get_by_label("Title")).to_have_value("Pier 4")
    page.get_by_label("Units").select_option("si")
    expect(page.get_by_label("Bar sizes")).to_have_value("14, 18")

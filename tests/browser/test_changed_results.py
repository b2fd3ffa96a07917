"""A case from an older version says so in the page, by each way that it can arrive."""

import json
from pathlib import Path

from playwright.sync_api import expect

import rcbond
from rcbond.files.cases import Case
from tests.browser.calculator import Calculator, call_python

CORNER = {"fc": "30", "d": "210", "column": "400", "position": "corner", "load": "110"}
CORNER |= {"moment": "35", "cross_moment": "30"}
# As version 0.1.0 wrote a file or a draft.
OLD = {"format": "rcbond-case", "version": 1, "model": "punching.aci318_19", "inputs": CORNER, "units": "si"}


def test_an_old_link_draft_or_file_says_that_its_result_changed(page, site):
    calculator = Calculator(page, Case.from_dict(OLD).link(site))
    notice = calculator.root.locator(".rc-changes")
    expect(notice).to_contain_text(Case.from_dict(OLD).changes[0])
    assert page.request.get(notice.get_by_role("link").get_attribute("href")).ok

    def open_file(saved):
        file = {"name": "case.json", "mimeType": "application/json", "buffer": json.dumps(saved).encode()}
        calculator.root.locator(".rc-sharing input[type=file]").set_input_files(file)
        expect(calculator.field("d")).to_have_value(saved["inputs"]["d"])
        # Python answers in order, so any notice has come by the time of this answer.
        call_python(page, "calculator.load", {"model": saved["model"]})

    with page.expect_download() as download:
        calculator.button("Save case").click()
    saved_again = json.loads(Path(download.value.path()).read_text("utf-8"))
    assert saved_again["saved_by"] == rcbond.__version__
    open_file(saved_again | {"inputs": CORNER | {"d": "211"}})
    expect(notice).to_be_empty()
    open_file(OLD | {"inputs": CORNER | {"d": "212"}})
    expect(notice).to_contain_text("product of inertia")
    open_file(OLD | {"inputs": CORNER | {"d": "213", "position": "edge"}})
    expect(notice).to_be_empty()

    page.evaluate("draft => localStorage['rcbond:draft:punching.aci318_19'] = draft", json.dumps(OLD))
    page.reload()
    expect(notice).to_contain_text("product of inertia")

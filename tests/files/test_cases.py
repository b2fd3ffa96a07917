"""The two samples here are version 1 as users hold it. They must open in every release: never edit them."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbond import InputError
from rcbond.files.cases import MAX_CASE_BYTES, Case
from rcbond.files.disk import write_whole
from rcbond.sheets import Sheet

SAVED = Path(__file__).with_name("case-version-1.json").read_text("utf-8")
LINK = Path(__file__).with_name("link-version-1.txt").read_text("utf-8").strip()


@pytest.mark.parametrize(
    "case",
    [
        Case.from_link(LINK),
        *(Case.from_json(SAVED.encode(code)) for code in ("utf-8", "utf-8-sig", "utf-16")),
    ],
)
def test_version_1_opens_whole(case):
    assert (case.title, case.notes, case.units) == ("Pier <b>3</b> & پل", "First line\nSecond line", "us")
    assert case.run().bond_stress == pytest.approx(4.70, abs=0.005)  # Esfahani (2000), the example


@given(st.text(), st.text(), st.dictionaries(st.text(), st.text(), max_size=4))
def test_any_text_survives_a_link_and_a_file(title, notes, inputs):
    case = Case("splice.esfahani", inputs, "us", title, notes)
    assert Case.from_link(case.link("http://localhost/handbook")) == case
    assert Case.from_json(case.to_json().encode()) == case


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (SAVED[:40], "not valid JSON"),
        ("[" * 100_000, "not valid JSON"),
        ("[]", "not a saved case"),
        (SAVED.replace('"version": 1', '"version": 3'), "newer"),
        (SAVED.replace('"length": 610', '"length": 610, "length": 700'), "twice"),
        (json.dumps(json.loads(SAVED) | {"inputs": [1]}), "inputs"),
        (" " * (MAX_CASE_BYTES + 1), "limit"),
    ],
    ids=lambda value: value[:12],
)
def test_a_damaged_case_is_refused_with_its_cause(content, words):
    with pytest.raises(InputError, match=words):
        Case.from_json(content.encode())


def test_a_value_that_is_not_a_number_is_refused_by_its_name():
    with pytest.raises(InputError, match="length: must be a finite number"):
        Case.from_json(SAVED.replace('"length": 610', '"length": NaN').encode()).run()


def test_a_failed_write_leaves_the_earlier_file_and_no_draft(tmp_path, monkeypatch):
    target = tmp_path / "out.csv"
    target.write_text("earlier")

    def half_then_full_disk(path, data):
        path.write_text("hal")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", half_then_full_disk)
    with pytest.raises(InputError, match="No space left"):
        write_whole(target, "half of this")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_an_input_is_safe_under_another_name(tmp_path):
    (tmp_path / "in.csv").write_text("mine")
    (tmp_path / "link.csv").symlink_to("in.csv")
    with pytest.raises(InputError, match="is an input"):
        write_whole(tmp_path / "link.csv", "results", inputs=[tmp_path / "in.csv"])


def test_version_2_opens_whole_and_its_guess_reaches_the_result_and_the_sheet():
    folder = Path(__file__).parent
    case = Case.from_json((folder / "case-version-2.json").read_bytes())
    assert case == Case.from_link((folder / "link-version-2.txt").read_text().strip())
    assert case == Case.from_link(case.link()) == Case.from_json(case.to_json())
    assert case.run().warnings[0] == case.assumed["fc"]
    assert case.assumed["fc"] in Sheet.from_case(replace(case, uncertainty={})).html()


def test_a_case_that_needs_nothing_new_is_written_as_version_1():
    assert Case("splice.esfahani", {"db": 20}).to_dict()["version"] == 1

"""Verdicts and ranks in a batch's results, with a small model whose values are plain."""

import csv
import io
from base64 import b64encode
from typing import Annotated

import pytest
from openpyxl import load_workbook

from rcbond.core import Evidence, Number, Output, model
from rcbond.page import data
from rcbond.studies.batches import batch

SPARE, USE = Output("spare", "S", "kN", "Spare"), Output("utilisation", "U", "", "Utilisation")
URGENCY, EXCESS = Output("urgency", "R", "", "Urgency"), Output("excess", "E", "kN", "Excess", sometimes=True)
RULE = Evidence("unchecked", "The limit of 100 kN", "memory")
SURVEY = "Member;load\n-;kN\nB1;40,5\nB2;x\nB3;120\nB4;80"


@model(
    title="Survey",
    source="Survey, eq. 1",
    kind="design",
    outputs=[SPARE, USE, URGENCY, EXCESS],
    examples={},
    evidence=[RULE],
)
def survey(w, *, load: Annotated[float, Number("V", "kN", "Load")]):
    w.rests_on(RULE)
    w.output(SPARE, 100 - load)
    w.output(USE, load / 100)
    w.output(URGENCY, load / 10)
    w.verdict(load <= 100, "Held against 100 kN.")


def test_rows_come_back_most_urgent_first():
    done = batch(survey, SURVEY)
    assert [(one["rank"], one["row"], one["status"]) for one in done.to_list()] == [
        (1, 5, "fail"),
        (2, 6, "pass"),
        (3, 3, "pass"),
        (None, 4, None),
    ]
    assert done.summary.endswith("Passes: 2, fails: 1. The most urgent come first.")


def test_an_export_leads_with_the_rank_and_the_verdict():
    sheet = batch(survey, SURVEY).spreadsheet()
    headings, units, top, *_ = csv.reader(io.StringIO(sheet.text()), delimiter=";")
    assert ", ".join(headings) == (
        "rank, row, Member, load, status, utilisation, urgency, spare [kN], "
        "verdict, unchecked, warnings, error"
    )
    assert (units[3], top[:7]) == ("kN", ["1", "5", "B3", "120", "fail", "1,2", "12"])
    assert "The limit of 100 kN" in top[9]
    table, notes = load_workbook(io.BytesIO(sheet.content("xlsx"))).worksheets
    assert (table["D5"].value, notes["A1"].value) == (40.5, "own.survey: Survey, eq. 1")


@pytest.mark.parametrize(("only", "members"), [("", ["B3", "B4", "B1", "B2"]), ("failures", ["B3"])])
def test_the_page_shows_the_same_order(monkeypatch, only, members):
    monkeypatch.setattr(data, "models_of", lambda _: [survey])
    source = {"key": "survey", "content": b64encode(SURVEY.encode()).decode()}
    view = data.run({"source": source, "target": "survey", "mapping": {}}, "si", only=only)
    assert view["table"]["headings"][:5] == ["Rank", "Row", "Member", "status", "utilisation"]
    assert view["table"]["rows"][0][:5] == ["1", "5", "B3", "Fails", "1.2"]
    assert [row[2] for row in view["table"]["rows"]] == members
    assert "The limit of 100 kN" in view["unchecked"][0][0]

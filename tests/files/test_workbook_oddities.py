"""What a workbook shows, hides or fails to calculate."""

import pytest

from rcbond import InputError
from rcbond.core import Number
from rcbond.files import Column, limits, read_table
from rcbond.files.column_matching import input_values
from rcbond.files.table_reading import workbooks
from rcbond.studies.batches import batch
from tests.files.samples import as_workbook
from tests.files.schedule_runs import BEAM, LAP, SCHEDULES, first, guesses


def formatted(heading, value, style):
    return as_workbook(
        [["Beam", heading], ["B1", value]], lambda sheet: setattr(sheet["B2"], "number_format", style)
    )


def test_a_unit_in_a_number_format_is_read_and_exported():
    done = batch(LAP, SCHEDULES / "unit_in_number_format.xlsx")
    assert [outcome.given["length"] for outcome in done] == [610]
    # The plain call for a lap of 610 mm.
    assert done.column("bar_stress") == pytest.approx([366], abs=0.5)
    for format in ("csv", "xlsx"):
        assert first(LAP, done.spreadsheet().content(format)).given["length"] == 610


@pytest.mark.parametrize(
    ("name", "value", "style", "meant"),
    [
        ("length", 24, '0\\"', 609.6),
        ("length", 1.125, "[Blue]0.000\\ \\m;[Red]-0.000", 1125),
        ("length", 61, 'General" cm"', 610),
        ("length", 610, "#,##0_);(#,##0)", 610),
        ("fc", 5000, '0.0,"ksi"', 34.474),
        ("db", 8, '"#"0', 25.4),
        ("db", 25, '0"M"', 25.2),
        ("db", 20, '"Ø"0', 20),
    ],
)
def test_a_cell_is_read_as_its_format_shows_it(name, value, style, meant):
    assert first(LAP, formatted(name, value, style), BEAM).given[name] == pytest.approx(meant, rel=1e-4)


def test_a_format_that_contradicts_its_heading_is_refused():
    assert "shows 61 cm" in batch(LAP, formatted("length (mm)", 61, '0" cm"'), constants=BEAM).errors[2]


def test_a_formula_saved_as_nought_asks_to_be_recalculated():
    doubted, plain = batch(LAP, SCHEDULES / "uncalculated_formula.xlsx")
    assert "'=2*40' was saved as 0" in guesses(doubted)
    assert "Recalculate" in guesses(doubted)
    assert not guesses(plain)


@pytest.mark.parametrize("name", ["hidden_rows.xlsx", "strict_ooxml.xlsx"])
def test_hidden_rows_and_columns_are_named(name):
    done = batch(LAP, SCHEDULES / name)
    assert ["hidden" in guesses(outcome) for outcome in done] == [False, True, False]
    assert "are included: 3." in done.notes[0]
    assert "Hidden columns that were read: 'stirrup_area'." in done.notes


def test_formatting_far_to_the_right_is_not_data():
    table = read_table(SCHEDULES / "styled_far_cell.xlsx")
    assert (len(table.headings), table.rows[0][1][:3]) == (7, ["B1", 25.4, 610])


def test_too_many_rows_are_refused_before_any_is_parsed(monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 5)
    rows = [["Title"], ["fc", "d", "note"], *[[30, 200, "a"]] * 5]
    assert len(read_table(as_workbook(rows)).rows) == 5
    monkeypatch.delattr(workbooks, "_rows")
    with pytest.raises(InputError, match="limit of 5 rows"):
        read_table(as_workbook([*rows, [30, 200]]))


@pytest.mark.parametrize(
    ("module", "function"), [(workbooks, "is_blank"), (input_values, "is_missing")], ids=["workbook", "cell"]
)
def test_a_bug_in_the_reader_is_not_blamed_on_the_file(monkeypatch, module, function):
    monkeypatch.setattr(module, function, None)
    with pytest.raises(TypeError, match="not callable"):
        first(LAP, formatted("length", "61 cm", "General"), BEAM)


@pytest.mark.parametrize(
    "cell", [True, [610], (610,), {"length": 610}, 1j, 10**400], ids=lambda cell: type(cell).__name__
)
def test_a_cell_that_is_no_number_is_refused(cell):
    read = input_values.cell_reader("length", Number("L", "mm", "Lap"), Column(), {})
    with pytest.raises(InputError, match="not a value that it can take"):
        read(cell)

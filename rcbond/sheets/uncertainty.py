"""What a sheet says of a case's uncertainty entries."""

from collections.abc import Iterator

from rcbond.core import Axis, InputError, Result, Table
from rcbond.files.cases import Case
from rcbond.sheets.blocks import Paragraph, Span, prose
from rcbond.studies.uncertainty import prediction_band, reliability
from rcbond.studies.uncertainty.entries import Entries
from rcbond.studies.uncertainty.problem import offered


def uncertainty_parts(result: Result, case: Case) -> Iterator[Table | Paragraph]:
    """The entries, the band and, against a demand, the reliability. Entries that give nothing say why."""
    try:
        entries = Entries(case, model=result.model)
        yield _entry_table(result, entries)
        band = prediction_band(result, **entries.for_band())
        yield band.table()
        yield from (Paragraph(prose(note), "note") for note in band.notes)
        yield from (_warning(text) for text in band.warnings if text not in result.warnings)
        if entries.has_demand:
            study = reliability(result, **entries.for_band(), **entries.for_sampling())
            yield from study.tables(case.units)
            yield from (_warning(text) for text in study.warnings if text not in band.warnings)
        elif entries.for_sampling()["scatter"]:
            yield Paragraph(prose("No demand is entered, so the scatter of the inputs is not used."), "note")
    except InputError as error:
        yield _warning(f"These entries give no result. {error}")


def _warning(text: str) -> Paragraph:
    return Paragraph([Span("Warning. ", "bold"), *prose(text)], "warning")


def _entry_table(result: Result, entries: Entries) -> Table:
    model, sampling = result.model, entries.for_sampling()
    source, output = entries.for_band()["model_error"], model.outputs.get(entries.output or "")
    named = offered(model).get(entries.output or "", {}).get(source, source)
    rows = [
        ("Capacity", output.meaning if output else entries.output),
        ("Model error", named or "The largest set of tests that fits"),
    ]
    for name, spread in sampling["scatter"].items():
        rows.append((f"Scatter: {model.inputs[name].meaning if name in model.inputs else name}", spread))
    if demand := sampling.get("demand"):
        rows.append(("Demand", f"{demand} {output.unit}" if output and demand[-1].isdigit() else demand))
    if entries.has_demand:
        rows += [("Samples", str(sampling["samples"])), ("Seed", str(sampling["seed"]))]
    return Table("As entered", [Axis("Entry"), Axis("Value")], rows)

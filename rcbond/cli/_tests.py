"""What `validate` and `calibrate` share: their options, and how they print."""

import textwrap
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Sequence
from dataclasses import replace

from rcbond.cli import _plots
from rcbond.cli._tables import add_table_options
from rcbond.core import Chart, Table
from rcbond.files.disk import check_destination, write_whole
from rcbond.studies.validation import Validation


def add_test_options(parser: ArgumentParser) -> None:
    parser.epilog = "Exits with 1 if any row was left out, and with 2 if the table could not be used at all."
    parser.add_argument(
        "constants", nargs="*", metavar="name=value", help="for inputs with no column or an empty cell"
    )
    parser.add_argument("--measured", metavar="HEADING", help="the column of measured values")
    parser.add_argument(
        "--output", metavar="NAME", help="the output that predicts them; by default the first"
    )
    parser.add_argument("--json", action="store_true", help="print JSON, in SI units and unrounded")
    parser.add_argument("--specimens", action="store_true", help="list each test beside its predictions")
    parser.add_argument("--plot", metavar="FILE", help="draw the charts: .png, .svg or .pdf")
    parser.add_argument("--units", choices=["si", "us"], default="si", help="display units")
    add_table_options(parser)


def check_plot(arguments: Namespace, sources: Sequence[str]) -> None:
    """Refuse now what would otherwise be refused after a long run."""
    if arguments.plot:
        _plots.image_format(arguments.plot)
        check_destination(arguments.plot, sources)


def save_plot(arguments: Namespace, charts: Iterable[Chart], sources: Sequence[str]) -> None:
    if arguments.plot:
        shown = [chart.in_system(arguments.units) for chart in charts]
        write_whole(arguments.plot, _plots.charts_as_image(shown, arguments.plot), inputs=sources)


def print_tables(arguments: Namespace, tables: Iterable[Table], validation: Validation) -> None:
    for table in [*tables, validation.specimen_table()] if arguments.specimens else tables:
        print(replace(table.in_system(arguments.units), note=textwrap.fill(table.note, 100)), end="\n\n")


def print_warnings(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(textwrap.fill(f"Warning: {warning}", 100, break_on_hyphens=False))


def status(validation: Validation) -> int:
    """1 if some row entered no model's figures, or if a model refused a whole column."""
    read = {name for specimen in validation.specimens for name in specimen.inputs}
    refused = any(reason.partition(":")[0] in read for reason in validation.skipped.values())
    unpredicted = (
        all(value is None for value in row)
        for row in zip(*(s.predicted for s in validation.scores), strict=True)
    )
    return int(bool(validation.rejected) or any(unpredicted) or refused)

"""Calculate one case, from name=value inputs, a saved case or a share link."""

from argparse import ArgumentParser, Namespace
from typing import Any

from rcbond.cli import _plots
from rcbond.cli._case import add_case_arguments, chosen_case, files_read
from rcbond.cli._shared import print_json, progress_bar
from rcbond.core import InputError, Model, Result, Table
from rcbond.core.catalogue import find_model
from rcbond.core.notices import STATUSES
from rcbond.core.units import System
from rcbond.files.disk import check_destination, write_whole


def add_arguments(parser: ArgumentParser) -> None:
    add_case_arguments(parser, "display units; bare inputs stay SI")
    parser.add_argument("--json", action="store_true", help="print JSON, in SI units and unrounded")
    parser.add_argument("--working", action="store_true", help="show every step")
    parser.add_argument("--save", metavar="FILE", help="write the case as JSON")
    parser.add_argument("--curves", metavar="FILE", help="write the charts' points as CSV")
    parser.add_argument("--plot", metavar="FILE", help="draw the charts: .png, .svg or .pdf")
    parser.add_argument("--export", metavar="FILE", help="write a column or frame as an OpenSeesPy script")


def run(arguments: Namespace) -> int:
    case = chosen_case(arguments)
    model = find_model(case.model)
    sources = files_read(arguments)
    _check_destinations(arguments, model, sources)
    if model.is_slow(case.given):
        with progress_bar(model.name) as progress:
            result = case.run(progress=progress)
    else:
        result = case.run()

    files: dict[str, bytes | str] = {}
    if arguments.save:
        files[arguments.save] = case.to_json()
    if arguments.curves:
        files[arguments.curves] = _plots.as_csv(result, case.units)
    if arguments.plot:
        files[arguments.plot] = _plots.as_image(result, case.units, arguments.plot)
    if arguments.export:
        files[arguments.export] = next(iter(model.downloads.values())).write(result.inputs)
    for path, content in files.items():
        write_whole(path, content, inputs=sources)

    if arguments.json:
        print_json(result.to_dict() | (_working_as_json(result) if arguments.working else {}))
    else:
        _print_result(result, case.units, arguments.working)
    return 0


def _check_destinations(arguments: Namespace, model: Model, sources: list[str]) -> None:
    """Refuse now what would otherwise be refused after a long run."""
    paths = [path for path in (arguments.save, arguments.curves, arguments.plot, arguments.export) if path]
    if len({check_destination(path, sources).resolve() for path in paths}) < len(paths):
        raise InputError("output", "two outputs have the same file name.")
    if arguments.export and not model.downloads:
        raise InputError("--export", f"{model.name} has no script to export.")
    if arguments.plot:
        _plots.image_format(arguments.plot)


def _working_as_json(result: Result) -> dict[str, Any]:
    steps = [
        {
            "meaning": step.quantity.meaning,
            "latex": " = ".join(step.parts()),
            "value": step.value,
            "unit": step.quantity.unit,
            "reference": step.reference,
            "unchecked": step.unchecked,
        }
        for step in result.working
    ]
    return {"working": steps}


def _print_result(result: Result, system: System, working: bool) -> None:
    model = result.model
    print(f"{model.title}\n{model.source}\n")
    if result.status:
        print(f"Verdict: {STATUSES[result.status]}\n{result.findings['verdict']}\n")
    outputs = sorted(result.asked_for.items(), key=lambda item: item[1] is not result.headline)
    rows = [(name, result.formatted(name, system), output.meaning) for name, output in outputs]
    name_width, value_width = (max(len(row[column]) for row in rows) for column in (0, 1))
    for name, value, meaning in rows:
        print(f"{name:<{name_width}}  {value:<{value_width}}  {meaning}")
    for name, text in result.findings.items():
        if name != "verdict" or not result.status:
            print(f"{name}: {text}")
    for figure in result.figures():
        if isinstance(figure, Table):
            print(f"\n{figure.in_system(system)}")
    for evidence in result.unchecked:
        print(evidence)
    for notice in result.warnings:
        print(f"Warning: {notice}")
    if working:
        print(f"\n{result.working}")

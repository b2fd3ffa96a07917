"""Write a case's calculation sheet as HTML, LaTeX or Word."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from rcbond.cli._case import add_case_arguments, chosen_case, files_read
from rcbond.cli._shared import progress_bar
from rcbond.files.cases import LOCAL_SITE
from rcbond.files.disk import check_destination
from rcbond.sheets import Sheet, format_of
from rcbond.sheets.reopening import site_address


def add_arguments(parser: ArgumentParser) -> None:
    add_case_arguments(parser, "display units; us also picks Letter paper")
    parser.add_argument(
        "-o",
        "--output",
        action="append",
        required=True,
        metavar="FILE",
        help=".html, .tex or .docx; may repeat",
    )
    parser.add_argument("--title", metavar="TEXT", help="the project's title")
    parser.add_argument("--notes", metavar="TEXT", help="free text; its lines are kept")
    parser.add_argument(
        "--site", default=LOCAL_SITE, metavar="URL", help="the handbook that the link opens (%(default)s)"
    )


def run(arguments: Namespace) -> int:
    texts = {name: text for name in ("title", "notes") if (text := getattr(arguments, name)) is not None}
    case = replace(chosen_case(arguments), **texts)
    sources = files_read(arguments)
    # Refuse now what would otherwise be refused after a long run.
    site_address(arguments.site)
    for path in arguments.output:
        check_destination(path, sources)
        format_of(path)
    with progress_bar(case.model) as progress:
        sheet = Sheet.from_case(case, site=arguments.site, progress=progress)
    for path in arguments.output:
        sheet.save(path, inputs=sources)
    return 0

"""What several commands need."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from rcbond._version import __version__
from rcbond.core.catalogue import find_model
from rcbond.core.errors import InputError
from rcbond.files.cases import MAX_CASE_BYTES, Case
from rcbond.files.disk import read_bytes as read_bytes


def assignments(words: Iterable[str]) -> dict[str, str]:
    """Read `name=value` words."""
    values: dict[str, str] = {}
    for word in words:
        name, equals, value = (part.strip() for part in word.partition("="))
        if not equals or not name:
            raise InputError(word, 'write each input as name=value, in quotes if it has a space: fc="5 ksi".')
        if name in values:
            raise InputError(name, "is given twice.")
        values[name] = value
    return values


def load_case(source: str, words: Iterable[str] | dict[str, str] = ()) -> Case:
    """A model's name, a saved case's path or a share link, with `name=value` words laid over it."""
    if "#case=" in source:
        case = Case.from_link(source)
    elif source.lower().endswith(".json") or "/" in source or Path(source).is_file():
        case = Case.from_json(read_bytes(source, "case", MAX_CASE_BYTES))
    else:
        case = Case(source)
    given = words if isinstance(words, dict) else assignments(words)
    case = laid_over(replace(case, model=find_model(case.model).name), given)
    tell(case.changes)
    return replace(case, saved_by=__version__)


def tell(notes: Iterable[str]) -> None:
    """Print notes apart from the result, which may be JSON."""
    for note in notes:
        print(f"Note: {note}", file=sys.stderr)


def laid_over(case: Case, inputs: Mapping[str, Any], assumed: Mapping[str, str] | None = None) -> Case:
    """A case with new inputs. What was assumed of the values that they replace goes with those."""
    kept = {name: text for name, text in case.assumed.items() if name not in inputs}
    return replace(case, inputs={**case.inputs, **inputs}, assumed={**kept, **(assumed or {})})


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[..., None]]:
    """A callback that takes the fraction done. The bar shows on a terminal only, and leaves no trace."""
    from tqdm import tqdm

    layout = "{desc} {percentage:3.0f}% |{bar}| {elapsed}"
    with tqdm(
        total=1.0, desc=label, bar_format=layout, disable=None, leave=False, delay=0.1, miniters=0
    ) as bar:

        def report(fraction: float, *_: object) -> None:
            bar.update(min(fraction, 1) - bar.n)

        yield report


def print_json(value: Any) -> None:
    print(json.dumps(value, indent=2, allow_nan=False))

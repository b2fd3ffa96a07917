"""Type stubs made from the models' declarations, so that editors complete inputs and outputs.

The wheel's build writes them, and so does `python -m site_src.stubs`. Git ignores them.
"""

import re
from pathlib import Path

import rcbond
from rcbond.core import Choice, Flag, Model, NumberList
from rcbond.core.catalogue import SUBJECTS
from rcbond.core.inputs import Input, Quantity

_OPENING = """\
# Made from the models' declarations by site_src/stubs.py.
from collections.abc import Iterable
from typing import Any, Literal

from numpy.typing import ArrayLike

from rcbond.core import Model, Result
"""


def _accepted(declared: Input) -> str:
    if isinstance(declared, Choice):
        return f"Literal[{', '.join(map(repr, declared.options))}] | str"
    if isinstance(declared, Flag):
        return "bool | str"
    return "Iterable[float | str] | float | str" if isinstance(declared, NumberList) else "ArrayLike"


def _described(quantity: Quantity) -> str:
    return quantity.meaning + (f" ({quantity.unit})" if quantity.unit else "")


def _model_stub(name: str, model: Model, findings: set[str]) -> str:
    # `| Any` lets a caller use a number as one, though a case may give None and an array gives an array.
    outputs = [
        f"    {key}: {'tuple[float, ...]' if output.curve else 'float'} | Any\n    {_described(output)!r}\n"
        for key, output in model.outputs.items()
    ]
    outputs += [
        f"    {key}: str\n" for key in sorted(findings - model.outputs.keys() - set(dir(rcbond.Result)))
    ]
    parameters = [
        f"{key}: {_accepted(declared)}" + (" | None = ..." if key in model.defaults else "")
        for key, declared in model.inputs.items()
    ]
    inputs = "".join(f"\n    {key}: {_described(declared)}" for key, declared in model.inputs.items())
    return (
        # Without its `__getattr__`, a misspelt output is an error.
        f"class _{name}_result(Result):\n    __getattr__: None  # type: ignore[assignment, misc]\n"
        f"{''.join(outputs)}\n"
        f"class _{name}(Model):\n"
        f"    def __call__(self, *, {', '.join(parameters)}) -> _{name}_result:  # type: ignore[override]\n"
        f"        {f'{model.summary}{chr(10) * 2}Args:{inputs}'!r}\n\n"
        f"{name}: _{name}\n"
    )


def stub(subject: str) -> str:
    """The text of a subject's `__init__.pyi`."""
    folder = Path(rcbond.__file__).parent / subject
    bodies = "".join(path.read_text("utf-8") for path in folder.rglob("*.py"))
    findings = {"verdict", "not_covered", *re.findall(r'\.finding\(\s*"(\w+)"', bodies)}
    stubs = [_model_stub(model.name.partition(".")[2], model, findings) for model in rcbond.models(subject)]
    names = [model.body.__name__ for model in rcbond.models(subject)]
    return "\n".join([_OPENING, f"__all__ = {names!r}\n", *stubs])


def write_stubs() -> None:
    for subject in SUBJECTS:
        path, text = Path(rcbond.__file__).parent / subject / "__init__.pyi", stub(subject)
        if not path.exists() or path.read_text("utf-8") != text:
            path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    write_stubs()

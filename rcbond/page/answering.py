"""Routing a call from the worker to its function."""

import inspect
import json
from collections.abc import Callable
from importlib import import_module
from typing import Any

from rcbond.core import InputError
from rcbond.page.progress import Reporter


def answer(target: str, arguments: str, report: Callable[[str], None]) -> str:
    """Call `module.function` of this package. An `InputError` comes back as a refusal."""
    module, name = target.split(".")
    function = getattr(import_module(f"rcbond.page.{module}"), name)
    given = json.loads(arguments)
    if "progress" in inspect.signature(function).parameters:
        given["progress"] = Reporter(report, given.get("case", {}).get("units", "si"))
    reply: dict[str, Any]
    try:
        reply = {"value": function(**given)}
    except InputError as error:
        reply = {"refusal": {"input": error.input, "reason": error.reason}}
    return json.dumps(reply, allow_nan=False)

"""The slow models in the page, beside the same call in native Python."""

import time
from collections.abc import Mapping
from functools import partial
from typing import Any

from playwright.sync_api import sync_playwright

import rcbond
from benchmarks._page_loads import SITE, Link, new_profile
from benchmarks._page_runs import HOMES, analysis
from benchmarks.figure import Comparison, Figure, in_turns
from rcbond.files.cases import Case
from site_src.browser import files_of, launch, serving

ROUNDS = 3


def _native(model: rcbond.Model, inputs: Mapping[str, Any]) -> float:
    began = time.perf_counter()
    model(**inputs)
    return time.perf_counter() - began


def measure() -> list[Figure]:
    figures: list[Figure] = []
    with (
        sync_playwright() as playwright,
        serving(files_of(SITE, Link)) as site,
        new_profile(launch(playwright), service_workers="block") as page,
    ):
        for model in (model for model in rcbond.models() if model.slow):
            inputs = {} if model is rcbond.frame.earthquake else next(iter(model.examples.values()))
            at = f"{site}{HOMES[model.name]}#{Case(model.name, inputs).link().partition('#')[2]}"
            sides = partial(analysis, page, at), partial(_native, model, inputs)
            in_page, native = in_turns(*sides, rounds=ROUNDS)
            figures.append(Comparison(f"`{model.name}` in the page", "s", in_page, "Native Python", native))
    return figures

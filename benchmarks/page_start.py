"""The time and the bytes until a calculator is live, beside stock Pyodide's start."""

import shutil
import tempfile
from functools import partial
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from benchmarks._page_loads import PAGE, SITE, Link, Load, load, new_profile
from benchmarks.figure import Comparison, Figure, in_turns
from site_src.browser import files_of, launch, serving
from site_src.node import installed_modules

ROUNDS = {"cold": 7, "return": 3, "slow": 3}
PEER = "Stock Pyodide"
STOCK_PAGE = """<!doctype html><link rel="icon" href="data:,"><script type="module">
import { loadPyodide } from "./pyodide.mjs";
await loadPyodide(); window.startedAt = performance.now();</script>"""


def _visit(browser: Browser, at: str, kind: str) -> Load:
    Link.bytes_a_second = 1.25e6 if kind == "slow" else 0
    with new_profile(browser) as page:
        page.wait_for_timeout(1000)
        measured = load(page, at)
        if kind == "return":
            if at.endswith(PAGE):
                page.wait_for_function("navigator.serviceWorker.controller")
            page.goto("about:blank")
            page.wait_for_timeout(1000)
            measured = load(page, at)
    Link.bytes_a_second = 0
    return measured


def _starts(browser: Browser, sides: list[str]) -> list[Figure]:
    # The server compresses each file at its first request.
    for at in sides:
        _visit(browser, at, "cold")
    loads = {
        kind: in_turns(*(partial(_visit, browser, at, kind) for at in sides), rounds=rounds)
        for kind, rounds in ROUNDS.items()
    }

    def beside(what: str, kind: str, unit: str) -> Comparison:
        ours, theirs = (
            [one.seconds if unit == "s" else one.megabytes for one in side] for side in loads[kind]
        )
        return Comparison(what, unit, ours, PEER, theirs)

    return [
        beside("Cold load", "cold", "s"),
        beside("Return visit", "return", "s"),
        beside("Cold load at 10 Mbit/s", "slow", "s"),
        beside("Bytes of a cold load", "cold", "MB"),
    ]


def measure() -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        shutil.copytree(installed_modules() / "pyodide", folder, dirs_exist_ok=True)
        Path(folder, "index.html").write_text(STOCK_PAGE)
        with serving(files_of(SITE, Link)) as site, serving(files_of(Path(folder), Link)) as stock:
            return _starts(launch(playwright), [site + PAGE, stock])

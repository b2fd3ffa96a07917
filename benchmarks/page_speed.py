"""The page.

Headless Chromium loads the Esfahani page from a local server that gzips what it sends. The time runs from
navigation to the first result that Python calculates in the page. The peer is the same version of Pyodide,
unchanged, in a bare page, timed until `loadPyodide` returns. The two take turns and the medians are compared.
A cold load has a new profile; a return visit opens the page again in the same one, once the site is stored.
Each side waits a second before it navigates, while Chromium finishes building its own window. The slow link
is 10 Mbit/s shared by all requests, each delayed by 20 ms. Bytes are all that the server had sent by the
first live result. A keystroke is timed from the input event until the result, its warnings and its sketches
are updated and laid out. Each page is opened in a new profile, and each of its models takes its first 15
keystrokes a tenth of a second apart. The working follows the result, so five more are timed with it in view.
El Centro is `frame.earthquake` with its default inputs, from pressing Run to the result. Its peer is the
first release, built from the history; the two take turns, and each one's best of three runs counts.
"""

import os
import shutil
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

import rcbond
from benchmarks._page_loads import Link, load, new_profile
from benchmarks._page_runs import analysis, fragment_of, is_closed_form, keystroke
from benchmarks._release import released_site
from benchmarks.figure import Figure
from rcbond.files.cases import Case
from site_src import ROOT
from site_src.browser import files_of, launch, serving
from site_src.navigation import address, model_homes
from site_src.node import installed_modules

SITE = Path(os.environ.get("RCBOND_SITE", ROOT / "site"))
PAGE = "splices/esfahani/"
RELEASE = "4027ffe"
ROUNDS = {"cold": 7, "return": 3, "slow": 2, "El Centro": 3}
STOCK_PAGE = """<!doctype html><link rel="icon" href="data:,"><script type="module">
import { loadPyodide } from "./pyodide.mjs";
await loadPyodide(); window.startedAt = performance.now();</script>"""

HOMES = {name: address(path) for name, path in model_homes(ROOT / "docs").items()}


def _visit(browser: Browser, at: str, *, again: bool = False) -> tuple[float, float]:
    with new_profile(browser) as page:
        page.wait_for_timeout(1000)
        measured = load(page, at)
        if again:
            if at.endswith(PAGE):
                page.wait_for_function("navigator.serviceWorker.controller")
            page.goto("about:blank")
            page.wait_for_timeout(1000)
            measured = load(page, at)
        return measured


def _starts(browser: Browser, site: str, stock: str) -> tuple[list[Figure], float]:
    """The figures, and stock Pyodide's megabytes."""

    def medians(kind: str, bytes_a_second: float = 0) -> list[float]:
        Link.bytes_a_second = bytes_a_second
        rounds = [
            [figure for at in (site + PAGE, stock) for figure in _visit(browser, at, again=kind == "return")]
            for _ in range(ROUNDS[kind])
        ]
        Link.bytes_a_second = 0
        return [median(column) for column in zip(*rounds, strict=True)]

    # The server compresses each file at its first request.
    for at in (site + PAGE, stock):
        _visit(browser, at)
    cold, our_bytes, stock_cold, stock_bytes = medians("cold")
    back, _, stock_back, _ = medians("return")
    slow, _, stock_slow, _ = medians("slow", 1.25e6)
    return [
        _beside("Cold load", cold, stock_cold, "s", 0.4),
        _beside("Return visit, beside a cold start", back, stock_cold, "s", 0.25),
        _beside("Return visit, beside a return visit", back, stock_back, "s", 0.25),
        _beside("Cold load at 10 Mbit/s", slow, stock_slow, "s", 1),
        _beside("Bytes before the first live result", our_bytes, stock_bytes, "MB", 1),
    ], stock_bytes


def _beside(
    what: str, ours: float, theirs: float, unit: str, bar: float, peer: str = "Stock Pyodide"
) -> Figure:
    ratio, shown = ours / theirs, f"{peer}: {theirs:.2f} {unit}"
    return Figure(what, f"{ours:.2f} {unit}", shown, f"{ratio:.2f} ×", f"at most {bar:g} ×", ratio <= bar)


def _calculators(browser: Browser, site: str, stock_bytes: float) -> list[Figure]:
    pages = defaultdict(list)
    for model in filter(is_closed_form, rcbond.models()):
        pages[HOMES[model.name]].append(model)
    sizes: dict[str, float] = {}
    times: dict[str, float] = {}
    worked: dict[str, float] = {}
    for home, models in pages.items():
        with new_profile(browser, service_workers="block") as page:
            _, sizes[home] = load(page, f"{site}{home}#{fragment_of(models[0])}")
            page.wait_for_selector("article[data-state=started]")
            for model in models:
                times[model.name], worked[model.name] = keystroke(page, model)
    heaviest, slowest = max(sizes, key=sizes.__getitem__), max(times, key=times.__getitem__)
    longest = max(worked, key=worked.__getitem__)
    subjects = defaultdict(list)
    for name, taken in sorted(times.items()):
        subject, _, own = name.partition(".")
        subjects[subject].append(f"`{own}` {taken:.0f}")

    def under(what: str, taken: float, bar: int) -> Figure:
        return Figure(what, f"{taken:.0f} ms", target=f"under {bar} ms", met=taken < bar)

    return [
        _beside(f"The same for the heaviest page, `{heaviest}`", sizes[heaviest], stock_bytes, "MB", 1),
        under(f"Keystroke, the median of {len(times)} models", median(times.values()), 25),
        under(f"Keystroke, the slowest: `{slowest}`", times[slowest], 50),
        Figure("Until a working on screen has followed, the median", f"{median(worked.values()):.0f} ms"),
        Figure(f"The same, the slowest: `{longest}`", f"{worked[longest]:.0f} ms"),
        *(Figure(f"Keystroke in ms, `{subject}`", ", ".join(each)) for subject, each in subjects.items()),
    ]


def _analyses(browser: Browser, site: str) -> list[Figure]:
    figures, earthquake = [], rcbond.frame.earthquake
    with new_profile(browser, service_workers="block") as page:
        for model in (model for model in rcbond.models() if model.slow and model is not earthquake):
            ours = analysis(page, f"{site}{HOMES[model.name]}#{fragment_of(model)}")
            began = time.perf_counter()
            model(**next(iter(model.examples.values())))
            native = time.perf_counter() - began
            what, peer = f"`{model.name}`, first example", f"Native: {native:.2f} s"
            figures.append(Figure(what, f"{ours:.1f} s", peer, f"{ours / native:.1f} ×"))
        with serving(files_of(released_site(RELEASE, "columns/frame"))) as released:
            sides = (site + HOMES[earthquake.name], released + "columns/frame/")
            case = Case(earthquake.name).link().partition("#")[2]
            rounds = [[analysis(page, f"{at}#{case}") for at in sides] for _ in range(ROUNDS["El Centro"])]
    ours, theirs = map(min, zip(*rounds, strict=True))
    return [*figures, _beside("El Centro", ours, theirs, "s", 0.5, f"Release {RELEASE}")]


def measure() -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        shutil.copytree(installed_modules() / "pyodide", folder, dirs_exist_ok=True)
        Path(folder, "index.html").write_text(STOCK_PAGE)
        with serving(files_of(SITE, Link)) as site, serving(files_of(Path(folder), Link)) as stock:
            browser = launch(playwright)
            figures, stock_bytes = _starts(browser, site, stock)
            return figures + _calculators(browser, site, stock_bytes) + _analyses(browser, site)

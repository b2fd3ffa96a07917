"""Repeated loads in WebKit, and the memory of long use in each engine."""

from playwright.sync_api import sync_playwright

from benchmarks._page_loads import PAGE, SITE
from benchmarks.figure import Figure, Reading
from site_src.browser import files_of, launch, serving
from site_src.engines import HAS_RESUMED, Tab, engines

LOADS = 30
KEYSTROKES, SETTLING = 2000, 200
MEMORY = """
import gc, pyodide_js
gc.collect()
print(pyodide_js._module.HEAP8.length, len(gc.get_objects()))
"""
TYPE = """
    const body = await find(".rc-body");
    for (let press = first; press < first + count; press++) {
        await new Promise((answered) => {
            const watcher = new MutationObserver(() => {
                if (body.dataset.state !== "current") return;
                watcher.disconnect();
                answered();
            });
            watcher.observe(body, { attributeFilter: ["data-state"] });
            enter("[name=length]", 400 + press / 10);
        });
    }
    return `${await python(code)} ${document.querySelectorAll("*").length}`;"""


def _loads(tab: Tab, site: str) -> Figure:
    def goes_live(load: int) -> bool:
        tab.goto(f"{site}{PAGE}?{load}")
        try:
            stress = tab.run("return parseFloat(await result('bond_stress'))")
        except RuntimeError:
            return False
        return bool(round(stress, 2) == 4.70 and tab.run(HAS_RESUMED))

    live = sum(map(goes_live, range(LOADS)))
    return Reading("WebKit loads that go live", f"{live} of {LOADS}")


def _memory(name: str, tab: Tab, site: str) -> Figure:
    tab.goto(site + PAGE)
    tab.run("await result('bond_stress'); await until(() => document.querySelector('[data-state=started]'))")
    readings = [
        [int(figure) for figure in tab.run(TYPE, first=first, count=SETTLING, code=MEMORY).split()]
        for first in range(0, KEYSTROKES, SETTLING)
    ]
    (memory, objects, elements), last = readings[0], readings[-1]
    return Reading(
        f"{name}, over {KEYSTROKES} recalculations",
        f"{memory / 1e6:.1f} → {last[0] / 1e6:.1f} MB, {objects} → {last[1]} objects, "
        f"{elements} → {last[2]} elements",
    )


def measure() -> list[Figure]:
    figures = []
    with sync_playwright() as playwright, serving(files_of(SITE)) as site:
        opening = engines(launch(playwright))
        for name in ("WebKit", "Firefox", "Chromium"):
            with opening[name]() as tab:
                figures += [_loads(tab, site)] if name == "WebKit" else []
                figures.append(_memory(name, tab, site))
    return figures

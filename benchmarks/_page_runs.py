"""Timing what a reader does in a calculator: a keystroke, and a press of Run."""

from statistics import median

from playwright.sync_api import Page

import rcbond
from rcbond.files.cases import Case
from site_src import ROOT
from site_src.navigation import address, model_homes

HOMES = {name: address(path) for name, path in model_homes(ROOT / "docs").items()}
PRESSES = 5
_TIMED = """const timed = (body, act, awaited) => new Promise(done => {
    const began = performance.now();
    const watcher = new MutationObserver(() => {
        if (!["current", "refused", "failed"].includes(body.dataset.state)) return;
        if (body.dataset.state === "current" && awaited?.ariaBusy === "true") return;
        watcher.disconnect();
        body.getBoundingClientRect();
        done(body.dataset.state === "current" && performance.now() - began);
    });
    watcher.observe(body, { subtree: true, attributeFilter: ["data-state", "aria-busy"] });
    act();
});"""
# A refusal is quicker than a result, so a field that refuses a small change is passed over.
_TYPE = """async (body, [presses, part]) => { TIMED
    const type = (field, value) => timed(body, () => {
        field.value = value;
        field.dispatchEvent(new Event("input"));
    }, part && body.querySelector(part));
    const fields = [...body.querySelectorAll(".rc-form input[type=text]")].filter(one => Number(one.value));
    for (const field of fields.sort((a, b) => (b.name === "fc") - (a.name === "fc"))) {
        const start = field.value, times = [];
        while (times.length < presses && times.every(Boolean)) {
            times.push(await type(field, (start * (1 - (times.length + 1) / 500)).toPrecision(5)));
            await new Promise(resume => setTimeout(resume, 100));
        }
        if (times.every(Boolean)) return times;
        await type(field, start);
    }
    throw new Error("No field could be varied.");
}""".replace("TIMED", _TIMED)
_RUN = """body => { TIMED
    const run = [...body.querySelectorAll("button")].find(button => button.textContent === "Run");
    return timed(body, () => run.click());
}""".replace("TIMED", _TIMED)


def fragment_of(model: rcbond.Model) -> str:
    """The part of a link that opens a model's first example."""
    return Case(model.name, next(iter(model.examples.values()))).link().partition("#")[2]


def is_closed_form(model: rcbond.Model) -> bool:
    return not model.is_slow(model.complete(next(iter(model.examples.values()))))


def keystroke(page: Page, model: rcbond.Model) -> tuple[float, float]:
    """Median milliseconds until the result is shown, and until the working is too, if it is on screen.

    The open page must hold the model's calculator.
    """
    page.evaluate("fragment => location.hash = fragment", fragment_of(model))
    page.wait_for_timeout(200)
    calculator = page.locator(".rc-calculator", has=page.get_by_text(f"Source: {model.source}"))
    body = calculator.locator('.rc-body[data-live="true"][data-state="current"]').first
    answered = median(body.evaluate(_TYPE, [PRESSES, ""]))
    opened, working = body.get_by_role("tab", selected=True).inner_text(), "[data-panel=working] .rc-follows"
    body.get_by_role("tab", name="Working").click()
    body.locator(f'{working}[aria-busy="false"]').scroll_into_view_if_needed()
    worked = median(body.evaluate(_TYPE, [PRESSES, working]))
    # The calculator remembers its panel, and the next model should meet the usual one.
    body.get_by_role("tab", name=opened).click()
    return float(answered), float(worked)


def analysis(page: Page, at: str) -> float:
    """Seconds from pressing Run to the result, in a page that has been open for a second and a half."""
    page.goto("about:blank")
    page.goto(at)
    page.wait_for_selector("article[data-state=started] .rc-body[data-slow]")
    page.wait_for_timeout(1500)
    taken = page.locator(".rc-body[data-slow]").first.evaluate(_RUN)
    if not taken:
        raise RuntimeError(f"{at} gave no result")
    return float(taken) / 1000

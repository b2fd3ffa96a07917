"""Each quick model and each of its examples, chosen on a phone."""

import pytest

from rcbond import find_model
from rcbond.files.cases import Case
from tests.browser.pages import HOMES, PHONE, Watched, at_home, requests_of, visit

# Opens a model by its link, then each example with its working. One call spares a dozen for each example.
WHAT_IT_SHOWS = """async ({ link, source, outputs }) => {
    const until = async (what, look) => {
        for (let frames = 0; frames < 18_000; frames++) {
            if (look()) return look();
            await new Promise(requestAnimationFrame);
        }
        throw new Error(`There is no ${what}: ${document.querySelector(".rc-status").textContent}`);
    };
    if (location.href !== link)
        await new Promise((opened) => {
            addEventListener("hashchange", opened, { once: true });
            location.assign(link);
        });
    const calculator = [...document.querySelectorAll(".rc-calculator")].find((one) =>
        one.querySelector(".rc-citation").textContent.includes(`Source: ${source}`));
    const all = (selector) => [...calculator.querySelectorAll(selector)];
    await until("answer", () => all('[data-state="refused"], [data-live="true"]')[0]);
    const shown = [];
    for (const [index, output] of outputs.entries()) {
        const [menu] = all("[data-choose=example]");
        menu.value = index;
        menu.dispatchEvent(new Event("change"));
        if (!output) continue;
        await until(`answer to example ${index}`, () =>
            all('[data-live="true"]:not([data-state="waiting"])')[0]);
        const tab = all("[role=tab]").find((one) => one.textContent === "Working");
        tab.scrollIntoView();
        tab.click();
        await until(`working of example ${index}`, () =>
            all('[data-panel="working"] [aria-busy="false"], .rc-body:not([data-state="current"])')[0]);
        await new Promise(requestAnimationFrame);
        shown.push({
            answer: all(`[data-output="${output}"]`).map((one) => one.textContent),
            badges: all(".rc-badge").length,
            steps: all('[aria-busy="false"] .rc-step').length,
            errors: all(".katex-error, .rc-error:not(:empty)").map((one) => one.textContent),
            width: document.documentElement.scrollWidth,
        });
    }
    return shown;
}"""
QUICK = [model for model in map(find_model, HOMES) if not model.slow]


@pytest.fixture(scope="module")
def shared(browser, site):
    """A Python that has done nothing but calculate, since sheets and tables fetch the standard library."""
    watched = Watched(browser)
    yield watched
    watched.close()


def first_number(result):
    return next(name for name, output in result.asked_for.items() if not output.curve)


def as_shown(result):
    return {
        "answer": [result.formatted(first_number(result))],
        "badges": 1 if result.status else 0,
        "steps": len(result.working),
        "errors": [],
        "width": PHONE["width"],
    }


@pytest.mark.parametrize("home", sorted({HOMES[model.name] for model in QUICK}))
def test_each_quick_model_and_example_can_be_chosen_on_a_phone(page, site, home):
    requested = requests_of(page)
    page.set_viewport_size(PHONE)
    visit(page, site + home)
    for model in (model for model in QUICK if HOMES[model.name] == home):
        results = [
            None if model.is_slow(model.complete(inputs)) else model(**inputs)
            for inputs in model.examples.values()
        ]
        outputs = [result and first_number(result) for result in results]
        asked = {"link": at_home(site, Case(model.name)), "source": model.source, "outputs": outputs}
        assert page.evaluate(WHAT_IT_SHOWS, asked) == [as_shown(one) for one in results if one], model.name
    # The standard library would add two thirds to a calculator's download.
    assert not [url for url in requested if "/python313." in url]

"""A keystroke in every closed-form calculator, and the bytes of the heaviest calculator's page."""

from collections import defaultdict

from playwright.sync_api import sync_playwright

import rcbond
from benchmarks._page_loads import SITE, Link, load, new_profile
from benchmarks._page_runs import HOMES, fragment_of, is_closed_form, keystroke
from benchmarks.figure import Figure, Reading, rounded, with_spread
from site_src.browser import files_of, launch, serving


def _greatest(values: dict[str, float]) -> str:
    return max(values, key=values.__getitem__)


def measure() -> list[Figure]:
    pages = defaultdict(list)
    for model in filter(is_closed_form, rcbond.models()):
        pages[HOMES[model.name]].append(model)
    sizes: dict[str, float] = {}
    answered: dict[str, float] = {}
    worked: dict[str, float] = {}
    with sync_playwright() as playwright, serving(files_of(SITE, Link)) as site:
        browser = launch(playwright)
        for home, models in pages.items():
            with new_profile(browser, service_workers="block") as page:
                sizes[home] = load(page, f"{site}{home}#{fragment_of(models[0])}").megabytes
                page.wait_for_selector("article[data-state=started]")
                for model in models:
                    answered[model.name], worked[model.name] = keystroke(page, model)

    def over_models(times: dict[str, float]) -> str:
        return f"{with_spread(list(times.values()), 'ms')} over {len(times)} models"

    return [
        Reading("A keystroke with its working", over_models(worked)),
        Reading("The slowest with its working", f"`{_greatest(worked)}`"),
        Reading("A keystroke with the working out of view", over_models(answered)),
        Reading(f"Bytes of the heaviest page, `{_greatest(sizes)}`", f"{rounded(max(sizes.values()))} MB"),
    ]

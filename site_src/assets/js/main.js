/** Starts each page's widgets and mathematics, on the first load and after each instant navigation. */
import { button, element, markScrollers } from "./dom.js";
import { typesetPage } from "./maths.js";
import { keepOffline } from "./offline.js";
import { RELEASE } from "./site.js";
import { fitted } from "./tables.js";
import { turnToStore } from "./turns.js";

// The browser tests call Python through this.
export { call, callTogether } from "./runtime.js";

let leaving = new AbortController();

/**
 * @param {HTMLElement} place
 * @param {AbortSignal} left aborted when the reader moves to another page
 */
async function mountWidget(place, left) {
  const data = JSON.parse(place.dataset.json);
  delete place.dataset.json;
  try {
    const { mount } = await import(`./widgets/${place.dataset.widget}.js`);
    if (!left.aborted) await mount(place, data, left);
  } catch (error) {
    const retry = button("Retry", () => location.reload());
    place.append(element("p.rc-error", { role: "alert" }, "This part of the page did not load. ", retry));
    throw error;
  }
}

/** Names Material's unnamed controls, for screen readers. */
function labelTheme() {
  document.querySelector(".md-search")?.setAttribute("aria-label", "Search");
  document.querySelector(".md-search__scrollwrap")?.setAttribute("tabindex", "0");
  document.querySelectorAll(".md-code__nav").forEach((nav) => nav.setAttribute("role", "none"));
}

/** Runs for each page. */
async function startPage() {
  if (document.querySelector("meta[name=rcbond-release]").content !== RELEASE) {
    // The host was updated since this tab loaded. These scripts and this wheel are not that page's.
    location.reload();
    return;
  }
  // Search results are articles too, and come first.
  const article = document.querySelector(".md-content > article");
  if (article.dataset.state) return;
  leaving.abort();
  leaving = new AbortController();
  article.dataset.state = "starting";
  article.querySelectorAll("table:not([class]) td").forEach(fitted);
  const places = [...article.querySelectorAll(".rc-widget[data-json]")];
  await Promise.all(places.map((place) => mountWidget(place, leaving.signal)));
  await typesetPage(article);
  labelTheme();
  article.dataset.state = "started";
}

window.document$.subscribe(startPage);
window.addEventListener("resize", () => markScrollers(document));
document.addEventListener("toggle", ({ target }) => markScrollers(target), true);
turnToStore.then(() => setTimeout(keepOffline, 1000));

/** Charts, drawn by Chart.js, each with its data as a table. */
import { configuration, rounded } from "./chart-look.js";
import { button, element, withSubscripts } from "./dom.js";
import { loadLibrary } from "./libraries.js";
import { table } from "./tables.js";
import { isReached, turnToDraw } from "./turns.js";

/** @typedef {import("./chart-look.js").ChartView} ChartView */

/** @type {Set<LiveChart>} */
const drawn = new Set();
/** @type {WeakMap<HTMLElement, LiveChart>} */
const owners = new WeakMap();

new MutationObserver(() => drawn.forEach((chart) => chart.draw())).observe(document.body, {
  attributeFilter: ["data-md-color-scheme"],
});

/** A chart that can be given new data. It draws when it is on screen. */
export class LiveChart {
  /** Makes its elements, empty. */
  constructor() {
    this.caption = element("figcaption");
    this.canvas = element("canvas", { role: "img" });
    this.frame = element("div.rc-canvas", {}, this.canvas);
    this.data = element(
      "details.rc-fold",
      { ontoggle: () => this.tabulate() },
      element("summary", {}, "Data as a table"),
    );
    this.element = element("figure.rc-figure", {}, this.caption, this.frame, this.data);
    owners.set(this.frame, this);
    const watch = ([...entries]) => {
      this.visible = entries.pop().isIntersecting;
      if (this.outdated) this.draw();
    };
    new IntersectionObserver(watch, { rootMargin: "150px" }).observe(this.frame);
  }

  /** @param {ChartView} view */
  show(view) {
    this.view = view;
    this.caption.replaceChildren(...withSubscripts(view.title));
    this.canvas.setAttribute("aria-label", `${view.title}. Its data follow as a table.`);
    const bars = new Set(view.series.flatMap((series) => (series.style === "bars" ? series.x : []))).size;
    this.frame.style.height = bars ? `${110 + 26 * bars}px` : "";
    this.tabulate();
    this.draw();
  }

  /** Draws now, or when next scrolled to. */
  async draw() {
    this.outdated = true;
    if (!this.visible) return;
    if (!window.Chart && !isReached(this.frame)) await turnToDraw;
    await loadLibrary("chart").catch(() => this.sayNotLoaded());
    if (window.Chart && this.outdated) this.paint(getComputedStyle(this.element).color);
  }

  /** Explains the empty frame. The table of data needs no library. */
  sayNotLoaded() {
    const retry = button("Retry", () => this.draw());
    this.problem ??= element("p.rc-error", { role: "alert" }, "This chart did not load. ", retry);
    this.frame.before(this.problem);
  }

  /**
   * Draws at once. Chart.js must have loaded.
   * @param {string} ink the colour of text
   */
  paint(ink) {
    this.outdated = false;
    this.problem?.remove();
    for (const other of drawn) {
      if (!other.element.isConnected && other !== this) other.discard();
    }
    const wanted = configuration(this.view, ink);
    if (this.chart?.config.type === wanted.type) {
      Object.assign(this.chart, { data: wanted.data, options: wanted.options });
      this.chart.update();
    } else {
      this.chart?.destroy();
      this.chart = new window.Chart(this.canvas, wanted);
    }
    drawn.add(this);
  }

  /** Frees a chart that has left the page. */
  discard() {
    this.chart.destroy();
    this.chart = undefined;
    this.outdated = true;
    drawn.delete(this);
  }

  /** Fills the table, if it is open. */
  tabulate() {
    this.data.querySelector("figure")?.remove();
    if (!this.data.open) return;
    const rows = this.view.series.flatMap(({ label, names, x, y }) =>
      x.flatMap((value, at) =>
        y[at] === null
          ? []
          : [[names[at] ? `${label}: ${names[at]}` : label, rounded(value), rounded(y[at])]],
      ),
    );
    this.data.append(table({ title: "", headings: ["Series", this.view.x, this.view.y], rows }));
  }
}

/**
 * Draws every chart in the ink of paper, the unseen ones too. Each is drawn afresh when next on screen.
 * @param {HTMLElement} root
 */
export function paintForPaper(root) {
  for (const frame of window.Chart ? root.querySelectorAll(".rc-canvas") : []) {
    const chart = owners.get(frame);
    if (!chart.view || !frame.clientWidth) continue;
    chart.paint("#222");
    chart.chart.resize();
    chart.outdated = true;
    window.addEventListener("afterprint", () => chart.draw(), { once: true });
  }
}

/** A run of charts and tables, updated in place so that charts do not flicker. */
export class Figures {
  /** Makes its element, empty. */
  constructor() {
    this.element = element("div.rc-figures");
    /** @type {LiveChart[]} */
    this.charts = [];
  }

  /** @param {Array<ChartView | import("./tables.js").TableView>} views */
  show(views) {
    views.forEach((view, index) => {
      const isChart = view.type === "chart";
      if (isChart) (this.charts[index] ??= new LiveChart()).show(view);
      const wanted = isChart ? this.charts[index].element : table(view);
      const present = this.element.children[index];
      if (!present) this.element.append(wanted);
      else if (present !== wanted) present.replaceWith(wanted);
    });
    while (this.element.children.length > views.length) this.element.lastChild.remove();
  }
}

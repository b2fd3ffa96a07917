/** The charts of an analysis that is still running. */
import { Figures } from "../charts.js";
import { element } from "../dom.js";

// Drawing competes with the analysis for the reader's cores.
const RESTING_PER_DRAWING = 20;

/**
 * @param {import("./session.js").Session} session
 * @returns {HTMLElement}
 */
export function liveCharts(session) {
  const live = new Figures();
  let due = 0;
  session.on("progress", ({ figures }) => {
    const began = performance.now();
    if (!figures.length || began < due) return;
    live.show(figures);
    // The charts are painted later in this same task.
    setTimeout(
      () => (due = performance.now() + RESTING_PER_DRAWING * Math.min(performance.now() - began, 100)),
    );
  });
  session.on("state", () => {
    due = 0;
    live.show([]);
  });
  return element("div.rc-live", {}, live.element);
}

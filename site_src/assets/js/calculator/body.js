/** Lays out one session: the leading result, the form beside the answer, and the panels. */
import { element } from "../dom.js";
import { evidencePanel } from "./evidence.js";
import { Form } from "./form.js";
import { leadBar } from "./lead.js";
import { liveCharts } from "./live.js";
import { panelTabs } from "./panels.js";
import { chartsPanel, workingPanel } from "./parts.js";
import { pinning } from "./pin.js";
import { prepareForPrinting } from "./printing.js";
import { Results } from "./results.js";
import { sharingBar } from "./sharing.js";
import { sheetPanel } from "./sheet.js";
import { Spotlight } from "./spotlight.js";
import { sweepPanel } from "./sweep.js";
import { uncertaintyPanel } from "./uncertainty.js";

// A quicker answer replaces the old one unblurred, which spares a flicker and a repaint on each key.
const MILLISECONDS_UNTIL_OVERDUE = 120;

/**
 * Shows the session's state on the body, for the styles that hide or blur a result which is not current.
 * @param {import("./session.js").Session} session
 * @param {HTMLElement} body
 */
function reflectState(session, body) {
  let overdue;
  session.on("state", () => {
    const { state, view, live, slow } = session;
    const blur = () => body.classList.toggle("rc-overdue", session.state === "waiting");
    if (state === "waiting" && live) {
      overdue ??= setTimeout(blur, MILLISECONDS_UNTIL_OVERDUE);
    } else {
      clearTimeout(overdue);
      overdue = undefined;
      blur();
    }
    Object.assign(body.dataset, { state, live });
    body.toggleAttribute("data-slow", slow);
    for (const part of body.querySelectorAll(".rc-current:not(.rc-follows)")) part.ariaBusy = String(!view);
  });
}

/**
 * @param {import("./session.js").Session} session
 * @param {object} page what outlives a session
 * @param {(opened: import("../cases.js").Case) => void} page.open
 * @param {object} page.board where a result is pinned
 * @param {string[]} carried the inputs that came from another model
 * @returns {HTMLElement}
 */
export function calculatorBody(session, { open, board }, carried) {
  const form = new Form(session);
  const results = new Results();
  const spotlight = new Spotlight(form, results.sketches);
  const beside = {
    remarks: results.remarks,
    glance: spotlight.glance,
    ...pinning(session, board, results.numbers),
  };
  const body = element(
    "div.rc-body",
    { "data-slow": session.slow },
    leadBar(session, beside),
    element(
      "div.rc-columns",
      {},
      form.element,
      element(
        "div.rc-answer",
        { role: "group", "aria-label": "Result", tabindex: 0 },
        liveCharts(session),
        results.element,
      ),
    ),
    sharingBar(session, open),
    panelTabs(session, [
      ["working", "Working", workingPanel(session)],
      ["charts", "Charts", chartsPanel(session)],
      ["sweep", "Vary an input", sweepPanel(session)],
      ["uncertainty", "Uncertainty", uncertaintyPanel(session)],
      ["evidence", "Evidence", evidencePanel(session)],
      ["sheet", "Calculation sheet", sheetPanel(session)],
    ]),
  );
  let shown;

  form.markCarried(carried);
  form.element.addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && session.slow && target.matches("input[name]")) session.calculate();
  });
  session.on("state", () => {
    const { view } = session;
    if (!view || view === shown) return;
    shown = view;
    results.show({ ...view, outputs: view.outputs.filter(({ leads }) => !leads) });
    spotlight.light();
  });
  reflectState(session, body);
  prepareForPrinting(session, body);
  return body;
}

/** The working and the charts. They follow the answer, so that they never hold it up. */
import { Figures } from "../charts.js";
import { element, markScrollers } from "../dom.js";
import { loadLibrary } from "../libraries.js";
import { isReached, turnToDraw } from "../turns.js";
import { typesetting } from "./working.js";

// A closed panel is filled too, once the reader pauses, because printing cannot wait for Python.
const MILLISECONDS_TO_WAIT = { inSight: 20, open: 250, closed: 800 };
const MILLISECONDS_A_TURN = 8;

/**
 * @param {import("./session.js").Session} session
 * @param {object} part
 * @param {string} part.panel the name of its panel
 * @param {"steps" | "figures"} part.name its name in a view
 * @param {Array<HTMLElement>} part.content
 * @param {(data: object[]) => Iterable<undefined> | undefined} part.draw it may pause by yielding
 * @returns {HTMLElement}
 */
function following(session, { panel, name, content, draw }) {
  const holder = element("div.rc-current.rc-follows", {}, content);
  const problem = element("p.rc-error", { role: "alert" });
  let shown;
  let inSight = false;
  let timer;
  /** @type {object | undefined} marks the drawing that is wanted, so that an overtaken one stops */
  let wanted;

  const settle = (data) => {
    shown = data;
    holder.ariaBusy = "false";
    problem.textContent = "";
  };
  const catchUp = async (mine) => {
    const { view } = session;
    try {
      if (session.panel !== panel || !(session.live || isReached(holder))) await turnToDraw;
      if (mine === wanted) await session.complete(name);
      if (mine !== wanted) return;
      shown = undefined;
      let pauseAt = performance.now() + MILLISECONDS_A_TURN;
      for (const drawing = draw(view[name]); drawing && !drawing.next().done;) {
        if (performance.now() < pauseAt) continue;
        await new Promise((resume) => setTimeout(resume));
        if (mine !== wanted) return;
        pauseAt = performance.now() + MILLISECONDS_A_TURN;
      }
      settle(view[name]);
      if (inSight) requestAnimationFrame(() => markScrollers(holder));
    } catch (error) {
      if (mine === wanted) problem.textContent = error.message;
    }
  };
  const follow = (hurry) => {
    const { view } = session;
    const open = session.panel === panel;
    const mine = (wanted = {});
    clearTimeout(timer);
    if (shown && shown === view?.[name]) return settle(shown);
    holder.ariaBusy = "true";
    if (!view) return;
    const wait = MILLISECONDS_TO_WAIT[open ? (inSight ? "inSight" : "open") : "closed"];
    timer = setTimeout(() => catchUp(mine), open && (hurry || view[name]) ? 0 : wait);
  };

  const watcher = new IntersectionObserver((entries) => {
    inSight = entries.at(-1).isIntersecting;
    if (inSight) requestAnimationFrame(() => markScrollers(holder));
  });
  watcher.observe(holder);
  session.on("state", () => follow(false));
  session.on("panel", () => follow(true));
  session.on("print", () => {
    const data = session.view?.[name];
    if (!data || data === shown) return;
    wanted = undefined;
    Array.from(draw(data) ?? []);
    settle(data);
  });
  session.on("close", () => watcher.disconnect());
  const absent = element("p.rc-note.rc-absent", {}, "This follows the result, once there is one.");
  return element("div", {}, holder, absent, problem);
}

/**
 * @param {import("./session.js").Session} session
 * @returns {string} why a reader of US units sees steps in SI, if they do
 */
function unitNote({ model, case: { units, inputs } }) {
  if (units === "si" || inputs.edition === "inch_pound") return "";
  const why = model.whySi || "Choose the inch-pound edition to have them in inches, psi and kips.";
  return `The steps run in SI units, and each answer is then converted. ${why}`;
}

/**
 * @param {import("./session.js").Session} session
 * @returns {HTMLElement}
 */
export function workingPanel(session) {
  const note = element("p.rc-note.rc-unit-note");
  const list = element("ol.rc-working");
  const draw = (steps) => {
    note.textContent = unitNote(session);
    return typesetting(list, steps);
  };
  return following(session, { panel: "working", name: "steps", content: [note, list], draw });
}

/** Fetches Chart.js once the page is quiet. If that fails, the chart that comes into sight tries again. */
function readyChartsForPaper() {
  if (!window.Chart) setTimeout(() => loadLibrary("chart").catch(() => {}), MILLISECONDS_TO_WAIT.closed);
}

/**
 * @param {import("./session.js").Session} session
 * @returns {HTMLElement | undefined}
 */
export function chartsPanel(session) {
  if (!session.model.hasFigures) return undefined;
  const note = element("p.rc-note");
  const figures = new Figures();
  const draw = (views) => {
    note.textContent = views.length ? "" : "This case has no chart or table.";
    figures.show(views);
    if (views.some(({ type }) => type === "chart")) turnToDraw.then(readyChartsForPaper);
  };
  return following(session, { panel: "charts", name: "figures", content: [note, figures.element], draw });
}

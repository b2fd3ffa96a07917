/** Runs the sides of a slow comparison at once, where the reader's machine has the cores for it. */
import { call, callTogether, Refusal, Unavailable } from "../runtime.js";

/**
 * @param {object} model
 * @returns {boolean} whether to use two workers. Each holds a Python, and a phone's memory may not bear more
 */
function runsInPairs(model) {
  return model.hasSides && navigator.hardwareConcurrency > 1;
}

/**
 * Starts the workers that a run will need, and has them load the model. A failure shows when it is run.
 * @param {object} model
 */
export function warmFor(model) {
  for (const lane of runsInPairs(model) ? ["long", "long-2"] : ["long"])
    call("calculator.load", { model: model.name }, { lane }).catch(() => {});
}

/**
 * @param {object[]} figures every side's own
 * @returns {object[]} one chart for each title, with the series of all the sides
 */
function merged(figures) {
  const charts = new Map();
  for (const chart of figures) {
    const series = [...(charts.get(chart.title)?.series ?? []), ...chart.series];
    charts.set(chart.title, {
      ...chart,
      series: [...new Map(series.map((one) => [one.label, one])).values()],
    });
  }
  return [...charts.values()];
}

/**
 * @param {import("./session.js").Session} session
 * @param {{signal: AbortSignal, onProgress: (progress: object) => void}} options
 * @returns {Promise<object>} what `calculator.calculate` gives
 */
export async function calculateSlowly(session, { signal, onProgress }) {
  const { model, case: asked } = session;
  const alone = () => session.call("calculator.calculate", {}, { signal, onProgress });
  if (!runsInPairs(model)) return alone();
  warmFor(model);
  const sides = await call("sides.count", { case: asked }, { lane: "long", signal });
  if (sides < 2) return alone();
  const finished = [];
  let drawn = [];
  try {
    while (finished.length < sides) {
      const [done, earlier] = [finished.length, drawn];
      const pair = [done, done + 1].filter((side) => side < sides);
      const report = ({ fraction, figures }) => {
        drawn = merged([...earlier, ...figures]);
        onProgress({ fraction: (done + fraction * pair.length) / sides, figures: drawn });
      };
      const calls = pair.map((side) => ({ target: "sides.run", args: { case: asked, side } }));
      finished.push(...(await callTogether(calls, { signal, onProgress: report })));
    }
    return await session.call("sides.calculate", { finished }, { signal, onProgress });
  } catch (error) {
    // One worker can still do it all, and words a refusal for the form.
    if (error instanceof Unavailable || error instanceof Refusal) return alone();
    throw error;
  }
}

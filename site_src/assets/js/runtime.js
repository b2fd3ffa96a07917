/**
 * Calls into Python. Each lane has its own worker, which outlives page changes:
 * "quick" answers keystrokes, "long" takes runs that can be cancelled, and "example" takes readers' own code.
 * `callTogether` adds lanes beside "long".
 */
import { grown } from "./growing.js";

/** Python refused an input. */
export class Refusal extends Error {
  /** @param {{input: string, reason: string}} refusal */
  constructor({ input, reason }) {
    super(`${input}: ${reason}`);
    this.input = input;
    this.reason = reason;
  }
}

/** Python could not be loaded. The next call tries afresh. */
export class Unavailable extends Error {}

/** @typedef {{fraction: number, figures: object[]}} Progress */
/** @typedef {{resolve: (value: any) => void, reject: (error: Error) => void, onProgress?: (progress: Progress) => void, message: object, figures?: object[]}} Pending */

// A starting worker that has neither downloaded anything nor answered for so long has hung.
const SILENCE_WHILE_RESUMING = 20_000;
const SILENCE_WHILE_STARTING = 120_000;

/** @type {Map<string, Lane>} */
const lanes = new Map();
let lastId = 0;
/** Set once an ordinary start has worked where the snapshot did not, so that later lanes skip the snapshot. */
let snapshotFails = false;

class Lane {
  /**
   * @param {string} name
   * @param {boolean} [ordinary] whether to start Python without the snapshot
   */
  constructor(name, ordinary = snapshotFails) {
    this.name = name;
    this.ordinary = ordinary;
    this.hasAnswered = false;
    /** @type {Map<number, Pending>} */
    this.pending = new Map();
    const early = name === "quick" && window.rcbondEarlyWorker;
    const options = { type: "module", name: ordinary ? "ordinary" : "resumed" };
    this.worker = early || new Worker(new URL("worker.js", import.meta.url), options);
    this.worker.onmessage = ({ data }) => (data.stage ? this.follow(data) : this.receive(data));
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.recover(event.message || "its script did not load");
    };
    if (early) window.rcbondEarlyWorker = false;
    lanes.set(name, this);
    this.worker.postMessage("hello");
    this.follow({ stage: "loading" });
  }

  /** @param {{stage: "loading" | "started" | "broken", cause?: string}} news of the worker itself */
  follow({ stage, cause }) {
    clearTimeout(this.watchdog);
    if (stage === "broken") this.recover(cause);
    else if (stage === "started") snapshotFails ||= this.ordinary;
    else {
      const patience = this.ordinary ? SILENCE_WHILE_STARTING : SILENCE_WHILE_RESUMING;
      this.watchdog = setTimeout(() => this.recover("it stopped responding"), patience);
    }
  }

  /**
   * The snapshot is only a shortcut. If it has yet to give an answer, the calls go to an ordinary start.
   * @param {string} cause
   */
  recover(cause) {
    if (this.ordinary || this.hasAnswered) {
      this.fail(cause);
      return;
    }
    console.warn(`Python did not resume from its snapshot (${cause}), and is starting without it.`);
    this.replace(true);
  }

  /** @param {boolean} [ordinary] how the worker that takes over the calls is to start */
  replace(ordinary) {
    const unanswered = this.close();
    const fresh = new Lane(this.name, ordinary);
    for (const call of unanswered) fresh.send(call);
  }

  /** @param {Pending} call */
  send(call) {
    this.pending.set(call.message.id, call);
    this.worker.postMessage(call.message);
  }

  /** @param {{id: number, progress?: string, reply?: string, fault?: string, unavailable?: string}} message */
  receive({ id, progress, reply, fault, unavailable }) {
    const call = this.pending.get(id);
    if (unavailable) this.fail(unavailable);
    else if (call && progress) {
      const { fraction, figures } = JSON.parse(progress);
      call.figures = grown(call.figures ?? [], figures);
      call.onProgress?.({ fraction, figures: call.figures });
    } else if (call) {
      this.pending.delete(id);
      this.hasAnswered = true;
      window.dispatchEvent(new Event("rcbond:answered"));
      const { value, refusal } = reply ? JSON.parse(reply) : {};
      if (fault) call.reject(new Error(`This is a fault in rcbond, not in your input (${fault}).`));
      else if (refusal) call.reject(new Refusal(refusal));
      else call.resolve(value);
    }
  }

  /** @returns {Pending[]} the calls that it had not answered */
  close() {
    clearTimeout(this.watchdog);
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
    lanes.delete(this.name);
    const unanswered = [...this.pending.values()];
    this.pending.clear();
    return unanswered;
  }

  /** @param {string} cause */
  fail(cause) {
    for (const call of this.close())
      call.reject(new Unavailable(`Python did not load in this page (${cause}).`));
  }
}

/**
 * Starts a lane's worker ahead of its first call.
 * @param {string} [name]
 * @returns {Lane}
 */
export function warm(name = "quick") {
  return lanes.get(name) ?? new Lane(name);
}

/**
 * A static host cannot grant the shared memory that would interrupt Python, so its worker is replaced.
 * @param {string} name
 * @param {number} id
 */
function cancel(name, id) {
  const lane = lanes.get(name);
  if (lane?.pending.delete(id) && name !== "quick") lane.replace(lane.ordinary || snapshotFails);
}

/**
 * Runs `rcbond.page.<target>(**args)`.
 * @param {string} target such as "calculator.calculate"
 * @param {object} args
 * @param {{lane?: string, onProgress?: (progress: Progress) => void, signal?: AbortSignal}} [options]
 * @returns {Promise<any>} its value; or a Refusal, an Unavailable, or the signal's AbortError
 */
export function call(target, args, { lane = "quick", onProgress, signal } = {}) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const id = ++lastId;
    warm(lane).send({ resolve, reject, onProgress, message: { id, target, args: JSON.stringify(args) } });
    signal?.addEventListener("abort", () => {
      cancel(lane, id);
      reject(signal.reason);
    });
  });
}

/**
 * Runs calls at once, each in a worker of its own. If one fails, the others are cancelled.
 * @param {Array<{target: string, args: object}>} calls no more than the reader is likely to have cores
 * @param {{onProgress?: (progress: Progress & {parts: Progress[]}) => void, signal?: AbortSignal}} [options]
 *   The fraction is the mean of the parts', and the figures are those of every part, in order.
 * @returns {Promise<any[]>} their values in order, or the first failure, as `call` gives it
 */
export async function callTogether(calls, { onProgress, signal } = {}) {
  signal?.throwIfAborted();
  const stop = new AbortController();
  signal?.addEventListener("abort", () => stop.abort(signal.reason), { signal: stop.signal });
  const parts = calls.map(() => ({ fraction: 0, figures: [] }));
  const report = (index, part) => {
    parts[index] = part;
    const fraction = parts.reduce((sum, one) => sum + one.fraction, 0) / parts.length;
    onProgress?.({ fraction, figures: parts.flatMap((one) => one.figures), parts: [...parts] });
  };
  const run = async ({ target, args }, index) => {
    const value = await call(target, args, {
      lane: index ? `long-${index + 1}` : "long",
      onProgress: (part) => report(index, part),
      signal: stop.signal,
    });
    report(index, { ...parts[index], fraction: 1 });
    return value;
  };
  try {
    return await Promise.all(calls.map(run));
  } finally {
    stop.abort();
  }
}

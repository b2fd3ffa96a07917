/**
 * A browser optimises WebAssembly only once it has run a while, which would slow the first dozen keystrokes.
 * So the first case is calculated that often while the reader is still looking at it.
 */

const REHEARSALS = 12;
let left = REHEARSALS;

/** @param {import("./session.js").Session} session one whose quick case has just been answered */
export async function rehearse(session) {
  const { signal } = session.request;
  try {
    while (!signal.aborted && left-- > 0) await session.call("calculator.rehearse");
  } catch {
    // The next real call reports whatever is wrong.
  }
}

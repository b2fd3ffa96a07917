/** Cases as links. `rcbond.files.cases` reads and writes the same formats. */
import { call } from "./runtime.js";
import { homeOf } from "./site.js";
import { toBase64 } from "./transfer.js";

/**
 * @typedef {object} Case
 * @property {string} format
 * @property {number} version the oldest that holds it whole
 * @property {string} model
 * @property {Record<string, string>} inputs an input that is missing or blank is left out
 * @property {"si" | "us"} units
 * @property {string} title
 * @property {string} notes
 * @property {string} saved_by the version of rcbond that saved it, or blank if it does not say
 * @property {Record<string, string>} [assumed] what was guessed in reading an input from a file
 * @property {Record<string, string>} [uncertainty] the entries of the uncertainty panel
 */

const VERSIONS = [1, 2];
const PREFIXES = { inputs: "in.", assumed: "assumed.", uncertainty: "uncertainty." };
// One byte over Python's limit is enough for it to refuse the file.
const BYTES_TO_READ = 20_000_001;
// Every browser opens an address of this length. Their limits lie between it and two million.
export const LONGEST_LINK = 64_000;
const HANDED_OVER = { fragment: "#case=handed-over", key: "rcbond:handed-over" };

/**
 * @param {Record<string, any>} [texts]
 * @returns {Record<string, string>} those that say something
 */
function filledIn(texts) {
  return Object.fromEntries(
    Object.entries(texts ?? {}).filter(([, text]) => typeof text === "string" && text),
  );
}

/**
 * @param {Partial<Case>} fields
 * @returns {Case}
 */
export function newCase(fields) {
  const { model, inputs, units = "si", title = "", notes = "", assumed, uncertainty } = fields;
  const added = Object.entries({ assumed: filledIn(assumed), uncertainty: filledIn(uncertainty) }).filter(
    ([, texts]) => Object.keys(texts).length,
  );
  return {
    format: "rcbond-case",
    version: added.length ? 2 : 1,
    model,
    inputs: filledIn(inputs),
    units,
    title,
    notes,
    saved_by: fields.saved_by ?? window.rcbondVersion,
    ...Object.fromEntries(added),
  };
}

/**
 * @param {any} stored what the browser kept
 * @returns {Case | undefined} nothing unless it is a case that this release reads
 */
export function fromDraft(stored) {
  return VERSIONS.includes(stored?.version) ? newCase({ saved_by: "", ...stored }) : undefined;
}

/**
 * @param {Case} saved
 * @returns {string} the part of a share link from its #, which browsers never send to a server
 */
export function toFragment(saved) {
  const { version, model, units, title, notes, saved_by } = saved;
  const about = Object.entries({ case: version, model, units, title, notes, saved_by }).filter(
    ([, value]) => value,
  );
  const texts = Object.entries(PREFIXES).flatMap(([part, prefix]) =>
    Object.entries(saved[part] ?? {}).map(([name, text]) => [prefix + name, text]),
  );
  return `#${new URLSearchParams([...about, ...texts])}`;
}

/**
 * @param {string} fragment
 * @returns {Case | undefined} nothing if it is an ordinary anchor
 */
export function fromFragment(fragment) {
  if (fragment === HANDED_OVER.fragment) {
    const handed = fromDraft(JSON.parse(sessionStorage.getItem(HANDED_OVER.key)));
    if (!handed) throw new Error("This address holds no case. Open the saved case again.");
    return handed;
  }
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has("case")) return undefined;
  if (!VERSIONS.map(String).includes(fields.get("case"))) {
    throw new Error(
      `This link's version is ${fields.get("case")}, and this release reads up to version ${VERSIONS.at(-1)}.`,
    );
  }
  const under = (prefix) =>
    Object.fromEntries(
      [...fields]
        .filter(([key]) => key.startsWith(prefix))
        .map(([key, text]) => [key.slice(prefix.length), text]),
    );
  return newCase({
    saved_by: "",
    ...Object.fromEntries(fields),
    units: fields.get("units") === "us" ? "us" : "si",
    ...Object.fromEntries(Object.entries(PREFIXES).map(([part, prefix]) => [part, under(prefix)])),
  });
}

/**
 * @param {Case} saved
 * @returns {string} where this tab must go to open it. A case too long for an address waits in the tab's storage
 */
export function addressFor(saved) {
  const home = homeOf(saved.model);
  if (!home) throw new Error(`This release has no model “${saved.model}”.`);
  const fragment = toFragment(saved);
  if (fragment.length <= LONGEST_LINK) return home + fragment;
  try {
    sessionStorage.setItem(HANDED_OVER.key, JSON.stringify(saved));
  } catch {
    throw new Error(`This case is too large to pass between pages. Go to ${home} and use Open case there.`);
  }
  return home + HANDED_OVER.fragment;
}

/**
 * @param {File} file
 * @returns {Promise<Case>} as Python reads it
 */
export async function fromFile(file) {
  return newCase(
    await call("calculator.open_case", { content: await toBase64(file.slice(0, BYTES_TO_READ)) }),
  );
}

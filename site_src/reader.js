/** What a reader does, for scripts that `engines.py` runs in a page. It is no part of the site. */

/**
 * @param {() => any} look
 * @returns {Promise<any>} what it finds, once that is truthy
 */
export async function until(look) {
  for (const end = Date.now() + 570_000; Date.now() < end;) {
    const found = await look();
    if (found) return found;
    if (document.querySelector('.rc-body[data-state="failed"]')) break;
    await new Promise((resume) => setTimeout(resume, 25));
  }
  const said = [...document.querySelectorAll(".rc-status, .rc-error")].map((one) => one.textContent);
  throw new Error(`Gave up on ${look}. The page says: ${said.join(" ")}`);
}

/**
 * @param {string} selector
 * @returns {Promise<HTMLElement>} the first match in the page's text, once there is one
 */
export function find(selector) {
  return until(() => document.querySelector("article").querySelector(selector));
}

/**
 * @param {string} selector of a field or a menu
 * @param {string | number} value
 */
export async function enter(selector, value) {
  const control = await find(selector);
  control.value = value;
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}

/** @param {string} name the text of a button or a tab, which is waited for until it can be used */
export async function press(name) {
  const usable = (one) => !one.hidden && !one.disabled && one.getAttribute("aria-disabled") !== "true";
  const buttons = () => [...document.querySelectorAll("article button, article summary")];
  (await until(() => buttons().find((one) => one.textContent.trim() === name && usable(one)))).click();
}

/**
 * @param {string} output
 * @returns {Promise<string>} its text, once Python in the page has answered for the inputs on screen
 */
export async function result(output) {
  const body = await find('.rc-body[data-live="true"][data-state="current"]');
  return body.querySelector(`[data-output="${output}"]`).textContent;
}

/**
 * @param {string} selector of a file field
 * @param {string} name
 * @param {string} content in base 64
 */
export async function choose(selector, name, content) {
  const chosen = new DataTransfer();
  chosen.items.add(new File([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))], name));
  const field = await find(selector);
  field.files = chosen.files;
  field.dispatchEvent(new Event("change", { bubbles: true }));
}

/**
 * @param {string} name a button's text
 * @returns {Promise<string>} in base 64, the file that it would have the browser save
 */
export async function saved(name) {
  let address;
  HTMLAnchorElement.prototype.click = function () {
    address = this.href;
  };
  await press(name);
  const bytes = new Uint8Array(await (await fetch(await until(() => address))).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/**
 * @param {string} code
 * @returns {Promise<string>} what it prints in the Python that answers keystrokes
 */
export async function python(code) {
  const { call } = await import(document.querySelector("script[src$='js/main.js']").src);
  const { printed, failure } = await call("examples.run", { code });
  if (failure) throw new Error(failure);
  return printed;
}

import { Problem } from "../service/api.js";
import { el } from "./dom.js";

/**
 * @typedef {object} FieldOptions
 * @property {string} [label] Default: from the member's name and unit.
 * @property {string} [hint]
 * @property {string[][]} [choices] Each a value and its label.
 * @property {boolean} [isText]
 * @property {boolean} [isWide]
 * @property {string} [name] The path that the service's errors use, where it is not the field's own.
 */

/** @type {Record<string, string>} */
const UNITS = { Mhz: "MHz", M: "m", M2: "m²", Db: "dB", Dbm: "dBm", Dbi: "dBi", Deg: "°" };

/** @param {string} path */
const keysOf = (path) => path.replaceAll("]", "").split(/[.[]/);

/**
 * @param {any} state
 * @param {string} path
 * @returns {any}
 */
export const valueAt = (state, path) => keysOf(path).reduce((owner, key) => owner?.[key], state);

/**
 * @param {any} state
 * @param {string} path
 * @param {unknown} value Undefined removes the member.
 */
export function setValueAt(state, path, value) {
  const keys = keysOf(path);
  const last = keys.pop() ?? "";
  if (value === undefined) {
    delete keys.reduce((owner, key) => owner?.[key], state)?.[last];
  } else {
    keys.reduce((owner, key) => (owner[key] ??= {}), state)[last] = value;
  }
}

/**
 * "link.frequencyMhz" becomes "Frequency (MHz)".
 * @param {string} path
 */
export function labelOf(path) {
  const words = (keysOf(path).at(-1) ?? "").split(/(?=[A-Z])/);
  const unit = words.length > 1 && words.at(-2) !== "Per" ? UNITS[words.at(-1) ?? ""] : undefined;
  const text = (unit ? words.slice(0, -1) : words)
    .join(" ")
    .toLowerCase()
    .replace(/\bdb\b/, "dB");
  return text.charAt(0).toUpperCase() + text.slice(1) + (unit ? ` (${unit})` : "");
}

/**
 * What is not a number is sent as it was typed, so that the service says what is wrong with it.
 * @param {string} text
 */
function toNumber(text) {
  const number = Number(text.replace("−", "-").replace(/,(?!\d{3}$)/, "."));
  return Number.isFinite(number) ? number : text;
}

/**
 * A labelled control that edits one member of an object.
 * @param {object} state
 * @param {string} path
 * @param {() => void} onChange
 * @param {FieldOptions} options
 */
export function field(state, path, onChange, options = {}) {
  const name = options.name ?? path;
  const control = options.choices
    ? el("select", { name }, ...options.choices.map(([value, label]) => el("option", { value }, label ?? value)))
    : el("input", { name, autocomplete: "off" });
  control.value = String(valueAt(state, path) ?? "");
  control.addEventListener(options.choices ? "change" : "input", () => {
    const text = control.value.trim();
    const isFlag = options.choices && (text === "true" || text === "false");
    const value = isFlag ? text === "true" : options.isText ? text : toNumber(text);
    setValueAt(state, path, text === "" ? undefined : value);
    onChange();
  });
  const className = options.isWide ? "field wide" : "field";
  const title = options.hint?.replaceAll("`", "") ?? "";
  return el("label", { className, title }, el("span", {}, options.label ?? labelOf(path)), control);
}

/**
 * Shows each of the service's errors beside the control that it names, and the rest in one place.
 * @param {HTMLElement} root
 * @param {HTMLElement} elsewhere
 * @param {unknown} [error] Left out, the errors are cleared.
 */
export function showErrors(root, elsewhere, error) {
  root.querySelectorAll(".field > .error").forEach((message) => message.remove());
  root.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
  const faults = error instanceof Problem ? Object.entries(error.errors) : [];
  const unplaced = faults.length === 0 && error instanceof Error ? [error.message] : [];
  for (const [path, messages] of faults) {
    const name = CSS.escape(path);
    const control = root.querySelector(`.field > [name="${name}"], .field > [name^="${name}."]`);
    control?.setAttribute("aria-invalid", "true");
    control?.after(el("p", { className: "error", role: "alert" }, messages.join(" ")));
    control?.closest("details")?.setAttribute("open", "");
    if (!control) {
      unplaced.push(`${path === "file" ? "" : `${path}: `}${messages.join(" ")}`);
    }
  }
  elsewhere.textContent = unplaced.slice(0, 5).join(" ");
}

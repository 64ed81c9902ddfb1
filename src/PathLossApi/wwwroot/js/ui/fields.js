import { el } from "./dom.js";
import { labelOf } from "./words.js";

/**
 * @typedef {object} FieldOptions
 * @property {string} [label] Default: from the member's name and unit.
 * @property {string} [hint]
 * @property {string} [placeholder] What holds while it is empty.
 * @property {string[][]} [choices] Each a value and its label.
 * @property {boolean} [isText]
 * @property {boolean} [isWide]
 */

export const YES_OR_NO = [
  ["true", "Yes"],
  ["false", "No"],
];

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
 * What is not a number is sent as it was typed, so that the service says what is wrong with it.
 * @param {string} text
 */
export function toNumber(text) {
  // A comma is a decimal mark, unless it could as well part thousands.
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
  const control = options.choices
    ? el("select", { name: path }, ...options.choices.map(([value, label]) => el("option", { value }, label ?? value)))
    : el("input", { name: path, autocomplete: "off", placeholder: options.placeholder ?? "" });
  control.value = String(valueAt(state, path) ?? "");
  control.addEventListener(options.choices ? "change" : "input", () => {
    const text = control.value.trim();
    const isFlag = !options.isText && options.choices && (text === "true" || text === "false");
    const value = isFlag ? text === "true" : options.isText ? text : toNumber(text);
    setValueAt(state, path, text === "" ? undefined : value);
    onChange();
  });
  const className = options.isWide ? "field wide" : "field";
  const title = options.hint?.replaceAll("`", "") ?? "";
  return el("label", { className, title }, el("span", {}, options.label ?? labelOf(path)), control);
}

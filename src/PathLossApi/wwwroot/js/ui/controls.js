// Controls that show a value and report a finished change: on Enter, or when the focus leaves.

import { el } from "./dom.js";
import { toNumber } from "./fields.js";

/**
 * @typedef {object} Look
 * @property {string} [placeholder] What holds while it is empty.
 * @property {string} [hint]
 * @property {boolean} [isWide]
 *
 * @typedef {Look & {min?: number, max?: number, isWhole?: boolean, isRequired?: boolean, advice?: string}} NumberRules
 *   The advice is added to the refusal of a number that is out of range.
 */

/** @param {Event} event */
export const controlOf = (event) => /** @type {HTMLInputElement} */ (event.currentTarget);

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {Look} look
 */
function labelled(label, control, { isWide, hint }) {
  const className = isWide ? "field wide" : "field";
  const field = el("label", { className, title: hint ?? "" }, el("span", {}, label), control);
  field.dataset.name = label;
  return field;
}

/**
 * @param {HTMLInputElement} input
 * @param {string | void} fault
 */
function showFault(input, fault) {
  input.parentElement?.querySelector(".error")?.remove();
  input.ariaInvalid = fault ? "true" : null;
  if (fault) {
    input.after(el("small", { className: "error", role: "alert" }, fault));
  }
}

/**
 * @param {string} label
 * @param {string | undefined} value
 * @param {(text: string) => string | void} set It answers with a reason where it refuses the text.
 * @param {Look} look
 */
export function textField(label, value, set, look = {}) {
  const input = el("input", {
    name: label,
    autocomplete: "off",
    maxLength: 180,
    defaultValue: value ?? "",
    placeholder: look.placeholder ?? "",
    onkeydown(event) {
      if (event.key === "Escape") {
        controlOf(event).value = controlOf(event).defaultValue;
      }
    },
    onchange: (event) => {
      const control = controlOf(event);
      showFault(control, set(control.value.trim()));
    },
  });
  return labelled(label, input, look);
}

/**
 * @param {number | string} number
 * @param {NumberRules} rules
 */
function faultOf(number, { min = -1e6, max = 1e6, isWhole, advice = "" }) {
  if (typeof number === "string" || (isWhole && !Number.isInteger(number))) {
    return isWhole ? "Type a whole number." : "Type a number.";
  }
  const range = `${Number(min.toPrecision(4))} to ${Number(max.toPrecision(4))}`;
  return number < min || number > max ? `Type a number from ${range}. ${advice}`.trim() : undefined;
}

/**
 * @param {string} label
 * @param {number | null | undefined} value
 * @param {(value: any) => void} set It gets undefined for an empty field, unless a value is required.
 * @param {NumberRules} rules
 */
export function numberField(label, value, set, rules = {}) {
  const read = (/** @type {string} */ text) => {
    if (text === "") {
      return rules.isRequired ? "Type a number." : set(undefined);
    }
    const number = toNumber(text);
    return faultOf(number, rules) ?? set(number);
  };
  return textField(label, typeof value === "number" ? String(Number(value.toFixed(3))) : "", read, rules);
}

/**
 * @param {string} label
 * @param {string | number | null | undefined} value
 * @param {string[][]} choices Each a value and its label.
 * @param {(value: any) => void} set
 */
export function picker(label, value, choices, set) {
  const options = choices.map(([one, text]) => el("option", { value: one }, text ?? one));
  const select = el("select", { name: label, ariaLabel: label, onchange: (event) => set(controlOf(event).value) });
  select.append(...options);
  select.value = String(value ?? "");
  return select;
}

/**
 * @param {string} label
 * @param {string | number | null | undefined} value
 * @param {string[][]} choices
 * @param {(value: any) => void} set
 * @param {Look} look
 */
export const choiceField = (label, value, choices, set, look = {}) =>
  labelled(label, picker(label, value, choices, set), look);

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} set
 */
export function tickField(label, checked, set) {
  const onchange = (/** @type {Event} */ event) => set(controlOf(event).checked);
  return el("label", { className: "tick wide" }, el("input", { type: "checkbox", checked, onchange }), label);
}

/**
 * Fields that take effect together, on Enter or by a button.
 * @param {string} label Of that button.
 * @param {() => void} submit
 * @param {HTMLElement[]} fields
 */
export function form(label, submit, ...fields) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    if (!controlOf(event).querySelector("[aria-invalid]")) {
      submit();
    }
  };
  return el("form", { className: "fields", onsubmit }, ...fields, el("button", { className: "primary" }, label));
}

/**
 * A row of buttons of which one is pressed.
 * @param {string} ariaLabel
 * @param {string[][]} choices Each a value, its label and its tip.
 * @param {string} current
 * @param {(value: string) => void} choose
 */
export function toggles(ariaLabel, choices, current, choose, className = "segments") {
  const buttons = choices.map(([name, label, title = ""]) => {
    const ariaPressed = String(name === current);
    return el("button", { type: "button", name, title, ariaPressed, onclick: () => choose(name) }, label);
  });
  return el("div", { className, role: "group", ariaLabel }, ...buttons);
}

/**
 * The value that all the items have; nothing where they differ.
 * @template Item, Value
 * @param {Item[]} items
 * @param {(item: Item) => Value} read
 * @returns {{value: Value | undefined, placeholder?: string}}
 */
export function shared(items, read) {
  const values = new Set(items.map(read));
  return values.size > 1 ? { value: undefined, placeholder: "Mixed" } : { value: [...values][0] };
}

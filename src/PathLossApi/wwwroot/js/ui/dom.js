// Everything on the page is built here from nodes and text, so no name from a file is ever read as markup.

/** @typedef {Node | string | false | null | undefined} Child */

/** @param {Child[]} children */
const present = (children) => children.filter((child) => typeof child === "string" || child instanceof Node);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...present(children));
  return element;
}

/**
 * @param {string} className
 * @param {Child[]} children
 */
export const box = (className, ...children) => el("div", { className }, ...children);

/**
 * @param {string} title
 * @param {Child[]} children
 */
export const card = (title, ...children) => box("card", el("h2", {}, title), ...children);

/**
 * One titled part of a panel.
 * @param {string} title
 * @param {Child[]} children
 */
export function section(title, ...children) {
  const element = el("section", { className: "part", ariaLabel: title }, el("h2", {}, title), ...children);
  element.dataset.name = title;
  return element;
}

/**
 * @param {string} summary
 * @param {Child[]} children
 */
export function fold(summary, ...children) {
  const element = el("details", {}, el("summary", {}, summary), ...children);
  element.dataset.name = summary;
  return element;
}

/** @param {string | false | null | undefined} text */
export const note = (text) => (text ? el("p", { className: "faint" }, text) : undefined);

/**
 * @param {string} label
 * @param {() => void} onclick
 */
export const button = (label, onclick, className = "") => el("button", { type: "button", className, onclick }, label);

/**
 * Replaces an element's children, opens the folds that were open, and gives the focus back to the control of the
 * same name.
 * @param {HTMLElement} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement?.getAttribute("name") : undefined;
  const opened = [...parent.querySelectorAll("details[open] > summary")].map((summary) => summary.textContent);
  parent.replaceChildren(...present(children));
  for (const details of parent.querySelectorAll("details")) {
    details.open ||= opened.includes(details.firstChild?.textContent ?? "");
  }
  const same = focused && parent.querySelector(`[name="${CSS.escape(focused)}"]`);
  if (same instanceof HTMLElement) {
    same.focus({ preventScroll: true });
  }
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

import { box } from "./dom.js";

const HANDLERS = /** @type {const} */ (["onclick", "onchange", "onkeydown", "onsubmit"]);

/**
 * Brings an element's children up to date in place, so that an answer which arrives while someone types, clicks or
 * has a list open does not disturb them. A handler must therefore find its control through its event.
 * An element with `data-key` is left alone for as long as its key is the same.
 * @param {HTMLElement} parent
 * @param {import("./dom.js").Child[]} children
 */
export function patch(parent, ...children) {
  patchChildren(parent, box("", ...children));
}

/**
 * @param {Element} shown
 * @param {Element} wanted
 */
function patchChildren(shown, wanted) {
  const nodes = [...wanted.childNodes];
  nodes.forEach((node, index) => {
    const match = [...shown.childNodes].slice(index, index + 4).find((old) => isSame(old, node));
    if (!match) {
      shown.insertBefore(node, shown.childNodes[index] ?? null);
      return;
    }
    while (shown.childNodes[index] !== match) {
      shown.childNodes[index].remove();
    }
    patchNode(match, node);
  });
  while (shown.childNodes.length > nodes.length) {
    shown.lastChild?.remove();
  }
}

/**
 * @param {Node} one
 * @param {Node} other
 */
function isSame(one, other) {
  if (one instanceof Element && other instanceof Element) {
    const agree = (/** @type {string} */ name) => one.getAttribute(name) === other.getAttribute(name);
    return one.tagName === other.tagName && ["name", "data-key", "data-name"].every(agree);
  }
  return one.nodeName === other.nodeName;
}

/**
 * @param {Node} shown
 * @param {Node} wanted
 */
function patchNode(shown, wanted) {
  if (!(shown instanceof HTMLElement && wanted instanceof HTMLElement)) {
    if (shown.nodeValue !== wanted.nodeValue) {
      shown.nodeValue = wanted.nodeValue;
    }
    return;
  }
  const isBeingMended = shown.matches(".field:has([aria-invalid]:focus)");
  if (isBeingMended || shown.dataset.key) {
    return;
  }
  const chosen = wanted instanceof HTMLSelectElement ? wanted.value : "";
  patchAttributes(shown, wanted);
  HANDLERS.forEach((name) => Reflect.set(shown, name, wanted[name]));
  patchChildren(shown, wanted);
  if (shown instanceof HTMLSelectElement && shown.value !== chosen) {
    shown.value = chosen;
  }
}

/**
 * @param {HTMLElement} shown
 * @param {HTMLElement} wanted
 */
function patchAttributes(shown, wanted) {
  const before = shown.getAttribute("value");
  for (const name of new Set([...shown.getAttributeNames(), ...wanted.getAttributeNames()])) {
    const value = wanted.getAttribute(name);
    if (name === "open" || value === shown.getAttribute(name)) {
      continue;
    }
    if (name === "style") {
      shown.style.cssText = wanted.style.cssText;
    } else if (value === null) {
      shown.removeAttribute(name);
    } else {
      shown.setAttribute(name, value);
    }
  }
  if (shown instanceof HTMLInputElement && wanted instanceof HTMLInputElement) {
    shown.checked = wanted.checked;
    if (shown !== document.activeElement || before !== wanted.defaultValue) {
      shown.value = wanted.value;
    }
  }
}

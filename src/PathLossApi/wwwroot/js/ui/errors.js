import { Problem } from "../service/api.js";
import { box, button, el, fill } from "./dom.js";
import { labelOf, plain } from "./words.js";

const MAX_UNPLACED = 5;

let lastId = 0;

/**
 * @param {HTMLElement} form
 * @param {string} path
 * @param {string} text
 * @returns {boolean} False where the form has no control for that member.
 */
function placeBeside(form, path, text) {
  const control = form.querySelector(`[name="${CSS.escape(path)}"]`);
  const holder = control?.closest(".field, fieldset");
  if (!control || !holder) {
    return false;
  }

  // Two fields share a row, so each message says whose it is.
  const label = holder.firstElementChild?.textContent;
  lastId += 1;
  const message = el("p", { className: "error beside", role: "alert", id: `error-${lastId}` }, `${label}: ${text}`);
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", message.id);
  control.closest("details")?.setAttribute("open", "");
  holder.after(message);
  return true;
}

/**
 * @param {string} path
 * @param {string[]} messages
 */
function reasonOf(path, messages) {
  const text = plain(messages.join(" "));
  return path === "file" || path === "" ? text : `${labelOf(path)}: ${text}`;
}

/**
 * Why something failed, in a few sentences.
 * @param {unknown} error
 */
export function reasonsOf(error) {
  const faults = error instanceof Problem ? Object.entries(error.errors) : [];
  const reasons = new Set(faults.map(([path, messages]) => reasonOf(path, messages)));
  return reasons.size > 0 ? [...reasons].slice(0, MAX_UNPLACED) : [plain(Object(error).message ?? String(error))];
}

/** @param {HTMLElement} form */
function clear(form) {
  form.querySelectorAll(".error.beside").forEach((message) => message.remove());
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

/**
 * Shows each of the service's errors beside the control that it names, and the rest in a banner.
 * @param {HTMLElement} form
 * @param {() => void} retry Offered where the input is not at fault.
 */
export function errorPanel(form, retry) {
  const element = box("banner");
  element.role = "alert";

  /** @param {unknown} [error] Left out, the errors are cleared. */
  const show = (error) => {
    clear(form);
    const faults = error instanceof Problem ? Object.entries(error.errors) : [];
    if (error instanceof Error && faults.length === 0) {
      fill(element, el("p", {}, plain(error.message)), button("Try again", retry));
      return;
    }
    const unplaced = [];
    for (const [path, messages] of faults) {
      if (!placeBeside(form, path, plain(messages.join(" ")))) {
        unplaced.push(reasonOf(path, messages));
      }
    }
    fill(element, ...unplaced.slice(0, MAX_UNPLACED).map((text) => el("p", {}, text)));
  };
  return { element, show };
}

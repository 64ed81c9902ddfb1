import { el, note } from "./dom.js";

/** @type {Promise<string> | undefined} */
let asking;

/**
 * Asks once, however many requests are waiting.
 * @param {boolean} wasRefused
 */
export function askForKey(wasRefused) {
  asking ??= new Promise((resolve, reject) => {
    const input = el("input", { type: "password", name: "key", required: true, pattern: "[ -~]+" });
    const form = el(
      "form",
      { method: "dialog", className: "stack" },
      el("h2", {}, "This service needs a key"),
      el("label", { className: "field" }, el("span", {}, "API key or bearer token"), input),
      wasRefused && el("p", { className: "error", role: "alert" }, "That key was not accepted."),
      note("It is kept until this tab is closed."),
      el("button", { className: "primary", value: "send" }, "Continue"),
    );
    const dialog = el("dialog", { ariaLabel: "API key" }, form);
    dialog.addEventListener("close", () => {
      dialog.remove();
      asking = undefined;
      if (dialog.returnValue) {
        resolve(input.value.trim());
      } else {
        reject(new Error("The service needs a key."));
      }
    });
    document.body.append(dialog);
    dialog.showModal();
  });
  return asking;
}

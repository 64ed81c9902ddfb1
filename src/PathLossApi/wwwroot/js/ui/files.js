import { button, el } from "./dom.js";

/**
 * @param {string} name
 * @param {Blob | string} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content]));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * A button that opens a file; one dropped anywhere on the view opens too.
 * @param {HTMLElement} view
 * @param {(file: File) => void} onFile
 */
export function fileOpener(view, onFile) {
  // A copy in memory outlives the file on disk, and can be kept across a reload.
  const open = async (/** @type {File | undefined} */ file) =>
    file && onFile(new File([await file.arrayBuffer()], file.name));
  const input = el("input", { type: "file", hidden: true });
  input.addEventListener("change", async () => {
    await open(input.files?.[0]);
    input.value = "";
  });
  view.addEventListener("dragover", (event) => {
    event.preventDefault();
    view.classList.add("dropping");
  });
  view.addEventListener("dragleave", () => view.classList.remove("dropping"));
  view.addEventListener("drop", (event) => {
    event.preventDefault();
    view.classList.remove("dropping");
    open(event.dataTransfer?.files[0]);
  });
  return el(
    "span",
    {},
    button("Open…", () => input.click(), "primary"),
    input,
  );
}

/** @param {string} name */
export async function exampleFile(name) {
  return new File([await (await fetch(`examples/${name}`)).blob()], name);
}

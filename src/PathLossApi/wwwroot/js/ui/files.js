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
 * A copy in memory outlives the file on disk, and can be kept across a reload.
 * @param {File | undefined} file
 * @param {(file: File) => void} onFile
 */
async function handOver(file, onFile) {
  if (file) {
    onFile(new File([await file.arrayBuffer()], file.name));
  }
}

/**
 * @param {string} label
 * @param {(file: File) => void} onFile
 */
export function fileButton(label, onFile, className = "") {
  const choose = () => {
    const input = el("input", { type: "file", onchange: () => handOver(input.files?.[0], onFile) });
    input.click();
  };
  return button(label, choose, className);
}

/**
 * @param {HTMLElement} view
 * @param {(file: File) => void} onFile
 */
export function acceptDrops(view, onFile) {
  view.addEventListener("dragover", (event) => {
    event.preventDefault();
    view.classList.add("dropping");
  });
  view.addEventListener("dragleave", () => view.classList.remove("dropping"));
  view.addEventListener("drop", (event) => {
    event.preventDefault();
    view.classList.remove("dropping");
    handOver(event.dataTransfer?.files[0], onFile);
  });
}

/** @param {string} name */
export async function exampleFile(name) {
  return new File([await (await fetch(`examples/${name}`)).blob()], name);
}

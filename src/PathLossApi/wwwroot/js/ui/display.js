import { box, el } from "./dom.js";

/** @import { Prediction, Warning } from "../service/types.js" */

/** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
export const DISTINCT = ["#1f83c9", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#8c8c8c", "#c9bd22"];

/** @param {number} index */
export const distinct = (index) => DISTINCT[index % DISTINCT.length] ?? "";

/** @param {number | null | undefined} value */
export function figure(value, unit = "dB", digits = 1) {
  return typeof value === "number" ? `${value.toFixed(digits).replace("-", "−")} ${unit}`.trim() : "–";
}

/** @param {number | null | undefined} share */
export const percent = (share, digits = 0) => figure(typeof share === "number" ? 100 * share : share, "%", digits);

/** @param {string[][]} pairs Each a name and its value. */
export function figures(pairs) {
  const items = pairs.map(([name, value]) => el("div", {}, el("dt", {}, name), el("dd", {}, value)));
  return el("dl", { className: "figures" }, ...items);
}

/**
 * @param {string[]} headings
 * @param {import("./dom.js").Child[][]} rows
 */
export function table(headings, rows, className = "") {
  const head = el("tr", {}, ...headings.map((heading) => el("th", { scope: "col" }, heading)));
  const body = rows.map((row) => el("tr", {}, ...row.map((cell) => el("td", {}, cell))));
  return box("scroll", el("table", { className }, el("thead", {}, head), el("tbody", {}, ...body)));
}

/** @param {Warning[]} warnings */
export function warningList(warnings) {
  const messages = new Set(warnings.map((warning) => warning.message));
  return el("ul", { className: "warnings" }, ...[...messages].map((message) => el("li", {}, message)));
}

/** @param {Prediction} prediction */
export function termTable(prediction) {
  const terms = prediction.terms.map((term) => [term.name, figure(term.lossDb)]);
  return table(["Term", "Loss"], [...terms, [el("b", {}, "total"), el("b", {}, figure(prediction.pathLossDb))]]);
}

/** @param {string} colour */
export function swatch(colour) {
  const square = el("span", { className: "swatch" });
  square.style.background = colour;
  return square;
}

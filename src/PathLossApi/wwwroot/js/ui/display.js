import { box, el, fold } from "./dom.js";
import { capitalised, plain } from "./words.js";

/** @import { Prediction, Warning } from "../service/types.js" */

/** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
const DISTINCT = ["#1f83c9", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#8c8c8c", "#c9bd22"];

export const DISTINCT_COUNT = DISTINCT.length;

/** @param {number} index */
export const distinct = (index) => DISTINCT[index % DISTINCT.length];

/** @param {number | null | undefined} value */
export function figure(value, unit = "dB", digits = 1) {
  if (typeof value !== "number") {
    return "–";
  }

  // Unlike toFixed, this rounds 52.65 as it is written, and never gives minus zero.
  const text = value.toLocaleString("en", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: "negative",
    useGrouping: false,
  });
  return `${text.replace("-", "−")} ${unit}`.trim();
}

/** @param {number | null | undefined} share */
export const percent = (share, digits = 0) => figure(typeof share === "number" ? 100 * share : share, "%", digits);

/**
 * A probability, which is never rounded to a certainty.
 * @param {number | null | undefined} share
 */
export function chance(share) {
  if (typeof share === "number" && Math.abs(share - 0.5) >= 0.495) {
    return share > 0.5 ? "> 99 %" : "< 1 %";
  }
  return percent(share);
}

/** @param {(string[] | false | undefined)[]} pairs Each a name and its value. */
export function figures(pairs) {
  const items = pairs.flatMap((pair) => (pair ? [box("", el("dt", {}, pair[0]), el("dd", {}, pair[1]))] : []));
  return el("dl", { className: "figures" }, ...items);
}

/**
 * @param {string[]} headings
 * @param {import("./dom.js").Child[][]} rows
 */
export function table(headings, rows, className = "") {
  const head = el("tr", {}, ...headings.map((text) => (text ? el("th", { scope: "col" }, text) : el("td"))));
  const body = rows.map((row) => el("tr", {}, ...row.map((cell) => el("td", {}, cell))));
  return el("table", { className }, el("thead", {}, head), el("tbody", {}, ...body));
}

/**
 * A stretch of a scale, to stand in a table.
 * @param {number[]} ends
 * @param {number[]} scale Its least and greatest values.
 */
export function bar(ends, [least, most]) {
  const stretch = el("span");
  const share = (/** @type {number} */ length) => `${(100 * length) / (most - least || 1)}%`;
  stretch.style.marginLeft = share(Math.min(...ends) - least);
  stretch.style.width = share(Math.abs(ends[1] - ends[0]));
  return box("bar", stretch);
}

/** @param {Warning[]} warnings */
export function messageList(warnings, className = "warnings") {
  const messages = new Set(warnings.map((warning) => plain(warning.message)));
  return el("ul", { className }, ...[...messages].map((message) => el("li", {}, message)));
}

/**
 * Warnings, with the defaults that stood in listed more quietly after them.
 * @param {Warning[]} warnings
 */
export function warningList(warnings) {
  const assumed = warnings.filter((warning) => warning.code === "input-assumed");
  const notes = messageList(assumed, "notes");
  const count = notes.childElementCount;
  return box(
    "stack",
    messageList(warnings.filter((warning) => !assumed.includes(warning))),
    count > 2 ? fold(`${count} assumptions`, notes) : notes,
  );
}

/**
 * The terms of a loss, each drawn from where the one before it ended.
 * @param {Prediction} prediction
 */
export function termTable({ terms, pathLossDb }) {
  const sumsDb = terms.reduce((sums, term, index) => [...sums, sums[index] + term.lossDb], [0]);
  const scale = [Math.min(...sumsDb), Math.max(...sumsDb)];
  const rows = terms.map((term, index) => [
    capitalised(term.name),
    bar(sumsDb.slice(index, index + 2), scale),
    figure(term.lossDb),
  ]);
  return table(["Term", "", "Loss"], [...rows, [el("b", {}, "Path loss"), "", el("b", {}, figure(pathLossDb))]]);
}

/** @param {string} colour */
export function swatch(colour, className = "swatch") {
  const square = el("span", { className });
  square.style.background = colour;
  return square;
}

/**
 * One entry of a legend.
 * @param {import("./dom.js").Child[]} children
 */
export const key = (...children) => el("span", { className: "key" }, ...children);

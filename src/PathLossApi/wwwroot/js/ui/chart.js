import { box } from "./dom.js";

/**
 * @typedef {object} Series
 * @property {"line" | "dots" | "band"} kind
 * @property {string} colour
 * @property {number[][]} points Each [x, y], or for a band [x, lower, upper].
 *
 * @typedef {{value: number, label: string}} Mark A dashed line across the chart.
 * @typedef {{xLabel: string, yLabel: string, isLog: boolean, heightPx: number, markX?: Mark, markY?: Mark}} Frame
 * @typedef {{at: (value: number) => number, ticks: number[], from: number, to: number}} Scale
 */

const [LEFT, RIGHT, TOP, BOTTOM] = [52, 10, 8, 40];
const TICK_GAP_PX = 34;
const ROUND_NUMBERS = Array.from({ length: 12 }, (_, i) => [1, 2, 5].map((digit) => digit * 10 ** (i - 4))).flat();

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function shape(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  element.textContent = text;
  return element;
}

/**
 * Maps values onto pixels, with round ticks.
 * @param {number[]} values
 * @param {number} from
 * @param {number} to
 * @returns {Scale}
 */
function scale(values, from, to, isLog = false) {
  const warp = isLog ? Math.log10 : Number;
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = (warp(most) - warp(least) || 1) * 0.03;
  const [low, high] = [warp(least) - margin, warp(most) + margin];
  const step = ROUND_NUMBERS.find((size) => (most - least || 1) / size <= Math.abs(to - from) / TICK_GAP_PX) ?? 1;
  const even = Array.from({ length: 60 }, (_, i) => (Math.floor(least / step) + i) * step);
  const ticks = isLog && most > 5 * least ? ROUND_NUMBERS : even;
  return {
    from,
    to,
    at: (value) => from + ((warp(value) - low) / (high - low)) * (to - from),
    ticks: ticks.filter((tick) => warp(tick) >= low && warp(tick) <= high),
  };
}

/**
 * @param {Scale} x
 * @param {Scale} y
 * @param {Frame} frame
 */
function axes(x, y, { xLabel, yLabel }) {
  const text = (/** @type {number} */ tick) => String(Number(tick.toPrecision(6))).replace("-", "−");
  return [
    ...x.ticks.flatMap((tick) => [
      shape("path", { class: "grid", d: `M${x.at(tick)} ${y.from}V${y.to}` }),
      shape("text", { x: x.at(tick), y: y.from + 16 }, text(tick)),
    ]),
    ...y.ticks.flatMap((tick) => [
      shape("path", { class: "grid", d: `M${x.from} ${y.at(tick)}H${x.to}` }),
      shape("text", { class: "end", x: x.from - 6, y: y.at(tick) + 4 }, text(tick)),
    ]),
    shape("text", { x: (x.from + x.to) / 2, y: y.from + BOTTOM - 5 }, xLabel),
    shape("text", { transform: `translate(12 ${(y.from + y.to) / 2}) rotate(-90)` }, yLabel),
  ];
}

/**
 * @param {Scale} x
 * @param {Scale} y
 * @param {Frame} frame
 */
function marks(x, y, { markX, markY }) {
  const upright = markX && [
    shape("path", { class: "mark", d: `M${x.at(markX.value)} ${y.from}V${y.to}` }),
    shape("text", { class: "start", x: x.at(markX.value) + 6, y: y.from - 8 }, markX.label),
  ];
  const level = markY && y.at(markY.value);
  const flat = level &&
    level > y.to + 16 &&
    level < y.from && [
      shape("path", { class: "mark", d: `M${x.from} ${level}H${x.to}` }),
      shape("text", { class: "start", x: x.from + 6, y: level - 6 }, markY.label),
    ];
  return [...(upright || []), ...(flat || [])];
}

/**
 * @param {Series} series
 * @param {Scale} x
 * @param {Scale} y
 */
function trace({ kind, colour, points }, x, y) {
  const pixels = (/** @type {number} */ column) =>
    points.map((point) => `${x.at(point[0]).toFixed(1)},${y.at(point[column]).toFixed(1)}`);
  if (kind === "band") {
    return shape("polygon", { class: kind, fill: colour, points: [...pixels(1), ...pixels(2).reverse()].join(" ") });
  }
  return kind === "line"
    ? shape("polyline", { class: kind, stroke: colour, points: pixels(1).join(" ") })
    : shape("path", { class: kind, stroke: colour, d: `M${pixels(1).join("h0M")}h0` });
}

/**
 * A chart that is drawn again at each width, so that its text keeps its size.
 * @param {Series[]} series
 * @param {Frame} frame
 */
export function chart(series, frame) {
  const points = series.flatMap((one) => one.points);
  const xs = points.map((point) => point[0]);
  const ys = points.flatMap((point) => point.slice(1));
  const element = box("chart");
  element.style.height = `${frame.heightPx}px`;
  const draw = () => {
    if (element.clientWidth > 0 && points.length > 0) {
      const x = scale(xs, LEFT, element.clientWidth - RIGHT, frame.isLog);
      const y = scale(ys, frame.heightPx - BOTTOM, TOP);
      const svg = shape("svg", { role: "img", "aria-label": `${frame.yLabel} against ${frame.xLabel}` });
      svg.append(...axes(x, y, frame), ...series.map((one) => trace(one, x, y)), ...marks(x, y, frame));
      element.replaceChildren(svg);
    }
  };
  new ResizeObserver(draw).observe(element);
  return element;
}

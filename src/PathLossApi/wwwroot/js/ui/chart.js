/**
 * @typedef {object} Series
 * @property {"line" | "dots" | "band"} kind
 * @property {string} colour
 * @property {number[][]} points Each [x, y], or for a band [x, lower, upper].
 *
 * @typedef {{xLabel: string, yLabel: string, isLog: boolean, height: number, markX?: number}} Frame
 */

const WIDTH = 900;
const [LEFT, RIGHT, TOP, BOTTOM] = [56, 14, 10, 42];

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
 */
function scale(values, from, to, isLog = false) {
  const warp = isLog ? Math.log10 : Number;
  const [least, most] = [warp(Math.min(...values)), warp(Math.max(...values))];
  const margin = (most - least || 1) * 0.03;
  const [low, high] = [least - margin, most + margin];
  const powers = Array.from({ length: 12 }, (_, i) => 10 ** (i - 4)).flatMap((power) => [power, 2 * power, 5 * power]);
  const step = powers.find((size) => (high - low) / size <= Math.abs(to - from) / 35) ?? 1;
  const even = Array.from({ length: 40 }, (_, i) => (Math.ceil(low / step) + i) * step);
  return {
    at: (/** @type {number} */ value) => from + ((warp(value) - low) / (high - low)) * (to - from),
    ticks: (isLog ? powers : even).filter((tick) => warp(tick) >= low && warp(tick) <= high),
  };
}

/**
 * @param {Series[]} series
 * @param {Frame} frame
 */
export function chart(series, { xLabel, yLabel, isLog, height, markX }) {
  const all = series.flatMap((one) => one.points);
  const floor = height - BOTTOM;
  const x = scale(
    all.map((point) => point[0]),
    LEFT,
    WIDTH - RIGHT,
    isLog,
  );
  const y = scale(
    all.flatMap((point) => point.slice(1)),
    floor,
    TOP,
  );
  const text = (/** @type {number} */ tick) => String(Number(tick.toPrecision(6))).replace("-", "−");
  const path = (/** @type {number[][]} */ points, column = 1) =>
    points.map((point) => `${x.at(point[0]).toFixed(1)},${y.at(point[column]).toFixed(1)}`).join(" ");
  const svg = shape("svg", {
    class: "chart",
    viewBox: `0 0 ${WIDTH} ${height}`,
    role: "img",
    "aria-label": `${yLabel} against ${xLabel}`,
  });
  for (const tick of x.ticks) {
    svg.append(shape("path", { class: "grid", d: `M${x.at(tick)} ${TOP}V${floor}` }));
    svg.append(shape("text", { x: x.at(tick), y: floor + 16, "text-anchor": "middle" }, text(tick)));
  }
  for (const tick of y.ticks) {
    svg.append(shape("path", { class: "grid", d: `M${LEFT} ${y.at(tick)}H${WIDTH - RIGHT}` }));
    svg.append(shape("text", { x: LEFT - 6, y: y.at(tick) + 4, "text-anchor": "end" }, text(tick)));
  }
  svg.append(shape("text", { x: (LEFT + WIDTH) / 2, y: height - 6, "text-anchor": "middle" }, xLabel));
  svg.append(shape("text", { transform: `translate(14 ${floor / 2}) rotate(-90)`, "text-anchor": "middle" }, yLabel));
  for (const { kind, colour, points } of series) {
    if (kind === "band") {
      svg.append(
        shape("polygon", { points: `${path(points)} ${path(points.toReversed(), 2)}`, fill: colour, opacity: 0.14 }),
      );
    } else if (kind === "line") {
      svg.append(shape("polyline", { points: path(points), fill: "none", stroke: colour, "stroke-width": 2.5 }));
    } else {
      const d = points.map((point) => `M${path([point])}h0`).join("");
      svg.append(shape("path", { d, stroke: colour, "stroke-width": 5, "stroke-linecap": "round", opacity: 0.6 }));
    }
  }
  if (markX !== undefined) {
    svg.append(shape("path", { class: "mark", d: `M${x.at(markX)} ${TOP}V${floor}` }));
  }
  return svg;
}

import { distinct, DISTINCT_COUNT } from "../ui/display.js";

/**
 * A map with what it was asked for.
 * @typedef {object} Heatmap
 * @property {import("../service/types.js").Coverage} answer
 * @property {import("../service/types.js").Bounds} bounds
 * @property {import("./layers.js").Layer} layer
 * @property {number} limit
 * @property {import("../project/document.js").Radio[]} radios In the order that `bestServer` counts.
 * @property {OffscreenCanvas} [picture] Left out where the answer lacks the layer.
 */

const SHADES = 64;
const OUT_OF_SCOPE_ALPHA = 46;

/** @param {string} hex */
const channelsOf = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/**
 * @param {import("./layers.js").Stop[]} stops
 * @returns {(value: number) => number[]} Red, green and blue.
 */
export function blender(stops) {
  const spans = stops.slice(1).map((end, index) => {
    const [low, high] = [channelsOf(stops[index].colour), channelsOf(end.colour)];
    const shades = Array.from({ length: SHADES + 1 }, (_, shade) =>
      low.map((channel, i) => channel + ((high[i] - channel) * shade) / SHADES),
    );
    return { from: stops[index].value, to: end.value, shades };
  });
  return (value) => {
    const { from, to, shades } = spans.findLast((span) => value >= span.from) ?? spans[0];
    return shades[Math.round(SHADES * Math.min(Math.max((value - from) / (to - from), 0), 1))];
  };
}

/**
 * Each radio takes the colour whose nearest user is furthest away, so that neighbours differ.
 * @param {{x: number, y: number}[]} radios
 */
export function serverColours(radios) {
  /** @type {number[]} */
  const chosen = [];
  for (const { x, y } of radios) {
    const nearestM = new Array(DISTINCT_COUNT).fill(Infinity);
    chosen.forEach((colour, i) => {
      nearestM[colour] = Math.min(nearestM[colour], Math.hypot(x - radios[i].x, y - radios[i].y));
    });
    chosen.push(nearestM.indexOf(Math.max(...nearestM)));
  }
  return chosen.map(distinct);
}

/**
 * A layer as a picture of one pixel to a cell, north up. What is out of scope is faint.
 * @param {Heatmap} heatmap
 */
export function paint({ answer, layer, limit, radios }) {
  /** @type {(number | boolean | null)[] | undefined} */
  const values = Reflect.get(answer, layer.id);
  if (!values) {
    return undefined;
  }
  const { columns, rows } = answer.grid;
  const servers = layer.ramp ? [] : serverColours(radios).map(channelsOf);
  const colourOf = layer.ramp ? blender(layer.ramp(limit).stops) : (/** @type {number} */ index) => servers[index];
  const image = new ImageData(columns, rows);
  values.forEach((value, cell) => {
    // A cell with no value, such as a second signal where there is one access point, fails.
    const [red, green, blue] = colourOf(value === null ? -Infinity : Number(value)) ?? [0, 0, 0];
    const at = 4 * ((rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns));
    image.data[at] = red;
    image.data[at + 1] = green;
    image.data[at + 2] = blue;
    image.data[at + 3] = (answer.inScope?.[cell] ?? true) ? 255 : OUT_OF_SCOPE_ALPHA;
  });
  const picture = new OffscreenCanvas(columns, rows);
  picture.getContext("2d")?.putImageData(image, 0, 0);
  return picture;
}

import { distinct } from "../ui/display.js";

/** @import { Coverage } from "../service/types.js" */

/**
 * Colours are blended between stops, which rise in value. Two at one value make an edge.
 * @typedef {{value: number, colour: string}} Stop
 * @typedef {{title: string, stops: Stop[], ticks: number[], factor: number}} Ramp Ticks are shown times the factor.
 */

export const LAYERS = [
  ["receivedDbm", "Level"],
  ["coverageProbability", "Probability"],
  ["bestServer", "Best server"],
  ["sigmaDb", "Spread σ"],
];

/** Viridis, less its darkest end, on which walls would not show. */
const COVERED = ["#39689b", "#25858e", "#1fa187", "#4ac16d", "#a0da39", "#fde725"];
const UNCOVERED = ["#dfe3e8", "#a3abb6"];
const SPREAD = ["#fff3d6", "#fdd08a", "#f59e5b", "#dc6a5c", "#a8497a"];
const SHADES = 256;

/**
 * @param {string[]} colours
 * @param {number} from
 * @param {number} to
 * @returns {Stop[]}
 */
function spaced(colours, from, to) {
  return colours.map((colour, index) => ({ colour, value: from + ((to - from) * index) / (colours.length - 1) }));
}

/**
 * The colours of a layer of numbers. Places that are not covered are grey.
 * @param {string} layer
 * @param {Coverage} map
 * @returns {Ramp}
 */
export function rampOf(layer, map) {
  if (layer === "sigmaDb") {
    return { title: "Spread σ (dB)", stops: spaced(SPREAD, 0, 20), ticks: [0, 5, 10, 15, 20], factor: 1 };
  }
  if (layer === "coverageProbability") {
    const stops = [...spaced(UNCOVERED, 0, 0.5), ...spaced(COVERED, 0.5, 1)];
    return { title: "Chance of coverage (%)", stops, ticks: [0, 0.25, 0.5, 0.75, 0.9, 1], factor: 100 };
  }
  const edgeDbm = map.summary.sensitivityDbm;
  return {
    title: "Received level (dBm)",
    stops: [...spaced(UNCOVERED, edgeDbm - 20, edgeDbm), ...spaced(COVERED, edgeDbm, edgeDbm + 30)],
    ticks: [-20, -10, 0, 10, 20, 30].map((aboveDb) => edgeDbm + aboveDb),
    factor: 1,
  };
}

/** @param {string} hex */
const channelsOf = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/**
 * @param {Stop[]} stops
 * @returns {(value: number) => number[]} Red, green and blue.
 */
function blender(stops) {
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
 * A layer as a picture of one pixel to a cell, north up; nothing where the map lacks that layer.
 * @param {string} layer
 * @param {Coverage} map
 */
export function paint(layer, map) {
  /** @type {(number | null)[] | undefined} */
  const values = Reflect.get(map, layer);
  if (!values) {
    return undefined;
  }
  const { columns, rows } = map.grid;
  const servers = map.summary.servers.map((_, index) => channelsOf(distinct(index)));
  const colourOf =
    layer === "bestServer" ? (/** @type {number} */ index) => servers[index] : blender(rampOf(layer, map).stops);
  const image = new ImageData(columns, rows);
  values.forEach((value, cell) => {
    if (value !== null) {
      const at = 4 * ((rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns));
      image.data.set(colourOf(value), at);
      image.data[at + 3] = 255;
    }
  });
  const picture = new OffscreenCanvas(columns, rows);
  picture.getContext("2d")?.putImageData(image, 0, 0);
  return picture;
}

import { distinct, figure, percent } from "../ui/display.js";

/** @import { Coverage } from "../service/types.js" */
/** @typedef {{colours: string[], labels: string[], classOf: (value: number) => number}} Legend */

export const LAYERS = [
  ["receivedDbm", "Level"],
  ["coverageProbability", "Probability"],
  ["bestServer", "Best server"],
  ["sigmaDb", "Spread σ"],
];

/** Viridis, from bright to dark. */
const RAMP = ["#fde725", "#a0da39", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#46327e"];
const Z90 = 1.645;

/**
 * @param {number[]} edges Six, falling.
 * @param {(edge: number) => string} format
 * @returns {Legend}
 */
function stepped(edges, format, colours = RAMP) {
  return {
    colours,
    labels: [...edges.map((edge) => `≥ ${format(edge)}`), "less"],
    classOf: (value) => edges.filter((edge) => value < edge).length,
  };
}

/**
 * @param {string} layer
 * @param {Coverage} map
 * @returns {Legend}
 */
export function legendOf(layer, map) {
  if (layer === "bestServer") {
    const labels = map.summary.servers.map((server) => server.id);
    return { colours: labels.map((_, index) => distinct(index)), labels, classOf: Number };
  }
  if (layer === "coverageProbability") {
    return stepped([0.99, 0.95, 0.9, 0.75, 0.5, 0.25], percent);
  }
  if (layer === "sigmaDb") {
    return stepped([16, 13, 11, 9, 7, 5], (edge) => figure(edge, "dB", 0), RAMP.toReversed());
  }
  const edges = [27, 17, 7, 0, -8, -18].map((above) => map.summary.sensitivityDbm + above);
  return stepped(edges, (edge) => figure(edge, "dBm", 0));
}

/**
 * A layer as a picture of one pixel to a cell, north up.
 * @param {string} layer
 * @param {Coverage} map
 */
export function paint(layer, map) {
  const { columns, rows } = map.grid;
  const { colours, classOf } = legendOf(layer, map);
  const channels = colours.map((hex) => [...[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)), 255]);
  const image = new ImageData(columns, rows);
  /** @type {number[] | undefined} */
  const values = Reflect.get(map, layer);
  values?.forEach((value, cell) => {
    const row = rows - 1 - Math.floor(cell / columns);
    image.data.set(channels[classOf(value)], 4 * (row * columns + (cell % columns)));
  });
  const picture = new OffscreenCanvas(columns, rows);
  picture.getContext("2d")?.putImageData(image, 0, 0);
  return picture;
}

/**
 * @param {Coverage} map
 * @param {number[]} point
 */
export function cellAt({ grid }, [x, y]) {
  const column = Math.floor((x - grid.minX) / grid.resolutionM);
  const row = Math.floor((y - grid.minY) / grid.resolutionM);
  return column >= 0 && column < grid.columns && row >= 0 && row < grid.rows ? row * grid.columns + column : undefined;
}

/**
 * A cell in words. Its band is that of a normal spread; a click gives the exact one.
 * @param {Coverage} map
 * @param {number} cell
 */
export function describeCell(map, cell) {
  const [level, sigma] = [map.receivedDbm[cell], map.sigmaDb?.[cell]];
  const server = map.summary.servers[map.bestServer[cell]].id;
  if (sigma === undefined) {
    return `${figure(level, "dBm")} from ${server}`;
  }
  const band = `${figure(level - Z90 * sigma, "", 0)} to ${figure(level + Z90 * sigma, "dBm", 0)}`;
  return `${figure(level, "dBm")} from ${server} · 90 % band ${band} · σ ${figure(sigma)} · ${percent(map.coverageProbability?.[cell])} covered`;
}

import { commonWords, nameOf } from "../project/access-points.js";
import { isDirectional } from "../project/antennas.js";
import { channelAt, isSameBand } from "../project/bands.js";
import { figure } from "../ui/display.js";
import { blender } from "./heatmap.js";
import { FAILING, SELECTED } from "./pen.js";

/** @import { Pen } from "./pen.js" */
/** @import { Radio, Reading } from "../project/document.js" */

const BOX = "#1d2b45";
const ARROW_PX = 17;

/** With more room than this for each, markers have their full size and their labels. */
const ROOMY_PX = 105;

/** How much stronger a reading is than its prediction, in dB. */
export const ERROR_RAMP = {
  stops: ["#b2182b", "#ef8a62", "#ffffff", "#67a9cf", "#2166ac"].map((colour, i) => ({ colour, value: 7.5 * i - 15 })),
  ticks: [-15, -10, -5, 0, 5, 10, 15],
};

const errorColour = blender(ERROR_RAMP.stops);

/**
 * The side in pixels of each marker's share of the floor.
 * @param {Pen} pen
 * @param {import("../service/types.js").Bounds} extent
 * @param {number} count
 */
export function roomPx({ camera }, { minX, minY, maxX, maxY }, count) {
  return camera.pixelsPerM * Math.sqrt(((maxX - minX) * (maxY - minY)) / Math.max(count, 1));
}

/**
 * @param {Pen} pen
 * @param {Radio} radio
 * @param {number} radius
 * @param {string} colour
 */
function drawDirection(pen, { x, y, antenna }, radius, colour) {
  if (!isDirectional(antenna)) {
    return;
  }
  const at = (/** @type {number} */ turnDeg, /** @type {number} */ lengthPx) => {
    const bearing = (((antenna?.azimuthDeg ?? 0) + turnDeg) * Math.PI) / 180;
    const lengthM = lengthPx / pen.camera.pixelsPerM;
    return [x + lengthM * Math.sin(bearing), y + lengthM * Math.cos(bearing)];
  };
  const tipPx = ARROW_PX * Math.min(radius / 9, 1) + radius;
  const shaft = [[x, y], at(0, tipPx)];
  pen.highlight([shaft, [at(-14, tipPx * 0.76), at(0, tipPx), at(14, tipPx * 0.76)]], colour, 2);
}

/**
 * A disc with the channel in it. An access point with no radio in the band is a small ring.
 * @param {Pen} pen
 * @param {Radio[]} boxes
 * @param {{bandMhz: number, selected: Set<unknown>, room: number}} look
 */
export function drawAccessPoints(pen, boxes, { bandMhz, selected, room }) {
  const fullRadius = room >= 70 ? 10 : Math.max(room / 11, 2.5);
  const isLive = (/** @type {Radio} */ radio) => isSameBand(radio.frequencyMhz, bandMhz);
  for (const radio of boxes) {
    const point = [radio.x, radio.y];
    const colour = selected.has(radio) ? SELECTED : BOX;
    if (!isLive(radio)) {
      pen.dot(point, Math.min(fullRadius, 4), "#fff", selected.has(radio) ? SELECTED : "#6b7686");
      continue;
    }
    const radius = selected.size === 1 && selected.has(radio) ? 11 : fullRadius;
    drawDirection(pen, radio, radius, colour);
    pen.dot(point, radius, colour, "#fff", Math.min(radius / 4, 1.5));
    if (radius >= 10) {
      const channel = String(channelAt(radio.frequencyMhz) ?? "");
      pen.text(point, channel, "#fff", channel.length > 2 ? 8.5 : 10);
    }
  }
  const prefix = boxes.length > 1 ? commonWords(boxes.map(nameOf)) : "";
  for (const radio of boxes) {
    const isChosen = selected.size === 1 && selected.has(radio);
    if (isChosen || (room >= ROOMY_PX && isLive(radio))) {
      // Words that every name starts with tell nothing apart, unless they are as short as "AP".
      const name = (prefix.length > 3 && nameOf(radio).slice(prefix.length).trim()) || nameOf(radio);
      pen.label([radio.x, radio.y], name.slice(0, 28), 13, isChosen);
    }
  }
}

/**
 * Readings, coloured by their error. Where several share a spot, the largest error is on top. A cross was not heard.
 * @param {Pen} pen
 * @param {Reading[]} readings
 * @param {{errorOf: (reading: Reading) => number | undefined, selected: Set<unknown>, room: number}} look
 */
export function drawReadings(pen, readings, { errorOf, selected, room }) {
  const radius = Math.min(Math.max(room / 7, 2.5), 6.5);
  const sizeOf = (/** @type {Reading} */ reading) => Math.abs(errorOf(reading) ?? 0);
  const heard = readings.filter((reading) => !reading.unheard).sort((a, b) => sizeOf(a) - sizeOf(b));
  const armM = radius / pen.camera.pixelsPerM;
  const crosses = readings
    .filter((reading) => reading.unheard)
    .flatMap(({ x, y }) => [-armM, armM].map((rise) => [-1, 1].map((side) => [x + side * armM, y + side * rise])));
  pen.stroke(crosses, pen.theme.paper, 3.5);
  pen.stroke(crosses, pen.theme.ink, 1.6);
  for (const reading of heard) {
    const errorDb = errorOf(reading);
    const colour = errorDb === undefined ? "#b7bdc7" : `rgb(${errorColour(errorDb).join()})`;
    pen.dot([reading.x, reading.y], radius, colour, BOX, 1);
  }
  for (const reading of readings.filter((one) => selected.has(one))) {
    pen.dot([reading.x, reading.y], radius + 3, "#0000", SELECTED, 2.5);
  }
  const topmost = new Map(heard.map((reading) => [`${reading.x} ${reading.y}`, reading]));
  for (const reading of room >= ROOMY_PX ? topmost.values() : []) {
    const errorDb = errorOf(reading);
    if (errorDb !== undefined) {
      pen.label([reading.x, reading.y], `${errorDb >= 0.5 ? "+" : ""}${figure(errorDb, "dB", 0)}`, radius + 2);
    }
  }
}

/**
 * @param {Pen} pen
 * @param {{x: number, y: number, number: number}[]} gaps
 */
export function drawGaps(pen, gaps) {
  for (const { x, y, number } of gaps) {
    pen.dot([x, y], 9, "#fff", FAILING, 2.5);
    pen.text([x, y], String(number), FAILING, 11);
  }
}

/**
 * @param {Pen} pen
 * @param {number[][][]} paths The routes or rays to one point, the strongest first.
 */
export function drawPaths(pen, [strongest, ...others]) {
  if (strongest) {
    pen.stroke(others, `${SELECTED}a0`, 1.2);
    pen.highlight([strongest], SELECTED, 2);
    pen.dot(strongest[strongest.length - 1], 5, SELECTED);
  }
}

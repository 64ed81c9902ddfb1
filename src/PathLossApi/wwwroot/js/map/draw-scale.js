import { METRES_PER } from "../project/units.js";

/** @import { Pen } from "./pen.js" */

const LONGEST_BAR_PX = 110;
const WIDEST_GRID_PX = 60;

/**
 * The longest round length that is no longer than this.
 * @param {number} longest
 */
function roundLength(longest) {
  const power = 10 ** Math.floor(Math.log10(longest));
  return power * ([5, 2].find((step) => step * power <= longest) ?? 1);
}

/**
 * Faint squares of a round size, to draw on.
 * @param {Pen} pen
 * @param {import("../project/units.js").LengthUnit} unit
 */
export function drawGrid(pen, unit) {
  const { camera } = pen;
  const sideM = METRES_PER[unit] * roundLength(WIDEST_GRID_PX / camera.pixelsPerM / METRES_PER[unit]);
  const [[left, top], [right, bottom]] = [camera.toPlan([0, 0]), camera.toPlan([camera.widthPx, camera.heightPx])];
  const marks = (/** @type {number} */ from, /** @type {number} */ to) =>
    Array.from({ length: Math.ceil((to - from) / sideM) }, (_, i) => (Math.ceil(from / sideM) + i) * sideM);
  const upright = marks(left, right).map((x) => [bottom, top].map((y) => [x, y]));
  const level = marks(bottom, top).map((y) => [left, right].map((x) => [x, y]));
  pen.stroke([...upright, ...level], "#8892a01c", 1);
}

/**
 * @param {Pen} pen
 * @param {import("../project/units.js").LengthUnit} unit
 */
export function drawScaleBar({ context, camera, theme }, unit) {
  const pixelsPerUnit = camera.pixelsPerM * METRES_PER[unit];
  const length = roundLength(LONGEST_BAR_PX / pixelsPerUnit);
  const text = `${Number(length.toPrecision(2))} ${unit}`;
  const [width, y] = [length * pixelsPerUnit, camera.heightPx - 20];
  Object.assign(context, { fillStyle: theme.paper, textAlign: "left", font: `500 11px ${theme.font}` });
  context.beginPath();
  context.roundRect(8, y - 10, width + context.measureText(text).width + 22, 20, 5);
  context.fill();
  context.fillStyle = theme.ink;
  context.fillRect(16, y - 1, width, 2);
  context.fillText(text, 22 + width, y);
}

import { closed } from "./pen.js";
import { wallsByStyle } from "./wall-styles.js";

/** @import { Pen } from "./pen.js" */
/** @import { Floor } from "../service/types.js" */

/** At this scale walls have their full width; further out they are thinner, so that small rooms stay open. */
const CLOSE_PIXELS_PER_M = 16;

export const ZONE_COLOURS = { required: "#0b7fe8", excluded: "#7d8794", "no-mounting": "#e07b00" };

const AREA_COLOUR = "#a8763e";

/**
 * @param {Pen} pen
 * @param {import("./heatmap.js").Heatmap} heatmap
 * @param {number} opacity
 */
export function drawHeatmap({ context, camera }, { picture, bounds, answer: { grid } }, opacity) {
  if (!picture) {
    return;
  }
  const [left, top] = camera.toScreen([bounds.minX, bounds.maxY]);
  const [right, bottom] = camera.toScreen([bounds.maxX, bounds.minY]);
  const [x, y] = camera.toScreen([grid.minX, grid.minY + grid.rows * grid.resolutionM]);
  const cellPx = grid.resolutionM * camera.pixelsPerM;
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  context.globalAlpha = opacity;
  context.drawImage(picture, x, y, grid.columns * cellPx, grid.rows * cellPx);
  context.restore();
}

/**
 * @param {Pen} pen
 * @param {Floor} floor
 * @param {import("../service/types.js").Plan} plan
 * @param {boolean} isReview
 */
export function drawWalls(pen, floor, plan, isReview) {
  const weight = Math.min(Math.max(pen.camera.pixelsPerM / CLOSE_PIXELS_PER_M, isReview ? 0.9 : 0.35), 1.25);
  for (const { style, walls } of wallsByStyle(floor.walls ?? [], plan).reverse()) {
    const lines = walls.map((wall) => [wall.from, wall.to]);
    pen.stroke(lines, wallColour(style, pen.theme.isDark, isReview), style.widthPx * weight);
  }
}

/**
 * @param {import("./wall-styles.js").WallStyle} style
 * @param {boolean} isDark
 * @param {boolean} isReview
 */
export function wallColour(style, isDark, isReview) {
  return (isReview && style.review) || (isDark ? style.dark : style.light);
}

/**
 * The walls of the floor beneath, to line this one up with.
 * @param {Pen} pen
 * @param {Floor} floor
 */
export function drawGhost(pen, floor) {
  const lines = (floor.walls ?? []).map((wall) => [wall.from, wall.to]);
  pen.stroke(lines, `${ZONE_COLOURS.excluded}55`, 1, [3, 4]);
}

/**
 * The outline, holes and attenuating areas.
 * @param {Pen} pen
 * @param {Floor} floor
 * @param {boolean} isEdited
 */
export function drawStructure(pen, floor, isEdited) {
  const [outline, holes, areas] = [floor.outline, floor.holes, floor.areas].map((polygons) =>
    (polygons ?? []).map((polygon) => closed(polygon.points)),
  );
  pen.fill(areas, `${AREA_COLOUR}${isEdited ? "44" : "1c"}`);
  pen.stroke(holes, pen.theme.ink, 1, [5, 4]);
  if (isEdited) {
    pen.stroke(areas, AREA_COLOUR, 1);
    pen.fill(holes, `${ZONE_COLOURS.excluded}44`);
    pen.stroke(outline, pen.theme.accent, 2, [8, 5]);
  }
}

/**
 * @param {Pen} pen
 * @param {Floor} floor
 */
export function drawZones(pen, floor) {
  for (const { points, kind = "required" } of floor.zones ?? []) {
    pen.fill([points], `${ZONE_COLOURS[kind]}${kind === "required" ? "1a" : "55"}`);
    pen.stroke([closed(points)], ZONE_COLOURS[kind], kind === "required" ? 2.5 : 1.2);
  }
}

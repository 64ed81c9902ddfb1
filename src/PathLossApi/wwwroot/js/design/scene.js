// What the map shows in each step.

import { ACCESS_POINTS, READINGS } from "../editor/kinds.js";
import { drawGhost, drawHeatmap, drawStructure, drawWalls, drawZones, ZONE_COLOURS } from "../map/draw-floor.js";
import { drawGrid, drawScaleBar } from "../map/draw-scale.js";
import { drawAccessPoints, drawGaps, drawPaths, drawReadings, ERROR_RAMP, roomPx } from "../map/draw-markers.js";
import { colourBar, layerLegend, wallLegend } from "../map/legend.js";
import { SELECTED } from "../map/pen.js";
import { levelOf, verticesOf } from "../project/floors.js";
import { boundsOf, cornersOf } from "../project/geometry.js";
import { key, swatch } from "../ui/display.js";
import { box } from "../ui/dom.js";
import { linesOf } from "./inspectors/path.js";
import { ZONE_KINDS } from "./inspectors/polygons.js";
import { gapsOf } from "./verdict.js";

/** @import { Design } from "./view.js" */

/**
 * What "fit" fits: all that is drawn, or the drawing while nothing is.
 * @param {Design} design
 */
export function boundsInView({ store, canvas }) {
  const drawing = verticesOf(store.floor).length < 8 ? canvas.drawings.cornersOf(store.floor.image) : [];
  return boundsOf(drawing.length > 0 ? drawing : cornersOf(store.extent));
}

/** Walls are reviewed against their drawing while the building is edited. @param {Design} design */
const isReview = ({ step, store }) => step.id === "building" && Boolean(store.floor.image);

/**
 * @param {import("../map/pen.js").Pen} pen
 * @param {Design} design
 */
function drawBuilding(pen, design) {
  const { store, step, canvas } = design;
  const { floor, project } = store;
  const { heatmap } = design.analysis.map;
  const isEdited = step.id === "building";
  const below = project.plan.floors.find((other) => levelOf(other) === store.level - 1);
  if (isEdited && !floor.image) {
    drawGrid(pen, store.view.unit);
  }
  if (heatmap && step.mapOpacity > 0) {
    drawHeatmap(pen, heatmap, step.mapOpacity * (pen.theme.isDark ? 0.72 : 1));
  }
  const opacity = store.needsScale ? 1 : isEdited ? 0.55 : 0.28;
  const isShown = floor.image && canvas.drawings.draw(pen, floor.image, opacity);
  canvas.element.dataset.drawing = isShown ? "shown" : "none";
  if (below && isEdited) {
    drawGhost(pen, below);
  }
  drawStructure(pen, floor, isEdited);
  if (step.id === "requirement") {
    drawZones(pen, floor);
  }
  drawWalls(pen, floor, project.plan, isReview(design));
}

/**
 * @param {import("../map/pen.js").Pen} pen
 * @param {Design} design
 */
export function drawScene(pen, design) {
  const { store, editor, analysis, step } = design;
  const selected = new Set(editor.items);
  const inspection = analysis.inspection.value;
  const { extent } = store;
  drawBuilding(pen, design);
  drawPaths(pen, inspection ? linesOf(inspection) : []);
  if (step.id === "survey") {
    const readings = READINGS.itemsOn(store);
    const comparisons = analysis.comparisons();
    const room = roomPx(pen, extent, new Set(readings.map(({ x, y }) => `${x} ${y}`)).size);
    drawReadings(pen, readings, { errorOf: (reading) => comparisons.get(reading)?.errorDb, selected, room });
  }
  if (step.mapOpacity > 0) {
    const boxes = ACCESS_POINTS.itemsOn(store);
    const room = roomPx(pen, extent, store.onFloor(store.radios).length);
    drawAccessPoints(pen, boxes, { bandMhz: store.project.bandMhz, selected, room });
  }
  if (step.mapOpacity === 1) {
    drawGaps(pen, store.onFloor(gapsOf(design)));
  }
  editor.tool.draw?.(pen);
  if (editor.cursor) {
    pen.dot(editor.cursor, 4, SELECTED);
  }
  if (!store.needsScale) {
    drawScaleBar(pen, store.view.unit);
  }
}

/** @param {Design} design */
export function mapLegend(design) {
  const { store, step, analysis } = design;
  const { heatmap } = analysis.map;
  if (step.id === "requirement") {
    const keys = ZONE_KINDS.map(([kind, name]) => key(swatch(Reflect.get(ZONE_COLOURS, kind)), name));
    return [box("row legend", ...keys)];
  }
  const hasReadings = step.id === "survey" && store.project.survey.readings.length > 0;
  return [
    hasReadings
      ? box("row", colourBar("Reading − prediction (dB)", ERROR_RAMP), key("✕ Not heard"))
      : wallLegend(store.floor, store.project.plan, isReview(design)),
    heatmap && step.mapOpacity > 0 && layerLegend(heatmap),
  ];
}

import { nameOf } from "../project/access-points.js";
import { figure } from "../ui/display.js";

/** @import { Heatmap } from "./heatmap.js" */

export const Z90 = 1.645;

/**
 * @param {Heatmap} heatmap
 * @param {number[]} point
 */
function cellAt({ answer: { grid } }, [x, y]) {
  const column = Math.floor((x - grid.minX) / grid.resolutionM);
  const row = Math.floor((y - grid.minY) / grid.resolutionM);
  return column >= 0 && column < grid.columns && row >= 0 && row < grid.rows ? row * grid.columns + column : -1;
}

/**
 * The strongest radio at a point.
 * @param {Heatmap | undefined} heatmap
 * @param {number[]} point
 * @returns {import("../project/document.js").Radio | undefined}
 */
export const serverAt = (heatmap, point) => heatmap?.radios[heatmap.answer.bestServer?.[cellAt(heatmap, point)] ?? -1];

/**
 * @param {Heatmap} heatmap
 * @param {number} cell
 */
function layerValue({ answer, layer }, cell) {
  const value = Reflect.get(answer, layer.id)?.[cell];
  if (layer.id === "passes") {
    return value ? "Passes" : "Fails";
  }
  const isNews = layer.unit && layer.id !== "receivedDbm";
  const shown = typeof value === "number" ? figure(value * (layer.factor ?? 1), layer.unit, 0) : "none";
  return isNews && `${layer.name}: ${shown}`;
}

/**
 * A point of the map in words. Its band is that of a normal spread; a click gives the exact one.
 * @param {Heatmap | undefined} heatmap
 * @param {number[]} point
 */
export function describePoint(heatmap, point) {
  const server = serverAt(heatmap, point);
  if (!heatmap || !server) {
    return "";
  }
  const cell = cellAt(heatmap, point);
  const levelDbm = heatmap.answer.receivedDbm?.[cell] ?? NaN;
  const sigmaDb = heatmap.answer.sigmaDb?.[cell];
  const band =
    typeof sigmaDb === "number" &&
    `90 % band ${figure(levelDbm - Z90 * sigmaDb, "", 0)} to ${figure(levelDbm + Z90 * sigmaDb, "dBm", 0)}`;
  const parts = [layerValue(heatmap, cell), `${figure(levelDbm, "dBm")} from ${nameOf(server)}`, band];
  return parts.filter(Boolean).join(" · ");
}

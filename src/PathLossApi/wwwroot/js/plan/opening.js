import { send } from "../service/api.js";
import { exampleFile } from "../ui/files.js";

/** @import { Drawing } from "./document.js" */

/** @returns {Drawing} */
export const blankPlan = () => ({
  name: "New plan",
  plan: { formatVersion: 1, floors: [{ level: 0, walls: [] }] },
  transmitters: [],
});

/** @returns {Promise<Drawing>} */
export async function examplePlan() {
  const { plan, transmitters, level } = JSON.parse(await (await exampleFile("office.json")).text());
  return { name: "Example office", plan, transmitters, level };
}

/**
 * A plan that this page saved opens as it is, once the service has accepted it; any other file is imported.
 * @param {File} file
 * @param {import("./document.js").ImportOptions} options
 * @param {AbortSignal} signal
 * @returns {Promise<Drawing>}
 */
export async function openPlan(file, options, signal) {
  const saved = await savedPlan(file);
  if (saved) {
    const probe = { x: 0, y: 0, level: saved.plan.floors[0]?.level, frequencyMhz: 2400 };
    const transmitters = saved.transmitters.length > 0 ? saved.transmitters : [probe];
    const bounds = { minX: 0, minY: 0, maxX: 1, maxY: 1 };
    const body = { plan: saved.plan, transmitters, bounds, resolutionM: 1, layers: [] };
    await send({ route: "v1/coverage", body }, signal);
    return saved;
  }
  /** @type {import("../service/types.js").Imported} */
  const imported = await send({ route: "v1/plans/import", file, body: options }, signal);
  const { plan, transmitters, units, drawingLayers, warnings } = imported;
  const origin = { file, units, maxThicknessM: options.maxThicknessM, layers: drawingLayers, warnings };
  return { name: file.name, plan, transmitters, origin };
}

/**
 * @param {File} file
 * @returns {Promise<Drawing | undefined>}
 */
async function savedPlan(file) {
  try {
    const json = JSON.parse(await file.text());
    const plan = json.plan ?? json;
    const transmitters = Array.isArray(json.transmitters) ? json.transmitters : [];
    return Array.isArray(plan.floors) ? { name: file.name, plan, transmitters, level: json.level } : undefined;
  } catch {
    return undefined;
  }
}

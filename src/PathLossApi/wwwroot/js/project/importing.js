import { send } from "../service/api.js";
import { copyOf } from "./copy.js";
import { levelOf, transformFloor } from "./floors.js";

/** @import { Imported, ImportOptions } from "../service/types.js" */
/** @import { Project, Source } from "./document.js" */

/** A picture is shown at this width until its scale is known. */
const PROVISIONAL_WIDTH_M = 100;

/** @param {File} file */
async function isPictureOrPdf(file) {
  const start = new TextDecoder("latin1").decode(await file.slice(0, 8).arrayBuffer());
  return /^(%PDF|.PNG|\xff\xd8)/.test(start);
}

/**
 * How to read a file at first: a picture or a PDF is only shown, since its walls cannot be traced without a scale.
 * @param {File} file
 * @returns {Promise<ImportOptions>}
 */
export const firstOptions = async (file) =>
  (await isPictureOrPdf(file)) ? { imageOnly: true, widthM: PROVISIONAL_WIDTH_M } : {};

/**
 * @param {File} file
 * @param {ImportOptions} options
 * @param {AbortSignal} signal
 * @returns {Promise<{imported: Imported, source: Source}>}
 */
export async function importFile(file, options, signal) {
  /** @type {Imported} */
  const imported = await send({ route: "v1/plans/import", file, body: options }, signal);
  const { format, units, pages, drawingLayers, warnings, plan } = imported;
  const level = plan.floors.length === 1 ? levelOf(plan.floors[0]) : undefined;
  const source = { file, options, level, format, units, pages, layers: drawingLayers ?? [], warnings: warnings ?? [] };
  return { imported, source };
}

/**
 * Puts an import's walls and drawing on the floor that its source names, or in place of the whole building.
 * Radios stay, and so does whatever was drawn by hand where the file has none of that kind.
 * @param {Project} project
 * @param {Imported} imported
 * @param {Source} source
 */
export function adopt(project, { plan }, source) {
  const floorAt = (/** @type {number} */ level) => project.plan.floors.find((floor) => levelOf(floor) === level);
  const materials = { ...project.plan.materials, ...plan.materials };
  const floor = source.level === undefined ? undefined : floorAt(source.level);
  if (floor) {
    const [read] = copyOf(plan.floors);
    transformFloor({ transmitters: [], survey: { readings: [], transmitters: [] } }, read, { shift: source.shift });
    for (const name of /** @type {const} */ (["outline", "holes", "areas", "zones"])) {
      Reflect.set(floor, name, read[name]?.length ? read[name] : floor[name]);
    }
    Object.assign(floor, { walls: read.walls, image: read.image });
    project.plan.materials = materials;
  } else {
    const floors = plan.floors.map((read) => ({ ...read, zones: floorAt(levelOf(read))?.zones ?? read.zones }));
    project.plan = { ...plan, floors };
  }
  project.view.source = source;
}

/**
 * A project or a plan that was saved as JSON; nothing for any other file.
 * @param {File} file
 * @returns {Promise<Record<string, any> | undefined>}
 */
export async function savedProject(file) {
  try {
    const json = JSON.parse(await file.text());
    const saved = json.plan ? json : { plan: json };
    return Array.isArray(saved.plan.floors) ? saved : undefined;
  } catch {
    return undefined;
  }
}

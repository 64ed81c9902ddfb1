// The page keeps the API's own project document. What the API has no place for is under `survey` and `view`, which
// every plan route ignores.

import { asRadios } from "./access-points.js";
import { bandsAmong, DEFAULT_BAND_MHZ, isSameBand } from "./bands.js";
import { levelOf } from "./floors.js";

/** @import * as Api from "../service/types.js" */

/**
 * @typedef {Api.Transmitter & {id: string}} Radio
 *
 * @typedef {object} Reading A level, a loss, or the fact that nothing was heard.
 * @property {string} txId One of the survey's transmitters.
 * @property {number} x
 * @property {number} y
 * @property {number} level
 * @property {number} [heightM]
 * @property {number} [rssiDbm]
 * @property {number} [pathLossDb]
 * @property {boolean} [unheard]
 *
 * @typedef {object} Fit A calibration on this plan.
 * @property {Api.CalibratedModel} model
 * @property {number} [rmseDb] Its error on readings that it did not see.
 * @property {Api.Warning[]} [warnings]
 * @property {{sigmaDb?: number, rmseDb?: number, shareBand?: Api.ShareBand}} [before] What the model before it gave.
 *
 * @typedef {object} Survey
 * @property {Reading[]} readings
 * @property {Radio[]} transmitters The radios as they stood when they were measured. The design's may move on.
 * @property {boolean} [spatial]
 * @property {Fit} [fit]
 *
 * @typedef {object} Source The file that was imported, kept so that it can be read again in another way.
 * @property {File} file
 * @property {Api.ImportOptions} options
 * @property {number} [level] The one floor that it gave; left out where it gave the whole building.
 * @property {number[]} [shift] How far that floor has been moved since.
 * @property {string} format
 * @property {string | null} [units]
 * @property {number | null} [pages]
 * @property {Api.Layer[]} layers
 * @property {Api.Warning[]} warnings
 *
 * @typedef {object} View
 * @property {string} step
 * @property {string} layer
 * @property {number} level
 * @property {import("./units.js").LengthUnit} unit
 * @property {string} material Of new walls.
 * @property {number} [newPowerDbm]
 * @property {number} [newHeightM]
 * @property {number} [placeCount]
 * @property {boolean} [placesAfresh]
 * @property {{region: string, widthMhz: number, dfs: boolean}} channels
 * @property {string} [readingsOf] The one radio whose readings are shown.
 * @property {Source} [source]
 *
 * @typedef {Omit<Api.Project, "transmitters" | "bandMhz" | "requirement" | "survey" | "view"> &
 *   {transmitters: Radio[], bandMhz: number, requirement: Api.Requirement, survey: Survey, view: View}} Project
 */

const DEFAULT_PROFILE = "data";

/** @type {Omit<View, "level">} */
const DEFAULT_VIEW = {
  step: "building",
  layer: "receivedDbm",
  unit: "m",
  material: "plasterboard",
  channels: { region: "us", widthMhz: 20, dfs: true },
};

/** An example of each setting that has no default. */
const OPTIONAL_VIEW = { newPowerDbm: 0, newHeightM: 0, placeCount: 0, placesAfresh: false };

/**
 * The band to open on: 5 GHz where there are radios in it, or else the highest.
 * @param {Radio[]} radios
 */
function firstBandMhz(radios) {
  const bands = bandsAmong(radios.map((radio) => radio.frequencyMhz));
  return bands.find((mhz) => isSameBand(mhz, DEFAULT_BAND_MHZ)) ?? bands.at(-1) ?? DEFAULT_BAND_MHZ;
}

/**
 * The service checks the rest of a saved project, but not its survey.
 * @param {Partial<Survey>} survey
 * @returns {Survey}
 */
function checked({ readings = [], transmitters = [], ...rest }) {
  const isPlaced = (/** @type {Radio | Reading} */ item) => Number.isFinite(item?.x) && Number.isFinite(item?.y);
  const ids = new Set(
    Array.isArray(transmitters) && transmitters.every(isPlaced) ? transmitters.map(({ id }) => id) : [],
  );
  const isSound = Array.isArray(readings) && readings.every((reading) => isPlaced(reading) && ids.has(reading.txId));
  if (!isSound || (ids.size === 0 && transmitters.length !== 0)) {
    throw new Error("The survey in that file is damaged: each reading needs a place and one of the survey's radios.");
  }
  return { readings, transmitters, ...rest };
}

/**
 * A saved view, with the default in place of any setting that is not of its kind.
 * @param {Record<string, any>} saved
 * @param {View} usual
 * @returns {View}
 */
function viewFrom(saved, usual) {
  const isOfKind = (/** @type {[string, unknown]} */ [name, value]) =>
    value !== null && typeof value === typeof (Reflect.get(usual, name) ?? Reflect.get(OPTIONAL_VIEW, name));
  const view = { ...usual, ...Object.fromEntries(Object.entries(saved).filter(isOfKind)) };
  return { ...view, unit: view.unit === "ft" ? "ft" : "m", channels: { ...usual.channels, ...view.channels } };
}

/**
 * A whole project from an import, a saved project, or a plan that an earlier release saved.
 * @param {Record<string, any>} saved
 * @param {string[]} members The members of the API's project; any others are a route's own.
 * @returns {Project}
 */
export function projectFrom(saved, members) {
  const { sensitivityDbm, ...known } = Object.fromEntries(
    Object.entries(saved).filter(([name, value]) => members.includes(name) && value !== null),
  );
  const transmitters = asRadios(saved.transmitters ?? []);
  const usual = typeof sensitivityDbm === "number" ? { primaryDbm: sensitivityDbm } : { profile: DEFAULT_PROFILE };
  const fit = saved.customModel ? { model: saved.customModel } : undefined;
  return {
    ...known,
    formatVersion: 1,
    plan: saved.plan,
    transmitters,
    requirement: saved.requirement ?? usual,
    bandMhz: saved.bandMhz ?? firstBandMhz(transmitters),
    survey: checked({ fit, ...saved.survey }),
    view: viewFrom(saved.view ?? {}, {
      ...DEFAULT_VIEW,
      step: transmitters.length > 0 ? "access-points" : "building",
      level: saved.level ?? levelOf(transmitters[0] ?? {}),
    }),
  };
}

/** @param {string} name */
export const blankProject = (name) =>
  projectFrom({ name, plan: { formatVersion: 1, floors: [{ level: 0, walls: [] }] } }, ["name"]);

/**
 * The project as a file, without the file that it was imported from.
 * @param {Project} project
 */
export const toJson = (project) => JSON.stringify({ ...project, view: { ...project.view, source: undefined } });

/**
 * The project as a request. Drawings are large, and only a report or an export needs them.
 * @param {Project} project
 */
export function toRequest(project, hasDrawings = false) {
  const { plan, method } = project;
  const floors = hasDrawings ? plan.floors : plan.floors.map((floor) => ({ ...floor, image: undefined }));
  const noModel = method === "ray-tracing" && { model: undefined, customModel: undefined, preset: undefined };
  return { ...project, ...noModel, plan: { ...plan, floors }, survey: undefined, view: undefined };
}

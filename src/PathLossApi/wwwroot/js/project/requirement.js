import { figure } from "../ui/display.js";

/** @import { Profile, Requirement } from "../service/types.js" */
/** @import { Project } from "./document.js" */

/**
 * @typedef {object} Criterion
 * @property {"primaryDbm" | "secondaryDbm" | "tertiaryDbm" | "snrDb" | "sinrDb" | "dataRateMbps" | "maxCoChannel"} id
 * @property {string} name
 * @property {string} unit
 * @property {string} layer The map that shows it.
 * @property {number} min
 * @property {number} max
 * @property {boolean} [isInterference] Channels mend it, and more access points do not.
 */

export const DEFAULT_SHARE = 0.95;
export const DEFAULT_CO_CHANNEL_DBM = -85;

const LEVEL = { unit: "dBm", min: -160, max: 0 };
const RATIO = { unit: "dB", min: -50, max: 100 };
const COUNT = { unit: "radios", min: 1, max: 1000 };

/** @type {Criterion[]} */
export const CRITERIA = [
  { id: "primaryDbm", name: "Signal", layer: "receivedDbm", ...LEVEL },
  { id: "secondaryDbm", name: "Second signal", layer: "secondaryDbm", ...LEVEL },
  { id: "tertiaryDbm", name: "Third signal", layer: "tertiaryDbm", ...LEVEL },
  { id: "snrDb", name: "SNR", layer: "snrDb", ...RATIO },
  { id: "sinrDb", name: "SINR", layer: "sinrDb", ...RATIO, isInterference: true },
  { id: "dataRateMbps", name: "Data rate", layer: "dataRateMbps", unit: "Mb/s", min: 0, max: 100_000 },
  { id: "maxCoChannel", name: "Channel overlap", layer: "coChannelCount", ...COUNT, isInterference: true },
];

/** @param {string | null | undefined} id */
export const criterionOf = (id) => CRITERIA.find((criterion) => criterion.id === id);

/**
 * "at least −67 dBm", or "at most 2 at −85 dBm"; nothing where the requirement does not have the criterion.
 * @param {Criterion} criterion
 * @param {Requirement} requirement
 */
export function limitText({ id, unit }, requirement) {
  const limit = requirement[id];
  if (typeof limit !== "number") {
    return undefined;
  }
  return id === "maxCoChannel"
    ? `at most ${limit} at ${figure(requirement.coChannelDbm ?? DEFAULT_CO_CHANNEL_DBM, "dBm", 0)}`
    : `at least ${figure(limit, unit, Number.isInteger(limit) ? 0 : 1)}`;
}

/**
 * A requirement with its profile's criteria filled in.
 * @param {Requirement} requirement
 * @param {Profile[]} profiles
 * @returns {Requirement}
 */
export function filledIn(requirement, profiles) {
  const stated = Object.entries(requirement).filter(([, value]) => value !== undefined && value !== null);
  return { ...profiles.find(({ id }) => id === requirement.profile)?.requirement, ...Object.fromEntries(stated) };
}

/** @param {import("../service/types.js").Floor} floor */
export const requiredZones = (floor) => (floor.zones ?? []).filter((zone) => (zone.kind ?? "required") === "required");

/**
 * The requirement that a floor's map is coloured by: the project's, unless every zone there has one of its own.
 * @param {Project} project
 * @param {import("../service/types.js").Floor} floor
 */
export function requirementOn(project, floor) {
  const zones = requiredZones(floor);
  return (zones.every((zone) => zone.requirement) && zones[0]?.requirement) || project.requirement;
}

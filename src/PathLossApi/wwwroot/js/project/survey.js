import { isSameBand } from "./bands.js";
import { copyOf } from "./copy.js";
import { elevationM, levelAt, levelOf } from "./floors.js";

/** @import { Project, Radio, Survey } from "./document.js" */
/** @import { SurveyReading } from "../service/types.js" */

export const DEFAULT_RX_HEIGHT_M = 1.5;
export const READING_DBM = { min: -160, max: -1, advice: "A level is negative, such as -65." };

/**
 * Whether a reading of one radio holds for the other. Another channel in the band makes no difference.
 * @param {Radio} one
 * @param {Radio} other
 */
function isAlike(one, other) {
  const [a, b] = [one, other].map((radio) =>
    JSON.stringify([radio.x, radio.y, levelOf(radio), radio.heightM, radio.powerDbm, radio.antenna]),
  );
  return a === b && isSameBand(one.frequencyMhz, other.frequencyMhz);
}

/**
 * The survey's record of a radio as it stands now. One that was moved between readings gets a record for each place.
 * @param {Survey} survey
 * @param {Radio} radio
 */
export function surveyed(survey, radio) {
  const inUse = new Set(survey.readings.map((reading) => reading.txId));
  survey.transmitters = survey.transmitters.filter((one) => inUse.has(one.id));
  const known = survey.transmitters.find((one) => one.id.startsWith(radio.id) && isAlike(one, radio));
  if (known) {
    return known;
  }
  let id = radio.id;
  for (let place = 2; inUse.has(id); place += 1) {
    id = `${radio.id} (place ${place})`;
  }
  const record = { ...copyOf(radio), id, accessPoint: undefined };
  survey.transmitters.push(record);
  return record;
}

/**
 * The surveyed radios that have since been changed in the design, each with what it is now.
 * @param {Project} project
 */
export function changedSinceSurvey({ survey, transmitters }) {
  const inUse = new Set(survey.readings.map((reading) => reading.txId));
  return survey.transmitters.flatMap((record) => {
    const now = transmitters.find((radio) => radio.id === record.id);
    const isRecorded = now && survey.transmitters.some((one) => isAlike(one, now));
    return now && inUse.has(record.id) && !isRecorded ? [{ record, now }] : [];
  });
}

/**
 * The readings as the service takes them, with heights above level 0.
 * @param {Project} project
 * @returns {SurveyReading[]}
 */
export function readingsToSend({ survey, plan }) {
  return survey.readings.map(({ txId, x, y, level, heightM = DEFAULT_RX_HEIGHT_M, ...measured }) => ({
    link: { txId, rxPosition: { x, y, z: elevationM(plan, level) + heightM } },
    ...measured,
  }));
}

/**
 * The radio of that id, or else the one in that band in the access point of that name.
 * @param {Project} project
 * @param {string} name
 * @param {number} bandMhz
 */
function radioNamed({ transmitters }, name, bandMhz) {
  const isNamed = (/** @type {string | null | undefined} */ one) => one?.toLowerCase() === name.toLowerCase();
  return (
    transmitters.find((radio) => isNamed(radio.accessPoint) && isSameBand(radio.frequencyMhz, bandMhz)) ??
    transmitters.find((radio) => isNamed(radio.id))
  );
}

/**
 * Adds the readings of a sheet. Those with no place, or of no radio of the project, cannot be used on a plan.
 * @param {Project} project
 * @param {SurveyReading[]} readings
 * @returns {{added: number, unplaced: number, strangers: string[]}} Strangers has a name for each such reading.
 */
export function addReadings(project, readings) {
  const { survey, plan, rxHeightM, view } = project;
  const outcome = { added: 0, unplaced: 0, strangers: /** @type {string[]} */ ([]) };

  /** @type {Map<Radio, string>} */
  const recordIds = new Map();
  for (const { link, floor, rssiDbm, pathLossDb, unheard } of readings) {
    const radio = radioNamed(project, link.txId ?? "", link.frequencyMhz ?? project.bandMhz);
    if (!link.rxPosition) {
      outcome.unplaced += 1;
    } else if (!radio) {
      outcome.strangers.push(link.txId ?? "");
    } else {
      const { x, y, z } = link.rxPosition;
      const level = floor?.level ?? (z ? levelAt(plan, z) : view.level);
      const floorM = elevationM(plan, level);

      // A z under its own floor is a height above that floor.
      const heightM = z ? (z >= floorM ? z - floorM : z) : (rxHeightM ?? undefined);
      const txId = recordIds.get(radio) ?? surveyed(survey, radio).id;
      const measured = unheard ? { unheard } : { rssiDbm: rssiDbm ?? undefined, pathLossDb: pathLossDb ?? undefined };
      recordIds.set(radio, txId);
      survey.readings.push({ txId, x, y, level, heightM, ...measured });
      outcome.added += 1;
    }
  }
  return outcome;
}

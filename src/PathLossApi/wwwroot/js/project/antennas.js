/** A pattern that is this much weaker one way than another, round the horizon, has a direction. */
const DIRECTIONAL_DB = 10;

/** @type {Map<string, boolean>} */
const known = new Map();

/** @param {string} pattern The text of an MSI file. */
function variesRoundTheHorizon(pattern) {
  const [, cut = ""] = pattern.match(/HORIZONTAL.*\r?\n([^a-z]*)/i) ?? [];
  const lossesDb = [...cut.matchAll(/^\s*\S+[ \t]+(\S+)/gm)].map(([, loss]) => Number(loss.replace(",", ".")));
  return Math.max(...lossesDb) - Math.min(...lossesDb) >= DIRECTIONAL_DB;
}

/** @param {import("../service/types.js").Antenna | null | undefined} antenna */
export function isDirectional(antenna) {
  const pattern = antenna?.pattern;
  if (pattern && !known.has(pattern)) {
    known.set(pattern, variesRoundTheHorizon(pattern));
  }
  return pattern ? known.get(pattern) : (antenna?.beamwidthDeg ?? 360) < 360;
}

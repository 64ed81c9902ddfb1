import { CRITERIA } from "../project/requirement.js";

/** @import { Requirement } from "../service/types.js" */

/**
 * Colours are blended between stops, which rise in value. Two at one value make a step.
 * @typedef {{value: number, colour: string}} Stop
 * @typedef {{stops: Stop[], ticks: number[]}} Ramp
 *
 * @typedef {object} Layer
 * @property {string} id Its member in a map.
 * @property {string} name
 * @property {string} [unit]
 * @property {number} [factor] Its values are shown times this.
 * @property {number} [usual] Where its colours step when the requirement does not say.
 * @property {(limit: number) => Ramp} [ramp] Left out where each server has a colour.
 */

const MEETS = ["#d3ea8f", "#8fd694", "#4cbb9d", "#2a98a8"];
const FAILS = ["#7f8895", "#b7bdc7"];
const SPREAD = ["#fff3d6", "#fdd08a", "#f59e5b", "#dc6a5c", "#a8497a"];

export const [PASS, FAIL] = [MEETS[1], "#969eaa"];

/**
 * @param {string[]} colours
 * @param {number} from
 * @param {number} to
 * @returns {Stop[]}
 */
function spaced(colours, from, to) {
  return colours.map((colour, index) => ({ colour, value: from + ((to - from) * index) / (colours.length - 1) }));
}

/** Decibels: grey under the limit. @param {number} limit */
const atLeast = (limit) => ({
  stops: [...spaced(FAILS, limit - 20, limit), ...spaced(MEETS, limit, limit + 30)],
  ticks: [-20, -10, 0, 10, 20, 30].map((aboveDb) => limit + aboveDb),
});

/** @param {number} limit */
function rateRamp(limit) {
  const top = Math.max(150, 2 * limit);
  return { stops: [...spaced(FAILS, 0, limit || 1), ...spaced(MEETS, limit || 1, top)], ticks: [0, limit, top] };
}

/** A count: grey over the limit. @param {number} limit */
const atMost = (limit) => ({
  stops: [...spaced([MEETS[2], MEETS[0]], 0.5, limit + 0.5), ...spaced(FAILS.toReversed(), limit + 0.5, limit + 8)],
  ticks: [...new Set([1, limit, limit + 1, limit + 4, limit + 8])],
});

const chanceRamp = () => ({ stops: [...spaced(FAILS, 0, 0.5), ...spaced(MEETS, 0.5, 1)], ticks: [0, 0.5, 0.9, 1] });
const spreadRamp = () => ({ stops: spaced(SPREAD, 0, 20), ticks: [0, 5, 10, 15, 20] });
const verdictRamp = () => ({ stops: [...spaced([FAIL, FAIL], 0, 0.5), ...spaced([PASS, PASS], 0.5, 1)], ticks: [] });

/** @type {Layer[]} */
export const LAYERS = [
  { id: "receivedDbm", name: "Signal", unit: "dBm", usual: -70, ramp: atLeast },
  { id: "passes", name: "Pass or fail", ramp: verdictRamp },
  { id: "secondaryDbm", name: "Second signal", unit: "dBm", usual: -75, ramp: atLeast },
  { id: "tertiaryDbm", name: "Third signal", unit: "dBm", usual: -75, ramp: atLeast },
  { id: "snrDb", name: "SNR", unit: "dB", usual: 20, ramp: atLeast },
  { id: "sinrDb", name: "SINR", unit: "dB", usual: 10, ramp: atLeast },
  { id: "dataRateMbps", name: "Data rate", unit: "Mb/s", usual: 12, ramp: rateRamp },
  { id: "coChannelCount", name: "Channel overlap", unit: "radios", usual: 1, ramp: atMost },
  { id: "bestServer", name: "Best server" },
  { id: "coverageProbability", name: "Chance of coverage", unit: "%", factor: 100, ramp: chanceRamp },
  { id: "sigmaDb", name: "Spread σ", unit: "dB", ramp: spreadRamp },
];

/** @param {string} id */
export const layerOf = (id) => LAYERS.find((layer) => layer.id === id) ?? LAYERS[0];

/**
 * The value at which a layer's colours step.
 * @param {Layer} layer
 * @param {Requirement} requirement With its profile filled in.
 */
export function limitOf(layer, requirement) {
  const criterion = CRITERIA.find((one) => one.layer === layer.id);
  return (criterion && requirement[criterion.id]) ?? layer.usual ?? 0;
}

import { CUSTOM } from "../service/catalogue.js";
import { setValueAt, valueAt } from "../ui/fields.js";

/** @import { Catalogue } from "../service/catalogue.js" */

/**
 * All that the user has typed, whether or not the chosen model uses it.
 * @typedef {{model?: string, preset?: string, outdoorModel?: string, reliability?: number, compared: string[],
 *   link: Record<string, any>, budget: Record<string, any>, parameters?: Record<string, number>}} LinkState
 */

const CALIBRATED_INPUTS = ["link.walls", "link.floorsCrossed", "link.lineOfSight", "floor.level"];
const OUTDOOR_INPUTS = ["link.outdoorLossDb", "link.outdoorSigmaDb"];

/**
 * The cards whose inputs the form shows: the chosen model's, or those of every model that may be chosen.
 * @param {LinkState} state
 * @param {Catalogue} catalogue
 */
function cardsInUse(state, catalogue) {
  const of = (/** @type {string | undefined} */ id, /** @type {string} */ scenario) =>
    catalogue.cards.filter((card) => (id ? card.id === id : card.isAutomatic && card.scenario === scenario));
  const cards = of(state.model, state.link.scenario);
  return takesOutdoorLoss(state, catalogue) ? [...cards, ...of(state.outdoorModel, "outdoor")] : cards;
}

/**
 * @param {LinkState} state
 * @param {Catalogue} catalogue
 */
export function takesOutdoorLoss(state, catalogue) {
  if (state.model === CUSTOM) {
    return catalogue.custom?.form === "entry-loss";
  }
  return catalogue.card(state.model)?.isEntryLoss ?? state.link.scenario === "into";
}

/**
 * @param {LinkState} state
 * @param {Catalogue} catalogue
 */
export function inputPaths(state, catalogue) {
  const paths = new Set([
    "link.frequencyMhz",
    ...(state.link.scenario === "through" && state.model !== CUSTOM ? [] : ["link.distanceM"]),
    ...(state.model === CUSTOM ? CALIBRATED_INPUTS : []),
    ...cardsInUse(state, catalogue).flatMap((card) => card.inputs.map((input) => input.path)),
    ...(takesOutdoorLoss(state, catalogue) ? OUTDOOR_INPUTS : []),
  ]);
  return [...paths];
}

/**
 * A request with only the members that the form shows.
 * @param {LinkState} state
 * @param {Catalogue} catalogue
 */
export function requestOf(state, catalogue) {
  /** @type {Record<string, any>} */
  const request = { ...catalogue.naming(state.model), link: {} };
  const paths = [
    ...inputPaths(state, catalogue),
    ...(state.model ? ["parameters"] : ["link.scenario"]),
    ...(catalogue.card(state.model) ? ["preset"] : []),
    ...(takesOutdoorLoss(state, catalogue) ? ["outdoorModel"] : []),
    "sigmaDb",
    "fading",
    "budget",
  ];
  for (const path of paths) {
    const value = valueAt(state, path);
    if (JSON.stringify(value) !== "{}") {
      setValueAt(request, path, structuredClone(value));
    }
  }
  return request;
}

/**
 * The request with the models that answered it named, so that no others are chosen at another distance.
 * @param {import("../service/types.js").Prediction} prediction
 * @param {Record<string, any>} request
 * @returns {Record<string, any>}
 */
export function pinnedTo({ model, outdoorModel }, request) {
  return { ...request, outdoorModel, model: request.customModel ? undefined : model };
}

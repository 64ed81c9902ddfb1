/** @import { Catalogue } from "../service/catalogue.js" */
/** @import { LinkState } from "./request.js" */

/** @type {LinkState} */
const WIFI_IN_AN_OFFICE = {
  link: { scenario: "within", frequencyMhz: 2437, distanceM: 15, walls: [{ material: "plasterboard", count: 2 }] },
  budget: { txPowerDbm: 20, sensitivityDbm: -67 },
  reliability: 0.9,
  compared: ["free-space", "ieee-tgax"],
};
const BASE_STATION = { txPowerDbm: 43, sensitivityDbm: -95 };

/**
 * A link that works in a scenario: the example on the card of the model that is named, or of the scenario's first.
 * @param {Catalogue} catalogue
 * @param {string} scenario
 * @param {string} [model]
 * @returns {LinkState}
 */
export function exampleState(catalogue, scenario, model) {
  const named = catalogue.card(model);
  const state = structuredClone(WIFI_IN_AN_OFFICE);
  const isIndoors = scenario === "within";
  if (isIndoors && !named) {
    return state;
  }
  const card = named ?? catalogue.cards.find((one) => one.isAutomatic && one.scenario === scenario);
  /** @type {Record<string, any>} */
  const example = structuredClone(card?.example ?? {});
  return {
    ...state,
    ...example,
    model: named?.id,
    preset: named && example.preset,
    link: { ...example.link, scenario },
    budget: isIndoors ? state.budget : { ...BASE_STATION },
  };
}

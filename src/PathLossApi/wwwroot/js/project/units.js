// A project is always in metres. Feet are only how lengths are shown and typed.

import { choiceField, numberField } from "../ui/controls.js";
import { figure } from "../ui/display.js";

/** @typedef {"m" | "ft"} LengthUnit */

export const METRES_PER = { mm: 0.001, cm: 0.01, m: 1, in: 0.0254, ft: 0.3048 };

/**
 * @param {number} lengthM
 * @param {LengthUnit} unit
 */
export const lengthText = (lengthM, unit, digits = 1) => figure(lengthM / METRES_PER[unit], unit, digits);

/**
 * @param {number} areaM2
 * @param {LengthUnit} unit
 */
export const areaText = (areaM2, unit) => `${Math.round(areaM2 / METRES_PER[unit] ** 2).toLocaleString("en")} ${unit}²`;

/** @param {import("./store.js").ProjectStore} store */
export function unitField(store) {
  const choices = Object.entries({ m: "Metres", ft: "Feet" });
  return choiceField("Lengths in", store.view.unit, choices, (unit) => store.set(store.view, { unit }));
}

/**
 * A field that is typed in the chosen unit. Its value, limits and default are in metres.
 * @param {LengthUnit} unit
 * @param {string} name
 * @param {number | null | undefined} valueM
 * @param {(valueM: any) => void} set
 * @param {import("../ui/controls.js").NumberRules & {defaultM?: number}} rules
 */
export function lengthField(unit, name, valueM, set, rules = {}) {
  const size = METRES_PER[unit];
  const shown = (/** @type {number | null | undefined} */ metres) =>
    typeof metres === "number" ? Number((metres / size).toFixed(2)) : undefined;
  const read = (/** @type {number | undefined} */ typed) => set(typed && Number((typed * size).toFixed(4)));
  const placeholder = rules.placeholder ?? String(shown(rules.defaultM) ?? "");
  const limits = { min: shown(rules.min), max: shown(rules.max) };
  return numberField(`${name} (${unit})`, shown(valueM), read, { ...rules, ...limits, placeholder });
}

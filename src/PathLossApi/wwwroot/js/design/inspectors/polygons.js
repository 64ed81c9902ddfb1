import { areaOf } from "../../project/geometry.js";
import { areaText, lengthField } from "../../project/units.js";
import { choiceField, numberField, textField } from "../../ui/controls.js";
import { box, note } from "../../ui/dom.js";
import { criterionFields, profileField } from "../requirement-fields.js";

/** @import { Design } from "../view.js" */
/** @import { Area, Zone } from "../../service/types.js" */

export const ZONE_KINDS = [
  ["required", "To cover"],
  ["excluded", "Excluded"],
  ["no-mounting", "No mounting"],
];

/**
 * @param {Design} design
 * @param {{points: number[][]}[]} polygons
 * @param {string} meaning
 */
export function sizeNote({ store }, polygons, meaning = "") {
  const areaM2 = polygons.reduce((sum, { points }) => sum + areaOf(points), 0);
  return box("wide", note(`${areaText(areaM2, store.view.unit)}. ${meaning} Drag a corner to change it.`));
}

/**
 * @param {Design} design
 * @param {Area[]} areas
 */
export function areaFields(design, areas) {
  const { store } = design;
  const [{ lossDbPerM, topM }] = areas;
  const lossRules = { min: 0, max: 100, isRequired: true };
  const topRules = { min: 0.1, max: 100, placeholder: "To the ceiling" };
  return [
    numberField("Loss (dB per m)", lossDbPerM, (value) => store.set(areas, { lossDbPerM: value }), lossRules),
    lengthField(store.view.unit, "Height", topM, (value) => store.set(areas, { topM: value }), topRules),
    sizeNote(design, areas, "Shelving, plant or a crowd weakens the signal by the metre."),
  ];
}

/**
 * @param {Design} design
 * @param {Zone[]} zones
 */
export function zoneFields(design, zones) {
  const { store } = design;
  const [{ name, kind = "required", requirement }] = zones;
  const setKind = (/** @type {Zone["kind"]} */ value) => store.set(zones, { kind: value, requirement: undefined });
  const setRequirement = (/** @type {Zone["requirement"]} */ value) => store.set(zones, { requirement: value });
  return [
    zones.length === 1 && textField("Name", name ?? "", (text) => store.set(zones, { name: text || undefined })),
    choiceField("Kind", kind, ZONE_KINDS, setKind, { isWide: zones.length > 1 }),
    kind === "required" && profileField(design, "Requirement here", requirement, setRequirement, "The project's"),
    ...(requirement ? criterionFields(design, requirement, setRequirement) : []),
    sizeNote(design, zones),
  ];
}

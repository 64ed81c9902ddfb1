import { send } from "../service/api.js";
import { warningList } from "../ui/display.js";
import { box, el, note } from "../ui/dom.js";
import { field } from "../ui/fields.js";

/** @import { Drawing, Origin } from "./document.js" */

const UNITS = [
  ["mm", "millimetres"],
  ["cm", "centimetres"],
  ["m", "metres"],
  ["in", "inches"],
  ["ft", "feet"],
];

/**
 * A plan that this page saved opens as it is, once the service has accepted it; any other file is imported.
 * @param {File} file
 * @param {{units?: string, wallLayers?: string[]}} options
 * @param {AbortSignal} signal
 * @returns {Promise<Drawing>}
 */
export async function openPlan(file, options, signal) {
  const saved = await savedPlan(file);
  if (saved) {
    const probe = { x: 0, y: 0, level: saved.plan.floors[0]?.level, frequencyMhz: 2400 };
    const transmitters = saved.transmitters.length > 0 ? saved.transmitters : [probe];
    await send(
      { route: "v1/coverage", body: { plan: saved.plan, transmitters, resolutionM: 1000, layers: [] } },
      signal,
    );
    return saved;
  }
  /** @type {import("../service/types.js").Imported} */
  const { plan, transmitters, ...about } = await send({ route: "v1/plans/import", file, body: options }, signal);
  return { plan, transmitters, origin: { ...about, file } };
}

/** @param {File} file */
async function savedPlan(file) {
  try {
    const json = JSON.parse(await file.text());
    const plan = json.plan ?? json;
    return Array.isArray(plan.floors)
      ? { plan, transmitters: Array.isArray(json.transmitters) ? json.transmitters : [] }
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * What the import guessed, and the controls that correct it.
 * @param {Origin} origin
 * @param {string[]} materials
 * @param {(options: {units?: string, wallLayers: string[]}) => void} reopen
 */
export function originPanel(origin, materials, reopen) {
  const choice = { units: origin.units, layers: origin.layers.map((layer) => layer.material) };
  const apply = () => {
    const wallLayers = origin.layers.flatMap((layer, i) =>
      choice.layers[i] ? [`${layer.name}:${choice.layers[i]}`] : [],
    );
    reopen({ units: choice.units, wallLayers });
  };
  const choices = [["", "not a wall"], ...materials.map((material) => [material])];
  const layers = origin.layers.map((layer, i) =>
    field(choice, `layers[${i}]`, apply, { label: `${layer.name} (${layer.segments})`, choices, isText: true }),
  );
  const needsCare = origin.warnings.some((warning) => warning.code === "looks-wrong");
  return box(
    "stack",
    note(`${origin.file.name}, read as ${origin.format}.`),
    origin.units && field(choice, "units", apply, { choices: UNITS, isText: true }),
    layers.length > 0 && el("details", {}, el("summary", {}, "Layers"), box("stack scroll", ...layers)),
    el(
      "details",
      { open: needsCare },
      el("summary", {}, `${origin.warnings.length} notes on the import`),
      warningList(origin.warnings),
    ),
  );
}

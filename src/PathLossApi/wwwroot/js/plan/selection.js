import { box, button, card, note } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { spelledOut } from "../ui/words.js";
import { bandOf } from "./document.js";

/** @import { Catalogue } from "../service/catalogue.js" */
/** @import { FieldOptions } from "../ui/fields.js" */
/** @import { PlanDocument } from "./document.js" */

/** @type {Record<string, FieldOptions>} */
const TRANSMITTER = {
  id: { label: "Name", isText: true, isWide: true },
  frequencyMhz: {},
  powerDbm: { placeholder: "20" },
  x: { label: "East (m)" },
  y: { label: "North (m)" },
  heightM: { placeholder: "2.5" },
  "antenna.gainDbi": { placeholder: "0" },
  "antenna.azimuthDeg": { hint: "Clockwise from north." },
  "antenna.beamwidthDeg": { placeholder: "All round" },
};

/** @type {Record<string, FieldOptions>} */
const WALL = {
  lossDb: { placeholder: "By material" },
  topM: { label: "Height (m)", placeholder: "To the ceiling" },
};

/** @type {Record<string, string>} */
const HELP = {
  select:
    "Drag a transmitter, and the map follows. Click a wall to edit it, " +
    "or any other point to see how the signal gets there.",
  wall: "Click at each corner. Click the last one again, or press Escape, to stop.",
  transmitter: "Click where the transmitter stands.",
};

/**
 * @param {PlanDocument} plan
 * @param {Catalogue} catalogue
 * @param {string | undefined} current
 * @returns {FieldOptions}
 */
function materialChoice(plan, catalogue, current) {
  const own = Object.keys(plan.drawing.plan.materials ?? {});
  const names = [...new Set([...own, ...catalogue.materials, current ?? ""])];
  const choices = names.map((name) => [name, own.includes(name) ? name : spelledOut(name)]);
  return { choices, isText: true, isWide: true };
}

/**
 * The fields of the selected item, each named as the service's errors would name it.
 * @param {PlanDocument} plan
 * @param {NonNullable<PlanDocument["selected"]>} selected
 * @param {Record<string, FieldOptions>} members
 * @param {() => void} onChange
 */
function itemFields(plan, selected, members, onChange) {
  const paths = Object.keys(members);
  const nameControls = () => {
    const owner =
      "from" in selected
        ? `plan.floors[${plan.drawing.plan.floors.indexOf(plan.floor)}].walls[${plan.walls.indexOf(selected)}]`
        : `transmitters[${plan.live.indexOf(selected)}]`;
    fields.forEach((label, index) => label.control?.setAttribute("name", `${owner}.${paths[index]}`));
  };

  // Typing edits a copy, so that the step before it can still be undone.
  const copy = structuredClone(selected);
  let isRemembered = false;
  const apply = () => {
    if (!isRemembered) {
      plan.remember();
    }
    isRemembered = true;
    Object.keys(selected).forEach((key) => Reflect.deleteProperty(selected, key));
    Object.assign(selected, structuredClone(copy));
    plan.settings.band = "from" in selected ? plan.settings.band : bandOf(selected);
    nameControls();
    onChange();
  };
  const fields = paths.map((path) => field(copy, path, apply, members[path]));
  nameControls();
  return box("fields", ...fields);
}

/**
 * The selected wall or transmitter, or else help with the current tool.
 * @param {import("./tools.js").Tools} tools
 * @param {Catalogue} catalogue
 * @param {() => void} onChange For a change that leaves these controls as they are.
 */
export function selectionPanel(tools, catalogue, onChange) {
  const { plan, current } = tools;
  const { selected, settings } = plan;
  if (!selected) {
    const material = field(settings, "material", onChange, materialChoice(plan, catalogue, settings.material));
    return card(current === "wall" ? "New walls" : "Selection", current === "wall" && material, note(HELP[current]));
  }
  const isWall = "from" in selected;
  const members = isWall ? { material: materialChoice(plan, catalogue, selected.material), ...WALL } : TRANSMITTER;
  const remove = button("Delete", () => tools.deleteSelected(), "corner");
  return card(isWall ? "Wall" : "Transmitter", itemFields(plan, selected, members, onChange), remove);
}

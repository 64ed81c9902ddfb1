import { WALLS } from "../../editor/kinds.js";
import { distance, pointAlong } from "../../project/geometry.js";
import { lengthField } from "../../project/units.js";
import { choiceField, numberField, shared } from "../../ui/controls.js";
import { button } from "../../ui/dom.js";
import { spelledOut } from "../../ui/words.js";

/** @import { Design } from "../view.js" */
/** @import { Wall } from "../../service/types.js" */

/**
 * The plan's own materials, and then the catalogue's.
 * @param {Design} design
 * @param {string} label
 * @param {string | null | undefined} current
 * @param {(material: string) => void} set
 * @param {string} unset What to call the choice of none, while that is the current one.
 */
export function materialField({ store, catalogue }, label, current, set, unset = "Not stated") {
  const own = Object.keys(store.project.plan.materials ?? {});
  const names = [...new Set([...(current ? [] : [""]), ...own, ...catalogue.materials, current ?? ""])];
  const choices = names.map((name) => [name, own.includes(name) ? name : spelledOut(name) || unset]);
  return choiceField(label, current, choices, set);
}

/**
 * @param {Design} design
 * @param {Wall[]} walls
 */
export function wallFields(design, walls) {
  const { store, editor } = design;
  const { unit } = store.view;
  const [material, loss, top] = [
    shared(walls, (wall) => wall.material),
    shared(walls, (wall) => wall.lossDb),
    shared(walls, (wall) => wall.topM),
  ];
  const [wall] = walls;
  const setLength = (/** @type {number} */ lengthM) => store.set(wall, { to: pointAlong(wall.from, wall.to, lengthM) });

  // A wall's own loss would hold in place of the new material's.
  const setMaterial = (/** @type {string} */ name) => store.set(walls, { material: name, lossDb: undefined });
  const materials = new Set(walls.map((one) => one.material));
  const alike = WALLS.itemsOn(store).filter((one) => materials.has(one.material));
  const lengthRules = { min: 0.01, max: 2000, isRequired: true };
  return [
    materialField(design, "Material", material.value, setMaterial, material.placeholder),
    walls.length === 1 && lengthField(unit, "Length", distance(wall.from, wall.to), setLength, lengthRules),
    numberField("Loss (dB)", loss.value, (lossDb) => store.set(walls, { lossDb }), {
      min: 0,
      max: 200,
      placeholder: loss.placeholder ?? "By material",
    }),
    lengthField(unit, "Height", top.value, (topM) => store.set(walls, { topM }), {
      min: 0.1,
      max: 100,
      placeholder: top.placeholder ?? "To the ceiling",
    }),
    alike.length > walls.length &&
      button(`Select all ${alike.length} of this material`, () => editor.select(WALLS, alike), "link wide"),
  ];
}

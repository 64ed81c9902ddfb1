import { box, button } from "../ui/dom.js";
import { LAYERS } from "./layers.js";
import { TOOLS } from "./tools.js";

/**
 * @param {string[][]} choices
 * @param {string} current
 * @param {(value: string) => void} choose
 */
function toggles(choices, current, choose) {
  return choices.map(([name, label]) =>
    Object.assign(
      button(label, () => choose(name)),
      { name, ariaPressed: String(name === current) },
    ),
  );
}

/**
 * @param {import("./tools.js").Tools} tools
 * @param {() => void} onLayer
 */
export function toolbar(tools, onLayer) {
  const { plan, scene, listener } = tools;
  const undo = button("Undo", () => {
    plan.undo();
    scene.draft = undefined;
    listener.onEdit();
  });
  const look = (/** @type {string} */ label, /** @type {string} */ ariaLabel, /** @type {() => void} */ change) => {
    const control = button(label, () => {
      change();
      scene.redraw();
    });
    return Object.assign(control, { ariaLabel });
  };
  const chooseLayer = (/** @type {string} */ layer) => {
    plan.settings.layer = layer;
    onLayer();
  };
  return [
    box(
      "row",
      ...toggles(TOOLS, tools.current, (tool) => tools.choose(tool)),
      Object.assign(undo, { name: "undo", disabled: !plan.canUndo }),
    ),
    box("row", ...toggles(LAYERS, plan.settings.layer, chooseLayer)),
    box(
      "row",
      look("+", "Zoom in", () => scene.camera.zoom(1.4)),
      look("−", "Zoom out", () => scene.camera.zoom(1 / 1.4)),
      look("Fit", "Fit the floor", () => scene.camera.fit(plan.bounds)),
    ),
  ];
}

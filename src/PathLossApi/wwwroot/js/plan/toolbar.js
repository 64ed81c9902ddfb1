import { box, button, el } from "../ui/dom.js";
import { LAYERS } from "./layers.js";
import { TOOLS } from "./tools.js";

const ZOOM_STEP = 1.4;

/**
 * @param {string} ariaLabel
 * @param {string[][]} choices
 * @param {string} current
 * @param {(value: string) => void} choose
 */
function toggles(ariaLabel, choices, current, choose) {
  const buttons = choices.map(([name, label]) =>
    el("button", { type: "button", name, ariaPressed: String(name === current), onclick: () => choose(name) }, label),
  );
  return el("div", { className: "segments", role: "group", ariaLabel }, ...buttons);
}

/**
 * @param {import("./tools.js").Tools} tools
 * @param {(layer: string) => void} chooseLayer
 */
export function toolbar(tools, chooseLayer) {
  const { plan } = tools;
  const undo = button("Undo", () => tools.undo());
  Object.assign(undo, { name: "undo", disabled: !plan.canUndo });
  return [
    box(
      "row",
      toggles("Tool", TOOLS, tools.current, (tool) => tools.choose(tool)),
      undo,
    ),
    toggles("Layer", LAYERS, plan.settings.layer, chooseLayer),
  ];
}

/** @param {import("./scene.js").Scene} scene */
export function zoomButtons(scene) {
  const look = (/** @type {string} */ label, /** @type {string} */ ariaLabel, /** @type {() => void} */ change) => {
    const control = button(label, () => {
      change();
      scene.redraw();
    });
    return Object.assign(control, { ariaLabel });
  };
  return box(
    "segments zoom",
    look("−", "Zoom out", () => scene.camera.zoom(1 / ZOOM_STEP)),
    look("+", "Zoom in", () => scene.camera.zoom(ZOOM_STEP)),
    look("Fit", "Fit the floor", () => scene.fit()),
  );
}

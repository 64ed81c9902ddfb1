import { toCentimetres } from "./tools.js";

/** @import { Tools } from "./tools.js" */

const STEP_PX = 10;
const ZOOM_STEP = 1.25;

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * Moves the selected transmitter, or else a pointer that Enter acts at.
 * @param {Tools} tools
 * @param {KeyboardEvent} event
 */
function move(tools, { key, shiftKey, repeat }) {
  const { plan, scene, listener } = tools;
  const { selected } = plan;
  const stepM = (STEP_PX * (shiftKey ? 5 : 1)) / scene.camera.pixelsPerM;
  const moved = (/** @type {number[]} */ point) =>
    toCentimetres(point.map((value, axis) => value + ARROWS[key][axis] * stepM));
  if (selected && "x" in selected) {
    // A held key is one step to undo.
    if (!repeat) {
      plan.remember();
    }
    [selected.x, selected.y] = moved([selected.x, selected.y]);
    scene.camera.reveal([selected.x, selected.y]);
    listener.onEdit();
  } else {
    scene.cursor = moved(scene.cursor ?? scene.camera.centre);
    scene.camera.reveal(scene.cursor);
    tools.hover(scene.cursor);
  }
}

/** @param {Tools} tools */
function selectNextTransmitter(tools) {
  const here = tools.plan.transmittersHere;
  tools.choose("select", here[(here.findIndex((one) => one === tools.plan.selected) + 1) % here.length]);
}

/**
 * @param {Tools} tools
 * @param {HTMLElement} view Undo works anywhere in it but a text field, which has its own.
 */
export function listenToKeys(tools, view) {
  const { scene } = tools;
  const { camera } = scene;

  /** @type {Record<string, () => void>} */
  const actions = {
    enter: () => tools.act(scene.cursor ?? camera.centre),
    escape: () => tools.choose("select"),
    delete: () => tools.deleteSelected(),
    backspace: () => tools.deleteSelected(),
    w: () => tools.choose("wall"),
    t: () => tools.choose("transmitter"),
    n: () => selectNextTransmitter(tools),
    "+": () => camera.zoom(ZOOM_STEP, scene.cursor),
    "=": () => camera.zoom(ZOOM_STEP, scene.cursor),
    "-": () => camera.zoom(1 / ZOOM_STEP, scene.cursor),
    0: () => scene.fit(),
  };
  scene.canvas.addEventListener("keydown", (event) => {
    const action = event.key in ARROWS ? () => move(tools, event) : actions[event.key.toLowerCase()];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
      scene.redraw();
    }
  });
  addEventListener("keydown", (event) => {
    const isUndo = event.key === "z" && (event.ctrlKey || event.metaKey);
    if (isUndo && !view.hidden && !(event.target instanceof HTMLInputElement)) {
      event.preventDefault();
      tools.undo();
    }
  });
}

import { shifted, toCentimetres } from "../project/geometry.js";

/** @import { Design } from "../design/view.js" */

const STEP_PX = 12;
const ZOOM_STEP = 1.25;

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** Counts presses, so that a held key is one step to undo. */
let presses = 0;

/**
 * Moves the selection, or else a pointer that Enter clicks at.
 * @param {Design} design
 * @param {KeyboardEvent} event
 */
function move(design, { key, shiftKey, repeat }) {
  const { editor, store } = design;
  const { camera } = design.canvas;
  const stepM = (STEP_PX * (shiftKey ? 5 : 1)) / camera.pixelsPerM;
  const shift = toCentimetres(ARROWS[key].map((sign) => sign * Math.max(stepM, 0.01)));
  if (editor.kind) {
    presses += repeat ? 0 : 1;
    editor.kind.move(store, editor.items, shift);
    camera.reveal(editor.kind.shapeOf(editor.items[0])[0]);
    store.commit(`arrow ${presses}`);
  } else {
    editor.cursor = shifted(editor.cursor ?? camera.centre, shift);
    camera.reveal(editor.cursor);
    design.hover(editor.cursor);
  }
}

/**
 * @param {Design} design
 * @param {number} direction
 */
function selectNext({ editor, store, step, canvas }, direction) {
  const all = step.kinds.flatMap((kind) => kind.itemsOn(store).map((item) => ({ kind, item })));
  const current = all.findIndex(({ item }) => item === editor.items[0]);
  const next = all.at((Math.max(current, direction < 0 ? 0 : -1) + direction) % all.length);
  if (next) {
    editor.choose();
    editor.select(next.kind, [next.item]);
    canvas.camera.reveal(next.kind.shapeOf(next.item)[0]);
  }
}

/**
 * What a key does while the map has the focus.
 * @param {Design} design
 * @param {KeyboardEvent} event
 * @returns {(() => void) | undefined}
 */
function mapAction(design, event) {
  const { editor, canvas, step, store } = design;
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) {
    const kind = editor.kind ?? step.kinds[0];
    return { a: () => editor.select(kind, kind.itemsOn(store)), d: () => editor.copySelected() }[key];
  }
  const tool = step.tools.find((one) => one.key === key);

  /** @type {Record<string, () => void>} */
  const actions = {
    enter: () => editor.tool.click((editor.cursor ??= canvas.camera.centre), event.shiftKey),
    delete: () => editor.deleteSelected(),
    backspace: () => editor.deleteSelected(),
    n: () => selectNext(design, event.shiftKey ? -1 : 1),
    "+": () => canvas.zoom(ZOOM_STEP, editor.cursor),
    "=": () => canvas.zoom(ZOOM_STEP, editor.cursor),
    "-": () => canvas.zoom(1 / ZOOM_STEP, editor.cursor),
    0: () => canvas.fit(),
  };
  return event.key in ARROWS ? () => move(design, event) : tool ? () => editor.choose(tool) : actions[key];
}

/**
 * What a key does anywhere in the view. A text field keeps its own undo.
 * @param {Design} design
 * @param {KeyboardEvent} event
 * @returns {(() => void) | undefined}
 */
function viewAction({ editor, store, files }, { key, ctrlKey, metaKey, shiftKey, target }) {
  if (!ctrlKey && !metaKey) {
    return key === "Escape" && !document.querySelector("dialog") ? () => editor.escape() : undefined;
  }
  const isTyping = target instanceof HTMLInputElement && target.type === "text";
  const history = { z: () => (shiftKey ? store.redo() : store.undo()), y: () => store.redo() };
  return { ...(isTyping ? {} : history), s: () => files.save() }[key.toLowerCase()];
}

/**
 * @param {Design} design
 * @param {HTMLElement} view
 */
export function listenToKeys(design, view) {
  addEventListener("keydown", (event) => {
    if (view.hidden || event.altKey) {
      return;
    }
    const isOnMap = event.target === design.canvas.element;

    // A number typed over the map goes into the field that the tool is waiting on.
    if (isOnMap && /^[\d.,-]$/.test(event.key) && !event.ctrlKey && design.focusTypedField()) {
      return;
    }
    const action = (isOnMap && mapAction(design, event)) || viewAction(design, event);
    if (action) {
      event.preventDefault();
      action();
      design.canvas.redraw();
    }
  });
}

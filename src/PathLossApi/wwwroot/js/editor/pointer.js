import { distance } from "../project/geometry.js";

const DRAG_FROM_PX = 4;
const ZOOM_PER_WHEEL_PX = 0.0015;
const MAX_WHEEL_PX = 120;
const MIDDLE_BUTTON = 1;

/** @param {MouseEvent} event */
const pixelOf = (event) => [event.offsetX, event.offsetY];

/**
 * A press that does not move is a click. One that moves is a drag for the tool, or else pans. Two pinch.
 * @param {import("../design/view.js").Design} design
 */
export function listenToPointer(design) {
  const { editor, canvas } = design;
  const { element, camera } = canvas;

  /** Where each pointer that is down was last seen. @type {Map<number, number[]>} */
  const pixels = new Map();
  let hasMoved = false;
  /** @type {import("./editor.js").Drag | undefined} */
  let drag;

  const move = (/** @type {PointerEvent} */ event, /** @type {number[]} */ from) => {
    const to = pixelOf(event);
    const other = [...pixels].find(([id]) => id !== event.pointerId)?.[1];
    if (!hasMoved && !other) {
      drag = editor.tool.grab?.(camera.toPlan(from), event.shiftKey);
    }
    if (other) {
      camera.zoom(distance(to, other) / (distance(from, other) || 1), camera.toPlan(other));
    } else if (drag) {
      drag.move(camera.toPlan(to));
    } else {
      camera.pan(from, to);
    }
    hasMoved = true;
    pixels.set(event.pointerId, to);
    canvas.redraw();
  };
  const release = (/** @type {PointerEvent} */ event) => {
    if (!pixels.delete(event.pointerId) || pixels.size > 0) {
      return;
    }
    if (!hasMoved && event.type === "pointerup") {
      const point = camera.toPlan(pixelOf(event));
      design.hover(point);
      editor.tool.click(point, event.shiftKey);
    }
    drag?.end();
    drag = undefined;
    canvas.redraw();
  };

  element.addEventListener("pointerdown", (event) => {
    if (event.button > MIDDLE_BUTTON) {
      return;
    }
    element.setPointerCapture(event.pointerId);
    pixels.set(event.pointerId, pixelOf(event));
    editor.cursor = undefined;

    // The middle button and a second finger never click, and only move the view.
    hasMoved = pixels.size > 1 || event.button === MIDDLE_BUTTON;
  });
  element.addEventListener("pointermove", (event) => {
    const from = pixels.get(event.pointerId);
    if (from && (hasMoved || distance(from, pixelOf(event)) >= DRAG_FROM_PX)) {
      move(event, from);
    } else {
      design.hover(camera.toPlan(pixelOf(event)));
    }
  });
  element.addEventListener("pointerup", release);
  element.addEventListener("pointercancel", release);
  element.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && design.hover(undefined));
  const zoom = (/** @type {WheelEvent} */ event) => {
    const turnedPx = Math.min(Math.max(event.deltaY, -MAX_WHEEL_PX), MAX_WHEEL_PX);
    event.preventDefault();
    canvas.zoom(Math.exp(-turnedPx * ZOOM_PER_WHEEL_PX), camera.toPlan(pixelOf(event)));
  };
  element.addEventListener("wheel", zoom, { passive: false });
}

import { distance, toCentimetres } from "./tools.js";

const DRAG_FROM_PX = 4;
const ZOOM_PER_WHEEL_PX = 0.0015;
const MAX_WHEEL_PX = 120;

/** @param {MouseEvent} event */
const pixelOf = (event) => [event.offsetX, event.offsetY];

/**
 * A press that does not move is a click. One that moves drags the transmitter under it, or else pans. Two pinch.
 * @param {import("./tools.js").Tools} tools
 */
export function listenToPointer(tools) {
  const { plan, scene, listener } = tools;
  const { canvas, camera } = scene;

  /** Where each pointer that is down was last seen. @type {Map<number, number[]>} */
  const pixels = new Map();
  let hasMoved = false;
  /** @type {import("../service/types.js").Transmitter | undefined} */
  let held;

  const drag = (
    /** @type {number[]} */ from,
    /** @type {number[]} */ to,
    /** @type {number[] | undefined} */ other,
  ) => {
    if (other) {
      camera.zoom(distance(to, other) / (distance(from, other) || 1), camera.toPlan(other));
    } else if (held) {
      if (!hasMoved) {
        plan.remember();
        plan.selected = held;
      }
      [held.x, held.y] = toCentimetres(camera.toPlan(to));
      listener.onEdit(true);
    } else {
      camera.pan(from, to);
    }
    hasMoved = true;
    scene.redraw();
  };
  const release = (/** @type {PointerEvent} */ event) => {
    if (!pixels.delete(event.pointerId) || pixels.size > 0) {
      return;
    }
    if (!hasMoved && event.type === "pointerup") {
      const point = camera.toPlan(pixelOf(event));
      tools.act(point);
      tools.hover(point);
    } else if (held) {
      listener.onEdit();
    }
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) {
      return;
    }
    canvas.setPointerCapture(event.pointerId);
    pixels.set(event.pointerId, pixelOf(event));
    scene.cursor = undefined;
    if (pixels.size === 1) {
      hasMoved = false;
      held = tools.current === "select" ? tools.transmitterAt(camera.toPlan(pixelOf(event))) : undefined;
    }
  });
  canvas.addEventListener("pointermove", (event) => {
    const [from, to] = [pixels.get(event.pointerId), pixelOf(event)];
    if (from && (hasMoved || distance(from, to) >= DRAG_FROM_PX)) {
      drag(from, to, [...pixels].find(([id]) => id !== event.pointerId)?.[1]);
      pixels.set(event.pointerId, to);
    } else {
      canvas.classList.toggle("over-transmitter", Boolean(tools.transmitterAt(camera.toPlan(to))));
      tools.hover(camera.toPlan(to));
    }
  });
  canvas.addEventListener("pointerup", release);
  canvas.addEventListener("pointercancel", release);
  canvas.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && listener.onHover(undefined));
  const zoom = (/** @type {WheelEvent} */ event) => {
    const turnedPx = Math.min(Math.max(event.deltaY, -MAX_WHEEL_PX), MAX_WHEEL_PX);
    event.preventDefault();
    camera.zoom(Math.exp(-turnedPx * ZOOM_PER_WHEEL_PX), camera.toPlan(pixelOf(event)));
    scene.redraw();
  };
  canvas.addEventListener("wheel", zoom, { passive: false });
}

import { toCentimetres } from "./tools.js";

const DRAG_FROM_PX = 4;
const KEY_STEP_PX = 12;

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * A press that does not move is a click. One that moves drags the transmitter under it, or else pans.
 * @param {import("./tools.js").Tools} tools
 */
export function listenToPointer(tools) {
  const { plan, scene, listener } = tools;
  const { canvas, camera } = scene;
  const pointOf = (/** @type {MouseEvent} */ event) => camera.toPlan([event.offsetX, event.offsetY]);

  /** @type {{x: number, y: number, point: number[], hasMoved: boolean} | undefined} */
  let press;
  /** @type {import("../service/types.js").Transmitter | undefined} */
  let held;
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    press = { x: event.offsetX, y: event.offsetY, point: pointOf(event), hasMoved: false };
    held = tools.current === "select" ? tools.transmitterAt(press.point) : undefined;
    scene.cursor = undefined;
  });
  canvas.addEventListener("pointermove", (event) => {
    const point = pointOf(event);
    if (!press || (!press.hasMoved && Math.hypot(event.offsetX - press.x, event.offsetY - press.y) < DRAG_FROM_PX)) {
      tools.hover(point);
      return;
    }
    if (held && !press.hasMoved) {
      plan.remember();
      plan.selected = held;
    }
    press.hasMoved = true;
    if (held) {
      [held.x, held.y] = toCentimetres(point);
      listener.onEdit(true);
    } else {
      camera.centre = [camera.centre[0] + press.point[0] - point[0], camera.centre[1] + press.point[1] - point[1]];
    }
    scene.redraw();
  });
  for (const ending of /** @type {const} */ (["pointerup", "pointercancel"])) {
    canvas.addEventListener(ending, (event) => {
      if (press?.hasMoved === false && ending === "pointerup") {
        tools.act(pointOf(event));
      } else if (held) {
        listener.onEdit();
      }
      press = held = undefined;
    });
  }
  canvas.addEventListener("pointerleave", () => listener.onHover(undefined));
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      camera.zoom(Math.exp(-Math.sign(event.deltaY) * 0.15), pointOf(event));
      scene.redraw();
    },
    { passive: false },
  );
}

/**
 * Arrow keys move the selected transmitter, or else a pointer that Enter acts at.
 * @param {import("./tools.js").Tools} tools
 */
export function listenToKeys(tools) {
  const { plan, scene, listener } = tools;
  const { camera } = scene;
  const edit = (/** @type {() => void} */ change) => {
    change();
    listener.onEdit();
  };
  const move = (/** @type {number[]} */ [east, north]) => {
    const stepM = KEY_STEP_PX / camera.pixelsPerM;
    const moved = (/** @type {number[]} */ [x, y]) => toCentimetres([x + east * stepM, y + north * stepM]);
    const { selected } = plan;
    if (selected && "x" in selected) {
      plan.remember();
      edit(() => ([selected.x, selected.y] = moved([selected.x, selected.y])));
      return;
    }
    scene.cursor = moved(scene.cursor ?? camera.centre);
    const [x, y] = camera.toScreen(scene.cursor);
    const isInView = x > 0 && y > 0 && x < scene.canvas.clientWidth && y < scene.canvas.clientHeight;
    camera.centre = isInView ? camera.centre : scene.cursor;
    tools.hover(scene.cursor);
  };

  /** @type {Record<string, () => void>} */
  const actions = {
    Enter: () => tools.act(scene.cursor ?? camera.centre),
    Escape: () => tools.choose("select"),
    Delete: () => edit(() => plan.deleteSelected()),
    Backspace: () => edit(() => plan.deleteSelected()),
    "+": () => camera.zoom(1.25, scene.cursor),
    "-": () => camera.zoom(0.8, scene.cursor),
    "Control z": () => edit(() => plan.undo()),
  };
  scene.canvas.addEventListener("keydown", (event) => {
    const key = event.ctrlKey || event.metaKey ? `Control ${event.key}` : event.key;
    const action =
      key in ARROWS ? () => move(ARROWS[key].map((step) => step * (event.shiftKey ? 5 : 1))) : actions[key];
    if (action) {
      event.preventDefault();
      action();
      scene.redraw();
    }
  });
}

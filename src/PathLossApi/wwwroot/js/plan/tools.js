/**
 * @typedef {object} Listener
 * @property {(isDragging?: boolean) => void} onEdit The drawing has changed.
 * @property {() => void} onSelect
 * @property {(point: number[] | undefined) => void} onHover
 * @property {(point: number[]) => void} onInspect
 */

export const TOOLS = [
  ["select", "Select"],
  ["wall", "Draw walls"],
  ["transmitter", "Add transmitter"],
];

const REACH_PX = 11;
const WALL_REACH_PX = 6;

/**
 * @param {number[]} a
 * @param {number[]} b
 */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/**
 * @param {number[]} point
 * @param {import("../service/types.js").Wall} wall
 */
function distanceToWall(point, { from, to }) {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return distance(point, [from[0] + share * dx, from[1] + share * dy]);
}

/** @param {number[]} point */
export const toCentimetres = (point) => point.map((value) => Math.round(value * 100) / 100);

/** What each tool does at a point of the plan, whether the pointer or the keyboard put it there. */
export class Tools {
  current = "select";

  /**
   * @param {import("./document.js").PlanDocument} plan
   * @param {import("./scene.js").Scene} scene
   * @param {Listener} listener
   */
  constructor(plan, scene, listener) {
    this.plan = plan;
    this.scene = scene;
    this.listener = listener;
  }

  /**
   * @param {string} tool
   * @param {import("./document.js").PlanDocument["selected"]} [item]
   */
  choose(tool, item) {
    this.current = tool;
    this.scene.draft = undefined;
    this.select(item);
  }

  undo() {
    this.plan.undo();
    this.scene.draft = undefined;
    this.listener.onEdit();
  }

  deleteSelected() {
    this.plan.deleteSelected();
    this.listener.onEdit();
  }

  /** @param {import("./document.js").PlanDocument["selected"]} item */
  select(item) {
    this.plan.selected = item;
    this.listener.onSelect();
    this.scene.redraw();
  }

  /** @param {number[]} point */
  transmitterAt(point) {
    const reachM = REACH_PX / this.scene.camera.pixelsPerM;
    return this.plan.transmittersHere.findLast(({ x, y }) => distance(point, [x, y]) <= reachM);
  }

  /** @param {number[]} point */
  hover(point) {
    if (this.scene.draft) {
      this.scene.draft[1] = this.#snapped(point);
      this.scene.redraw();
    }
    this.listener.onHover(point);
  }

  /** @param {number[]} point */
  act(point) {
    if (this.current === "wall") {
      this.#extendWall(this.#snapped(point));
    } else if (this.current === "transmitter") {
      this.plan.addTransmitter(toCentimetres(point));
      this.current = "select";
      this.listener.onEdit();
    } else {
      const reachM = WALL_REACH_PX / this.scene.camera.pixelsPerM;
      this.select(
        this.transmitterAt(point) ?? this.plan.walls.findLast((wall) => distanceToWall(point, wall) <= reachM),
      );
      if (!this.plan.selected) {
        this.listener.onInspect(toCentimetres(point));
      }
    }
  }

  /**
   * Each point ends one wall and starts the next; the same point twice ends the run.
   * @param {number[]} to
   */
  #extendWall(to) {
    const from = this.scene.draft?.[0];
    const isRepeat = from && distance(from, to) === 0;
    this.scene.draft = isRepeat ? undefined : [to, to];
    if (from && !isRepeat) {
      this.plan.remember();
      this.plan.walls.push({ from: [...from], to: [...to], material: this.plan.settings.material });
      this.listener.onEdit();
    }
    this.scene.redraw();
  }

  /**
   * Snaps to a wall's end, so that rooms close, or else square to the last point.
   * @param {number[]} point
   */
  #snapped(point) {
    const reachM = REACH_PX / this.scene.camera.pixelsPerM;
    const end = this.plan.walls
      .flatMap((wall) => [wall.from, wall.to])
      .find((other) => distance(point, other) <= reachM);
    const last = this.scene.draft?.[0];
    return (
      end ??
      toCentimetres(point).map((value, axis) => (last && Math.abs(value - last[axis]) <= reachM ? last[axis] : value))
    );
  }
}

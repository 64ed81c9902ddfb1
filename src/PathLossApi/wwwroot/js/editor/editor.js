import { verticesOf } from "../project/floors.js";
import { distance, distanceToSegment, toCentimetres } from "../project/geometry.js";

/** @import { Kind } from "./kinds.js" */
/** @import { Design } from "../design/view.js" */

/**
 * What a tool does while it is in hand. The pointer and the keyboard both work it through `click` and `hover`.
 * @typedef {object} ToolRun
 * @property {() => string} [hint]
 * @property {(point: number[], isAdding: boolean) => void} click Adding is with Shift held.
 * @property {(point: number[], isAdding: boolean) => Drag | undefined} [grab] A drag that it declines pans the map.
 * @property {(point: number[]) => string | undefined} [hover] It may answer with a readout.
 * @property {(pen: import("../map/pen.js").Pen) => void} [draw]
 * @property {() => HTMLElement | undefined} [panel]
 * @property {() => boolean} [cancel] True where it had something half done to drop.
 *
 * @typedef {{move: (point: number[]) => void, end: () => void}} Drag
 * @typedef {{id: string, name: string, key?: string, start: (design: Design) => ToolRun}} Tool
 */

const REACH_PX = 11;
const LINE_REACH_PX = 6;
const COPY_OFFSET_PX = 24;

/** The tool in hand and the selection. */
export class Editor {
  /** @type {Kind | undefined} */
  kind;
  /** @type {any[]} */
  items = [];

  /** The keyboard's pointer. @type {number[] | undefined} */
  cursor;
  toolId = "";
  /** @type {ToolRun} */
  tool = { click: () => {} };
  #design;

  /** @param {Design} design */
  constructor(design) {
    this.#design = design;
  }

  get reachM() {
    return REACH_PX / this.#design.canvas.camera.pixelsPerM;
  }

  /** @param {Tool} tool Left out, the step's first, which selects. */
  choose(tool = this.#design.step.tools[0]) {
    this.toolId = tool.id;
    this.tool = tool.start(this.#design);
    this.select(undefined, []);
  }

  /**
   * @param {Kind | undefined} kind
   * @param {any[]} items
   */
  select(kind, items) {
    this.kind = items.length > 0 ? kind : undefined;
    this.items = items;
    this.#design.analysis.inspection.clear();
    this.#design.render();
  }

  /**
   * Adds an item to the selection, or takes it out.
   * @param {Kind} kind
   * @param {unknown} item
   */
  toggle(kind, item) {
    const others = this.kind === kind ? this.items.filter((one) => one !== item) : [];
    this.select(kind, this.items.includes(item) ? others : [...others, item]);
  }

  /** Forgets whatever is selected and no longer there. */
  prune() {
    const { kind } = this;
    const present = new Set(kind && (kind.allItems ?? kind.itemsOn)(this.#design.store));
    this.items = this.items.filter((item) => present.has(item));
    this.kind = this.items.length > 0 ? kind : undefined;
  }

  /** Drops a half-drawn shape, or else puts the tool down. */
  escape() {
    if (this.tool.cancel?.()) {
      this.#design.render();
    } else {
      this.choose();
    }
  }

  /**
   * The nearest item within reach, of the first of the step's kinds that has one.
   * @param {number[]} point
   */
  itemAt(point) {
    for (const kind of this.#design.step.kinds) {
      const near = kind.itemsOn(this.#design.store).map((item) => ({ kind, item, gap: this.#gap(kind, item, point) }));
      const [nearest] = near.filter(({ gap }) => gap <= 1).sort((a, b) => a.gap - b.gap);
      if (nearest) {
        return nearest;
      }
    }
    return undefined;
  }

  /**
   * Snaps to a vertex, so that rooms close, or else square to the last point.
   * @param {number[]} point
   * @param {number[]} [last]
   * @param {number[][]} moving Vertices that are being dragged.
   */
  snapped(point, last, moving = []) {
    const { reachM } = this;
    const [vertex] = verticesOf(this.#design.store.floor)
      .filter((other) => distance(point, other) <= reachM && !moving.includes(other))
      .sort((a, b) => distance(point, a) - distance(point, b));
    const square = (/** @type {number} */ value, /** @type {number} */ axis) =>
      last && Math.abs(value - last[axis]) <= reachM ? last[axis] : value;
    return vertex ? [...vertex] : toCentimetres(point).map(square);
  }

  deleteSelected() {
    if (this.kind) {
      this.kind.remove(this.#design.store, new Set(this.items));
      this.#design.store.commit();
    }
  }

  copySelected() {
    const { store, canvas } = this.#design;
    if (this.kind?.copy) {
      const offsetM = COPY_OFFSET_PX / canvas.camera.pixelsPerM;
      this.items = this.kind.copy(store, this.items);
      this.kind.move(store, this.items, toCentimetres([offsetM, -offsetM]));
      store.commit();
    }
  }

  /**
   * How far a point is from an item, where 1 is the limit of reach.
   * @param {Kind} kind
   * @param {unknown} item
   * @param {number[]} point
   */
  #gap(kind, item, point) {
    const [first, ...rest] = kind.shapeOf(item);
    if (rest.length === 0) {
      return distance(point, first) / this.reachM;
    }
    const gapsM = rest.map((end, i) => distanceToSegment(point, i === 0 ? first : rest[i - 1], end));
    return (Math.min(...gapsM) / this.reachM) * (REACH_PX / LINE_REACH_PX);
  }
}

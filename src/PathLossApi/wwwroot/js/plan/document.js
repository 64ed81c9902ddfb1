/** @import { Bounds, Layer, Plan, Transmitter, Warning } from "../service/types.js" */

/**
 * The file that a plan was imported from, kept so that its units and layers can be corrected.
 * @typedef {{file: File, units?: string, maxThicknessM?: number, layers: Layer[], warnings: Warning[]}} Origin
 * @typedef {{units?: string, maxThicknessM?: number, wallLayers?: string[]}} ImportOptions
 *
 * @typedef {{name: string, plan: Plan, transmitters: Transmitter[], level?: number, origin?: Origin}} Drawing
 *   Its level is the one to open on.
 * @typedef {{level?: number, layer: string, method: string, model?: string, band?: string, sensitivityDbm?: number,
 *   rxHeightM?: number, material: string}} Settings
 */

export const DEFAULT_MATERIAL = "plasterboard";

const DEFAULT_FREQUENCY_MHZ = 5500;
const MAX_UNDO = 50;
const SKETCH_MARGIN_M = 10;
const BANDS = [
  { name: "Under 2 GHz", belowMhz: 2000 },
  { name: "2.4 GHz", belowMhz: 3000 },
  { name: "3 to 5 GHz", belowMhz: 4900 },
  { name: "5 GHz", belowMhz: 5930 },
  { name: "6 GHz", belowMhz: 7200 },
];

/** @param {Transmitter} transmitter */
export const bandOf = (transmitter) => BANDS.find((band) => transmitter.frequencyMhz < band.belowMhz)?.name ?? "Other";

/** A plan being edited: what is drawn, how it is viewed, what is selected, and the steps that can be undone. */
export class PlanDocument {
  /** @type {{drawing: Drawing, level: number}[]} */
  #history = [];

  /** @type {Transmitter | import("../service/types.js").Wall | undefined} */
  selected;

  /**
   * @param {Drawing} drawing
   * @param {Settings} settings
   */
  constructor(drawing, settings) {
    this.drawing = drawing;
    this.settings = settings;
  }

  get floor() {
    const { floors } = this.drawing.plan;
    return floors.find((floor) => (floor.level ?? 0) === this.settings.level) ?? floors[0];
  }

  get level() {
    return this.floor.level ?? 0;
  }

  get walls() {
    return (this.floor.walls ??= []);
  }

  get bands() {
    return [...new Set(this.drawing.transmitters.map(bandOf))].sort();
  }

  /** One map shows one band: a radio in a lower band would win every cell. */
  get band() {
    const { bands } = this;
    return bands.find((band) => band === this.settings.band) ?? bands.at(-1);
  }

  /** The transmitters in that band, on any level. */
  get live() {
    const { band } = this;
    return this.drawing.transmitters.filter((transmitter) => bandOf(transmitter) === band);
  }

  get transmittersHere() {
    return this.live.filter((transmitter) => (transmitter.level ?? 0) === this.level);
  }

  get isTraced() {
    return this.settings.method === "ray-tracing";
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  /** @returns {Bounds} */
  get bounds() {
    const ends = this.walls.flatMap((wall) => [wall.from, wall.to]);
    const corners = (this.floor.areas ?? []).flatMap((area) => area.points);
    const points = [...ends, ...corners, ...this.transmittersHere.map(({ x, y }) => [x, y])].filter((point) =>
      point.every(Number.isFinite),
    );
    const extent = (/** @type {number} */ axis, /** @type {(a: number, b: number) => number} */ pick) =>
      points.reduce((best, point) => pick(best, point[axis]), points[0]?.[axis] ?? 0);
    const [minX, minY, maxX, maxY] = [
      extent(0, Math.min),
      extent(1, Math.min),
      extent(0, Math.max),
      extent(1, Math.max),
    ];

    // Walls that enclose nothing yet give no extent to go by.
    const marginM = this.walls.length < 3 || minX === maxX || minY === maxY ? SKETCH_MARGIN_M : 0;
    return { minX: minX - marginM, minY: minY - marginM, maxX: maxX + marginM, maxY: maxY + marginM };
  }

  /** Call before each change that should be undone as one step. */
  remember() {
    this.#history = [
      ...this.#history.slice(1 - MAX_UNDO),
      { drawing: structuredClone(this.drawing), level: this.level },
    ];
  }

  /** Goes back to the floor that was changed, so that the undoing is seen. */
  undo() {
    const step = this.#history.pop() ?? this;
    this.settings.level = step.level;
    this.drawing = step.drawing;
    this.selected = undefined;
  }

  /** @param {Drawing} drawing */
  replace(drawing) {
    const before = this.drawing;
    this.remember();
    this.drawing = drawing;
    this.selected = undefined;
    this.settings.level = drawing.level ?? drawing.transmitters[0]?.level ?? 0;

    // The material of new walls may have been one of the last plan's own.
    if (this.settings.material in (before.plan.materials ?? {})) {
      this.settings.material = DEFAULT_MATERIAL;
    }
  }

  /** @param {number[]} point */
  addTransmitter([x, y]) {
    const { transmitters } = this.drawing;
    let number = transmitters.length + 1;
    while (transmitters.some((other) => other.id === `ap-${number}`)) {
      number += 1;
    }
    const frequencyMhz = this.live[0]?.frequencyMhz ?? DEFAULT_FREQUENCY_MHZ;
    this.remember();
    this.selected = { id: `ap-${number}`, x, y, level: this.level, heightM: 2.4, frequencyMhz, powerDbm: 17 };
    transmitters.push(this.selected);
  }

  deleteSelected() {
    if (this.selected) {
      this.remember();
      this.floor.walls = this.walls.filter((wall) => wall !== this.selected);
      this.drawing.transmitters = this.drawing.transmitters.filter((transmitter) => transmitter !== this.selected);
      this.selected = undefined;
    }
  }
}

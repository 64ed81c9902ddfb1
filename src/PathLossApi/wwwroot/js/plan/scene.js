import { el } from "../ui/dom.js";
import { Camera } from "./camera.js";
import { paint } from "./layers.js";
import { INK, wallsByStyle } from "./wall-styles.js";

/** @import { Coverage } from "../service/types.js" */

const CHOSEN = "#ff3fa4";
const BLANK = "#dfe3e8";
const TRANSMITTER = "#e8490f";
const MAX_LABELS = 16;

/** At this scale walls have their full width; further out they are thinner, so that small rooms stay open. */
const CLOSE_PIXELS_PER_M = 16;

/** The canvas, and everything that is drawn on it. */
export class Scene {
  canvas = el("canvas", {
    tabIndex: 0,
    role: "application",
    ariaLabel: "Floor plan. Arrows move, Enter acts, W draws walls, T adds a transmitter, N selects the next one.",
  });
  camera = new Camera(this.canvas);

  /** @type {Coverage | undefined} */
  map;

  /** The routes or rays to the inspected point, the strongest first. @type {number[][][]} */
  paths = [];

  /** The wall being drawn. @type {number[][] | undefined} */
  draft;

  /** The keyboard's pointer. @type {number[] | undefined} */
  cursor;

  /** @type {OffscreenCanvas | undefined} */
  #picture;
  #pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
  #isQueued = false;
  #shown = { drawing: "", level: 0 };
  #plan;

  /** @param {import("./document.js").PlanDocument} plan */
  constructor(plan) {
    this.#plan = plan;
    new ResizeObserver(() => (this.camera.isFitted ? this.fit() : this.redraw())).observe(this.canvas);
    addEventListener("themechange", () => this.redraw());
  }

  fit() {
    this.camera.fit(this.#plan.bounds);
    this.redraw();
  }

  /** Drops the map of a floor that is no longer in view. Floors of one plan share the user's pan and zoom. */
  followFloor() {
    const { drawing, level } = this.#plan;
    const next = { drawing: `${drawing.name} ${drawing.origin?.units}`, level };
    const isOther = next.drawing !== this.#shown.drawing;
    if (isOther || level !== this.#shown.level) {
      this.map = undefined;
      this.draft = undefined;
      this.cursor = undefined;
      if (isOther || this.camera.isFitted) {
        this.fit();
      }
    }
    this.#shown = next;
  }

  /** @param {Coverage | undefined} map */
  show(map) {
    this.map = map;
    this.#picture = map && paint(this.#plan.settings.layer, map);
    this.redraw();
  }

  redraw() {
    if (!this.#isQueued) {
      this.#isQueued = true;
      requestAnimationFrame(() => this.#draw());
    }
  }

  #draw() {
    const { canvas } = this;
    const { color, backgroundColor, fontFamily } = getComputedStyle(canvas);
    this.#isQueued = false;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    this.#pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(this.#pen, { lineCap: "round", lineJoin: "round", font: `500 12px ${fontFamily}` });
    this.#drawFloor();
    this.#drawWalls();
    this.#drawPaths();
    this.#drawTransmitters();
    if (this.cursor) {
      this.#dot(this.cursor, 4, CHOSEN);
    }
    this.#drawScaleBar(color, backgroundColor);
  }

  /** The map, cut to its bounds; or else a blank sheet, on which walls show in either theme. */
  #drawFloor() {
    const pen = this.#pen;
    const picture = this.map && this.#picture;
    const { minX, minY, maxX, maxY } = this.map?.bounds ?? this.#plan.bounds;
    const [left, top] = this.camera.toScreen([minX, maxY]);
    const { pixelsPerM } = this.camera;
    pen.save();
    pen.rect(left, top, (maxX - minX) * pixelsPerM, (maxY - minY) * pixelsPerM);
    pen.clip();
    pen.fillStyle = BLANK;
    pen.fill();
    if (this.map && picture) {
      const { grid } = this.map;
      const cellPx = grid.resolutionM * pixelsPerM;
      const [x, y] = this.camera.toScreen([grid.minX, grid.minY + grid.rows * grid.resolutionM]);
      pen.drawImage(picture, x, y, grid.columns * cellPx, grid.rows * cellPx);
    }
    pen.restore();
  }

  #drawWalls() {
    const { floor, walls, drawing, selected } = this.#plan;
    const weight = Math.min(Math.max(this.camera.pixelsPerM / CLOSE_PIXELS_PER_M, 0.5), 1);
    const outlines = (floor.areas ?? []).map((area) => [...area.points, area.points[0]]);
    this.#stroke(outlines, INK, 0.6);
    for (const group of wallsByStyle(walls, drawing.plan).reverse()) {
      const lines = group.walls.map((wall) => [wall.from, wall.to]);
      this.#stroke(lines, INK, (group.style.widthPx + 1.8) * weight);
      this.#stroke(lines, group.style.colour, group.style.widthPx * weight);
    }
    const chosen = selected && "from" in selected ? [selected.from, selected.to] : this.draft;
    this.#stroke(chosen ? [chosen] : [], "#fff", 7);
    this.#stroke(chosen ? [chosen] : [], CHOSEN, 4);
  }

  #drawPaths() {
    const [strongest, ...others] = this.paths;
    if (strongest) {
      this.#stroke(others, `${CHOSEN}a0`, 1.2);
      this.#stroke([strongest], "#fff", 5);
      this.#stroke([strongest], CHOSEN, 2.5);
      this.#dot(strongest[0], 4, TRANSMITTER);
      this.#dot(strongest[strongest.length - 1], 5, CHOSEN);
    }
  }

  #drawTransmitters() {
    const here = this.#plan.transmittersHere;
    const isCrowded = here.length > MAX_LABELS && this.camera.pixelsPerM < CLOSE_PIXELS_PER_M;
    for (const transmitter of here) {
      const isChosen = transmitter === this.#plan.selected;
      const radius = isChosen ? 9 : isCrowded ? 5 : 7;
      const [x, y] = this.#dot([transmitter.x, transmitter.y], radius, isChosen ? CHOSEN : TRANSMITTER);
      if (transmitter.id && (isChosen || !isCrowded)) {
        this.#label(transmitter.id, x, y + radius + 5);
      }
    }
  }

  /**
   * @param {string} text
   * @param {number} x Its middle.
   * @param {number} y Its top.
   */
  #label(text, x, y) {
    const pen = Object.assign(this.#pen, { textAlign: "center", fillStyle: `${INK}d0` });
    const width = pen.measureText(text).width + 12;
    pen.beginPath();
    pen.roundRect(x - width / 2, y, width, 19, 5);
    pen.fill();
    pen.fillStyle = "#fff";
    pen.fillText(text, x, y + 13.5);
  }

  /**
   * @param {string} colour
   * @param {string} backdrop
   */
  #drawScaleBar(colour, backdrop) {
    const longestM = 150 / this.camera.pixelsPerM;
    const power = 10 ** Math.floor(Math.log10(longestM));
    const lengthM = power * ([5, 2].find((step) => step * power <= longestM) ?? 1);
    const text = `${Number(lengthM.toPrecision(2))} m`;
    const [width, y] = [lengthM * this.camera.pixelsPerM, this.canvas.clientHeight - 22];
    const pen = Object.assign(this.#pen, { fillStyle: backdrop, textAlign: "left" });
    pen.beginPath();
    pen.roundRect(8, y - 10, width + pen.measureText(text).width + 22, 22, 5);
    pen.fill();
    pen.fillStyle = colour;
    pen.fillRect(16, y, width, 3);
    pen.fillText(text, 22 + width, y + 5);
  }

  /**
   * @param {number[]} point
   * @param {number} radius
   * @param {string} fillStyle
   */
  #dot(point, radius, fillStyle) {
    const [x, y] = this.camera.toScreen(point);
    const pen = Object.assign(this.#pen, { fillStyle, strokeStyle: "#fff", lineWidth: 2 });
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
    return [x, y];
  }

  /**
   * @param {number[][][]} lines
   * @param {string} strokeStyle
   * @param {number} lineWidth
   */
  #stroke(lines, strokeStyle, lineWidth) {
    const pen = Object.assign(this.#pen, { strokeStyle, lineWidth });
    pen.beginPath();
    for (const line of lines) {
      const pixels = line.map((point) => this.camera.toScreen(point));
      pixels.forEach(([x, y], index) => (index === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y)));
    }
    pen.stroke();
  }
}

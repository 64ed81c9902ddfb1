import { el } from "../ui/dom.js";
import { Camera } from "./camera.js";
import { paint } from "./layers.js";

/** @import { Coverage } from "../service/types.js" */

const INK = "#10151c";
const CHOSEN = "#ff3fa4";
const MAX_LABELS = 16;

/** The canvas, and everything that is drawn on it. */
export class Scene {
  canvas = el("canvas", {
    tabIndex: 0,
    role: "application",
    ariaLabel: "Floor plan. Arrow keys move, Enter acts, plus and minus zoom.",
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
  #plan;

  /** @param {import("./document.js").PlanDocument} plan */
  constructor(plan) {
    this.#plan = plan;
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
    addEventListener("themechange", () => this.redraw());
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
    const [plan, pen, { canvas }] = [this.#plan, this.#pen, this];
    this.#isQueued = false;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { lineCap: "round", lineJoin: "round", font: "12px system-ui, sans-serif" });
    const textColour = getComputedStyle(canvas).color;
    const ink = this.map ? INK : textColour;
    this.#drawMap();
    this.#stroke(
      (plan.floor.areas ?? []).map((area) => [...area.points, area.points[0]]),
      ink,
      0.6,
    );
    this.#stroke(
      plan.walls.filter((wall) => wall.topM).map((wall) => [wall.from, wall.to]),
      ink,
      1,
    );
    this.#stroke(
      plan.walls.filter((wall) => !wall.topM).map((wall) => [wall.from, wall.to]),
      ink,
      2.2,
    );
    const chosen = plan.selected && "from" in plan.selected ? [plan.selected.from, plan.selected.to] : this.draft;
    this.#stroke(chosen ? [chosen] : [], CHOSEN, 4);
    this.#stroke(this.paths.slice(1), "#ffffffb0", 1);
    this.#stroke(this.paths.slice(0, 1), INK, 5);
    this.#stroke(this.paths.slice(0, 1), "#fff", 2.5);
    this.#drawTransmitters();
    if (this.cursor) {
      this.#dot(this.cursor, 4, CHOSEN);
    }
    this.#drawScaleBar(textColour);
  }

  #drawMap() {
    if (this.map && this.#picture) {
      const { minX, minY, resolutionM, columns, rows } = this.map.grid;
      const [left, top] = this.camera.toScreen([minX, minY + rows * resolutionM]);
      const cellSize = resolutionM * this.camera.pixelsPerM;
      this.#pen.drawImage(this.#picture, left, top, columns * cellSize, rows * cellSize);
    }
  }

  #drawTransmitters() {
    const [pen, here] = [this.#pen, this.#plan.transmittersHere];
    for (const transmitter of here) {
      const isChosen = transmitter === this.#plan.selected;
      const [x, y] = this.#dot([transmitter.x, transmitter.y], isChosen ? 9 : 7, isChosen ? CHOSEN : "#d55e00");
      if (isChosen || here.length <= MAX_LABELS) {
        Object.assign(pen, { textAlign: "center", lineWidth: 3.5, strokeStyle: "#fff", fillStyle: INK });
        pen.strokeText(transmitter.id ?? "", x, y + 24);
        pen.fillText(transmitter.id ?? "", x, y + 24);
      }
    }
  }

  /** @param {string} colour */
  #drawScaleBar(colour) {
    const longestM = 150 / this.camera.pixelsPerM;
    const power = 10 ** Math.floor(Math.log10(longestM));
    const lengthM = power * ([5, 2].find((step) => step * power <= longestM) ?? 1);
    const [width, y] = [lengthM * this.camera.pixelsPerM, this.canvas.clientHeight - 14];
    Object.assign(this.#pen, { fillStyle: colour, textAlign: "left" });
    this.#pen.fillRect(12, y, width, 3);
    this.#pen.fillText(`${Number(lengthM.toPrecision(2))} m`, 18 + width, y + 5);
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

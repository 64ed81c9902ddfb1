import { el } from "../ui/dom.js";
import { Camera } from "./camera.js";
import { Drawings } from "./drawings.js";
import { Pen } from "./pen.js";

/** The canvas: its size, its camera and its frames. What is drawn on it is up to its owner. */
export class MapCanvas {
  element = el("canvas", {
    tabIndex: 0,
    role: "application",
    ariaLabel: "Floor plan. Arrows move, Enter clicks, N selects the next item and Escape stops.",
  });
  camera = new Camera();
  drawings = new Drawings(() => this.#refit());
  #isQueued = false;
  #draw;
  #boundsToFit;

  /**
   * @param {(pen: Pen) => void} draw
   * @param {() => import("../service/types.js").Bounds} boundsToFit
   */
  constructor(draw, boundsToFit) {
    this.#draw = draw;
    this.#boundsToFit = boundsToFit;
    new ResizeObserver(() => this.#refit()).observe(this.element);
  }

  fit() {
    this.#measure();
    this.camera.fit(this.#boundsToFit());
    this.redraw();
  }

  /**
   * @param {number} factor
   * @param {number[]} [about]
   */
  zoom(factor, about) {
    this.camera.zoom(factor, about);
    this.redraw();
  }

  redraw() {
    if (!this.#isQueued) {
      this.#isQueued = true;
      requestAnimationFrame(() => this.#frame());
    }
  }

  #measure() {
    if (this.element.clientWidth > 0) {
      this.camera.widthPx = this.element.clientWidth;
      this.camera.heightPx = this.element.clientHeight;
    }
  }

  #refit() {
    this.#measure();
    if (this.camera.isFitted) {
      this.fit();
    }
    this.redraw();
  }

  #frame() {
    const { element, camera } = this;
    const { color, backgroundColor, caretColor, fontFamily } = getComputedStyle(element);
    const isDark = Number(backgroundColor.match(/\d+/)?.[0]) < 128;
    this.#isQueued = false;
    element.width = Math.round(camera.widthPx * devicePixelRatio);
    element.height = Math.round(camera.heightPx * devicePixelRatio);
    const context = /** @type {CanvasRenderingContext2D} */ (element.getContext("2d", { alpha: false }));
    context.scale(devicePixelRatio, devicePixelRatio);
    context.fillStyle = backgroundColor;
    context.fillRect(0, 0, camera.widthPx, camera.heightPx);
    const theme = { isDark, ink: color, paper: backgroundColor, accent: caretColor, font: fontFamily };
    this.#draw(new Pen(context, camera, theme));
  }
}

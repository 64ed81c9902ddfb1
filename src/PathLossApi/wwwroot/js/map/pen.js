/**
 * @typedef {object} Theme
 * @property {boolean} isDark
 * @property {string} ink
 * @property {string} paper
 * @property {string} accent
 * @property {string} font
 */

export const SELECTED = "#f0329b";
export const FAILING = "#d92d20";

/** Draws in metres on a canvas. Widths and radii are in CSS pixels. */
export class Pen {
  /** Where the labels of this frame are, as left, top, right and bottom. @type {number[][]} */
  #taken = [];

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {import("./camera.js").Camera} camera
   * @param {Theme} theme
   */
  constructor(context, camera, theme) {
    this.context = Object.assign(context, { lineCap: "round", lineJoin: "round", textBaseline: "middle" });
    this.camera = camera;
    this.theme = theme;
  }

  /**
   * @param {number[][][]} lines
   * @param {string} strokeStyle
   * @param {number} lineWidth
   * @param {number[]} dashes
   */
  stroke(lines, strokeStyle, lineWidth, dashes = []) {
    const context = Object.assign(this.context, { strokeStyle, lineWidth });
    context.setLineDash(dashes);
    this.#trace(lines);
    context.stroke();
    context.setLineDash([]);
  }

  /**
   * A line that shows on any background.
   * @param {number[][][]} lines
   * @param {string} colour
   */
  highlight(lines, colour = SELECTED, widthPx = 3) {
    this.stroke(lines, "#fff", widthPx + 2.5);
    this.stroke(lines, colour, widthPx);
  }

  /**
   * @param {number[][][]} polygons
   * @param {string} fillStyle
   */
  fill(polygons, fillStyle) {
    this.#trace(polygons);
    Object.assign(this.context, { fillStyle }).fill();
  }

  /**
   * @param {number[]} point
   * @param {number} radius
   * @param {string} fillStyle
   */
  dot(point, radius, fillStyle, strokeStyle = "#fff", lineWidth = 1.5) {
    const [x, y] = this.camera.toScreen(point);
    const context = Object.assign(this.context, { fillStyle, strokeStyle, lineWidth });
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
    this.#taken.push([x - radius, y - radius, x + radius, y + radius]);
  }

  /**
   * @param {number[]} point Its middle.
   * @param {string} text
   * @param {string} fillStyle
   */
  text(point, text, fillStyle, sizePx = 10) {
    const [x, y] = this.camera.toScreen(point);
    const font = `600 ${sizePx}px ${this.theme.font}`;
    Object.assign(this.context, { fillStyle, font, textAlign: "center" }).fillText(text, x, y + 0.5);
  }

  /**
   * A label under a point, or above it. It is left out where it would cover another label or a dot.
   * @param {number[]} point
   * @param {string} text
   * @param {number} clearancePx
   */
  label(point, text, clearancePx, isForced = false) {
    const [x, y] = this.camera.toScreen(point);
    const context = Object.assign(this.context, { font: `500 11px ${this.theme.font}`, textAlign: "center" });
    const half = context.measureText(text).width / 2 + 4;
    const places = [y + clearancePx, y - clearancePx - 16].map((top) => [x - half, top, x + half, top + 16]);
    const isFree = (/** @type {number[]} */ [left, top, right, bottom]) =>
      !this.#taken.some((other) => left < other[2] && right > other[0] && top < other[3] && bottom > other[1]);
    const place = isForced ? places[0] : places.find(isFree);
    if (place) {
      this.#taken.push(place);
      context.beginPath();
      context.roundRect(place[0], place[1], 2 * half, 16, 4);
      Object.assign(context, { fillStyle: this.theme.paper, globalAlpha: 0.9 }).fill();
      Object.assign(context, { fillStyle: this.theme.ink, globalAlpha: 1 }).fillText(text, x, place[1] + 8.5);
    }
  }

  /** @param {number[][][]} lines */
  #trace(lines) {
    this.context.beginPath();
    for (const line of lines) {
      line.forEach((point, index) => {
        const [x, y] = this.camera.toScreen(point);
        this.context[index === 0 ? "moveTo" : "lineTo"](x, y);
      });
    }
  }
}

/** @param {number[][]} corners */
export const closed = (corners) => [...corners, corners[0]];

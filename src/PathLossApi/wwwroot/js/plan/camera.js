/** Across and down; the scale bar and the zoom buttons stand in it. */
const MARGIN_PX = [32, 88];

/** Pan and zoom: metres with y north, to CSS pixels with y down. */
export class Camera {
  pixelsPerM = 10;
  centre = [0, 0];

  /** True until the user pans or zooms. */
  isFitted = true;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
  }

  /** @param {number[]} point */
  toScreen([x, y]) {
    const { clientWidth, clientHeight } = this.canvas;
    return [
      clientWidth / 2 + (x - this.centre[0]) * this.pixelsPerM,
      clientHeight / 2 - (y - this.centre[1]) * this.pixelsPerM,
    ];
  }

  /** @param {number[]} pixel */
  toPlan([x, y]) {
    const { clientWidth, clientHeight } = this.canvas;
    return [
      this.centre[0] + (x - clientWidth / 2) / this.pixelsPerM,
      this.centre[1] - (y - clientHeight / 2) / this.pixelsPerM,
    ];
  }

  /** @param {import("../service/types.js").Bounds} bounds */
  fit({ minX, minY, maxX, maxY }) {
    const { clientWidth, clientHeight } = this.canvas;
    this.centre = [(minX + maxX) / 2, (minY + maxY) / 2];
    this.pixelsPerM = Math.min(
      (clientWidth - MARGIN_PX[0]) / (maxX - minX),
      (clientHeight - MARGIN_PX[1]) / (maxY - minY),
    );
    this.isFitted = true;
  }

  /**
   * Moves what is under one pixel to another.
   * @param {number[]} from
   * @param {number[]} to
   */
  pan(from, to) {
    const [start, end] = [this.toPlan(from), this.toPlan(to)];
    this.centre = this.centre.map((value, axis) => value + start[axis] - end[axis]);
    this.isFitted = false;
  }

  /**
   * Centres a point that is out of view.
   * @param {number[]} point
   */
  reveal(point) {
    const [x, y] = this.toScreen(point);
    if (x < 0 || y < 0 || x > this.canvas.clientWidth || y > this.canvas.clientHeight) {
      this.centre = point;
      this.isFitted = false;
    }
  }

  /**
   * Zooms while a point of the plan stays where it is.
   * @param {number} factor
   */
  zoom(factor, about = this.centre) {
    const next = Math.min(Math.max(this.pixelsPerM * factor, 0.02), 5000);
    this.centre = this.centre.map((value, axis) => about[axis] + ((value - about[axis]) * this.pixelsPerM) / next);
    this.pixelsPerM = next;
    this.isFitted = false;
  }
}

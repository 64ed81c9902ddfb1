/** Across and down; the scale bar and the zoom buttons stand in it. */
const MARGIN_PX = [40, 84];

/** Pan and zoom: metres with y north, to CSS pixels with y down. */
export class Camera {
  pixelsPerM = 10;
  centre = [0, 0];

  /** True until the user pans or zooms. */
  isFitted = true;

  widthPx = 800;
  heightPx = 600;

  /** @param {number[]} point */
  toScreen([x, y]) {
    return [
      this.widthPx / 2 + (x - this.centre[0]) * this.pixelsPerM,
      this.heightPx / 2 - (y - this.centre[1]) * this.pixelsPerM,
    ];
  }

  /** @param {number[]} pixel */
  toPlan([x, y]) {
    return [
      this.centre[0] + (x - this.widthPx / 2) / this.pixelsPerM,
      this.centre[1] - (y - this.heightPx / 2) / this.pixelsPerM,
    ];
  }

  /** @param {import("../service/types.js").Bounds} bounds */
  fit({ minX, minY, maxX, maxY }) {
    this.centre = [(minX + maxX) / 2, (minY + maxY) / 2];
    this.pixelsPerM = Math.min(
      Math.max(this.widthPx - MARGIN_PX[0], 1) / (maxX - minX),
      Math.max(this.heightPx - MARGIN_PX[1], 1) / (maxY - minY),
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
    if (x < 0 || y < 0 || x > this.widthPx || y > this.heightPx) {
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

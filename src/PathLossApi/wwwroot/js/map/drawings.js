/** @import { FloorImage } from "../service/types.js" */

const MAX_KEPT = 8;
const MAX_SIDE_PX = 4096;

/** Paler than this is paper. */
const PALEST_INK = 240;

/**
 * The grey under which a tenth of a drawing's ink lies.
 * @param {Uint8ClampedArray} greys
 */
function darkInk(greys) {
  const counts = new Array(256).fill(0);
  greys.forEach((grey) => (counts[grey] += 1));
  let left = counts.slice(0, PALEST_INK).reduce((sum, count) => sum + count) / 10;
  return counts.findIndex((count) => (left -= count) <= 0);
}

/**
 * A drawing in grey on white, or the reverse, so that its colours are not taken for the map's. A faint one is darkened.
 * @param {HTMLImageElement} picture
 * @param {boolean} isDark
 */
function inGrey(picture, isDark) {
  const shrink = Math.min(MAX_SIDE_PX / Math.max(picture.width, picture.height), 1);
  const sheet = new OffscreenCanvas(Math.ceil(picture.width * shrink), Math.ceil(picture.height * shrink));
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (sheet.getContext("2d"));
  Object.assign(context, { fillStyle: "#fff", imageSmoothingQuality: "high" }).fillRect(
    0,
    0,
    sheet.width,
    sheet.height,
  );
  context.drawImage(picture, 0, 0, sheet.width, sheet.height);
  const image = context.getImageData(0, 0, sheet.width, sheet.height);
  const { data } = image;
  const greys = new Uint8ClampedArray(data.length / 4).map(
    (_, i) => (data[4 * i] + data[4 * i + 1] + data[4 * i + 2]) / 3,
  );
  const gain = 255 / (255 - darkInk(greys));
  greys.forEach((grey, i) => {
    const ink = (255 - grey) * gain;
    data[4 * i] = data[4 * i + 1] = data[4 * i + 2] = isDark ? ink : 255 - ink;
  });
  context.putImageData(image, 0, 0);
  return sheet;
}

/** The floors' drawings, each decoded once. */
export class Drawings {
  /** @type {Map<string, {picture: HTMLImageElement, sheets: Map<boolean, OffscreenCanvas>}>} */
  #kept = new Map();
  #onLoad;

  /** @param {() => void} onLoad */
  constructor(onLoad) {
    this.#onLoad = onLoad;
  }

  /**
   * Where a drawing's corners are; nothing until it has been decoded.
   * @param {FloorImage | null | undefined} image
   */
  cornersOf(image) {
    const picture = image && this.#find(image)?.picture;
    if (!image || !picture) {
      return [];
    }
    const { x = 0, y = 0, rotationDeg = 0, metresPerPixel } = image;
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((rotationDeg * Math.PI) / 180) * metresPerPixel);
    return [0, picture.width].flatMap((u) =>
      [0, picture.height].map((v) => [x + u * cos - v * sin, y + u * sin + v * cos]),
    );
  }

  /**
   * Lays a drawing's lines over what has been painted.
   * @param {import("./pen.js").Pen} pen
   * @param {FloorImage} image
   * @param {number} opacity
   * @returns {boolean} False until it has been decoded.
   */
  draw({ context, camera, theme }, image, opacity) {
    const found = this.#find(image);
    if (!found) {
      return false;
    }
    const { picture, sheets } = found;
    const sheet = sheets.get(theme.isDark) ?? inGrey(picture, theme.isDark);
    sheets.set(theme.isDark, sheet);
    const size = image.metresPerPixel * camera.pixelsPerM;
    const [left, bottom] = camera.toScreen([image.x ?? 0, image.y ?? 0]);
    context.save();
    context.translate(left, bottom);
    context.rotate((-(image.rotationDeg ?? 0) * Math.PI) / 180);
    context.globalAlpha = opacity;
    context.globalCompositeOperation = theme.isDark ? "screen" : "multiply";
    context.imageSmoothingQuality = "medium";
    context.drawImage(sheet, 0, -picture.height * size, picture.width * size, picture.height * size);
    context.restore();
    return true;
  }

  /** @param {FloorImage} image */
  #find({ dataUrl }) {
    if (!this.#kept.has(dataUrl) && dataUrl.startsWith("data:image/")) {
      const picture = Object.assign(new Image(), { onload: this.#onLoad, src: dataUrl });
      this.#kept = new Map([...this.#kept].slice(1 - MAX_KEPT)).set(dataUrl, { picture, sheets: new Map() });
    }
    const found = this.#kept.get(dataUrl);
    return found?.picture.complete && found.picture.width > 0 ? found : undefined;
  }
}

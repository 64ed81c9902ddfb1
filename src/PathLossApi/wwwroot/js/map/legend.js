import { nameOf } from "../project/access-points.js";
import { figure, key, swatch } from "../ui/display.js";
import { box, el, note } from "../ui/dom.js";
import { wallColour } from "./draw-floor.js";
import { serverColours } from "./heatmap.js";
import { FAIL, PASS } from "./layers.js";
import { wallsByStyle } from "./wall-styles.js";

const MAX_SERVERS_LISTED = 8;

/**
 * @param {string} title
 * @param {import("./layers.js").Ramp} ramp
 */
export function colourBar(title, { stops, ticks }, factor = 1) {
  const least = stops[0].value;
  const place = (/** @type {number} */ value) =>
    `${(100 * (value - least)) / (stops[stops.length - 1].value - least)}%`;
  const gradient = stops.map(({ colour, value }) => `${colour} ${place(value)}`).join();
  const labels = ticks.map((tick) => {
    const label = el("span", {}, figure(tick * factor, "", Number.isInteger(tick * factor) ? 0 : 1));
    label.style.left = place(tick);
    return label;
  });
  const bar = swatch(`linear-gradient(to right, ${gradient})`, "colours");
  return box("ramp", note(title), box("scale", bar, box("ticks", ...labels)));
}

/** @param {import("./heatmap.js").Heatmap} heatmap */
export function layerLegend({ layer, limit, radios, picture }) {
  if (!picture) {
    return note("This model has no spread, so this map is empty.");
  }
  if (layer.id === "passes") {
    return box("row legend", key(swatch(PASS), "Meets every criterion"), key(swatch(FAIL), "Fails"));
  }
  if (layer.ramp) {
    return colourBar(`${layer.name} (${layer.unit})`, layer.ramp(limit), layer.factor);
  }
  const colours = serverColours(radios);
  return radios.length > MAX_SERVERS_LISTED
    ? note("Colours repeat: point at a place for its server.")
    : box("row legend", ...radios.map((radio, index) => key(swatch(colours[index]), nameOf(radio))));
}

/**
 * @param {import("../service/types.js").Floor} floor
 * @param {import("../service/types.js").Plan} plan
 * @param {boolean} isReview
 */
export function wallLegend(floor, plan, isReview) {
  const keys = wallsByStyle(floor.walls ?? [], plan).map(({ style }) => {
    const colours = [false, true].map((isDark) => wallColour(style, isDark, isReview));
    const line = swatch(`light-dark(${colours.join()})`, "swatch wall");
    line.style.height = `${Math.ceil(style.widthPx)}px`;
    return key(line, style.name);
  });
  return box("row legend", ...keys);
}

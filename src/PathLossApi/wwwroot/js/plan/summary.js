import { distinct, figure, figures, key, percent, swatch, warningList } from "../ui/display.js";
import { box, el, note } from "../ui/dom.js";
import { rampOf } from "./layers.js";
import { wallsByStyle } from "./wall-styles.js";

/** @import { Coverage } from "../service/types.js" */

const MAX_SERVERS_LISTED = 8;

// Where the walls enclose more of the map than this, their own figure would only repeat the map's.
const MOST_ENCLOSED_SHARE = 0.98;

/** @param {import("./layers.js").Ramp} ramp */
function colourBar({ title, stops, ticks, factor }) {
  const least = stops[0].value;
  const place = (/** @type {number} */ value) =>
    `${(100 * (value - least)) / (stops[stops.length - 1].value - least)}%`;
  const gradient = stops.map(({ colour, value }) => `${colour} ${place(value)}`).join();
  const labels = ticks.map((tick) => {
    const label = el("span", {}, figure(tick * factor, "", Number.isInteger(tick * factor) ? 0 : 1));
    label.style.left = place(tick);
    return label;
  });
  return box("ramp", note(title), swatch(`linear-gradient(to right, ${gradient})`, "colours"), box("ticks", ...labels));
}

/**
 * @param {Coverage} map
 * @param {string} layer
 */
function layerLegend(map, layer) {
  if (!Reflect.get(map, layer)) {
    return note("This model has no spread, so this layer is empty.");
  }
  if (layer !== "bestServer") {
    return colourBar(rampOf(layer, map));
  }
  const { servers } = map.summary;
  return servers.length > MAX_SERVERS_LISTED
    ? note(`Colours repeat among ${servers.length} servers: point at a place for its own.`)
    : box("row legend", ...servers.map((server, index) => key(swatch(distinct(index)), server.id)));
}

/**
 * What stands under the canvas: the legends, the map in figures, and its warnings.
 * @param {Coverage | undefined} map
 * @param {import("./document.js").PlanDocument} plan
 * @param {import("../service/catalogue.js").Catalogue} catalogue
 */
export function mapSummary(map, plan, catalogue) {
  const styles = wallsByStyle(plan.walls, plan.drawing.plan).map(({ style }) => style);
  const walls = box("row legend", ...styles.map((style) => key(swatch(style.colour, "swatch wall"), style.name)));
  if (!map) {
    return [walls];
  }
  const { areaM2, coveredShare, meanCoverageProbability, sensitivityDbm, withinWalls } = map.summary;
  const hasOutside = withinWalls !== undefined && withinWalls.areaM2 < MOST_ENCLOSED_SHARE * areaM2;
  const shares = figures([
    [`Area at ${String(sensitivityDbm).replace("-", "−")} dBm or better`, percent(coveredShare, 1)],
    typeof meanCoverageProbability === "number" && ["Allowing for the spread", percent(meanCoverageProbability, 1)],
    hasOutside && [`Of the ${figure(withinWalls.areaM2, "m²", 0)} within walls`, percent(withinWalls.coveredShare, 1)],
  ]);
  const model = plan.isTraced ? "Ray tracing" : `Model: ${catalogue.nameOf(map.model)}`;
  return [
    box("row spread", shares, layerLegend(map, plan.settings.layer)),
    box("row spread", walls, note(`${model} · cells of ${map.grid.resolutionM} m`)),
    warningList(map.warnings),
  ];
}

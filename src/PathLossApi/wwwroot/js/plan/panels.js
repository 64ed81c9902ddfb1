import { figure, figures, percent, swatch, table, termTable, warningList } from "../ui/display.js";
import { box, button, card, el, note } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { bandOf } from "./document.js";
import { legendOf } from "./layers.js";

/** @import { Catalogue } from "../service/catalogue.js" */
/** @import { PlanDocument } from "./document.js" */
/** @import { Tools } from "./tools.js" */

const METHODS = [
  ["direct", "Straight line"],
  ["dominant-path", "Dominant path"],
  ["ray-tracing", "Ray tracing"],
];
const TRANSMITTER = [
  "x",
  "y",
  "heightM",
  "frequencyMhz",
  "powerDbm",
  "antenna.gainDbi",
  "antenna.azimuthDeg",
  "antenna.beamwidthDeg",
];
const MAX_KEYS = 16;

/**
 * @param {PlanDocument} plan
 * @param {Catalogue} catalogue
 * @param {() => void} onChange
 */
export function mapSettings(plan, catalogue, onChange) {
  const { settings, bands } = plan;
  Object.assign(settings, { level: plan.level, band: plan.band });
  const floors = plan.drawing.plan.floors.map(({ level = 0, name }) => [String(level), name || `Level ${level}`]);
  const models = catalogue.choices((one) => one.scenario === "within" || one.scenario === "into");
  return box(
    "fields",
    field(settings, "level", onChange, { label: "Floor", choices: floors }),
    field(settings, "method", onChange, { choices: METHODS, isText: true }),
    field(settings, "model", onChange, { choices: models, isText: true }),
    field(settings, "sensitivityDbm", onChange),
    bands.length > 1 && field(settings, "band", onChange, { choices: bands.map((band) => [band]), isText: true }),
  );
}

/**
 * The selected wall or transmitter, or else help with the current tool.
 * @param {Tools} tools
 * @param {Catalogue} catalogue
 * @param {() => void} onChange For a change that leaves these controls as they are.
 */
export function selectionPanel({ plan, current, listener }, catalogue, onChange) {
  const { selected } = plan;
  const names = new Set([...Object.keys(plan.drawing.plan.materials ?? {}), ...catalogue.materials]);
  const materials = { choices: [...names].map((name) => [name]), isText: true, isWide: true };
  if (!selected) {
    return current === "wall"
      ? card(
          "New walls",
          field(plan.settings, "material", () => {}, materials),
          note("Click at each corner. Escape ends the run."),
        )
      : card(
          "Selection",
          note(
            "Drag a transmitter, and the map follows. Click a wall to edit it, or any other point to see how the signal gets there.",
          ),
        );
  }

  // Typing edits a copy, so that the step before it can still be undone.
  const copy = structuredClone(selected);
  let isRemembered = false;
  const apply = () => {
    if (!isRemembered) {
      plan.remember();
    }
    isRemembered = true;
    Object.keys(selected).forEach((key) => Reflect.deleteProperty(selected, key));
    Object.assign(selected, structuredClone(copy));
    plan.settings.band = "x" in selected ? bandOf(selected) : plan.settings.band;
    onChange();
  };
  const remove = button("Delete", () => {
    plan.deleteSelected();
    listener.onEdit();
  });
  const owner =
    "x" in selected
      ? `transmitters[${plan.live.indexOf(selected)}]`
      : `plan.floors[${plan.drawing.plan.floors.indexOf(plan.floor)}].walls[${plan.walls.indexOf(selected)}]`;
  const member = (/** @type {string} */ path, options = {}) =>
    field(copy, path, apply, { name: `${owner}.${path}`, ...options });
  const fields =
    "x" in selected
      ? [member("id", { label: "Name", isText: true, isWide: true }), ...TRANSMITTER.map((path) => member(path))]
      : [member("material", materials), member("lossDb"), member("topM", { label: "Height (m)" })];
  return card("x" in selected ? "Transmitter" : "Wall", box("fields", ...fields), remove);
}

/**
 * @param {import("../service/types.js").Coverage | undefined} map
 * @param {string} layer
 */
export function mapSummary(map, layer) {
  if (!map) {
    return [note("Add a transmitter to see its coverage.")];
  }
  const { colours, labels } = legendOf(layer, map);
  const keys = labels.slice(0, MAX_KEYS).map((label, i) => el("span", { className: "key" }, swatch(colours[i]), label));
  const { coveredShare, meanCoverageProbability, sensitivityDbm } = map.summary;
  return [
    box("row", ...keys, labels.length > MAX_KEYS && note("Colours repeat: point at a place for its server.")),
    figures([
      [`Median reaches ${figure(sensitivityDbm, "dBm", 0)}`, percent(coveredShare, 1)],
      ["Expected coverage", percent(meanCoverageProbability, 1)],
      ["Cell", `${map.grid.resolutionM} m`],
      ["Model", map.model],
    ]),
    warningList(map.warnings),
  ];
}

/**
 * @param {import("../service/types.js").Path} path
 * @param {string} server
 */
export function pathPanel(path, server) {
  const band = path.bands[0];
  const rays = path.rays?.slice(0, 8).map((ray) => {
    const turns = ray.interactions.filter((one) => one.kind !== "transmission").map((one) => one.kind);
    return [turns.join(", ") || "direct", figure(ray.lossDb), figure(ray.delayNs, "ns", 0)];
  });
  return card(
    "Path",
    figures([
      ["Received", figure(path.receivedDbm, "dBm")],
      ["Distance", figure(path.link.distanceM, "m")],
    ]),
    note(
      `From ${server}.${band ? ` 90 % of such places lose ${figure(band.lowerDb, "")} to ${figure(band.upperDb)}.` : ""}`,
    ),
    rays ? table(["Ray", "Loss", "Delay"], rays) : termTable(path),
    rays && note(`RMS delay spread: ${figure(path.rmsDelaySpreadNs, "ns")}.`),
    warningList(path.warnings),
  );
}

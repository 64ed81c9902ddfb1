import { box } from "../ui/dom.js";
import { field } from "../ui/fields.js";

const METHODS = [
  ["direct", "Straight line"],
  ["dominant-path", "Dominant path"],
  ["ray-tracing", "Ray tracing"],
];

/**
 * Which floor and band to map, and how.
 * @param {import("./document.js").PlanDocument} plan
 * @param {import("../service/catalogue.js").Catalogue} catalogue
 * @param {{onChange: () => void, rebuild: () => void}} listener Rebuild is for a change that alters the fields.
 */
export function mapSettings(plan, catalogue, { onChange, rebuild }) {
  const { settings, bands } = plan;
  Object.assign(settings, { level: plan.level, band: plan.band });
  const floors = plan.drawing.plan.floors.map(({ level = 0, name }) => [String(level), name || `Level ${level}`]);
  const models = catalogue.choices((one) => one.scenario === "within" || one.scenario === "into");
  return box(
    "fields",
    field(settings, "level", rebuild, { label: "Floor", choices: floors }),
    field(settings, "method", rebuild, { choices: METHODS, isText: true }),
    !plan.isTraced && field(settings, "model", onChange, { choices: models, isText: true, isWide: true }),
    field(settings, "sensitivityDbm", onChange, { hint: "The least level that counts as covered." }),
    field(settings, "rxHeightM", onChange, { placeholder: "1.5" }),
    bands.length > 1 && field(settings, "band", rebuild, { choices: bands.map((band) => [band]), isText: true }),
  );
}

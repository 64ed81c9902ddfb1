import { ACCESS_POINTS } from "../../editor/kinds.js";
import { selectTool } from "../../editor/tools/select.js";
import { floorName, levelOf } from "../../project/floors.js";
import { areaText } from "../../project/units.js";
import { table, warningList } from "../../ui/display.js";
import { box, button, note, section } from "../../ui/dom.js";
import { shareText } from "../verdict.js";
import { gapPanel } from "./gaps.js";
import { importWarnings } from "./source.js";

/** @import { Design } from "../view.js" */

const EXPORTS = [
  { name: "OpenIntent", format: "openintent", ending: "zip" },
  { name: "DXF", format: "dxf", ending: "dxf" },
  { name: "GeoJSON", format: "geojson", ending: "geojson" },
  { name: "Radios (CSV)", format: "csv", ending: "csv" },
];

/** @param {Design} design */
function downloadPanel({ store, files }) {
  const disabled = store.radios.length === 0;
  const report = button("Download the report (PDF)", () => files.export("v1/assessments?format=pdf", "pdf"), "primary");
  const exports = EXPORTS.map(({ name, format, ending }) =>
    button(name, () => files.export(`v1/plans/export?format=${format}`, ending)),
  );
  const picture = button("This map (PNG)", () => files.exportMap());
  return section(
    "Hand over",
    Object.assign(report, { disabled }),
    note("The design, for other tools:"),
    box("row", ...exports, Object.assign(picture, { disabled })),
  );
}

/**
 * @param {Design} design
 * @param {import("../../service/types.js").Assessment} assessment
 */
function floorPanel({ store }, { floors }) {
  const rows = floors.map(({ level, areaM2, share }) => {
    const floor = store.project.plan.floors.find((one) => levelOf(one) === level) ?? { level };
    const show = button(floorName(floor), () => store.look({ level }), "plain");
    return [show, areaText(areaM2, store.view.unit), shareText(share)];
  });
  return floors.length > 1 && section("By floor", table(["Floor", "Area", "Meets it"], rows, "list"));
}

/**
 * @param {Design} design
 * @param {import("../../service/types.js").Assessment} assessment
 */
function basisPanel(design, assessment) {
  const { store, catalogue } = design;
  const model = store.project.method === "ray-tracing" ? "Ray tracing" : catalogue.nameOf(assessment.model);
  return section(
    "What it rests on",
    note(`Model: ${model}.`),
    warningList(assessment.warnings),
    ...importWarnings(design),
  );
}

/** @type {import("./steps.js").Step} */
export const reportStep = {
  id: "report",
  name: "Report",
  tools: [selectTool],
  kinds: [ACCESS_POINTS],
  mapOpacity: 1,
  panel(design) {
    const assessment = design.analysis.assessment.value;
    const details = assessment
      ? [floorPanel(design, assessment), gapPanel(design), basisPanel(design, assessment)]
      : [];
    return [downloadPanel(design), ...details];
  },
};

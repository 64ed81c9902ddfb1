import { box, fold } from "../ui/dom.js";
import { field, YES_OR_NO } from "../ui/fields.js";
import { spelledOut } from "../ui/words.js";

const POSITION = ["txX", "txY", "txZ", "txLevel", "txLatitude", "txLongitude"];
const OFF_BY_DEFAULT = [["", "No"], YES_OR_NO[0]];

/**
 * What a survey needs beyond its own columns, and how to fit it.
 * @param {import("./view.js").SurveyState} state
 * @param {import("../service/catalogue.js").Catalogue} catalogue
 * @param {() => void} onChange
 */
export function optionFields({ table, fit }, catalogue, onChange) {
  const ofTable = (/** @type {string} */ name, options = {}) =>
    field(table, name, onChange, { hint: catalogue.schemaAt("TableOptions", name).description, ...options });
  const ofFit = (/** @type {string} */ name, options = {}) =>
    field(fit, name, onChange, { hint: catalogue.schemaAt("CalibrationOptions", name).description, ...options });
  const forms = (catalogue.schemaAt("CalibrationOptions", "form").enum ?? []).map((form) => [form, spelledOut(form)]);
  const all = { isText: true, placeholder: "All" };
  return [
    box(
      "fields",
      ofTable("frequencyMhz", { placeholder: "From the file" }),
      ofTable("eirpDbm", { placeholder: "From the file" }),
      ofFit("form", { label: "Equation", choices: forms, isText: true }),
      ofFit("spatial", { label: "Local correction", choices: OFF_BY_DEFAULT }),
    ),
    fold(
      "Which rows",
      box(
        "fields",
        ofTable("sheet", { isText: true, placeholder: "The first" }),
        ofTable("txId", { ...all, label: "Transmitter" }),
        ofTable("group", all),
        ofFit("localMedian", { choices: OFF_BY_DEFAULT }),
      ),
    ),
    fold("Transmitter position", box("fields", ...POSITION.map((name) => ofTable(name)))),
  ];
}

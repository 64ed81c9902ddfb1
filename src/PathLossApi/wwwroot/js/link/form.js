import { AUTOMATIC, CUSTOM } from "../service/catalogue.js";
import { box, button, card, fold } from "../ui/dom.js";
import { field, setValueAt, valueAt } from "../ui/fields.js";
import { exampleState } from "./examples.js";
import { member } from "./members.js";
import { inputPaths, takesOutdoorLoss } from "./request.js";

/**
 * @typedef {object} Form
 * @property {import("./view.js").Links} kept
 * @property {import("./request.js").LinkState} state The link of the current scenario.
 * @property {import("../service/catalogue.js").Catalogue} catalogue
 * @property {() => void} onChange
 * @property {() => void} rebuild For a change that alters which fields there are.
 */

const BUDGET = ["txPowerDbm", "sensitivityDbm", "txGainDbi", "rxGainDbi", "otherLossDb"];
const SCENARIOS = [
  ["within", "Within a building"],
  ["into", "Into a building"],
  ["through", "Through a building"],
  ["outdoor", "Outdoors"],
];

/**
 * The model cards say which members to ask for, and the OpenAPI document what each is.
 * @param {Form} form
 */
export function linkForm(form) {
  const { state, catalogue, onChange } = form;
  const paths = inputPaths(state, catalogue);
  const inputs = (/** @type {string} */ owner) =>
    Object.keys(catalogue.schemaAt("PredictionRequest", owner).properties ?? {})
      .flatMap((name) => paths.filter((path) => `${path}.`.startsWith(`${owner}.${name}.`)))
      .map((path) => member(form, path));
  const building = [...inputs("building"), ...inputs("floor")];
  const budget = BUDGET.map((name) => member(form, `budget.${name}`));
  const reliability = field(state, "reliability", onChange, {
    label: "Reliability (0 to 1)",
    hint: "The chance of coverage at the range.",
  });
  return [
    card("Model", box("fields", ...modelFields(form)), advanced(form), exampleButton(form)),
    card("Link", box("fields", ...inputs("link"))),
    building.length > 0 && card("Building", box("fields", ...building)),
    card("Budget", box("fields", ...budget, reliability)),
  ];
}

/** @param {Form} form */
function exampleButton({ kept, state, catalogue, rebuild }) {
  const example = button("Example", () => {
    kept.links[kept.scenario] = exampleState(catalogue, kept.scenario, state.model);
    rebuild();
  });
  return Object.assign(example, { name: "example", className: "corner", title: "Fill in a link that suits the model" });
}

/**
 * Keeps what was typed. What only this model asks for is filled in from its example, so that it answers at once.
 * @param {Form} form
 */
function adoptModel({ state, catalogue, rebuild }) {
  const chosen = catalogue.card(state.model);
  const usual = inputPaths({ ...state, model: undefined }, catalogue);
  Object.assign(state, { preset: undefined, parameters: undefined });
  for (const { path, required } of chosen?.inputs ?? []) {
    if (required || !usual.includes(path)) {
      setValueAt(state, path, valueAt(state, path) ?? structuredClone(valueAt(chosen?.example, path)));
    }
  }
  rebuild();
}

/** @param {Form} form */
function modelFields(form) {
  const { kept, state, catalogue, onChange, rebuild } = form;
  const models = catalogue.choices((one) => one.scenario === kept.scenario);
  const presets = (catalogue.card(state.model)?.presets ?? []).map((preset) => [preset.id]);
  const outdoors = [AUTOMATIC, ...catalogue.named((one) => one.scenario === "outdoor")];
  const wide = { isText: true, isWide: true };
  return [
    field(kept, "scenario", rebuild, { ...wide, choices: SCENARIOS }),
    field(state, "model", () => adoptModel(form), { ...wide, choices: models }),
    presets.length > 0 && field(state, "preset", onChange, { ...wide, choices: [AUTOMATIC, ...presets] }),
    takesOutdoorLoss(state, catalogue) && field(state, "outdoorModel", rebuild, { ...wide, choices: outdoors }),
  ];
}

/** @param {Form} form */
function advanced(form) {
  const { state, catalogue, onChange } = form;
  const columns = (catalogue.custom?.terms ?? []).filter((term) => term.kind.endsWith("column"));
  const parameters =
    state.model === CUSTOM
      ? columns.map((term) => ({ name: term.of, description: "A column of the survey." }))
      : (catalogue.card(state.model)?.parameters ?? []);
  const fields = parameters.map(({ name, description }) =>
    field(state, `parameters.${name}`, onChange, { hint: description, placeholder: description, isWide: true }),
  );
  const content = box("fields", member(form, "fading"), member(form, "sigmaDb"), ...fields);
  return fold("Fading and coefficients", content);
}

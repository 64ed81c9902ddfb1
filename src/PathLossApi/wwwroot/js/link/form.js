import { CUSTOM } from "../service/catalogue.js";
import { box, button, card, el } from "../ui/dom.js";
import { field, labelOf, setValueAt, valueAt } from "../ui/fields.js";
import { inputPaths, takesOutdoorLoss } from "./request.js";

/**
 * @typedef {object} Form
 * @property {import("./request.js").LinkState} state
 * @property {import("../service/catalogue.js").Catalogue} catalogue
 * @property {() => void} onChange
 * @property {() => void} rebuild For a change that alters which fields there are.
 */

const BUDGET = ["txPowerDbm", "sensitivityDbm", "txGainDbi", "rxGainDbi"];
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
  const inputs = inputPaths(state, catalogue).map((path) => member(form, path));
  const budget = BUDGET.map((name) => member(form, `budget.${name}`));
  const reliability = field(state, "reliability", onChange, { label: "Reliability (0 to 1)" });
  return [
    card("Model", box("fields", ...modelFields(form)), advanced(form)),
    card("Link", box("fields", ...inputs)),
    card("Budget", box("fields", ...budget, reliability)),
  ];
}

/** @param {Form} form */
function modelFields({ state, catalogue, onChange, rebuild }) {
  const chosen = catalogue.card(state.model);
  const chooseModel = () => {
    const example = catalogue.card(state.model)?.example;
    Object.assign(state, { preset: undefined, parameters: undefined });
    for (const path of inputPaths(state, catalogue)) {
      const isNeeded = catalogue.card(state.model)?.inputs.some((input) => input.path === path && input.required);
      setValueAt(state, path, valueAt(state, path) ?? (isNeeded ? structuredClone(valueAt(example, path)) : undefined));
    }
    rebuild();
  };
  const chooseScenario = () => {
    state.model = undefined;
    chooseModel();
  };
  const models = catalogue.choices((one) => one.scenario === state.link.scenario);
  const presets = [["", "Automatic"], ...(chosen?.presets ?? []).map((preset) => [preset.id])];
  const outdoors = [
    ["", "Automatic"],
    ...catalogue.cards.filter((one) => one.scenario === "outdoor").map((one) => [one.id]),
  ];
  const wide = { isText: true, isWide: true };
  return [
    field(state, "link.scenario", chooseScenario, { ...wide, choices: SCENARIOS }),
    field(state, "model", chooseModel, { ...wide, choices: models }),
    presets.length > 1 && field(state, "preset", onChange, { ...wide, choices: presets }),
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
    field(state, `parameters.${name}`, onChange, { hint: description }),
  );
  const content = box("fields", member(form, "fading"), member(form, "sigmaDb"), ...fields);
  return el("details", {}, el("summary", {}, "Fading and coefficients"), content);
}

/**
 * @param {Form} form
 * @param {string} path
 * @returns {HTMLElement}
 */
function member(form, path) {
  const { state, catalogue, onChange } = form;
  const schema = catalogue.schemaAt("PredictionRequest", path);
  if (schema.items) {
    return list(form, path);
  }
  if (schema.properties) {
    const members = Object.keys(schema.properties).map((name) => member(form, `${path}.${name}`));
    return el("fieldset", {}, el("legend", {}, labelOf(path)), box("fields", ...members));
  }
  const values = /material$/i.test(path) ? catalogue.materials : schema.enum;
  const choices =
    schema.type === "boolean"
      ? [
          ["true", "yes"],
          ["false", "no"],
        ]
      : values?.map((value) => [value]);
  const options = { hint: schema.description, isText: schema.type === "string" };
  return field(state, path, onChange, { ...options, choices: choices && [["", "–"], ...choices] });
}

/**
 * A list of materials, in which "none" and "unknown" differ.
 * @param {Form} form
 * @param {string} path
 */
function list(form, path) {
  const { state, catalogue, rebuild } = form;
  /** @type {object[] | undefined} */
  const items = valueAt(state, path);
  const replace = (/** @type {object[] | undefined} */ others) => {
    setValueAt(state, path, others);
    rebuild();
  };
  const members = Object.entries(catalogue.schemaAt("PredictionRequest", `${path}[0]`).properties ?? {})
    .filter(([, schema]) => schema.type !== "boolean")
    .map(([name]) => name);
  const rows = (items ?? []).map((item, index) => {
    const remove = button("×", () => replace(items?.filter((other) => other !== item)));
    remove.ariaLabel = "Remove";
    return box("item", ...members.map((name) => member(form, `${path}[${index}].${name}`)), remove);
  });
  const known = el("input", { type: "checkbox", name: `${path} known`, checked: Boolean(items) });
  known.addEventListener("change", () => replace(known.checked ? [] : undefined));
  const add = button("Add", () => replace([...(items ?? []), { material: catalogue.materials[0], [members[1]]: 1 }]));
  add.name = `${path} add`;
  const controls = box("row toolbar", el("label", { className: "key" }, known, "Known"), add);
  return el("fieldset", {}, el("legend", {}, labelOf(path)), box("stack", ...rows, controls));
}

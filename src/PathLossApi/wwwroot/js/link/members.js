import { box, button, el } from "../ui/dom.js";
import { field, setValueAt, valueAt, YES_OR_NO } from "../ui/fields.js";
import { labelOf, spelledOut } from "../ui/words.js";

/** @import { Form } from "./form.js" */

/**
 * The control for one member of a prediction request, as its schema describes it.
 * @param {Form} form
 * @param {string} path
 * @returns {HTMLElement}
 */
export function member(form, path) {
  const { state, catalogue, onChange } = form;
  const schema = catalogue.schemaAt("PredictionRequest", path);
  if (schema.items) {
    return list(form, path);
  }
  if (schema.properties) {
    const members = Object.keys(schema.properties).map((name) => member(form, `${path}.${name}`));
    return group(path, box("fields", ...members));
  }
  const values = /material$/i.test(path) ? catalogue.materials : schema.enum;
  const choices = schema.type === "boolean" ? YES_OR_NO : values?.map((value) => [value, spelledOut(value)]);
  const options = { hint: schema.description, isText: schema.type === "string" };
  return field(state, path, onChange, { ...options, choices: choices && [["", "–"], ...choices] });
}

/**
 * @param {string} path
 * @param {HTMLElement} content
 */
const group = (path, content) => el("fieldset", { name: path }, el("legend", {}, labelOf(path)), content);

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
    const remove = button("×", () => {
      add.focus();
      replace(items?.filter((other) => other !== item));
    });
    remove.ariaLabel = "Remove";
    return box("item", ...members.map((name) => member(form, `${path}[${index}].${name}`)), remove);
  });
  const unknown = el("input", { type: "checkbox", name: `${path} unknown`, checked: !items });
  unknown.addEventListener("change", () => replace(unknown.checked ? undefined : []));
  const add = button("Add", () => replace([...(items ?? []), { material: catalogue.materials[0], [members[1]]: 1 }]));
  add.name = `${path} add`;
  const controls = box("row spread", add, el("label", { className: "key" }, unknown, "Not known"));
  return group(path, box("stack", ...rows, controls));
}

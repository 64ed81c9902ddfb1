// What an import guessed, and the controls that read its file again in another way.

import { cropTool, scaleTool } from "../../editor/tools/two-points.js";
import { lengthField } from "../../project/units.js";
import { choiceField, numberField } from "../../ui/controls.js";
import { messageList } from "../../ui/display.js";
import { box, button, el, fold, note, section } from "../../ui/dom.js";
import { counted, DRAWING_UNITS, spelledOut } from "../../ui/words.js";

/** @import { Design } from "../view.js" */
/** @import { Source } from "../../project/document.js" */

const WALL_STYLES = [
  ["", "Automatic"],
  ["solid", "Solid"],
  ["double-line", "Two lines"],
  ["hatched", "Hatched"],
  ["single-line", "One line"],
];

/**
 * @param {Design} design
 * @param {Source} source
 */
function layerFields({ catalogue, files }, { layers }) {
  const choose = (/** @type {string} */ changed, /** @type {string} */ material) => {
    const wallLayers = layers.flatMap(({ name, material: before }) => {
      const chosen = name === changed ? material : before;
      return chosen ? [`${name}:${chosen}`] : [];
    });
    files.reread({ wallLayers });
  };
  const wallsFirst = layers.toSorted((a, b) => Number(b.isWall) - Number(a.isWall));
  return wallsFirst.map(({ name, segments, material }) => {
    const ids = new Set([...catalogue.materials, material ?? catalogue.materials[0]]);
    const choices = [["", "Not a wall"], ...[...ids].map((id) => [id, spelledOut(id)])];
    return choiceField(`${name} (${counted(segments, "line")})`, material, choices, (id) => choose(name, id));
  });
}

/**
 * @param {Design} design
 * @param {Source} source
 */
function readingFields({ store, files }, { options, units, layers }) {
  const isTraced = Boolean(options.widthM);
  const length = (/** @type {string} */ label, /** @type {"minThicknessM" | "maxThicknessM" | "minLengthM"} */ name) =>
    lengthField(store.view.unit, label, options[name], (value) => files.reread({ [name]: value }), {
      min: 0.01,
      max: 10,
      placeholder: "Automatic",
    });
  const setStyle = (/** @type {any} */ style) => files.reread({ wallStyle: style || undefined });
  return [
    units && !isTraced && choiceField("Units of the drawing", units, DRAWING_UNITS, (unit) => files.changeUnits(unit)),
    isTraced && choiceField("Walls are drawn", options.wallStyle, WALL_STYLES, setStyle),
    isTraced && length("Shortest wall", "minLengthM"),
    isTraced && length("Thinnest wall", "minThicknessM"),
    (isTraced || layers.length > 0) && length("Thickest wall", "maxThicknessM"),
  ];
}

/** @param {Design} design */
export function sourcePanel(design) {
  const { store, files, editor } = design;
  const { source } = store.view;
  if (!source || (source.level ?? store.level) !== store.level) {
    return undefined;
  }
  const { file, options, pages, layers } = source;
  const name = el("p", { className: "file" }, file.name);
  const pageRules = { min: 1, max: pages ?? 1, isWhole: true, isRequired: true };
  const turnTo = (/** @type {number} */ page) => files.reread({ page, crop: undefined, wallLayers: undefined });
  const page = (pages ?? 1) > 1 && numberField(`Page (of ${pages})`, options.page ?? 1, turnTo, pageRules);
  if (options.imageOnly) {
    const again = editor.toolId !== scaleTool.id && button("Set scale", () => editor.choose(scaleTool), "primary");
    return section("Drawing", name, page, again, note("Its walls are traced once it has a scale."));
  }

  const fields = box("fields", ...readingFields(design, source));
  const hasFields = fields.childElementCount > 0;
  const caution = () => note("A change here reads the file again, and replaces the walls that you have mended.");
  return section(
    "Drawing",
    name,
    options.widthM !== undefined && el("p", {}, "Check the walls against the drawing, and set their materials."),
    page,
    box(
      "row",
      button("Set scale", () => editor.choose(scaleTool)),
      button("Crop", () => editor.choose(cropTool)),
      options.crop && button("Show all", () => files.reread({ crop: undefined })),
    ),
    hasFields && (options.widthM ? fold("Trace again", box("stack", fields, caution())) : fields),
    layers.length > 0 && fold("Layers", box("stack", box("stack scroll", ...layerFields(design, source)), caution())),
    ...importWarnings(design),
  );
}

/**
 * What looked wrong in the imported file, and then its lesser notes in a fold.
 * @param {Design} design
 */
export function importWarnings({ store }) {
  const warnings = store.view.source?.warnings ?? [];
  const notes = warnings.filter((warning) => warning.code !== "looks-wrong");

  // The page maps one band at a time, so the advice to choose one does not apply.
  const doubts = warnings.filter((warning) => !notes.includes(warning) && warning.path !== "bandMhz");
  return [
    doubts.length > 0 && messageList(doubts),
    notes.length > 0 && fold(`${counted(notes.length, "note")} on the import`, messageList(notes, "notes")),
  ];
}

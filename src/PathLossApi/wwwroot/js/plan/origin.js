import { messageList } from "../ui/display.js";
import { box, fold } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { spelledOut } from "../ui/words.js";

const UNITS = [
  ["mm", "Millimetres"],
  ["cm", "Centimetres"],
  ["m", "Metres"],
  ["in", "Inches"],
  ["ft", "Feet"],
];

const THICKNESSES = [["", "Guessed"], ...Array.from({ length: 12 }, (_, i) => [String((i + 1) / 10)])];

/**
 * What the import guessed, and the controls that correct it.
 * @param {import("./document.js").Origin} origin
 * @param {string[]} materials
 * @param {(options: import("./document.js").ImportOptions) => void} reopen
 */
export function originPanel(origin, materials, reopen) {
  const { units, maxThicknessM } = origin;
  const choice = { units, maxThicknessM, layers: origin.layers.map((layer) => layer.material) };
  const apply = () => {
    const wallLayers = origin.layers.flatMap((layer, i) =>
      choice.layers[i] ? [`${layer.name}:${choice.layers[i]}`] : [],
    );
    reopen({ units: choice.units, maxThicknessM: choice.maxThicknessM, wallLayers });
  };
  const layers = origin.layers.map(({ name, segments, material }, i) => {
    const ids = new Set([...materials, material ?? materials[0]]);
    const choices = [["", "Not a wall"], ...[...ids].map((id) => [id, spelledOut(id)])];
    const label = `${name} (${segments} ${segments === 1 ? "line" : "lines"})`;
    return field(choice, `layers[${i}]`, apply, { label, choices, isText: true });
  });
  const wallsFirst = new Set([...layers.filter((_, i) => origin.layers[i].isWall), ...layers]);

  // The page maps one band at a time, so the advice to choose one does not apply.
  const warnings = origin.warnings.filter((warning) => !warning.message.includes("bandMhz"));
  const doubts = warnings.filter((warning) => warning.code === "looks-wrong");
  const notes = warnings.filter((warning) => !doubts.includes(warning));
  return box(
    "stack",
    messageList(doubts),
    origin.units && field(choice, "units", apply, { label: "Units of the drawing", choices: UNITS, isText: true }),
    layers.length > 0 && field(choice, "maxThicknessM", apply, { choices: THICKNESSES }),
    layers.length > 0 && fold("Layers", box("stack scroll", ...wallsFirst)),
    notes.length > 0 && fold("Notes on the import", messageList(notes, "notes")),
  );
}

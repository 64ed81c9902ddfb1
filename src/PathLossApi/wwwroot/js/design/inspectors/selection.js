import { box, button, section } from "../../ui/dom.js";
import { capitalised, counted } from "../../ui/words.js";
import { accessPointFields } from "./access-points.js";
import { areaFields, sizeNote, zoneFields } from "./polygons.js";
import { readingFields } from "./readings.js";
import { wallFields } from "./walls.js";

/** @import { Design } from "../view.js" */

/** @type {Record<string, [string, (design: Design, items: any[]) => import("../../ui/dom.js").Child[]]>} */
const INSPECTORS = {
  walls: ["wall", wallFields],
  outline: ["outline", (design, items) => [sizeNote(design, items, "This level has its floor here.")]],
  holes: ["hole", (design, items) => [sizeNote(design, items, "The slab beneath this level is open here.")]],
  areas: ["obstacle", areaFields],
  zones: ["zone", zoneFields],
  "access-points": ["access point", accessPointFields],
  readings: ["reading", readingFields],
};

/** @param {Design} design */
export function selectionPanel(design) {
  const { editor } = design;
  const { kind, items } = editor;
  if (!kind) {
    return undefined;
  }
  const [noun, fieldsOf] = INSPECTORS[kind.id];
  return section(
    items.length === 1 ? capitalised(noun) : counted(items.length, noun),
    box(
      "corner row",
      kind.copy && button("Copy", () => editor.copySelected(), "small"),
      button("Delete", () => editor.deleteSelected(), "small"),
      closeButton(design),
    ),
    box("fields", ...fieldsOf(design, items)),
  );
}

/** @param {Design} design */
export const closeButton = ({ editor }) =>
  Object.assign(
    button("×", () => editor.select(undefined, []), "small quiet"),
    { ariaLabel: "Close" },
  );

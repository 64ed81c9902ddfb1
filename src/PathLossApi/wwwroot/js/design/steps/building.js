import { AREAS, HOLES, OUTLINES, WALLS } from "../../editor/kinds.js";
import { STRUCTURE_TOOLS } from "../../editor/tools/polygon.js";
import { selectTool } from "../../editor/tools/select.js";
import { alignTool, scaleTool } from "../../editor/tools/two-points.js";
import { wallTool } from "../../editor/tools/wall.js";
import { addAccessPoint, accessPoints, boxMates } from "../../project/access-points.js";
import { copyOf } from "../../project/copy.js";
import { addFloor, DEFAULT_STOREY_M, floorName, removeFloor, verticesOf } from "../../project/floors.js";
import { lengthField, lengthText, METRES_PER, unitField } from "../../project/units.js";
import { textField } from "../../ui/controls.js";
import { figure } from "../../ui/display.js";
import { box, button, el, note, section } from "../../ui/dom.js";
import { fileButton } from "../../ui/files.js";
import { counted } from "../../ui/words.js";
import { materialField } from "../inspectors/walls.js";
import { sourcePanel } from "./source.js";

/** @import { Design } from "../view.js" */

/** @param {Design} design */
function welcome({ files }) {
  return section(
    "Start",
    box(
      "dropzone",
      el("p", {}, "Drop a floor plan here"),
      note("PNG, JPEG, PDF, DXF, IFC, Ekahau, OpenIntent, GeoJSON, or a saved project"),
      fileButton("Choose a file…", (file) => files.open(file), "primary"),
    ),
    box(
      "row",
      note("Or draw with the Wall tool, or"),
      button("open the example", () => files.openExample(), "link"),
    ),
  );
}

/** @param {Design} design */
function copyFloor({ store }) {
  const { project } = store;
  const boxes = store.onFloor(accessPoints(project));
  addFloor(project, copyOf(store.floor));
  for (const radio of boxes) {
    addAccessPoint(project, boxMates(project, [radio]), { x: radio.x, y: radio.y, level: store.level });
  }
  store.commit();
}

/** @param {Design} design */
function floorPanel(design) {
  const { store, editor, files } = design;
  const { project, floor, view } = store;
  const { minX, minY, maxX, maxY } = store.extent;
  const size = `${figure((maxX - minX) / METRES_PER[view.unit], "")} × ${lengthText(maxY - minY, view.unit)}`;
  const walls = floor.walls ?? [];
  const isOneOfSeveral = project.plan.floors.length > 1;
  const add = () => {
    addFloor(project, { heightM: floor.heightM, slab: floor.slab, walls: [] });
    store.commit();
  };
  const remove = () => {
    removeFloor(project, store.level);
    store.commit();
  };
  const heightRules = { min: 1.5, max: 100, defaultM: DEFAULT_STOREY_M, hint: "From floor to floor." };
  return section(
    "Floor",
    el("p", { className: "about" }, walls.length > 0 ? `${size}, ${counted(walls.length, "wall")}` : "No walls yet"),
    box(
      "fields",
      textField("Name", floor.name ?? "", (name) => store.set(floor, { name: name || undefined }), {
        placeholder: floorName(floor),
      }),
      lengthField(view.unit, "Storey height", floor.heightM, (heightM) => store.set(floor, { heightM }), heightRules),
      materialField(design, "Slab beneath", floor.slab, (slab) => store.set(floor, { slab })),
      unitField(store),
    ),
    box(
      "row",
      button("Add floor", add),
      button("Copy floor", () => copyFloor(design)),
      isOneOfSeveral && button("Delete floor", remove),
    ),
    box(
      "links",
      fileButton("Open a drawing on this floor…", (file) => files.openOnFloor(file), "link"),
      !view.source && walls.length > 0 && button("Set the scale…", () => editor.choose(scaleTool), "link"),
      isOneOfSeveral && button("Line up with the floor below…", () => editor.choose(alignTool), "link"),
    ),
  );
}

/** @type {import("./steps.js").Step} */
export const buildingStep = {
  id: "building",
  name: "Building",
  tools: [selectTool, wallTool, ...STRUCTURE_TOOLS],
  kinds: [WALLS, HOLES, AREAS, OUTLINES],
  mapOpacity: 0,
  firstTool: (design) => (design.store.needsScale ? scaleTool : undefined),
  panel(design) {
    const { floors } = design.store.project.plan;
    const isBlank = floors.length === 1 && !floors[0].image && verticesOf(floors[0]).length === 0;
    const help = "Click a wall to change it or to drag its ends. Hold Shift and drag to select many.";
    return [
      isBlank && welcome(design),
      sourcePanel(design),
      !design.store.needsScale && floorPanel(design),
      !isBlank && !design.store.needsScale && box("part", note(help)),
    ];
  },
};

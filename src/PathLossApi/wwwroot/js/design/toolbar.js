import { LAYERS } from "../map/layers.js";
import { bandName, bandsAmong, isSameBand, WIFI_BANDS } from "../project/bands.js";
import { floorName, levelOf } from "../project/floors.js";
import { controlOf, picker, toggles } from "../ui/controls.js";
import { box, button, el } from "../ui/dom.js";
import { fileButton } from "../ui/files.js";
import { STEPS } from "./steps/steps.js";

/** @import { Design } from "./view.js" */

const ZOOM_STEP = 1.4;

/**
 * A button that shows a sign, and has a name for those who cannot see it.
 * @param {string} sign
 * @param {string} name
 * @param {() => void} action
 */
const signButton = (sign, name, action, disabled = false) =>
  Object.assign(button(sign, action), { ariaLabel: name, title: name, disabled });

/**
 * The project's name and file, and the steps of the job.
 * @param {Design} design
 */
export function projectBar(design) {
  const { store, files } = design;
  const name = el("input", {
    className: "project-name",
    name: "project",
    ariaLabel: "Project name",
    autocomplete: "off",
    maxLength: 200,
    defaultValue: store.project.name ?? "",
    onchange: (event) => store.set(store.project, { name: controlOf(event).value.trim() }),
  });
  const steps = (store.needsScale ? [design.step] : STEPS).map((step) => [step.id, step.name]);
  return [
    name,
    toggles("Step", steps, design.step.id, (step) => design.goTo(step), "steps"),
    box(
      "row file-actions",
      fileButton("Open…", (file) => files.open(file)),
      button("New", () => files.openBlank()),
      Object.assign(
        button("Save", () => files.save()),
        { disabled: store.needsScale },
      ),
      box(
        "segments",
        signButton("↶", "Undo", () => store.undo(), !store.canUndo),
        signButton("↷", "Redo", () => store.redo(), !store.canRedo),
      ),
    ),
  ];
}

/** @param {Design} design */
function bandPicker({ store }) {
  const { project } = store;
  const inUse = project.transmitters.map((radio) => radio.frequencyMhz);
  const bands = bandsAmong([project.bandMhz, ...WIFI_BANDS.map((band) => band.firstMhz), ...inUse]);
  const choices = bands.map((mhz) => [String(mhz), bandName(mhz)]);
  const current = bands.find((mhz) => isSameBand(mhz, project.bandMhz));
  return picker("Band", current, choices, (mhz) => store.set(project, { bandMhz: Number(mhz) }));
}

/**
 * The step's tools, and what the map shows.
 * @param {Design} design
 */
export function mapToolbar(design) {
  const { store, editor, step } = design;
  const tools = (store.needsScale ? [] : step.tools).map(({ id, name, key }) => [
    id,
    name,
    key ? `Key: ${key.toUpperCase()}` : "",
  ]);
  const choose = (/** @type {string} */ id) => editor.choose(step.tools.find((tool) => tool.id === id));
  const floors = store.project.plan.floors
    .toSorted((a, b) => levelOf(b) - levelOf(a))
    .map((floor) => [String(levelOf(floor)), floorName(floor)]);
  const layers = LAYERS.map(({ id, name }) => [id, name]);
  const hasMap = step.mapOpacity > 0;
  return [
    toggles("Tool", tools, editor.toolId, choose),
    box(
      "row pickers",
      floors.length > 1 &&
        !store.needsScale &&
        picker("Floor", store.level, floors, (level) => store.look({ level: Number(level) })),
      hasMap && bandPicker(design),
      hasMap && store.radios.length > 0 && picker("Map", store.view.layer, layers, (layer) => store.look({ layer })),
    ),
  ];
}

/** @param {import("../map/canvas.js").MapCanvas} canvas */
export function zoomButtons(canvas) {
  return box(
    "segments zoom",
    signButton("−", "Zoom out", () => canvas.zoom(1 / ZOOM_STEP)),
    signButton("+", "Zoom in", () => canvas.zoom(ZOOM_STEP)),
    signButton("Fit", "Fit the floor", () => canvas.fit()),
  );
}

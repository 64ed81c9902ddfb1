import { send } from "../service/api.js";
import { CUSTOM } from "../service/catalogue.js";
import { load, save } from "../service/storage.js";
import { curlPanel } from "../ui/curl.js";
import { figure } from "../ui/display.js";
import { box, card, el, fill, note } from "../ui/dom.js";
import { errorPanel } from "../ui/errors.js";
import { Task } from "../ui/task.js";
import { cellAt, describeCell } from "./cells.js";
import { DEFAULT_MATERIAL, PlanDocument } from "./document.js";
import { FilePanel } from "./file-panel.js";
import { listenToKeys } from "./keys.js";
import { Mapper } from "./mapper.js";
import { examplePlan } from "./opening.js";
import { linesOf, pathPanel } from "./path.js";
import { listenToPointer } from "./pointer.js";
import { Scene } from "./scene.js";
import { selectionPanel } from "./selection.js";
import { mapSettings } from "./settings.js";
import { mapSummary } from "./summary.js";
import { toolbar, zoomButtons } from "./toolbar.js";
import { distance, Tools } from "./tools.js";

/** @type {import("./document.js").Settings} */
const DEFAULT_SETTINGS = { layer: "receivedDbm", method: "direct", sensitivityDbm: -67, material: DEFAULT_MATERIAL };

/** Joins the plan, its canvas, its panels and the service. */
class PlanView {
  #side = box("stack side");
  #settings = box("stack");
  #selection = box("stack selection");
  #toolbar = box("row spread");
  #summary = box("stack");
  #readout = el("output", { className: "readout" });
  #hint = el("p", { className: "hint" }, "Add a transmitter to see its coverage.");
  #curl = curlPanel();
  #pathTask = new Task((error) => error instanceof Error && fill(this.#selection, card("Path", note(error.message))));
  #files;

  /**
   * @param {HTMLElement} root
   * @param {import("../service/catalogue.js").Catalogue} catalogue
   * @param {PlanDocument} plan
   */
  constructor(root, catalogue, plan) {
    this.catalogue = catalogue;
    this.plan = plan;
    this.scene = new Scene(plan);
    const panels = box("stack", card("Map", this.#settings), this.#selection);
    const errors = errorPanel(panels, () => this.#remap());
    const mapTask = new Task((error) => {
      errors.show(error);
      [this.scene.canvas, this.#summary].forEach((part) => part.classList.toggle("stale", Boolean(error)));
    });
    this.mapper = new Mapper(plan, catalogue, mapTask, (map, isFine) => {
      this.scene.canvas.dataset.detail = isFine ? "fine" : "coarse";
      this.#showMap(map);
    });
    this.tools = new Tools(plan, this.scene, {
      onEdit: (isDragging) => (isDragging ? this.#follow() : this.update()),
      onSelect: () => this.#showSelection(),
      onHover: (point) => this.#hover(point),
      onInspect: (point) => this.#inspect(point),
    });
    listenToPointer(this.tools);
    listenToKeys(this.tools, root);
    this.#files = new FilePanel(root, this);

    const map = box("map", this.scene.canvas, this.#readout, this.#hint, zoomButtons(this.scene), errors.element);
    const progress = box("tasks", mapTask.element, this.#pathTask.element, this.#files.task.element);
    this.#side.append(this.#files.element, panels);
    root.append(
      this.#side,
      box("stack stage", box("card", this.#toolbar, map, this.#summary), this.#curl.element, progress),
    );
  }

  /** Rebuilds the controls and the map. */
  update() {
    this.scene.followFloor();
    this.#files.refresh();
    this.#showSettings();
    this.#showSelection();
    this.#showMap(this.scene.map);
    this.#remap();
  }

  #showSettings() {
    const onChange = () => {
      this.tools.select(undefined);
      this.#remap();
    };
    const rebuild = () => {
      this.plan.selected = undefined;
      this.update();
    };
    fill(this.#settings, mapSettings(this.plan, this.catalogue, { onChange, rebuild }));
  }

  #showSelection() {
    const onChange = () => {
      this.#showSettings();
      this.#showToolbar();
      this.#remap();
    };
    this.#pathTask.cancel();
    this.scene.paths = [];
    fill(this.#selection, selectionPanel(this.tools, this.catalogue, onChange));
    this.#showToolbar();
    if (this.plan.selected || this.tools.current === "wall") {
      this.#revealSelection();
    }
  }

  #revealSelection() {
    this.#side.scrollTop = this.#side.scrollHeight;
  }

  #showToolbar() {
    const chooseLayer = (/** @type {string} */ layer) => {
      this.plan.settings.layer = layer;
      save("plan-settings", this.plan.settings);
      this.#showMap(this.scene.map);
      this.#showToolbar();
    };
    fill(this.#toolbar, ...toolbar(this.tools, chooseLayer));
    this.scene.canvas.dataset.tool = this.tools.current;
    this.#hint.hidden = this.plan.live.length > 0 || this.tools.current !== "select";
  }

  /** @param {import("../service/types.js").Coverage | undefined} map */
  #showMap(map) {
    this.scene.show(map);
    fill(this.#summary, ...mapSummary(map, this.plan, this.catalogue));
  }

  #remap() {
    save("plan", this.plan.drawing);
    save("plan-settings", this.plan.settings);
    this.scene.canvas.dataset.detail = "pending";
    this.scene.redraw();
    this.#readout.value = "";
    this.#curl.show(this.mapper.call());
    this.mapper.refresh();
  }

  #follow() {
    this.#pathTask.cancel();
    this.scene.paths = [];
    this.#readout.value = "";
    this.mapper.follow();
  }

  /** @param {number[] | undefined} point */
  #hover(point) {
    const { map, draft } = this.scene;
    const cell = map && point && cellAt(map, point);
    const ofCell = map && cell !== undefined ? describeCell(map, cell) : "";
    this.#readout.value = draft ? figure(distance(draft[0], draft[1]), "m", 2) : ofCell;
  }

  /** @param {number[]} point */
  #inspect([x, y]) {
    const { plan, scene } = this;
    const cell = scene.map && cellAt(scene.map, [x, y]);
    const server = cell === undefined ? undefined : scene.map?.bestServer[cell];
    const transmitter = server !== undefined && plan.live[server];
    if (!transmitter) {
      return;
    }
    const receiver = { x, y, level: plan.level, heightM: plan.settings.rxHeightM };
    const body = { ...this.mapper.options(), transmitter, receivers: [receiver], confidence: [0.9] };
    const { level = 0, id = `tx-${server + 1}` } = transmitter;
    this.#pathTask.run("Finding the path", async (signal) => {
      /** @type {import("../service/types.js").Path} */
      const path = (await send({ route: "v1/paths", body }, signal)).results[0];
      scene.paths = linesOf(path, transmitter, receiver);
      scene.redraw();
      fill(this.#selection, pathPanel(path, id, level !== plan.level && `level ${level}`));
      this.#revealSelection();
    });
  }
}

/** @type {import("../main.js").View} */
export async function planView(root, catalogue) {
  /** @type {import("./document.js").Drawing} */
  const drawing = (await load("plan", undefined)) ?? (await examplePlan());
  const settings = await load("plan-settings", { ...DEFAULT_SETTINGS, level: drawing.level });
  const view = new PlanView(root, catalogue, new PlanDocument(drawing, settings));
  return () => {
    if (catalogue.unseenBy.delete("plan")) {
      Object.assign(settings, { model: CUSTOM, method: view.plan.isTraced ? "direct" : settings.method });
    }
    view.update();
  };
}

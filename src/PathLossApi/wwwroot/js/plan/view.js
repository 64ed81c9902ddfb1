import { send } from "../service/api.js";
import { CUSTOM } from "../service/catalogue.js";
import { load, save } from "../service/storage.js";
import { curlPanel } from "../ui/curl.js";
import { box, button, card, el, fill, note } from "../ui/dom.js";
import { showErrors } from "../ui/fields.js";
import { download, exampleFile, fileOpener } from "../ui/files.js";
import { Task } from "../ui/task.js";
import { PlanDocument } from "./document.js";
import { listenToKeys, listenToPointer } from "./input.js";
import { cellAt, describeCell } from "./layers.js";
import { Mapper } from "./mapper.js";
import { openPlan, originPanel } from "./opening.js";
import { mapSettings, mapSummary, pathPanel, selectionPanel } from "./panels.js";
import { Scene } from "./scene.js";
import { toolbar } from "./toolbar.js";
import { Tools } from "./tools.js";

const EXAMPLE = "office.json";

/** @type {import("./document.js").Settings} */
const DEFAULT_SETTINGS = {
  level: 1,
  layer: "receivedDbm",
  method: "direct",
  sensitivityDbm: -67,
  material: "plasterboard",
};

/** Joins the plan, its canvas, its panels and the service. */
class PlanView {
  #origin = box("stack");
  #settings = box("stack");
  #selection = box("stack");
  #toolbar = box("row toolbar");
  #summary = box("stack");
  #readout = el("output", { className: "readout" });
  #mapFailure = el("p", { className: "error", role: "alert" });
  #fileFailure = el("p", { className: "error", role: "alert" });
  #curl = curlPanel();
  #fileTask = new Task((error) => showErrors(this.#origin, this.#fileFailure, error));
  #pathTask = new Task((error) => error instanceof Error && fill(this.#selection, card("Path", note(error.message))));

  /**
   * @param {HTMLElement} root
   * @param {import("../service/catalogue.js").Catalogue} catalogue
   * @param {PlanDocument} plan
   */
  constructor(root, catalogue, plan) {
    this.catalogue = catalogue;
    this.plan = plan;
    this.scene = new Scene(plan);
    const mapTask = new Task((error) => {
      showErrors(root, this.#mapFailure, error);
      [this.scene.canvas, this.#summary].forEach((part) => part.classList.toggle("stale", Boolean(error)));
    });
    this.mapper = new Mapper(plan, catalogue, mapTask, (map, isFine) => this.#showMap(map, isFine));
    this.tools = new Tools(plan, this.scene, {
      onEdit: (isDragging) => (isDragging ? this.#follow() : this.update()),
      onSelect: () => this.#showControls(),
      onHover: (point) => this.#hover(point),
      onInspect: (point) => this.#inspect(point),
    });
    listenToPointer(this.tools);
    listenToKeys(this.tools);

    const map = box("map", this.scene.canvas, this.#readout);
    root.append(
      box("stack", this.#fileCard(root), card("Map", this.#settings), this.#selection),
      box(
        "stack",
        box("card", this.#toolbar, this.#mapFailure, map, this.#summary),
        this.#curl.element,
        mapTask.element,
        this.#fileTask.element,
      ),
    );
    this.scene.camera.fit(plan.bounds);
  }

  /** Rebuilds the controls and the map. */
  update() {
    const { origin } = this.plan.drawing;
    fill(
      this.#origin,
      origin && originPanel(origin, this.catalogue.materials, (options) => this.#open(origin.file, options)),
    );
    fill(
      this.#settings,
      mapSettings(this.plan, this.catalogue, () => {
        this.tools.select(undefined);
        this.#remap();
      }),
    );
    this.#showControls();
    this.#remap();
  }

  /** @param {HTMLElement} root */
  #fileCard(root) {
    const savePlan = () => {
      const { plan, transmitters } = this.plan.drawing;
      download("plan.json", JSON.stringify({ plan, transmitters }));
    };
    const exportPicture = () =>
      this.#fileTask.run("Drawing the picture", async (signal) => {
        const { route, body } = this.mapper.call();
        const call = { route, body: { ...body, layers: [this.plan.settings.layer] }, accept: "image/png" };
        download("coverage.png", await send(call, signal));
      });
    const example = button("Example", async () => this.#open(await exampleFile(EXAMPLE)));
    return card(
      "Plan",
      box(
        "row",
        fileOpener("Open…", root, (file) => this.#open(file)),
        example,
        button("Save", savePlan),
        button("Export PNG", exportPicture),
      ),
      note("Or drop an Ekahau, OpenIntent, DXF, GeoJSON or saved plan here."),
      this.#fileFailure,
      this.#origin,
    );
  }

  /** @param {File} file */
  #open(file, options = {}) {
    this.#fileTask.run("Reading the plan", async (signal) => {
      const drawing = await openPlan(file, options, signal);
      const before = this.plan.drawing;

      // Correcting a drawing's layers keeps the transmitters that were placed on it.
      const isSame = before.origin?.file === file && before.origin.units === drawing.origin?.units;
      this.plan.replace(isSame ? { ...drawing, transmitters: before.transmitters } : drawing);
      this.scene.show(undefined);
      this.scene.camera.fit(this.plan.bounds);
      this.update();
    });
  }

  #showControls() {
    this.#pathTask.cancel();
    this.scene.paths = [];
    fill(
      this.#selection,
      selectionPanel(this.tools, this.catalogue, () => this.#remap()),
    );
    fill(
      this.#toolbar,
      ...toolbar(this.tools, () => {
        this.#showMap(this.scene.map, this.scene.canvas.dataset.detail === "fine");
        this.#showControls();
        save("plan-settings", this.plan.settings);
      }),
    );
  }

  #remap() {
    save("plan", this.plan.drawing);
    save("plan-settings", this.plan.settings);
    this.scene.canvas.dataset.detail = "pending";
    this.scene.redraw();
    this.#curl.show(this.mapper.call());
    this.mapper.refresh();
  }

  #follow() {
    this.scene.paths = [];
    this.#readout.value = "";
    this.mapper.follow();
  }

  /**
   * @param {import("../service/types.js").Coverage | undefined} map
   * @param {boolean} isFine
   */
  #showMap(map, isFine) {
    this.scene.show(map);
    this.scene.canvas.dataset.detail = isFine ? "fine" : "coarse";
    fill(this.#summary, ...mapSummary(map, this.plan.settings.layer));
  }

  /** @param {number[] | undefined} point */
  #hover(point) {
    const { map } = this.scene;
    const cell = map && point && cellAt(map, point);
    this.#readout.value = map && cell !== undefined ? describeCell(map, cell) : "";
  }

  /** @param {number[]} point */
  #inspect([x, y]) {
    const { map } = this.scene;
    const cell = map && cellAt(map, [x, y]);
    const transmitter = map && cell !== undefined && this.plan.live[map.bestServer[cell]];
    if (!transmitter) {
      return;
    }
    this.#pathTask.run("Finding the path", async (signal) => {
      const body = {
        ...this.mapper.options(),
        transmitter,
        receivers: [{ x, y, level: this.plan.level }],
        confidence: [0.9],
      };
      /** @type {import("../service/types.js").Path} */
      const path = (await send({ route: "v1/paths", body }, signal)).results[0];
      const lines = path.rays?.map((ray) => ray.points) ?? [path.route ?? [transmitter, { x, y }]];
      this.scene.paths = lines.map((line) => line.map((point) => [point.x, point.y]));
      this.scene.redraw();
      fill(this.#selection, pathPanel(path, transmitter.id ?? "the transmitter"));
    });
  }
}

/** @type {import("../main.js").View} */
export async function planView(root, catalogue) {
  /** @type {import("./document.js").Drawing | undefined} */
  const kept = await load("plan", undefined);
  const { plan, transmitters, origin } = kept ?? JSON.parse(await (await exampleFile(EXAMPLE)).text());
  const view = new PlanView(
    root,
    catalogue,
    new PlanDocument({ plan, transmitters, origin }, await load("plan-settings", DEFAULT_SETTINGS)),
  );
  return () => {
    if (catalogue.unseenBy.delete("plan")) {
      view.plan.settings.model = CUSTOM;
    }
    view.update();
  };
}

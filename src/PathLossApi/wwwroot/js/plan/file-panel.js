import { send } from "../service/api.js";
import { figure } from "../ui/display.js";
import { box, button, card, el, fill, note } from "../ui/dom.js";
import { errorPanel } from "../ui/errors.js";
import { download, fileOpener } from "../ui/files.js";
import { Task } from "../ui/task.js";
import { blankPlan, examplePlan, openPlan } from "./opening.js";
import { originPanel } from "./origin.js";

/** @import { Drawing } from "./document.js" */

/** Opens, corrects, saves and exports the plan. */
export class FilePanel {
  #about = box("stack");
  #errors = errorPanel(this.#about, () => this.task.retry());
  /** @type {Task} */
  task = new Task((error) => {
    this.#errors.show(error);

    // A file may be dropped on the map while this panel is out of view.
    if (error) {
      this.#errors.element.scrollIntoView({ block: "nearest" });
    }
  });
  #view;

  /**
   * @param {HTMLElement} root Where a file may be dropped.
   * @param {{plan: import("./document.js").PlanDocument, mapper: import("./mapper.js").Mapper,
   *   catalogue: import("../service/catalogue.js").Catalogue, update: () => void}} view
   */
  constructor(root, view) {
    this.#view = view;
    const opening = box(
      "row",
      fileOpener(root, (file) => this.#open((signal) => openPlan(file, {}, signal))),
      button("Example", () => this.#open(examplePlan)),
      button("New", () => this.#open(async () => blankPlan())),
    );
    const saving = box(
      "row",
      button("Save plan", () => this.#save()),
      button("Export PNG", () => this.#exportPicture()),
    );
    const hint = note("Or drop an Ekahau, OpenIntent, DXF, GeoJSON or saved plan here.");
    this.element = card("Plan", opening, hint, this.#errors.element, this.#about, saving);
  }

  refresh() {
    const { plan, catalogue } = this.#view;
    const { name, origin } = plan.drawing;
    const { minX, minY, maxX, maxY } = plan.bounds;
    const count = plan.walls.length;
    const size = `${figure(maxX - minX, "")} × ${figure(maxY - minY, "m")}, ${count} ${count === 1 ? "wall" : "walls"}`;
    fill(
      this.#about,
      el("p", { className: "file" }, name, el("span", { className: "faint" }, size)),
      origin && originPanel(origin, catalogue.materials, (options) => this.#correct(origin.file, options)),
    );
  }

  /** @param {(signal: AbortSignal) => Promise<Drawing>} read */
  #open(read) {
    this.task.run("Reading the plan", async (signal) => {
      const drawing = await read(signal);
      signal.throwIfAborted();
      this.#view.plan.replace(drawing);
      this.#view.update();
    });
  }

  /**
   * Correcting a drawing's layers keeps the transmitters that were placed on it; other units would misplace them.
   * @param {File} file
   * @param {import("./document.js").ImportOptions} options
   */
  #correct(file, options) {
    const { plan } = this.#view;
    this.#open(async (signal) => {
      const drawing = await openPlan(file, options, signal);
      const isSameScale = plan.drawing.origin?.units === drawing.origin?.units;
      return { ...drawing, level: plan.level, transmitters: (isSameScale ? plan.drawing : drawing).transmitters };
    });
  }

  #save() {
    const { drawing, level } = this.#view.plan;
    download("plan.json", JSON.stringify({ level, transmitters: drawing.transmitters, plan: drawing.plan }));
  }

  #exportPicture() {
    const { plan, mapper } = this.#view;
    this.task.run("Drawing the picture", async (signal) => {
      if (plan.live.length === 0) {
        throw new Error("There is no map to export: add a transmitter.");
      }
      const { route, body } = mapper.call();
      const call = { route, body: { ...body, layers: [plan.settings.layer] }, accept: "image/png" };
      download("coverage.png", await send(call, signal));
    });
  }
}

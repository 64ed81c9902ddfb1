import { paint } from "../../map/heatmap.js";
import { layerOf, limitOf } from "../../map/layers.js";
import { toRequest } from "../../project/document.js";
import { filledIn, requirementOn } from "../../project/requirement.js";
import { send } from "../../service/api.js";
import { Task } from "../../ui/task.js";

/** The cells of a coarse map and of a fine one. @type {Record<string, number[]>} */
const CELLS = { direct: [6000, 150_000], "dominant-path": [2000, 40_000], "ray-tracing": [300, 4000] };

const FINEST_CELL_M = 0.01;

/** What the readout and the scope need, whichever layer is shown. */
const ALWAYS = ["receivedDbm", "sigmaDb", "bestServer", "inScope"];

/** @param {number} lengthM */
function roundedUp(lengthM) {
  const power = 10 ** Math.floor(Math.log10(lengthM));
  const step = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((one) => one * power >= lengthM) ?? 10;
  return Number((step * power).toPrecision(2));
}

/** Keeps the map in step with the project: coarse at once, then fine. */
export class Mapper {
  /** @type {import("../../map/heatmap.js").Heatmap | undefined} */
  heatmap;
  /** @type {"pending" | "coarse" | "fine"} */
  detail = "pending";
  /** @type {unknown} */
  error;
  #question = "";
  #isFollowing = false;
  #isBehind = false;
  #design;

  /** @param {import("../view.js").Design} design */
  constructor(design) {
    this.#design = design;
    this.task = new Task((error) => {
      if (error !== this.error) {
        this.error = error;
        design.render();
      }
    });
  }

  /** The requirement that the colours step at. */
  get requirement() {
    const { store, tables } = this.#design;
    return filledIn(requirementOn(store.project, store.floor), tables.profilesAt(store.project.bandMhz));
  }

  get #isShown() {
    return this.#design.step.mapOpacity > 0;
  }

  call(isFine = true) {
    const { project, floor, extent: bounds, level, radios, view } = this.#design.store;
    const method = project.method ?? "direct";
    const areaM2 = (bounds.maxX - bounds.minX) * (bounds.maxY - bounds.minY);
    const cells = CELLS[method][Number(isFine)] / (method === "direct" ? 1 : Math.sqrt(radios.length || 1));
    const body = {
      level,
      bounds,
      resolutionM: roundedUp(Math.max(Math.sqrt(areaM2 / cells), FINEST_CELL_M)),
      layers: [...new Set([layerOf(view.layer).id, ...ALWAYS])],
      ...toRequest(project),
      name: undefined,
      transmitters: radios,
      requirement: requirementOn(project, floor),
      sensitivityDbm: limitOf(layerOf("receivedDbm"), this.requirement),
    };
    return { route: "v1/coverage", body };
  }

  refresh() {
    const question = JSON.stringify([this.#isShown, this.call()]);
    if (question === this.#question) {
      return;
    }
    this.#question = question;
    this.#isBehind = false;
    this.detail = "pending";
    this.task.run("Drawing the map", async (signal) => {
      await this.#draw(false, signal);
      await this.#draw(true, signal);
    });
  }

  /** During a drag, each coarse map is let finish and the next starts from wherever things are by then. */
  async follow() {
    this.#question = "";
    this.#isBehind = true;
    if (this.#isFollowing) {
      return;
    }
    this.#isFollowing = true;
    while (this.#isBehind) {
      this.#isBehind = false;
      await this.task.run("Drawing the map", (signal) => this.#draw(false, signal));
    }
    this.#isFollowing = false;
  }

  clear() {
    this.heatmap = undefined;
    this.#question = "";
  }

  /**
   * @param {boolean} isFine
   * @param {AbortSignal} signal
   */
  async #draw(isFine, signal) {
    const call = this.call(isFine);
    const layer = layerOf(call.body.layers[0]);
    const { bounds, transmitters: radios } = call.body;
    const limit = limitOf(layer, this.requirement);
    const answer = this.#isShown && radios.length > 0 ? await send(call, signal) : undefined;
    signal.throwIfAborted();
    const heatmap = answer && { answer, bounds, layer, limit, radios };
    this.heatmap = heatmap && { ...heatmap, picture: paint(heatmap) };
    this.detail = isFine ? "fine" : "coarse";
    this.#design.showMap();
  }
}

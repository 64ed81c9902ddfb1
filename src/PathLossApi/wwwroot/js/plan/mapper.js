import { send } from "../service/api.js";

/** The cells of a coarse map and of a fine one. @type {Record<string, number[]>} */
const CELLS = { direct: [8000, 200_000], "dominant-path": [2000, 40_000], "ray-tracing": [300, 4000] };

const FINEST_CELL_M = 0.01;

/** @param {number} lengthM */
function roundedUp(lengthM) {
  const power = 10 ** Math.floor(Math.log10(lengthM));
  const step = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((one) => one * power >= lengthM) ?? 10;
  return Number((step * power).toPrecision(2));
}

/** Keeps the map in step with the plan: coarse at once, then fine. */
export class Mapper {
  #isFollowing = false;
  #isBehind = false;
  #plan;
  #catalogue;
  #task;
  #onMap;

  /**
   * @param {import("./document.js").PlanDocument} plan
   * @param {import("../service/catalogue.js").Catalogue} catalogue
   * @param {import("../ui/task.js").Task} task
   * @param {(map: import("../service/types.js").Coverage | undefined, isFine: boolean) => void} onMap
   */
  constructor(plan, catalogue, task, onMap) {
    this.#plan = plan;
    this.#catalogue = catalogue;
    this.#task = task;
    this.#onMap = onMap;
  }

  /** The members that paths and maps share. */
  options() {
    const { method, model, sensitivityDbm } = this.#plan.settings;
    const naming = this.#plan.isTraced ? {} : this.#catalogue.naming(model);
    return { ...naming, method, sensitivityDbm, plan: this.#plan.drawing.plan };
  }

  call(isFine = true) {
    const { bounds, level, live, settings } = this.#plan;
    const areaM2 = (bounds.maxX - bounds.minX) * (bounds.maxY - bounds.minY);
    const cells = CELLS[settings.method][Number(isFine)] / (settings.method === "direct" ? 1 : Math.sqrt(live.length));
    const resolutionM = roundedUp(Math.max(Math.sqrt(areaM2 / cells), FINEST_CELL_M));
    const { rxHeightM } = settings;
    const layers = ["receivedDbm", "sigmaDb", "bestServer", "coverageProbability"];
    return {
      route: "v1/coverage",
      body: { level, resolutionM, rxHeightM, bounds, layers, transmitters: live, ...this.options() },
    };
  }

  async refresh() {
    this.#isBehind = false;
    await this.#task.run("Drawing the map", async (signal) => {
      for (const isFine of [false, true]) {
        await this.#draw(isFine, signal);
      }
    });
  }

  /** During a drag, each coarse map is let finish and the next starts from wherever the transmitter is by then. */
  async follow() {
    this.#isBehind = true;
    if (this.#isFollowing) {
      return;
    }
    this.#isFollowing = true;
    while (this.#isBehind) {
      this.#isBehind = false;
      await this.#task.run("Drawing the map", (signal) => this.#draw(false, signal));
    }
    this.#isFollowing = false;
  }

  /**
   * @param {boolean} isFine
   * @param {AbortSignal} signal
   */
  async #draw(isFine, signal) {
    const call = this.call(isFine);
    const map = call.body.transmitters.length > 0 ? await send(call, signal) : undefined;
    signal.throwIfAborted();
    this.#onMap(map && { ...map, bounds: call.body.bounds }, isFine);
  }
}

import { serverAt } from "../../map/cells.js";
import { copyOf } from "../../project/copy.js";
import { toRequest } from "../../project/document.js";
import { send } from "../../service/api.js";
import { LiveAnswer } from "./live-answer.js";
import { Mapper } from "./mapper.js";
import { surveyErrors } from "./survey-errors.js";

/** @import { Assessment, Path } from "../../service/types.js" */
/** @typedef {{path: Path, radio: import("../../project/document.js").Radio, point: number[]}} Inspection */

/** The verdict waits this long for the next change, so that it does not hold up the map. */
const SETTLE_MS = 250;
const FINEST_QUICK_CELL_M = 0.5;

/** All that the service says of the project, kept in step with it. */
export class Analysis {
  #design;

  /** @param {import("../view.js").Design} design */
  constructor(design) {
    this.#design = design;
    const render = () => design.render();
    this.map = new Mapper(design);
    /** @type {LiveAnswer<Assessment>} */
    this.assessment = new LiveAnswer("Checking the design", () => design.showVerdict());
    /** @type {LiveAnswer<import("./survey-errors.js").SurveyErrors>} */
    this.errors = new LiveAnswer("Comparing the readings", render);
    /** @type {LiveAnswer<Inspection>} */
    this.inspection = new LiveAnswer("Finding the path", render);
  }

  get parts() {
    return [this.map, this.assessment, this.errors, this.inspection];
  }

  refresh() {
    this.map.refresh();
    this.#assess();
    this.#compareReadings();
    this.inspection.clear();
  }

  /** Keeps up with a drag, on coarse cells. */
  follow() {
    this.map.follow();
    this.#assess(Math.max(this.map.call(false).body.resolutionM, FINEST_QUICK_CELL_M));
  }

  /** Forgets the answers of a project that is no longer open. */
  clear() {
    this.parts.forEach((part) => part.clear());
  }

  retry() {
    this.parts.filter((part) => part.error).forEach((part) => part.task.retry());
  }

  /**
   * Finds how the strongest radio reaches a point.
   * @param {number[]} point
   */
  inspect(point) {
    const { project, level } = this.#design.store;
    const radio = serverAt(this.map.heatmap, point);
    if (radio) {
      const receivers = [{ x: point[0], y: point[1], level, heightM: project.rxHeightM }];
      const body = { ...this.#withoutRadios(), transmitter: radio, receivers, confidence: [0.9] };
      this.inspection.ask(body, async (signal) => {
        const { results } = await send({ route: "v1/paths", body }, signal);
        return { path: results[0], radio, point };
      });
    }
  }

  #withoutRadios() {
    const unused = { name: undefined, transmitters: undefined, bandMhz: undefined, requirement: undefined };
    return { ...toRequest(this.#design.store.project), ...unused };
  }

  /** @param {number} [resolutionM] */
  #assess(resolutionM) {
    const { project, radios } = this.#design.store;
    const body = { ...toRequest(project), name: undefined, resolutionM };
    if (radios.length > 0) {
      this.assessment.ask(body, (signal) => send({ route: "v1/assessments", body }, signal), SETTLE_MS);
    } else {
      this.assessment.clear();
    }
  }

  #compareReadings() {
    const { store, step } = this.#design;
    const { readings, transmitters } = store.project.survey;
    if (readings.length > 0 && step.id === "survey") {
      const [request, survey] = [this.#withoutRadios(), copyOf({ readings, transmitters })];
      this.errors.ask([request, survey], (signal) => surveyErrors(request, survey, signal));
    } else {
      this.errors.clear();
    }
  }

  /** The comparison of each reading; none while it is of other readings or another model. */
  comparisons() {
    const compared = this.errors.isStale ? undefined : this.errors.value?.readings;
    return new Map(this.#design.store.project.survey.readings.map((reading, row) => [reading, compared?.[row]]));
  }
}

import { Editor } from "../editor/editor.js";
import { listenToKeys } from "../editor/keys.js";
import { listenToPointer } from "../editor/pointer.js";
import { MapCanvas } from "../map/canvas.js";
import { describePoint } from "../map/cells.js";
import { keptProject } from "../project/kept.js";
import { ProjectStore } from "../project/store.js";
import { PlanningTables } from "../service/tables.js";
import { acceptDrops } from "../ui/files.js";
import { Task } from "../ui/task.js";
import { Analysis } from "./analysis/analysis.js";
import { exampleProject, Files } from "./jobs/files.js";
import { openSheet } from "./jobs/survey.js";
import { Layout } from "./layout.js";
import { boundsInView, drawScene } from "./scene.js";
import { STEPS } from "./steps/steps.js";
import { worstCriterion } from "./verdict.js";

/** @import { Project } from "../project/document.js" */
/** @import { Catalogue } from "../service/catalogue.js" */
/** @import { Placement, Warning } from "../service/types.js" */
/** @typedef {{of: string, text: string, warnings?: Warning[], curve?: Placement["curve"]}} Outcome */

/** Joins the project, its map, its panels and the service. Every part is handed this object. */
export class Design {
  tables = new PlanningTables();

  /** What the last job did. It is shown until the next change. @type {Outcome | undefined} */
  outcome;

  /** Why the last job failed. @type {unknown} */
  failure;
  job = new Task((error) => {
    this.failure = error;
    this.render();
  });
  #seen;
  #isNewlyOpened = false;

  /**
   * @param {HTMLElement} root
   * @param {Catalogue} catalogue
   * @param {Project} project
   */
  constructor(root, catalogue, project) {
    this.catalogue = catalogue;
    this.store = new ProjectStore(project, () => this.#update());
    this.#seen = { project, level: this.store.level, revision: 0 };
    /** @type {MapCanvas} */
    this.canvas = new MapCanvas(
      (pen) => drawScene(pen, this),
      () => boundsInView(this),
    );
    /** @type {Analysis} */
    this.analysis = new Analysis(this);
    /** @type {Editor} */
    this.editor = new Editor(this);
    /** @type {Files} */
    this.files = new Files(this);
    /** @type {Layout} */
    this.layout = new Layout(root, this);
    this.tables.onLoad = (error) => {
      this.failure ??= error;
      this.#update();
    };
    listenToPointer(this);
    listenToKeys(this, root);
    acceptDrops(root, (file) => this.files.open(file));
    addEventListener("themechange", () => this.canvas.redraw());
    this.startStep();
    this.#update();
  }

  get step() {
    const { view, needsScale } = this.store;
    return (!needsScale && STEPS.find(({ id }) => id === view.step)) || STEPS[0];
  }

  /** @param {string} step */
  goTo(step) {
    this.store.look({ step });
    this.startStep();
  }

  /** Takes up the tool that the step needs first. */
  startStep() {
    this.editor.choose(this.step.firstTool?.(this));
  }

  /** @param {Project} project */
  open(project) {
    this.analysis.clear();
    this.#isNewlyOpened = true;
    this.store.replace(project);
    this.startStep();
    this.canvas.fit();
  }

  /**
   * Runs a job that the user asked for, with progress and a way to cancel.
   * @param {string} label
   * @param {(signal: AbortSignal) => Promise<void>} work
   */
  run(label, work) {
    this.failure = undefined;
    this.job.run(label, work);
    this.render();
  }

  /** @param {Outcome} outcome */
  tell(outcome) {
    this.outcome = outcome;
    this.render();
  }

  render() {
    this.layout.render();
    this.canvas.redraw();
  }

  showMap() {
    this.layout.renderLegend();
    this.canvas.redraw();
  }

  /** A project that fails as it is opened is shown on the map of the criterion that fails most. */
  showVerdict() {
    const { value } = this.analysis.assessment;
    const worst = this.#isNewlyOpened && value && !value.passes && worstCriterion(value);
    this.#isNewlyOpened = false;
    if (worst && this.store.view.layer === "receivedDbm") {
      this.store.look({ layer: worst.layer });
    }
    this.render();
  }

  /** Keeps the map and the verdict up with a drag. */
  follow() {
    this.analysis.follow();
    this.layout.renderVerdict();
    this.layout.readout.value = "";
  }

  /** @param {number[] | undefined} point */
  hover(point) {
    const ofTool = point && this.editor.tool.hover?.(point);
    this.layout.readout.value = ofTool || (point ? describePoint(this.analysis.map.heatmap, point) : "");
    if (this.editor.tool.hint || this.editor.cursor) {
      this.canvas.redraw();
    }
  }

  /** @returns {boolean} False where the tool is waiting for no number. */
  focusTypedField() {
    return this.layout.focusTypedField();
  }

  #update() {
    const { project, level, revision } = this.store;
    const seen = this.#seen;
    this.#seen = { project, level, revision };
    if (revision !== seen.revision) {
      this.outcome = undefined;
      this.#isNewlyOpened &&= project !== seen.project;
    }
    if (level !== seen.level || project.name !== seen.project.name) {
      this.analysis.map.clear();
      if (this.canvas.camera.isFitted || project.name !== seen.project.name) {
        this.canvas.fit();
      }
    }

    // After an undo or on another floor, a half-drawn shape or a selection is of something that is not there.
    if (level !== seen.level || project !== seen.project) {
      this.startStep();
    }
    this.editor.prune();
    this.analysis.refresh();
    this.render();
  }
}

/** @type {import("../main.js").View} */
export async function designView(root, catalogue) {
  const { project, notice } = await keptProject(catalogue);
  const design = new Design(root, catalogue, project ?? (await exampleProject(catalogue)));
  if (notice) {
    design.failure = new Error(notice);
    design.render();
  }
  return () => {
    const survey = catalogue.handedSurvey;
    catalogue.handedSurvey = undefined;
    if (survey) {
      openSheet(design, survey.file, survey.table);
    }
  };
}

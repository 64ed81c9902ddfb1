import { save } from "../service/storage.js";
import { isSameBand } from "./bands.js";
import { copyOf } from "./copy.js";
import { extentOf, levelOf } from "./floors.js";

/** @import { Project, View } from "./document.js" */
/** @typedef {{project: Project, level: number}} Step The level is the one that was changed. */

export const STORAGE_KEY = "project";

const MAX_UNDO = 100;

/** The open project and its history. Change the project in place, and then commit. */
export class ProjectStore {
  /** Counts the changes. */
  revision = 0;
  /** @type {Step[]} */
  #past = [];
  /** @type {Step[]} */
  #future = [];
  #committed;
  #lastRun = "";
  #onChange;

  /**
   * @param {Project} project
   * @param {() => void} onChange
   */
  constructor(project, onChange) {
    this.project = project;
    this.view.level = this.level;
    this.#committed = copyOf(project);
    this.#onChange = onChange;
  }

  get view() {
    return this.project.view;
  }

  get floor() {
    const { floors } = this.project.plan;
    return floors.find((floor) => levelOf(floor) === this.view.level) ?? floors[0];
  }

  get level() {
    return levelOf(this.floor);
  }

  /** The radios in the project's band, on any floor. */
  get radios() {
    const { transmitters, bandMhz } = this.project;
    return transmitters.filter((radio) => isSameBand(radio.frequencyMhz, bandMhz));
  }

  get extent() {
    return extentOf(this.floor, this.onFloor(this.radios));
  }

  /** True while a picture is shown at a made-up size. Nothing may be predicted or saved until it has its own. */
  get needsScale() {
    return Boolean(this.view.source?.options.imageOnly);
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * @template {{level?: number}} Item
   * @param {Item[]} items
   */
  onFloor(items) {
    const { level } = this;
    return items.filter((item) => levelOf(item) === level);
  }

  /** Makes the changes since the last commit one step of the history. Commits of one named run share a step. */
  commit(run = "") {
    if (!run || run !== this.#lastRun) {
      this.#past = [...this.#past.slice(1 - MAX_UNDO), { project: this.#committed, level: this.level }];
    }
    this.#future = [];
    this.#settle(run);
  }

  /**
   * Sets members of a part of the project, as one step.
   * @template {object} Part
   * @param {Part | Part[]} parts
   * @param {Partial<Part>} members
   */
  set(parts, members) {
    [parts].flat().forEach((part) => Object.assign(/** @type {Part} */ (part), members));
    this.commit();
  }

  /** @param {Project} project */
  replace(project) {
    this.project = project;
    this.commit();
  }

  /**
   * Changes what is looked at, which is no step to undo.
   * @param {Partial<Pick<View, "step" | "layer" | "level" | "readingsOf">>} change
   */
  look(change) {
    Object.assign(this.view, change);
    Object.assign(this.#committed.view, change);
    this.#announce();
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /**
   * Goes to the floor that was changed, so that the change is seen.
   * @param {Step[]} from
   * @param {Step[]} to
   */
  #travel(from, to) {
    const target = from.pop();
    if (target) {
      const { step, layer } = this.view;
      to.push({ project: this.#committed, level: target.level });
      this.project = target.project;
      Object.assign(this.view, { step, layer, level: target.level });
      this.#settle("");
    }
  }

  /** @param {string} run */
  #settle(run) {
    this.revision += 1;
    this.view.level = this.level;
    this.#lastRun = run;
    this.#committed = copyOf(this.project);
    this.#announce();
  }

  #announce() {
    save(STORAGE_KEY, this.#committed);
    this.#onChange();
  }
}

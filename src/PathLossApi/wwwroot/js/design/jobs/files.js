import { blankProject, projectFrom, toJson, toRequest } from "../../project/document.js";
import { levelOf, transformFloor } from "../../project/floors.js";
import { contains } from "../../project/geometry.js";
import { adopt, firstOptions, importFile, savedProject } from "../../project/importing.js";
import { METRES_PER } from "../../project/units.js";
import { send } from "../../service/api.js";
import { download, exampleFile } from "../../ui/files.js";
import { openSheet } from "./survey.js";

/** @import { ImportOptions } from "../../service/types.js" */

const SHEET = /\.(csv|tsv|txt|xlsx?|ods)$/i;

/** @param {import("../../service/catalogue.js").Catalogue} catalogue */
export async function exampleProject(catalogue) {
  const saved = await savedProject(await exampleFile("office.json"));
  return projectFrom({ ...saved, name: "Example office" }, catalogue.projectMembers);
}

/** Opens, reads again, saves and exports. */
export class Files {
  #design;

  /** @param {import("../view.js").Design} design */
  constructor(design) {
    this.#design = design;
  }

  /**
   * A sheet is a survey of the open project. Any other file is a project, or becomes one.
   * @param {File} file
   */
  open(file) {
    const design = this.#design;
    if (SHEET.test(file.name)) {
      openSheet(design, file);
      return;
    }
    design.run("Reading the file", async (signal) => {
      const saved = await savedProject(file);

      // The service checks a saved project too, so that a damaged one is explained and not opened.
      const { imported, source } = await importFile(file, await firstOptions(file), signal);
      /** @type {Record<string, any>} */
      const read = saved ? { ...saved, plan: imported.plan } : imported;
      const name = read.name || file.name.replace(/\.\w+$/, "");
      const project = projectFrom({ ...read, name }, design.catalogue.projectMembers);
      if (!saved) {
        const { unit, channels } = design.store.view;
        Object.assign(project.view, { source, unit, channels });
      }
      design.open(project);
    });
  }

  openExample() {
    const design = this.#design;
    design.run("Reading the file", async () => design.open(await exampleProject(design.catalogue)));
  }

  openBlank() {
    this.#design.job.cancel();
    this.#design.open(blankProject("New project"));
  }

  /** @param {File} file */
  openOnFloor(file) {
    const { store } = this.#design;
    this.#design.run("Reading the file", async (signal) => {
      const { imported, source } = await importFile(file, await firstOptions(file), signal);
      if (source.level === undefined) {
        throw new Error(`That file has ${imported.plan.floors.length} floors. Open it as a project of its own.`);
      }
      adopt(store.project, imported, { ...source, level: store.level });
      this.#showSource();
    });
  }

  /**
   * Reads the imported file again with other options.
   * @param {ImportOptions} change
   * @param {() => void} alsoChange What else belongs to the same step of the history.
   */
  reread(change, alsoChange = () => {}) {
    const { store } = this.#design;
    const before = store.view.source;
    if (before) {
      this.#design.run("Reading the walls", async (signal) => {
        const { project } = store;
        const { imported, source } = await importFile(before.file, { ...before.options, ...change }, signal);
        if (store.project !== project) {
          throw new Error("A step was undone meanwhile, so the file was not read again.");
        }
        alsoChange();
        adopt(store.project, imported, { ...source, level: before.level, shift: before.shift });
        this.#showSource();
      });
    }
  }

  /**
   * Keeps only a part of the imported file, and the access points in that part.
   * @param {import("../../service/types.js").Bounds} bounds
   */
  crop(bounds) {
    const { project, view } = this.#design.store;
    const { level, shift: [east, north] = [0, 0] } = view.source ?? {};
    const crop = [bounds.minX - east, bounds.minY - north, bounds.maxX - east, bounds.maxY - north];
    this.reread({ crop }, () => {
      project.transmitters = project.transmitters.filter(
        (radio) => (level ?? levelOf(radio)) !== levelOf(radio) || contains(bounds, [radio.x, radio.y]),
      );
    });
  }

  /**
   * Scales the floor in view. A picture is traced again, since the tracer's settings are in metres.
   * @param {number} factor
   */
  rescale(factor) {
    const { store } = this.#design;
    const { source } = store.view;
    const isOfFloor = source?.level === store.level;
    const scale = () => transformFloor(store.project, store.floor, { factor });
    if (isOfFloor && source.options.widthM) {
      const { widthM, crop } = source.options;
      this.reread({ imageOnly: undefined, widthM: widthM * factor, crop: crop?.map((edge) => edge * factor) }, () => {
        source.shift = source.shift?.map((shiftM) => shiftM * factor);
        scale();
      });
    } else {
      // Reading the file again would now undo the scale.
      store.view.source = isOfFloor || source?.level === undefined ? undefined : source;
      scale();
      this.#showSource();
    }
  }

  /**
   * Other units change the size of the building, and what stands in it follows.
   * @param {NonNullable<ImportOptions["units"]>} units
   */
  changeUnits(units) {
    const { project, view } = this.#design.store;
    const { units: before, level, options } = view.source ?? {};
    const factor = METRES_PER[units] / (Reflect.get(METRES_PER, before ?? units) ?? 1);
    const floors = project.plan.floors.filter((floor) => (level ?? levelOf(floor)) === levelOf(floor));
    this.reread({ units, crop: options?.crop?.map((edge) => edge * factor) }, () =>
      floors.forEach((floor) => transformFloor(project, floor, { factor })),
    );
  }

  save() {
    const { project, needsScale } = this.#design.store;
    if (!needsScale) {
      download(this.#fileName("json"), toJson(project));
    }
  }

  /**
   * @param {string} route
   * @param {string} ending Of the file's name.
   */
  export(route, ending) {
    this.#download({ route, body: toRequest(this.#design.store.project, true) }, ending);
  }

  exportMap() {
    const { store, analysis } = this.#design;
    const { body } = analysis.map.call();
    const whole = { ...body, plan: store.project.plan, layers: body.layers.slice(0, 1) };
    this.#download({ route: "v1/coverage?format=png", body: whole }, "png");
  }

  /**
   * @param {import("../../service/api.js").Call} call
   * @param {string} ending
   */
  #download(call, ending) {
    this.#design.run("Making the file", async (signal) => {
      download(this.#fileName(ending), await send({ ...call, accept: "*/*" }, signal));
    });
  }

  /** @param {string} ending */
  #fileName(ending) {
    return `${this.#design.store.project.name || "project"}.${ending}`;
  }

  #showSource() {
    this.#design.store.commit();
    this.#design.startStep();
    this.#design.canvas.fit();
  }
}

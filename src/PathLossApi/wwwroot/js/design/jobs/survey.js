import { toRequest } from "../../project/document.js";
import { addReadings, readingsToSend } from "../../project/survey.js";
import { counted } from "../../ui/words.js";
import { send } from "../../service/api.js";
import { sendUnlessChanged } from "./planning.js";

/** @import { Design } from "../view.js" */

const MAX_NAMED = 3;

/**
 * @param {ReturnType<typeof addReadings>} outcome
 * @param {{row: number, reason: string}[]} rowsSkipped
 */
function leftOut({ unplaced, strangers }, rowsSkipped) {
  const names = [...new Set(strangers)].slice(0, MAX_NAMED).map((name) => `'${name}'`);
  const messages = [
    unplaced > 0 && `Left out: ${counted(unplaced, "reading")} with no X and Y.`,
    strangers.length > 0 &&
      `Left out: ${counted(strangers.length, "reading")} of no access point in this project: ${names.join(", ")}.`,
    ...rowsSkipped.slice(0, MAX_NAMED).map(({ row, reason }) => `Row ${row}: ${reason}`),
  ];
  return messages.flatMap((message) => (message ? [{ code: "rows-skipped", message }] : []));
}

/**
 * Adds a sheet's readings to the project's survey.
 * @param {Design} design
 * @param {File} file
 * @param {object} table How to read its columns.
 */
export function openSheet(design, file, table = {}) {
  design.run("Reading the survey", async (signal) => {
    const { store } = design;
    const { plan, transmitters, bandMhz, rxHeightM } = toRequest(store.project);
    if (transmitters.length === 0) {
      throw new Error("A survey needs the access points that were measured. Add them first, with the sheet's names.");
    }
    const body = { ...table, plan, transmitters, bandMhz, rxHeightM };

    /** @type {import("../../service/types.js").ImportedSurvey} */
    const sheet = await send({ route: "v1/surveys/import", file, body }, signal);
    const outcome = addReadings(store.project, sheet.readings);
    if (outcome.added > 0) {
      store.commit();
    }
    design.goTo("survey");
    const warnings = [...leftOut(outcome, sheet.rowsSkipped), ...sheet.warnings];
    design.tell({ of: "sheet", text: `Added ${counted(outcome.added, "reading")} from ${file.name}.`, warnings });
  });
}

/**
 * Fits a model to the readings, on the project's own walls and radios, and makes it the project's model.
 * @param {Design} design
 */
export function calibrate(design) {
  design.run("Calibrating", async (signal) => {
    const { store, analysis } = design;
    const { project } = store;
    const { survey, rxGainDbi, turnLossDb } = project;

    // Rays have no coefficients to fit.
    const method = project.method === "ray-tracing" ? "direct" : project.method;
    const { transmitters, spatial } = survey;
    const { plan } = toRequest(project);
    const body = { readings: readingsToSend(project), plan, transmitters, method, turnLossDb, rxGainDbi, spatial };

    /** @type {import("../../service/types.js").Calibration} */
    const { model, crossValidation, warnings } = await sendUnlessChanged(design, "v1/calibrations", body, signal);
    if (model.powerIsUnknown) {
      throw new Error("The readings' transmit power is not known, so their fit is no path loss and was not used.");
    }
    const [errors, assessment] = [analysis.errors, analysis.assessment];
    const { sigmaDb, rmseDb } = (!errors.isStale && errors.value) || {};
    const shareBand = assessment.isStale ? undefined : (assessment.value?.shareBand ?? undefined);
    const before = project.customModel ? survey.fit?.before : { sigmaDb, rmseDb, shareBand };
    survey.fit = { model, rmseDb: crossValidation?.rmseDb, warnings, before };
    store.set(project, { method, customModel: model, model: undefined, preset: undefined, parameters: undefined });
  });
}

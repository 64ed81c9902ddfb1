import { READINGS } from "../../editor/kinds.js";
import { readingTool } from "../../editor/tools/reading.js";
import { selectTool } from "../../editor/tools/select.js";
import { Z90 } from "../../map/cells.js";
import { copyOf } from "../../project/copy.js";
import { changedSinceSurvey } from "../../project/survey.js";
import { choiceField, tickField } from "../../ui/controls.js";
import { figure, table, warningList } from "../../ui/display.js";
import { box, button, el, fold, note, section } from "../../ui/dom.js";
import { fileButton } from "../../ui/files.js";
import { counted } from "../../ui/words.js";
import { calibrate, openSheet } from "../jobs/survey.js";
import { bandText } from "../verdict.js";
import { outcomeOf } from "./outcome.js";

/** @import { Design } from "../view.js" */

/** @param {Design} design */
function movedNote({ store }) {
  const changed = changedSinceSurvey(store.project);
  const update = () => {
    changed.forEach(({ record, now }) => Object.assign(record, copyOf(now), { accessPoint: undefined }));
    store.commit();
  };
  const text = `The design has changed ${counted(changed.length, "surveyed radio")}. The readings keep the old ones.`;
  return (
    changed.length > 0 && box("callout", el("p", {}, text), button("They were wrong: use the new", update, "link"))
  );
}

/** @param {Design} design */
function readingPanel(design) {
  const { store } = design;
  const { survey } = store.project;
  const { readings } = survey;
  const unheard = readings.filter((reading) => reading.unheard).length;
  const ids = [...new Set(readings.map((reading) => reading.txId))];
  const choices = [["", "All access points"], ...ids.map((id) => [id])];
  const clear = () => store.set(survey, { readings: [], transmitters: [] });
  const shown = ids.find((id) => id === store.view.readingsOf);
  const count = `${counted(readings.length, "reading")}${unheard > 0 ? `, ${unheard} not heard` : ""}`;
  return section(
    "Readings",
    readings.length > 0
      ? el("p", { className: "about" }, count)
      : note("Choose Add reading and click where you stood, or drop a sheet with the columns AP, X, Y and RSSI."),
    box(
      "row",
      fileButton("Open a sheet…", (file) => openSheet(design, file)),
      readings.length > 0 && button("Clear", clear),
    ),
    outcomeOf(design, "sheet"),
    ids.length > 1 && choiceField("Show", shown, choices, (readingsOf) => store.look({ readingsOf })),
    movedNote(design),
  );
}

/**
 * The model before the calibration beside the calibrated one.
 * @param {Design} design
 * @param {import("../../project/document.js").Fit} fit
 */
function beforeAndAfter({ analysis: { errors, assessment } }, { before = {}, rmseDb }) {
  const halfBand = (/** @type {number | undefined} */ sigmaDb) => (sigmaDb ? `±${figure(Z90 * sigmaDb)}` : "–");
  const shares = [before.shareBand, !assessment.isStale && assessment.value?.shareBand];
  return table(
    ["", "Before", "Calibrated"],
    [
      ["Error on new readings", figure(before.rmseDb), figure(rmseDb)],
      ["90 % band of a level", halfBand(before.sigmaDb), halfBand(errors.isStale ? undefined : errors.value?.sigmaDb)],
      ["A survey would find", ...shares.map((band) => (band ? bandText(band) : "–"))],
    ],
    "comparison",
  );
}

/** @param {Design} design */
function calibrationPanel(design) {
  const { store, analysis } = design;
  const { survey, customModel } = store.project;
  const fit = customModel && survey.fit;
  const { rmseDb, biasDb = 0 } = (!analysis.errors.isStale && analysis.errors.value) || {};
  const bias = `${figure(Math.abs(biasDb))} ${biasDb < 0 ? "weaker" : "stronger"} than predicted on average`;
  const warnings = (fit && fit.warnings) || [];
  return section(
    "Calibration",
    !fit && rmseDb !== undefined && el("p", {}, `The readings are ${bias}, with an RMS error of ${figure(rmseDb)}.`),
    box(
      "row",
      button(fit ? "Calibrate again" : "Calibrate", () => calibrate(design), fit ? "" : "primary"),
      tickField("Learn local losses", Boolean(survey.spatial), (spatial) => store.set(survey, { spatial })),
    ),
    fit && beforeAndAfter(design, fit),
    fit && note("The map, the verdict and placement now use this calibration."),
    warnings.length > 0 && fold("Notes on the fit", warningList(warnings)),
    fit &&
      box(
        "row",
        button("Place again", () => design.goTo("access-points"), "primary"),
      ),
  );
}

/** @type {import("./steps.js").Step} */
export const surveyStep = {
  id: "survey",
  name: "Survey",
  tools: [selectTool, readingTool],
  kinds: [READINGS],
  mapOpacity: 0.45,
  panel: (design) => [
    readingPanel(design),
    design.store.project.survey.readings.length > 0
      ? calibrationPanel(design)
      : box("part", note("A survey is optional. It narrows the bands, which often saves access points.")),
  ],
};

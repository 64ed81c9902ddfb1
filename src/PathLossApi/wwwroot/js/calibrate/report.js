import { figure, figures, percent, table, warningList } from "../ui/display.js";
import { box, button, card, el, fold, note } from "../ui/dom.js";
import { download } from "../ui/files.js";
import { plain, spelledOut } from "../ui/words.js";

/** @import { Calibration } from "../service/types.js" */

const MAX_SKIPPED_SHOWN = 500;

/** The unit of a coefficient by its kind of term. Exponents have none, and the rest are in dB. */
const UNITS = new Map([
  ["distance", ""],
  ["near-distance", ""],
  ["far-distance", ""],
  ["obstructed-distance", ""],
  ["low-levels", "dB per level"],
  ["high-levels", "dB per level"],
  ["column", "dB per unit"],
  ["log-column", "dB per decade"],
]);

/** @param {Calibration["rowsSkipped"]} skipped */
function skippedRows(skipped) {
  const rows = skipped.slice(0, MAX_SKIPPED_SHOWN).map(({ row, reason }) => [String(row), plain(reason)]);
  const title = rows.length < skipped.length ? `The first ${rows.length} skipped rows` : "Skipped rows";
  return fold(title, el("div", { className: "scroll", tabIndex: 0 }, table(["Row", "Reason"], rows, "words")));
}

/**
 * @param {Calibration} calibration
 * @param {import("./view.js").SurveyState} survey
 * @param {import("../service/catalogue.js").Catalogue} catalogue
 */
export function summaryCard(calibration, survey, catalogue) {
  const { crossValidation, rowsSkipped, model } = calibration;
  const useForLinks = async () => {
    await catalogue.useCustom(model);
    location.hash = "link";
  };

  // This fit knows nothing of a plan's walls, so the design takes the readings and makes a fit of its own.
  const addToDesign = () => {
    catalogue.handedSurvey = survey;
    location.hash = "plan";
  };
  const hasPlaces = calibration.columns.some((column) => column.readAs === "rx_x");
  return card(
    "Calibration",
    figures([
      !!crossValidation && ["Error on unseen readings", figure(crossValidation.rmseDb)],
      !!crossValidation && ["Inside the 90 % band", percent(crossValidation.hitRate90)],
      ["Error of the fit", figure(calibration.rmseDb)],
      ["Readings used", String(calibration.rowsUsed)],
      !!calibration.rowsUnheard && ["Not heard", String(calibration.rowsUnheard)],
      ["Rows skipped", String(rowsSkipped.length)],
    ]),
    box(
      "row",
      Object.assign(button("Use for links", useForLinks, "primary"), { disabled: Boolean(model.powerIsUnknown) }),
      hasPlaces && button("Add the readings to the design", addToDesign),
      button("Download the model", () => download(`${model.id}.json`, JSON.stringify(model))),
    ),
    note(model.powerIsUnknown && "Give the EIRP under “Survey” to use this fit: without it, it is no path loss."),
    warningList(calibration.warnings),
    rowsSkipped.length > 0 && skippedRows(rowsSkipped),
  );
}

/** @param {Calibration} calibration */
export function coefficientCard({ coefficients, model }) {
  const rows = coefficients.map(({ name, value, standardError }) => {
    const term = model.terms.find((one) => one.name === name);
    const ofSearch = name.endsWith("_m") ? "m" : "";
    const unit = term ? (UNITS.get(term.kind) ?? "dB") : ofSearch;
    const label = term?.kind === "walls" ? `Each wall: ${term.of}` : spelledOut(term ? name : name.replace(/_m$/, ""));
    return [label, figure(value, unit, 2), figure(standardError, unit, 2)];
  });
  return card("Coefficients", table(["Term", "Value", "Standard error"], rows));
}

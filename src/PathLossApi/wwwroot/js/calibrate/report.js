import { chart } from "../ui/chart.js";
import { distinct, figure, figures, percent, table, warningList } from "../ui/display.js";
import { box, button, card, el, note } from "../ui/dom.js";
import { download } from "../ui/files.js";

/** @import { Calibration, Evaluation } from "../service/types.js" */

const MAX_SKIPPED_SHOWN = 500;

/** @type {Record<string, string>} */
const AXES = { distance: "Distance (m)", level: "Level", fitted: "Fitted loss (dB)" };

/** @param {Calibration["plot"]} plot */
function plots({ axis, points }) {
  const frame = { xLabel: AXES[axis], isLog: axis === "distance" };
  const [dots, line] = [distinct(0), distinct(4)];
  const residuals = points.map((point) => [point.x, point.measuredDb - point.fittedDb]);
  const fit = chart(
    [
      {
        kind: "band",
        colour: line,
        points: points.map(({ x, curveDb, halfBandDb }) => [x, curveDb - halfBandDb, curveDb + halfBandDb]),
      },
      { kind: "dots", colour: dots, points: points.map((point, i) => [point.x, point.curveDb + residuals[i][1]]) },
      { kind: "line", colour: line, points: points.map((point) => [point.x, point.curveDb]) },
    ],
    { ...frame, yLabel: "Path loss (dB)", height: 270 },
  );
  const rest = chart(
    [
      { kind: "dots", colour: dots, points: residuals },
      { kind: "line", colour: line, points: points.map(({ x }) => [x, 0]) },
    ],
    { ...frame, yLabel: "Residual (dB)", height: 170 },
  );
  return card(
    "The fit and its 90 % band",
    fit,
    note("Each reading is shown less the fitted loss of its walls and floors."),
    rest,
  );
}

/**
 * @param {Calibration} calibration
 * @param {import("../service/catalogue.js").Catalogue} catalogue
 */
export function fitCards(calibration, catalogue) {
  const { crossValidation, rowsSkipped, model } = calibration;
  const useIn = (/** @type {string} */ view) => async () => {
    await catalogue.useCustom(model);
    location.hash = view;
  };
  const skipped = rowsSkipped.slice(0, MAX_SKIPPED_SHOWN).map(({ row, reason }) => [String(row), reason]);
  return [
    card(
      "Calibration",
      figures([
        ["Error on unseen readings", figure(crossValidation?.rmseDb)],
        ["Inside the 90 % band", percent(crossValidation?.hitRate90)],
        ["Readings used", String(calibration.rowsUsed)],
        ["Rows skipped", String(rowsSkipped.length)],
      ]),
      box(
        "row",
        button("Use for links", useIn("link"), "primary"),
        button("Use on the floor plan", useIn("plan"), "primary"),
        button("Download the model", () => download(`${model.id}.json`, JSON.stringify(model))),
      ),
      warningList(calibration.warnings),
      skipped.length > 0 &&
        el(
          "details",
          {},
          el(
            "summary",
            {},
            skipped.length < rowsSkipped.length ? `The first ${skipped.length} skipped rows` : "Skipped rows",
          ),
          table(["Row", "Reason"], skipped, "words"),
        ),
    ),
    plots(calibration.plot),
  ];
}

/**
 * @param {Evaluation | Error} evaluation
 * @param {Calibration} calibration
 */
export function rankingCard(evaluation, calibration) {
  const coefficients = calibration.coefficients.map((one) => [
    one.name,
    figure(one.value, "", 2),
    figure(one.standardError, "", 2),
  ]);
  const ranking =
    evaluation instanceof Error
      ? [note(evaluation.message)]
      : [
          table(
            ["Model", "Bias", "RMSE", "Band held"],
            evaluation.models.map((one) => [one.model, figure(one.biasDb), figure(one.rmseDb), percent(one.hitRate90)]),
          ),
          warningList(evaluation.warnings.filter((warning) => warning.code === "unknown-power")),
        ];
  return box(
    "pair",
    card("Coefficients", table(["Term", "Value", "Standard error"], coefficients)),
    card("The catalogue on this survey", ...ranking),
  );
}

import { chart } from "../ui/chart.js";
import { distinct, key, swatch } from "../ui/display.js";
import { box, card, fold, note } from "../ui/dom.js";

/** @type {Record<string, string>} */
const AXES = { distance: "Distance (m)", level: "Floor level", fitted: "Fitted loss (dB)" };

/**
 * The fit over the readings, and the residuals.
 * @param {import("../service/types.js").Calibration} calibration
 */
export function plotCard({ plot, model }) {
  if (!plot) {
    return undefined;
  }
  const { axis, points } = plot;
  const frame = { xLabel: AXES[axis], isLog: axis === "distance" };
  const [dots, line] = [distinct(0), distinct(4)];
  const residuals = points.map((point) => [point.x, point.measuredDb - point.fittedDb]);
  const band = points.map(({ x, curveDb, halfBandDb }) => [x, curveDb - halfBandDb, curveDb + halfBandDb]);
  const fit = chart(
    [
      { kind: "band", colour: line, points: band },
      { kind: "dots", colour: dots, points: points.map((point, i) => [point.x, point.curveDb + residuals[i][1]]) },
      { kind: "line", colour: line, points: points.map((point) => [point.x, point.curveDb]) },
    ],
    { ...frame, yLabel: model.powerIsUnknown ? "Loss from 0 dBm (dB)" : "Path loss (dB)", heightPx: 280 },
  );
  const rest = chart(
    [
      { kind: "dots", colour: dots, points: residuals },
      { kind: "line", colour: line, points: points.map(({ x }) => [x, 0]) },
    ],
    { ...frame, yLabel: "Residual (dB)", heightPx: 180 },
  );
  const scores = points.map((point, i) => [point.normalScore, residuals[i][1]]);
  const normality = chart([{ kind: "dots", colour: dots, points: scores }], {
    xLabel: "Normal score",
    yLabel: "Residual (dB)",
    isLog: false,
    heightPx: 220,
  });
  const check = fold("Are the residuals normal?", note("They are if these dots lie on a straight line."), normality);
  const legend = box(
    "row legend",
    key(swatch(line), "The fit, with its 90 % band"),
    key(swatch(dots), "Readings"),
    note(axis === "distance" && "Each is shown less the fitted loss of its walls and floors."),
  );
  return card("The fit and its residuals", legend, fit, rest, check);
}

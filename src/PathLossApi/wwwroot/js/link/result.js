import { send } from "../service/api.js";
import { figure, figures, percent, table, termTable, warningList } from "../ui/display.js";
import { box, card, note } from "../ui/dom.js";

/** @import { Prediction, Range } from "../service/types.js" */

/**
 * @param {Record<string, any>} request
 * @param {number | undefined} reliability
 * @param {AbortSignal} signal
 * @returns {Promise<Range | undefined>}
 */
export async function rangeOf(request, reliability, signal) {
  if (request.budget?.sensitivityDbm === undefined || request.link.distanceM === undefined) {
    return undefined;
  }
  const body = { ...request, reliability, link: { ...request.link, distanceM: undefined } };
  return send({ route: "v1/ranges", body }, signal);
}

/**
 * @param {Prediction} prediction
 * @param {Range | undefined} range
 * @param {import("../service/catalogue.js").Catalogue} catalogue
 */
export function answerCards(prediction, range, catalogue) {
  const { budget } = prediction;
  const about = catalogue.card(prediction.model);
  const reach = range?.reliability ? `Range at ${percent(range.reliability)}` : "Range";
  const headline = [
    ["Path loss", figure(prediction.pathLossDb)],
    [prediction.sigmaBasis ? `Spread, ${prediction.sigmaBasis}` : "Spread", figure(prediction.sigmaDb)],
    ...(budget
      ? [
          ["Received", figure(budget.receivedDbm, "dBm")],
          ["Margin", figure(budget.marginDb)],
        ]
      : []),
    ...(budget ? [["Chance of coverage", percent(budget.coverageProbability)]] : []),
    ...(range ? [[reach, figure(range.rangeM, "m")]] : []),
  ];
  const ofRange = (range?.warnings ?? [])
    .filter((warning) => !prediction.warnings.some((other) => other.message === warning.message))
    .map((warning) => ({ ...warning, message: `Range: ${warning.message}` }));
  const bands = prediction.bands.map((band) => [percent(band.confidence), figure(band.lowerDb), figure(band.upperDb)]);
  return [
    card(
      [prediction.model, prediction.preset].filter(Boolean).join(" · "),
      figures(headline),
      note(prediction.selection),
      warningList([...prediction.warnings, ...ofRange]),
    ),
    box(
      "pair",
      card(
        "Bands",
        bands.length > 0 ? table(["Share of places", "From", "To"], bands) : note("This model has no spread."),
      ),
      card("Terms", termTable(prediction), note(about && `Source: ${about.source}.`)),
    ),
  ];
}

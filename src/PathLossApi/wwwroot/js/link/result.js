import { send } from "../service/api.js";
import { bar, chance, figure, figures, percent, table, termTable, warningList } from "../ui/display.js";
import { box, card, el, note } from "../ui/dom.js";
import { plain } from "../ui/words.js";

/** @import { Catalogue } from "../service/catalogue.js" */
/** @import { Prediction, Range } from "../service/types.js" */

/** @type {Record<string, string>} */
const SIGMA_BASES = {
  reported: "The spread is the one that the source reports.",
  derived: "The spread is derived from figures that the sources report.",
  calibrated: "The spread comes from your survey.",
  caller: "The spread is your own.",
};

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
 * @param {Catalogue} catalogue
 */
export function headlineCard(prediction, range, catalogue) {
  const { budget, sigmaDb, warnings } = prediction;
  const reliability = range?.reliability;
  const reach = reliability ? `Range at ${Number((100 * reliability).toPrecision(6))} %` : "Median range";
  const ofRange = (range?.warnings ?? [])
    .filter((warning) => warning.code !== "input-assumed")
    .filter((warning) => !warnings.some((other) => other.message === warning.message))
    .map((warning) => ({ ...warning, message: `Range: ${warning.message}` }));
  return card(
    [catalogue.nameOf(prediction.model), prediction.preset].filter(Boolean).join(" · "),
    figures([
      ["Path loss", figure(prediction.pathLossDb)],
      sigmaDb !== null && ["Spread σ", figure(sigmaDb)],
      !!budget && ["Received", figure(budget.receivedDbm, "dBm")],
      typeof budget?.marginDb === "number" && ["Margin", figure(budget.marginDb)],
      typeof budget?.coverageProbability === "number" && ["Chance of coverage", chance(budget.coverageProbability)],
      range && [reach, figure(range.rangeM, "m")],
    ]),
    note(prediction.selection && plain(prediction.selection.replace(prediction.model, "This model"))),
    warningList([...warnings, ...ofRange]),
  );
}

/** @param {Prediction} prediction */
function bandCard({ bands, sigmaBasis }) {
  if (bands.length === 0) {
    return card("Bands", note("Bands need a spread. Give your own under “Fading and coefficients”."));
  }
  const scale = [Math.min(...bands.map((band) => band.lowerDb)), Math.max(...bands.map((band) => band.upperDb))];
  const rows = bands.map(({ confidence, lowerDb, upperDb }) => [
    percent(confidence),
    bar([lowerDb, upperDb], scale),
    `${figure(lowerDb, "")} to ${figure(upperDb)}`,
  ]);
  return card("Bands", table(["Confidence", "", "Path loss"], rows), note(SIGMA_BASES[sigmaBasis ?? ""]));
}

/**
 * @param {Prediction} prediction
 * @param {Catalogue} catalogue
 */
export function detailCards(prediction, catalogue) {
  const about = catalogue.card(prediction.model);
  return [
    box("pair", bandCard(prediction), card("Terms", termTable(prediction))),
    about &&
      card(
        "About this model",
        el("code", {}, about.equation),
        note(plain(about.notes ?? "")),
        note(`Source: ${about.source}.`),
      ),
  ];
}

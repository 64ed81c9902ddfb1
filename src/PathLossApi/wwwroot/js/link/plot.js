import { send } from "../service/api.js";
import { chart } from "../ui/chart.js";
import { distinct, figure, swatch } from "../ui/display.js";
import { box, card, el } from "../ui/dom.js";

/** @import { Prediction } from "../service/types.js" */
/** @import { Series } from "../ui/chart.js" */

const POINTS = 40;

/**
 * @param {Record<string, any>} request
 * @param {string} colour
 * @param {AbortSignal} signal
 * @returns {Promise<Series[]>}
 */
async function curve({ link, ...options }, colour, signal) {
  const nearestM = Math.max(link.distanceM / 15, link.indoorDistanceM ?? 0, link.firstWallM ?? 0);
  const ratio = (4 * link.distanceM) / nearestM;
  const distances = Array.from({ length: POINTS }, (_, i) => nearestM * ratio ** (i / (POINTS - 1)));
  const items = distances.map((distanceM) => ({ link: { ...link, distanceM } }));
  /** @type {{results: Prediction[]}} */
  const { results } = await send(
    { route: "v1/predictions/batch", body: { ...options, confidence: [0.9], items } },
    signal,
  );
  const answered = results.map((result, i) => ({ ...result, x: distances[i] })).filter((result) => !result.errors);
  const band = answered.flatMap(({ x, bands }) => bands.map(({ lowerDb, upperDb }) => [x, lowerDb, upperDb]));
  return [
    { kind: "band", colour, points: band },
    { kind: "line", colour, points: answered.map((result) => [result.x, result.pathLossDb]) },
  ];
}

/**
 * Loss against distance for the model that answered, and for any others that the user ticks.
 * @param {{body: Record<string, any>, prediction: Prediction, state: import("./request.js").LinkState,
 *   onChange: () => void}} view
 * @param {AbortSignal} signal
 */
export async function lossPlot({ body, prediction, state, onChange }, signal) {
  if (body.link.distanceM === undefined) {
    return undefined;
  }
  const link = { ...body.link, scenario: state.link.scenario };
  const open = { ...body, link, model: undefined, customModel: undefined, preset: undefined, parameters: undefined };
  /** @type {{predictions: Prediction[]}} */
  const { predictions } = await send({ route: "v1/comparisons", body: open }, signal).catch(() => ({
    predictions: [],
  }));
  const others = predictions.filter((other) => other.model !== prediction.model);
  const shown = others.filter((other) => state.compared.includes(other.model));
  const series = await curve(body.customModel ? body : { ...body, model: prediction.model }, distinct(0), signal);
  for (const [index, other] of shown.entries()) {
    series.push(...(await curve({ ...open, model: other.model }, distinct(index + 1), signal)));
  }

  const keys = others.map((other) => {
    const tick = el("input", { type: "checkbox", name: `compare ${other.model}`, checked: shown.includes(other) });
    tick.addEventListener("change", () => {
      state.compared = [...state.compared.filter((id) => id !== other.model), ...(tick.checked ? [other.model] : [])];
      onChange();
    });
    const colour = tick.checked && swatch(distinct(shown.indexOf(other) + 1));
    return el("label", { className: "key" }, tick, colour, `${other.model} ${figure(other.pathLossDb, "dB", 0)}`);
  });
  const frame = { xLabel: "Distance (m)", yLabel: "Path loss (dB)", isLog: true, height: 300, markX: link.distanceM };
  const own = el("b", { className: "key" }, swatch(distinct(0)), prediction.model);
  return card("Loss against distance, with 90 % bands", chart(series, frame), box("row", own, ...keys));
}

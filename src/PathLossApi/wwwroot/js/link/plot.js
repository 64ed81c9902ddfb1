import { send } from "../service/api.js";
import { chart } from "../ui/chart.js";
import { distinct, figure, key, swatch } from "../ui/display.js";
import { box, card, el } from "../ui/dom.js";
import { pinnedTo } from "./request.js";

/** @import { Prediction } from "../service/types.js" */
/** @import { Series } from "../ui/chart.js" */

const POINTS = 40;
const OBSTACLES = [
  { path: "link.floorsCrossed", noun: "floors" },
  { path: "link.walls", noun: "walls" },
];

/**
 * @param {Record<string, any>} request
 * @param {string} colour
 * @param {AbortSignal} signal
 * @returns {Promise<Series[]>}
 */
async function curve({ link, ...options }, colour, signal) {
  const nearestM = Math.max(link.distanceM / 10, link.indoorDistanceM ?? 0, link.firstWallM ?? 0);
  const ratio = (4 * link.distanceM) / nearestM;
  const distances = Array.from({ length: POINTS }, (_, i) => nearestM * ratio ** (i / (POINTS - 1)));
  const items = distances.map((distanceM) => ({ link: { ...link, distanceM } }));
  /** @type {{results: (Prediction & {errors?: object})[]}} */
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
 * Marks a model that leaves part of the link out, since its loss is then of an easier link.
 * @param {Prediction} prediction
 */
function ignoredTag({ warnings }) {
  const paths = warnings.filter(({ code }) => code === "input-ignored").map(({ path }) => path);
  const ignored = OBSTACLES.filter(({ path }) => paths.includes(path)).map(({ noun }) => noun);
  return ignored.length > 0 && el("span", { className: "tag" }, `ignores ${ignored.join(" and ")}`);
}

/**
 * Loss against distance for the model that answered, and for any others that the user ticks.
 * @param {{body: Record<string, any>, prediction: Prediction, state: import("./request.js").LinkState,
 *   catalogue: import("../service/catalogue.js").Catalogue, onChange: () => void}} view
 * @param {AbortSignal} signal
 */
export async function lossPlot({ body, prediction, state, catalogue, onChange }, signal) {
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
  const [own, ...compared] = await Promise.all([
    curve(body, distinct(0), signal),
    ...shown.map((other, index) => curve(pinnedTo(other, open), distinct(index + 1), signal)),
  ]);
  const series = [...own, ...compared.flat().filter((one) => one.kind === "line")];

  const keys = others.map((other) => {
    const tick = el("input", { type: "checkbox", name: `compare ${other.model}`, checked: shown.includes(other) });
    tick.addEventListener("change", () => {
      state.compared = [...state.compared.filter((id) => id !== other.model), ...(tick.checked ? [other.model] : [])];
      onChange();
    });
    const colour = tick.checked && swatch(distinct(shown.indexOf(other) + 1));
    const loss = el("span", { className: "faint" }, figure(other.pathLossDb));
    const name = el("span", {}, catalogue.nameOf(other.model), ignoredTag(other));
    return el("label", { className: "key" }, tick, colour, name, loss);
  });
  const band = prediction.bands.length > 0 && "with its 90 % band";
  return card(
    "Loss against distance",
    chart(series, frameOf(prediction, link.distanceM)),
    box("row", key(swatch(distinct(0)), el("b", {}, catalogue.nameOf(prediction.model)), band)),
    keys.length > 0 && el("fieldset", { className: "choices" }, el("legend", {}, "Compare with"), ...keys),
  );
}

/**
 * @param {Prediction} prediction
 * @param {number} distanceM
 * @returns {import("../ui/chart.js").Frame}
 */
function frameOf({ pathLossDb, budget }, distanceM) {
  const allowedDb = typeof budget?.marginDb === "number" ? pathLossDb + budget.marginDb : undefined;
  return {
    xLabel: "Distance (m)",
    yLabel: "Path loss (dB)",
    isLog: true,
    heightPx: 300,
    markX: { value: distanceM, label: `${distanceM} m` },
    markY: allowedDb === undefined ? undefined : { value: allowedDb, label: `The budget allows ${figure(allowedDb)}` },
  };
}

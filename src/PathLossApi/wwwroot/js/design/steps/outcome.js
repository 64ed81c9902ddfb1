import { chart } from "../../ui/chart.js";
import { distinct, messageList } from "../../ui/display.js";
import { box, el, fold } from "../../ui/dom.js";

/** @param {NonNullable<import("../view.js").Outcome["curve"]>} curve */
function curveChart(curve) {
  const points = curve.map(({ count, share }) => [count, 100 * share]);
  const frame = { xLabel: "Access points added", yLabel: "Area covered (%)", isLog: false, heightPx: 170 };
  const element = chart([{ kind: "line", colour: distinct(0), points }], frame);
  element.dataset.key = JSON.stringify(points);
  return element;
}

/**
 * What a job has just done, to stand beside its button.
 * @param {import("../view.js").Design} design
 * @param {string} job
 */
export function outcomeOf({ outcome, analysis }, job) {
  if (outcome?.of !== job) {
    return undefined;
  }

  // The report step lists what the assessment warns of, and the defaults that stood in.
  const known = new Set(analysis.assessment.value?.warnings.map((warning) => warning.message));
  const news = (outcome.warnings ?? []).filter(({ code, message }) => code !== "input-assumed" && !known.has(message));
  return box(
    "stack outcome",
    el("p", { role: "status" }, outcome.text),
    messageList(news),
    outcome.curve && outcome.curve.length > 2 && fold("What each one adds", curveChart(outcome.curve)),
  );
}

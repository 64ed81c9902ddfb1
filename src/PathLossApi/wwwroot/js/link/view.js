import { send } from "../service/api.js";
import { CUSTOM } from "../service/catalogue.js";
import { load, save } from "../service/storage.js";
import { curlPanel } from "../ui/curl.js";
import { box, fill, note } from "../ui/dom.js";
import { errorPanel } from "../ui/errors.js";
import { Task } from "../ui/task.js";
import { exampleState } from "./examples.js";
import { linkForm } from "./form.js";
import { lossPlot } from "./plot.js";
import { pinnedTo, requestOf } from "./request.js";
import { detailCards, headlineCard, rangeOf } from "./result.js";

/**
 * Each scenario keeps its own link: a distance that suits a corridor does not suit a macro cell.
 * @typedef {{scenario: string, links: Record<string, import("./request.js").LinkState>}} Links
 */

const TYPING_PAUSE_MS = 200;

/** @type {import("../main.js").View} */
export async function linkView(root, catalogue) {
  /** @type {Links} */
  const kept = await load("links", { scenario: "within", links: {} });
  const current = () => (kept.links[kept.scenario] ??= exampleState(catalogue, kept.scenario));
  const form = box("stack side");
  const results = box("stack", box("card empty", note("The answer appears here once the link is complete.")));
  const curl = curlPanel();
  const errors = errorPanel(form, () => predict());
  const task = new Task((error) => {
    errors.show(error);
    results.classList.toggle("stale", Boolean(error));
  });

  const predict = () => {
    const state = current();
    const call = { route: "v1/predictions", body: requestOf(state, catalogue) };
    save("links", kept);
    curl.show(call);
    const work = async (/** @type {AbortSignal} */ signal) => {
      const prediction = await send(call, signal);
      const body = pinnedTo(prediction, call.body);
      const [range, plot] = await Promise.all([
        rangeOf(body, state.reliability, signal),
        lossPlot({ body, prediction, state, catalogue, onChange: predict }, signal),
      ]);
      signal.throwIfAborted();
      fill(results, headlineCard(prediction, range, catalogue), plot, ...detailCards(prediction, catalogue));
    };
    task.run("Predicting", work, TYPING_PAUSE_MS);
  };
  const rebuild = () => {
    fill(form, ...linkForm({ kept, state: current(), catalogue, onChange: predict, rebuild }));
    predict();
  };

  root.append(form, box("stack", errors.element, results, curl.element, box("tasks", task.element)));
  return () => {
    if (catalogue.isCustomNew && catalogue.custom) {
      catalogue.isCustomNew = false;
      const band = catalogue.custom.validity?.frequencyMhz;
      kept.scenario = catalogue.custom.scenario ?? "within";
      const state = Object.assign(current(), { model: CUSTOM, preset: undefined, parameters: undefined });
      state.link.frequencyMhz = band ? Math.round((band.min + band.max) / 2) : state.link.frequencyMhz;
    }
    rebuild();
  };
}

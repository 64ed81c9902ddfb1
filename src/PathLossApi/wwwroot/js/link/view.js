import { send } from "../service/api.js";
import { CUSTOM } from "../service/catalogue.js";
import { load, save } from "../service/storage.js";
import { curlPanel } from "../ui/curl.js";
import { box, el, fill } from "../ui/dom.js";
import { showErrors } from "../ui/fields.js";
import { Task } from "../ui/task.js";
import { linkForm } from "./form.js";
import { lossPlot } from "./plot.js";
import { exampleState, requestOf } from "./request.js";
import { answerCards, rangeOf } from "./result.js";

const TYPING_PAUSE_MS = 200;

/** @type {import("../main.js").View} */
export async function linkView(root, catalogue) {
  const state = await load("link", exampleState());
  const [form, answer, plot] = [box("stack"), box("stack"), box("stack")];
  const results = box("stack", answer, plot);
  const failure = el("p", { className: "error", role: "alert" });
  const curl = curlPanel();
  const task = new Task((error) => {
    showErrors(form, failure, error);
    results.classList.toggle("stale", Boolean(error));
  });

  const predict = () => {
    save("link", state);
    const body = requestOf(state, catalogue);
    const call = { route: "v1/predictions", body };
    curl.show(call);
    task.run(
      "Predicting",
      async (signal) => {
        const prediction = await send(call, signal);
        fill(answer, ...answerCards(prediction, await rangeOf(body, state.reliability, signal), catalogue));
        fill(plot, await lossPlot({ body, prediction, state, onChange: predict }, signal));
      },
      TYPING_PAUSE_MS,
    );
  };
  const rebuild = () => {
    fill(form, ...linkForm({ state, catalogue, onChange: predict, rebuild }));
    predict();
  };

  root.append(form, box("stack", failure, results, curl.element, task.element));
  return () => {
    if (catalogue.unseenBy.delete("link")) {
      const band = catalogue.custom?.validity?.frequencyMhz;
      state.model = CUSTOM;
      state.link.frequencyMhz = band ? Math.round((band.min + band.max) / 2) : state.link.frequencyMhz;
    }
    rebuild();
  };
}

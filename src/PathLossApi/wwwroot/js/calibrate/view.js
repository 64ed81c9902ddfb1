import { Problem, send } from "../service/api.js";
import { load, save } from "../service/storage.js";
import { curlPanel } from "../ui/curl.js";
import { box, button, card, el, fill, note } from "../ui/dom.js";
import { errorPanel } from "../ui/errors.js";
import { acceptDrops, exampleFile, fileButton } from "../ui/files.js";
import { Task } from "../ui/task.js";
import { columnCard } from "./columns.js";
import { optionFields } from "./options.js";
import { plotCard } from "./plots.js";
import { rankingCard } from "./ranking.js";
import { coefficientCard, summaryCard } from "./report.js";

/** @typedef {{file: File, table: {columns?: Record<string, string>}, fit: {form?: string}}} SurveyState */

const EXAMPLE = "office-survey-synthetic.csv";
const TYPING_PAUSE_MS = 300;

/**
 * @param {File} file
 * @returns {SurveyState}
 */
const fresh = (file) => ({ file, table: {}, fit: { form: "auto" } });

/** @type {import("../main.js").View} */
export async function calibrateView(root, catalogue) {
  /** @type {SurveyState} */
  let state = (await load("survey", undefined)) ?? fresh(await exampleFile(EXAMPLE));
  const options = box("stack");
  const columns = box("stack");
  const results = box("stack");
  const curl = curlPanel();
  const errors = errorPanel(options, () => calibrate());

  const correctColumn = (/** @type {string} */ heading, /** @type {string} */ readAs) => {
    state.table.columns = { ...state.table.columns, [heading]: readAs };
    calibrate();
  };
  const showColumns = (/** @type {import("../service/types.js").Column[]} */ read) =>
    fill(columns, columnCard(read, catalogue.materials, correctColumn));
  const task = new Task((error) => {
    errors.show(error);
    results.classList.toggle("stale", Boolean(error));

    // A fit of what was there before must not be used or downloaded.
    results.inert = Boolean(error);
    if (error instanceof Problem && error.columns) {
      showColumns(error.columns);
    }
  });
  const calibrate = () => {
    const call = { route: "v1/calibrations", file: state.file, body: { ...state.table, ...state.fit } };
    save("survey", state);
    curl.show(call);
    const work = async (/** @type {AbortSignal} */ signal) => {
      /** @type {import("../service/types.js").Calibration} */
      const calibration = await send({ ...call, body: { ...call.body, plot: true } }, signal);
      const tables = box("pair uneven", coefficientCard(calibration));
      showColumns(calibration.columns);
      fill(results, summaryCard(calibration, state, catalogue), plotCard(calibration), tables);
      tables.append(await rankingCard(state, calibration, catalogue, signal));
    };
    task.run("Fitting", work, TYPING_PAUSE_MS);
  };
  const show = (/** @type {SurveyState} */ next) => {
    state = next;
    errors.show();
    fill(columns);
    fill(results, box("card empty", note("The fit appears here once the survey can be read.")));
    fill(options, el("p", { className: "file" }, state.file.name), ...optionFields(state, catalogue, calibrate));
    calibrate();
  };

  const open = (/** @type {File} */ file) => show(fresh(file));
  const opener = fileButton("Open…", open, "primary");
  acceptDrops(root, open);
  const example = button("Example", async () => show(fresh(await exampleFile(EXAMPLE))));
  const survey = card("Survey", box("row", opener, example), note("Or drop a CSV or xlsx file here."), options);
  root.append(
    box("stack side", survey, columns),
    box("stack", errors.element, results, curl.element, box("tasks", task.element)),
  );
  show(state);
  return () => {};
}

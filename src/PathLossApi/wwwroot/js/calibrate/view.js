import { Problem, send } from "../service/api.js";
import { load, save } from "../service/storage.js";
import { curlPanel } from "../ui/curl.js";
import { box, button, card, el, fill, note } from "../ui/dom.js";
import { field, showErrors } from "../ui/fields.js";
import { exampleFile, fileOpener } from "../ui/files.js";
import { Task } from "../ui/task.js";
import { columnCard } from "./columns.js";
import { fitCards, rankingCard } from "./report.js";

/** @typedef {{file: File, table: {columns?: Record<string, string>}, fit: {form?: string}}} SurveyState */

const EXAMPLE = "office-survey-synthetic.csv";
const POSITION = ["txX", "txY", "txZ", "txLatitude", "txLongitude"];
const TYPING_PAUSE_MS = 300;

/**
 * @param {SurveyState} state
 * @param {import("../service/catalogue.js").Catalogue} catalogue
 * @param {() => void} onChange
 */
function optionFields({ table, fit }, catalogue, onChange) {
  const hint = (/** @type {string} */ name) => catalogue.schemaAt("TableOptions", name).description;
  const forms = catalogue.schemaAt("CalibrationOptions", "form").enum ?? [];
  const position = POSITION.map((name) => field(table, name, onChange, { hint: hint(name) }));
  return [
    box(
      "fields",
      field(table, "frequencyMhz", onChange, { hint: hint("frequencyMhz") }),
      field(table, "eirpDbm", onChange, { label: "EIRP (dBm)", hint: hint("eirpDbm") }),
      field(fit, "form", onChange, { choices: forms.map((form) => [form]), isText: true }),
      field(fit, "spatial", onChange, {
        label: "Local correction",
        choices: [
          ["", "no"],
          ["true", "yes"],
        ],
      }),
    ),
    el("details", {}, el("summary", {}, "Transmitter position"), box("fields", ...position)),
  ];
}

/** @type {import("../main.js").View} */
export async function calibrateView(root, catalogue) {
  const fresh = (/** @type {File} */ file) => ({ file, table: {}, fit: { form: "auto" } });
  /** @type {SurveyState} */
  let state = (await load("survey", undefined)) ?? fresh(await exampleFile(EXAMPLE));
  const [options, columns, fit, ranking] = [box("stack"), box("stack"), box("stack"), box("stack")];
  const results = box("stack", fit, ranking);
  const failure = el("p", { className: "error", role: "alert" });
  const curl = curlPanel();

  const showColumns = (/** @type {import("../service/types.js").Column[]} */ read) => {
    fill(
      columns,
      columnCard(read, catalogue.materials, (heading, readAs) => {
        state.table.columns = { ...state.table.columns, [heading]: readAs };
        calibrate();
      }),
    );
  };
  const task = new Task((error) => {
    showErrors(options, failure, error);
    results.classList.toggle("stale", Boolean(error));
    if (error instanceof Problem && error.columns) {
      showColumns(error.columns);
    }
  });
  const calibrate = () => {
    const { file, table } = state;
    const call = { route: "v1/calibrations", file, body: { ...table, ...state.fit, plot: true } };
    save("survey", state);
    curl.show(call);
    task.run(
      "Fitting",
      async (signal) => {
        /** @type {import("../service/types.js").Calibration} */
        const calibration = await send(call, signal);
        showColumns(calibration.columns);
        fill(fit, ...fitCards(calibration, catalogue));
        const evaluation = await send({ route: "v1/evaluations", file, body: table }, signal).catch((error) => error);
        signal.throwIfAborted();
        fill(ranking, rankingCard(evaluation, calibration));
      },
      TYPING_PAUSE_MS,
    );
  };
  const show = (/** @type {SurveyState} */ next) => {
    state = next;
    [columns, fit, ranking].forEach((part) => fill(part));
    fill(options, note(state.file.name), ...optionFields(state, catalogue, calibrate));
    calibrate();
  };

  const opener = fileOpener("Open…", root, (file) => show(fresh(file)));
  const example = button("Example", async () => show(fresh(await exampleFile(EXAMPLE))));
  root.append(
    box(
      "stack",
      card("Survey", box("row", opener, example), note("Or drop a CSV or xlsx file here."), failure, options),
      columns,
    ),
    box("stack", results, curl.element, task.element),
  );
  show(state);
  return () => {};
}

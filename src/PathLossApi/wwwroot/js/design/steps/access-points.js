import { ACCESS_POINTS } from "../../editor/kinds.js";
import { accessPointTool } from "../../editor/tools/access-point.js";
import { selectTool } from "../../editor/tools/select.js";
import { accessPoints, DEFAULT_HEIGHT_M, DEFAULT_POWER_DBM, nameOf, newRadios } from "../../project/access-points.js";
import { channelText, isSameBand, wifiBandOf } from "../../project/bands.js";
import { levelOf } from "../../project/floors.js";
import { lengthField } from "../../project/units.js";
import { choiceField, controlOf, numberField, tickField } from "../../ui/controls.js";
import { figure, table } from "../../ui/display.js";
import { box, button, el, fold, note, section } from "../../ui/dom.js";
import { counted } from "../../ui/words.js";
import { HEIGHT_M, POWER_DBM } from "../inspectors/access-points.js";
import { placeAccessPoints, planChannels } from "../jobs/planning.js";
import { worstCriterion } from "../verdict.js";
import { gapPanel } from "./gaps.js";
import { outcomeOf } from "./outcome.js";
import { importWarnings } from "./source.js";

/** @import { Design } from "../view.js" */
/** @import { Radio } from "../../project/document.js" */

const MAX_LISTED = 300;
const BY_NAME = new Intl.Collator("en", { numeric: true });

/**
 * Which of the two jobs would help the design most; neither where it passes.
 * @param {Design} design
 */
function remedy({ store, analysis }) {
  const assessment = analysis.assessment.value;
  if (!assessment || assessment.passes) {
    return store.radios.length === 0 ? "placement" : undefined;
  }
  return worstCriterion(assessment)?.isInterference ? "channels" : "placement";
}

/** @param {Design} design */
function placementPanel(design) {
  const { store } = design;
  const { view } = store;
  const [{ powerDbm = DEFAULT_POWER_DBM, heightM = DEFAULT_HEIGHT_M }] = newRadios(store.project);
  const hasRadios = store.radios.length > 0;
  const countRules = { min: 1, max: 1000, isWhole: true, placeholder: "The fewest" };
  const settings = box(
    "fields",
    numberField("New power (dBm)", powerDbm, (newPowerDbm) => store.set(view, { newPowerDbm }), POWER_DBM),
    lengthField(view.unit, "Mounted at", heightM, (newHeightM) => store.set(view, { newHeightM }), HEIGHT_M),
    numberField("How many", view.placeCount, (placeCount) => store.set(view, { placeCount }), countRules),
  );
  const setAfresh = (/** @type {boolean} */ placesAfresh) => store.set(view, { placesAfresh });
  return section(
    "Placement",
    box(
      "row",
      button("Place automatically", () => placeAccessPoints(design), remedy(design) === "placement" ? "primary" : ""),
      hasRadios && tickField("Start afresh", Boolean(view.placesAfresh), setAfresh),
    ),
    outcomeOf(design, "placement"),
    fold("What to place", settings),
  );
}

/** @param {Design} design */
function channelPanel(design) {
  const { store, tables } = design;
  const { channels } = store.view;
  const regions = tables.regions.map(({ id, name }) => [id, name]);
  const widths = tables.widthsAt(store.project.bandMhz).map((widthMhz) => [String(widthMhz), `${widthMhz} MHz`]);
  const width = widths.find(([text]) => Number(text) === channels.widthMhz) ?? widths[0];
  const hasDfs = wifiBandOf(store.project.bandMhz)?.name === "5 GHz";
  return section(
    "Channels",
    box(
      "fields",
      choiceField("Region", channels.region, regions, (region) => store.set(channels, { region })),
      choiceField("Channel width", width[0], widths, (text) => store.set(channels, { widthMhz: Number(text) })),
    ),
    box(
      "row",
      button("Plan channels", () => planChannels(design), remedy(design) === "channels" ? "primary" : ""),
      hasDfs && tickField("Use DFS channels", channels.dfs, (dfs) => store.set(channels, { dfs })),
    ),
    outcomeOf(design, "channels"),
  );
}

/**
 * @param {Design} design
 * @param {Radio} radio
 */
function listRow({ store, editor, canvas }, radio) {
  const name = nameOf(radio);
  const onchange = () => editor.toggle(ACCESS_POINTS, radio);
  const checked = editor.items.includes(radio);
  const tick = el("input", { type: "checkbox", ariaLabel: `Select ${name}`, checked, onchange });
  const show = () => {
    store.look({ level: levelOf(radio) });
    editor.select(ACCESS_POINTS, [radio]);
    canvas.camera.reveal([radio.x, radio.y]);
  };
  const isLive = isSameBand(radio.frequencyMhz, store.project.bandMhz);
  return [
    box("tick", tick, button(name, show, isLive ? "plain" : "plain faint")),
    ...(store.project.plan.floors.length > 1 ? [String(levelOf(radio))] : []),
    isLive ? channelText(radio.frequencyMhz) : "–",
    isLive ? figure(radio.powerDbm ?? DEFAULT_POWER_DBM, "", 0) : "–",
  ];
}

/** @param {Design} design */
function listPanel(design) {
  const { store, editor } = design;
  const boxes = accessPoints(store.project).sort((a, b) => BY_NAME.compare(nameOf(a), nameOf(b)));
  const live = boxes.filter((radio) => isSameBand(radio.frequencyMhz, store.project.bandMhz));
  const listed = [...new Set([...live, ...boxes])].slice(0, MAX_LISTED);
  const all = el("input", {
    type: "checkbox",
    checked: live.length > 0 && editor.kind === ACCESS_POINTS && editor.items.length >= live.length,
    onchange: (event) => editor.select(ACCESS_POINTS, controlOf(event).checked ? live : []),
  });
  const headings = ["Name", ...(store.project.plan.floors.length > 1 ? ["Level"] : []), "Channel", "dBm"];
  const rows = listed.map((radio) => listRow(design, radio));
  const others = boxes.length - live.length;
  return section(
    "In this band",
    box("corner", el("label", { className: "tick" }, all, "Select all")),
    el(
      "p",
      { className: "about" },
      counted(live.length, "access point"),
      others > 0 && `, and ${others} in other bands`,
    ),
    table(headings, rows, "list"),
    note(boxes.length > listed.length && `The first ${listed.length} are listed.`),
  );
}

/** @type {import("./steps.js").Step} */
export const accessPointStep = {
  id: "access-points",
  name: "Access points",
  tools: [selectTool, accessPointTool],
  kinds: [ACCESS_POINTS],
  mapOpacity: 1,
  panel(design) {
    const { project, radios } = design.store;
    const [doubts] = importWarnings(design);
    return [
      doubts && box("part", doubts),
      placementPanel(design),
      radios.length > 0 && wifiBandOf(project.bandMhz) && channelPanel(design),
      gapPanel(design),
      project.transmitters.length > 0 && listPanel(design),
    ];
  },
};

import { ZONES } from "../../editor/kinds.js";
import { ZONE_TOOLS } from "../../editor/tools/polygon.js";
import { selectTool } from "../../editor/tools/select.js";
import { CRITERIA, DEFAULT_SHARE, filledIn, limitText, requiredZones } from "../../project/requirement.js";
import { DEFAULT_RX_HEIGHT_M } from "../../project/survey.js";
import { lengthField } from "../../project/units.js";
import { AUTOMATIC, CUSTOM } from "../../service/catalogue.js";
import { choiceField, numberField } from "../../ui/controls.js";
import { box, button, el, fold, note, section } from "../../ui/dom.js";
import { counted } from "../../ui/words.js";
import { criterionFields, profileField } from "../requirement-fields.js";

/** @import { Design } from "../view.js" */
/** @import { Requirement } from "../../service/types.js" */

const METHODS = [
  ["direct", "Straight line"],
  ["dominant-path", "Dominant path"],
  ["ray-tracing", "Ray tracing"],
];

const CONFIDENCES = [0.5, 0.8, 0.9, 0.95];

/**
 * @param {Design} design
 * @param {Requirement} requirement
 */
function criterionList({ store, tables }, requirement) {
  const filled = filledIn(requirement, tables.profilesAt(store.project.bandMhz));
  const items = CRITERIA.flatMap((criterion) => {
    const limit = limitText(criterion, filled);
    return limit ? el("li", {}, el("span", {}, criterion.name), el("span", {}, limit)) : [];
  });
  return el("ul", { className: "facts" }, ...items);
}

/** @param {Design} design */
function zonesOwn(design) {
  const { store } = design;
  const zones = store.project.plan.floors.flatMap(requiredZones).filter((zone) => zone.requirement);
  const [first] = zones;
  const who = zones.length === 1 ? `The zone ${first.name ? `“${first.name}” ` : ""}has` : `${zones.length} zones have`;
  return (
    first?.requirement &&
    box(
      "callout",
      el("p", {}, `${who} a requirement that holds there in place of this one.`),
      zones.length === 1 && criterionList(design, first.requirement),
      button("Use the project's everywhere", () => store.set(zones, { requirement: undefined }), "link"),
    )
  );
}

/** @param {Design} design */
function requirementPanel(design) {
  const { store } = design;
  const { requirement } = store.project;
  const set = (/** @type {Requirement} */ value) => store.set(store.project, { requirement: value });
  const setShare = (/** @type {number | undefined} */ share) => set({ ...requirement, share: share && share / 100 });
  const setConfidence = (/** @type {string} */ text) => set({ ...requirement, confidence: Number(text) || undefined });
  const confidences = [...new Set([...CONFIDENCES, requirement.confidence ?? CONFIDENCES[0]])];
  const sureness = [["", "Median levels"], ...confidences.map((one) => [String(one), `${100 * one} % sure`])];
  const shareRules = { min: 1, max: 100, placeholder: String(100 * DEFAULT_SHARE) };
  return section(
    "Requirement",
    profileField(design, "Designed for", requirement, set),
    criterionList(design, requirement),
    fold("Change the criteria", box("fields", ...criterionFields(design, requirement, set))),
    box(
      "fields",
      numberField("Share of the area (%)", requirement.share && 100 * requirement.share, setShare, shareRules),
      choiceField("Must pass by", requirement.confidence, sureness, setConfidence, {
        hint: "With a chance, the design passes only if a survey is that likely to agree.",
      }),
    ),
    zonesOwn(design),
  );
}

/** @param {Design} design */
function areaPanel({ store }) {
  const zones = store.floor.zones ?? [];
  const [required, excluded] = [requiredZones(store.floor), zones.filter((zone) => zone.kind === "excluded")];
  const less = excluded.length > 0 ? `, less ${counted(excluded.length, "excluded zone")}` : "";
  return section(
    "Area to cover",
    el(
      "p",
      { className: "about" },
      `${required.length > 0 ? counted(required.length, "zone") : "The whole floor"}${less}`,
    ),
    note("Choose Cover or Exclude above the map, and drag a rectangle or click each corner."),
  );
}

/** @param {Design} design */
function modelFields({ store, catalogue }) {
  const { project } = store;
  const own = project.survey.fit?.model;
  const models = catalogue.named((card) => card.scenario === "within" || card.scenario === "into");
  const choices = [AUTOMATIC, ...(own ? [[CUSTOM, "Calibrated on my survey"]] : []), ...models];
  const setModel = (/** @type {string} */ id) => {
    const naming = id === CUSTOM ? { customModel: own } : { model: id || undefined };
    store.set(project, {
      model: undefined,
      customModel: undefined,
      preset: undefined,
      parameters: undefined,
      ...naming,
    });
  };
  const wide = { isWide: true };
  return [
    choiceField("Method", project.method ?? "direct", METHODS, (method) => store.set(project, { method }), wide),
    project.method !== "ray-tracing" &&
      choiceField("Model", project.customModel ? CUSTOM : project.model, choices, setModel, wide),
  ];
}

/** @param {Design} design */
function clientFields({ store }) {
  const { project, view } = store;
  const heightRules = { min: 0, max: 30, defaultM: DEFAULT_RX_HEIGHT_M };
  const gainRules = { min: -40, max: 40, placeholder: "0", hint: "About −3 for a laptop, and −10 for a phone." };
  const noiseRules = { min: 0, max: 40, placeholder: "7" };
  const setNoise = (/** @type {number} */ noiseFigureDb) => store.set(project, { noiseFigureDb });
  return [
    lengthField(view.unit, "Held at", project.rxHeightM, (rxHeightM) => store.set(project, { rxHeightM }), heightRules),
    numberField("Antenna gain (dBi)", project.rxGainDbi, (rxGainDbi) => store.set(project, { rxGainDbi }), gainRules),
    numberField("Noise figure (dB)", project.noiseFigureDb, setNoise, noiseRules),
  ];
}

/** @type {import("./steps.js").Step} */
export const requirementStep = {
  id: "requirement",
  name: "Requirement",
  tools: [selectTool, ...ZONE_TOOLS],
  kinds: [ZONES],
  mapOpacity: 0,
  panel: (design) => [
    areaPanel(design),
    requirementPanel(design),
    box(
      "part",
      fold("Client device", box("fields", ...clientFields(design))),
      fold("Prediction", box("fields", ...modelFields(design))),
    ),
  ],
};

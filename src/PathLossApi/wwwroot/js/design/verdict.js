import { bandName } from "../project/bands.js";
import { CRITERIA, criterionOf, DEFAULT_SHARE, limitText } from "../project/requirement.js";
import { areaText } from "../project/units.js";
import { chance, figure, percent } from "../ui/display.js";
import { box, button, el } from "../ui/dom.js";
import { counted } from "../ui/words.js";

/** @import { Design } from "./view.js" */
/** @import { Assessment, ShareBand } from "../service/types.js" */

const MAX_GAPS = 5;

/**
 * A share is rounded down, so that one which falls short never reads as the target.
 * @param {number} share
 */
export const shareText = (share) => percent(Math.floor(share * 1000 + 1e-6) / 1000, 1);

/** @param {ShareBand} band */
export const bandText = ({ lower, upper }) => `${figure(100 * lower, "", 0)} to ${percent(upper)}`;

/** @param {Assessment} assessment */
export function worstCriterion({ criteria }) {
  return criterionOf(criteria.toSorted((a, b) => a.share - b.share)[0]?.name);
}

/**
 * The largest gaps of a design that fails, numbered as the map and the list show them.
 * @param {Design} design
 */
export function gapsOf({ analysis: { assessment } }) {
  const { value, isStale } = assessment;
  const gaps = value && !value.passes && !isStale ? value.gaps : [];
  return gaps.slice(0, MAX_GAPS).map((gap, index) => ({ ...gap, number: index + 1 }));
}

/**
 * A zone with its own requirement is judged by itself, so it can fail a design whose whole share is enough.
 * @param {Assessment} assessment
 */
function zoneShortfall({ zones }) {
  const failing = zones.filter((zone) => !zone.passes);
  if (failing.length === 1) {
    const [{ name, share }] = failing;
    return `${name ? `The zone “${name}”` : "One zone"} fails by itself, with ${shareText(share)}. `;
  }
  return failing.length > 0 ? `${failing.length} zones fail by themselves. ` : "";
}

/** @param {Assessment} assessment */
function certainty({ shareBand, passProbability, requirement: { confidence } }) {
  if (!shareBand) {
    return ["This model has no spread, so it cannot say how sure that is."];
  }
  const needed = confidence ? ` (${percent(confidence)} needed)` : "";
  return [
    `A survey would find ${bandText(shareBand)}, 9 times in 10. `,
    el("span", { className: "sentence" }, `Chance that it passes: ${chance(passProbability)}${needed}.`),
  ];
}

/**
 * Each criterion's share, as a button that shows its map.
 * @param {Design} design
 * @param {Assessment} assessment
 * @param {number} target
 */
function criterionButtons(design, { criteria }, target) {
  const { store, analysis, step } = design;
  const { requirement } = analysis.map;
  return CRITERIA.flatMap((criterion) => {
    const { id, name, layer } = criterion;
    const share = criteria.find((one) => one.name === id)?.share;
    const show = () => {
      store.look({ layer });
      if (step.mapOpacity === 0) {
        design.goTo("access-points");
      }
    };
    if (share === undefined) {
      return [];
    }
    const properties = {
      name: id,
      className: `criterion ${share >= target ? "met" : "missed"}`,
      title: limitText(criterion, requirement) ?? "",
      ariaPressed: String(step.mapOpacity > 0 && store.view.layer === layer),
    };
    const label = [el("span", {}, name), el("b", {}, shareText(share))];
    return el("button", { ...properties, type: "button", onclick: show }, ...label);
  });
}

/**
 * The one headline: how much of the area in scope meets the requirement, and how sure that is.
 * @param {Design} design
 */
export function verdict(design) {
  const { store, analysis } = design;
  const { project, view } = store;
  const { value: assessment, error } = analysis.assessment;
  const headline = (/** @type {string} */ state, /** @type {string} */ word, /** @type {Node[]} */ ...lines) => [
    el("strong", { className: `badge ${state}` }, word),
    el("div", { className: "headline", role: "status" }, ...lines),
  ];
  const line = (/** @type {string} */ text) => el("p", { className: "faint" }, text);
  if (store.needsScale) {
    return headline("idle", "No verdict", line("The drawing needs its scale first."));
  }
  if (store.radios.length === 0) {
    return headline("idle", "No verdict", line(`There is no access point at ${bandName(project.bandMhz)} yet.`));
  }
  if (!assessment || error) {
    return headline("idle", error ? "No verdict" : "Checking", line(error ? "The design could not be checked." : ""));
  }
  const { passes, share, areaM2, requirement } = assessment;
  const target = requirement.share ?? DEFAULT_SHARE;
  const floors = assessment.floors.length > 1 ? ` on ${assessment.floors.length} floors` : "";
  const scope = ` of ${areaText(areaM2, view.unit)}${floors} meets the requirement`;
  const main = el(
    "p",
    {},
    el("b", {}, shareText(share)),
    `${scope}; ${Number((100 * target).toFixed(2))} % is needed.`,
  );
  const doubts = assessment.warnings.filter((warning) => warning.code !== "input-assumed").length;
  const toDoubts = doubts > 0 && button(`See ${counted(doubts, "warning")}`, () => design.goTo("report"), "link doubt");
  const sureness = el("p", { className: "faint" }, zoneShortfall(assessment), ...certainty(assessment), " ", toDoubts);
  return [
    ...headline(passes ? "passes" : "fails", passes ? "Passes" : "Fails", main, sureness),
    box("criteria", ...criterionButtons(design, assessment, target)),
  ];
}

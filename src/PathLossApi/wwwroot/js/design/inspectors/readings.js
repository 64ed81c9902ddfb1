import { READING_DBM } from "../../project/survey.js";
import { numberField } from "../../ui/controls.js";
import { figure, table } from "../../ui/display.js";
import { box } from "../../ui/dom.js";

/** @import { Reading } from "../../project/document.js" */

const MAX_LISTED = 12;

/**
 * The selected readings; or one of them, with the others that were taken on its spot.
 * @param {import("../view.js").Design} design
 * @param {Reading[]} readings
 */
export function readingFields({ store, analysis }, readings) {
  const [first] = readings;
  const comparisons = analysis.comparisons();
  const onSpot = store.onFloor(store.project.survey.readings).filter(({ x, y }) => x === first.x && y === first.y);
  const rows = (readings.length > 1 ? readings : [...new Set([first, ...onSpot])]).map((reading) => {
    const { predictedDbm, errorDb } = comparisons.get(reading) ?? {};
    const measuredDbm = reading.rssiDbm ?? (predictedDbm && errorDb !== undefined ? predictedDbm + errorDb : undefined);
    const measured = reading.unheard ? "Not heard" : figure(measuredDbm, "", 0);
    return [reading.txId, measured, figure(predictedDbm, "", 0), figure(errorDb)];
  });
  const setLevel = (/** @type {number | undefined} */ rssiDbm) =>
    store.set(first, { rssiDbm, pathLossDb: undefined, unheard: rssiDbm === undefined || undefined });
  const rules = { ...READING_DBM, placeholder: first.unheard ? "Not heard" : "" };
  return [
    readings.length === 1 && numberField("Level (dBm)", first.rssiDbm, setLevel, rules),
    box("wide", table(["Access point", "Read", "Predicted", "Error"], rows.slice(0, MAX_LISTED))),
  ];
}

import { nameOf } from "../../project/access-points.js";
import { levelOf } from "../../project/floors.js";
import { lengthText } from "../../project/units.js";
import { figure, figures, table, termTable, warningList } from "../../ui/display.js";
import { box, note, section } from "../../ui/dom.js";
import { capitalised } from "../../ui/words.js";
import { closeButton } from "./selection.js";

/** @import { Ray } from "../../service/types.js" */
/** @import { Inspection } from "../analysis/analysis.js" */

const MAX_RAYS_LISTED = 8;

/** @param {Ray} ray */
function rayRow({ interactions, lossDb, delayNs }) {
  const turns = interactions.map((one) => one.kind).filter((kind) => kind !== "transmission");
  const counted = [...new Set(turns)].map((kind) => {
    const count = turns.filter((other) => other === kind).length;
    return count > 1 ? `${count} ${kind}s` : kind;
  });
  return [capitalised(counted.join(", ") || "direct"), figure(lossDb), figure(delayNs, "ns", 0)];
}

/**
 * How the signal reaches a point: the walls that it crosses, or its strongest rays.
 * @param {import("../view.js").Design} design
 * @param {Inspection} inspection
 */
export function pathPanel(design, { path, radio }) {
  const { level, view } = design.store;
  const { rays, receivedDbm, pathLossDb } = path;
  const levelAt = (/** @type {number} */ lossDb) => receivedDbm + pathLossDb - lossDb;
  const bands = path.bands.map(
    ({ lowerDb, upperDb }) => `90 % band: ${figure(levelAt(upperDb), "")} to ${figure(levelAt(lowerDb), "dBm")}.`,
  );
  const otherFloor = levelOf(radio) === level ? "" : ` on level ${levelOf(radio)}`;
  return section(
    "Path",
    box("corner", closeButton(design)),
    figures([
      ["Received", figure(receivedDbm, "dBm")],
      ["Distance", lengthText(path.link.distanceM ?? 0, view.unit)],
    ]),
    note(`From ${nameOf(radio)}${otherFloor}. ${bands.join("")}`),
    rays ? table(["Ray", "Loss", "Delay"], rays.slice(0, MAX_RAYS_LISTED).map(rayRow)) : termTable(path),
    rays &&
      note(`All rays together lose ${figure(pathLossDb)}. RMS delay spread: ${figure(path.rmsDelaySpreadNs, "ns")}.`),
    warningList(path.warnings),
  );
}

/**
 * The lines to draw for a path, the strongest first.
 * @param {Inspection} inspection
 */
export function linesOf({ path, radio, point }) {
  const lines = path.rays?.map((ray) => ray.points) ?? [path.route ?? [radio, { x: point[0], y: point[1] }]];
  return lines.map((line) => line.map(({ x, y }) => [x, y]));
}

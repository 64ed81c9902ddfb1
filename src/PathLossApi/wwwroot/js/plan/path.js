import { figure, figures, table, termTable, warningList } from "../ui/display.js";
import { card, note } from "../ui/dom.js";
import { capitalised } from "../ui/words.js";

/** @import { Path, Ray, Transmitter } from "../service/types.js" */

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
 * @param {Path} path
 * @param {string} server
 * @param {string | false} otherFloor The name of the server's floor, where that is not the one in view.
 */
export function pathPanel(path, server, otherFloor) {
  const { rays, receivedDbm, pathLossDb } = path;
  const levelAt = (/** @type {number} */ lossDb) => receivedDbm + pathLossDb - lossDb;
  const bands = path.bands.map(
    ({ lowerDb, upperDb }) => `90 % band: ${figure(levelAt(upperDb), "")} to ${figure(levelAt(lowerDb), "dBm")}.`,
  );
  return card(
    "Path",
    figures([
      ["Received", figure(receivedDbm, "dBm")],
      ["Distance", figure(path.link.distanceM, "m")],
    ]),
    note(`From ${server}${otherFloor ? ` (${otherFloor})` : ""}. ${bands.join("")}`),
    rays ? table(["Ray", "Loss", "Delay"], rays.slice(0, MAX_RAYS_LISTED).map(rayRow)) : termTable(path),
    rays &&
      note(`All rays together lose ${figure(pathLossDb)}. RMS delay spread: ${figure(path.rmsDelaySpreadNs, "ns")}.`),
    warningList(path.warnings),
  );
}

/**
 * The lines to draw for a path, the strongest first.
 * @param {Path} path
 * @param {Transmitter} transmitter
 * @param {import("../service/types.js").Point} receiver
 */
export function linesOf(path, transmitter, receiver) {
  const lines = path.rays?.map((ray) => ray.points) ?? [path.route ?? [transmitter, receiver]];
  return lines.map((line) => line.map(({ x, y }) => [x, y]));
}

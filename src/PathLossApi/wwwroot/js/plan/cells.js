import { chance, figure } from "../ui/display.js";

/** @import { Coverage } from "../service/types.js" */

const Z90 = 1.645;

/**
 * @param {Coverage} map
 * @param {number[]} point
 */
export function cellAt({ grid }, [x, y]) {
  const column = Math.floor((x - grid.minX) / grid.resolutionM);
  const row = Math.floor((y - grid.minY) / grid.resolutionM);
  return column >= 0 && column < grid.columns && row >= 0 && row < grid.rows ? row * grid.columns + column : undefined;
}

/**
 * A cell in words. Its band is that of a normal spread; a click gives the exact one.
 * @param {Coverage} map
 * @param {number} cell
 */
export function describeCell(map, cell) {
  const levelDbm = map.receivedDbm[cell];
  const sigmaDb = map.sigmaDb?.[cell];
  const level = `${figure(levelDbm, "dBm")} from ${map.summary.servers[map.bestServer[cell]].id}`;
  if (typeof sigmaDb !== "number") {
    return level;
  }
  const band = `${figure(levelDbm - Z90 * sigmaDb, "", 0)} to ${figure(levelDbm + Z90 * sigmaDb, "dBm", 0)}`;
  return `${level} · 90 % band ${band} · σ ${figure(sigmaDb)} · ${chance(map.coverageProbability?.[cell])} chance`;
}

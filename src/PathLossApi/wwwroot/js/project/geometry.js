// Points are [x, y] in metres, with y north.

/** @import { Bounds } from "../service/types.js" */

/**
 * @param {number[]} a
 * @param {number[]} b
 */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @param {number[]} point */
export const toMillimetres = (point) => point.map((value) => Math.round(value * 1000) / 1000);

/** @param {number[]} point */
export const toCentimetres = (point) => point.map((value) => Math.round(value * 100) / 100);

/**
 * @param {number[]} point
 * @param {number[]} shift
 */
export const shifted = (point, shift) => toMillimetres([point[0] + shift[0], point[1] + shift[1]]);

/**
 * @param {number[]} from
 * @param {number[]} to
 */
export const shiftBetween = (from, to) => [to[0] - from[0], to[1] - from[1]];

/**
 * The point at a length from another, in the direction of a third; east where those two are the same.
 * @param {number[]} from
 * @param {number[]} towards
 * @param {number} lengthM
 */
export function pointAlong(from, towards, lengthM) {
  const angle = Math.atan2(towards[1] - from[1], towards[0] - from[0]);
  return shifted(from, [lengthM * Math.cos(angle), lengthM * Math.sin(angle)]);
}

/**
 * @param {number[]} point
 * @param {number[]} from
 * @param {number[]} to
 */
export function distanceToSegment(point, from, to) {
  const [dx, dy] = shiftBetween(from, to);
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return distance(point, [from[0] + share * dx, from[1] + share * dy]);
}

/**
 * The shoelace formula.
 * @param {number[][]} corners
 */
export function areaOf(corners) {
  const twice = corners.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = corners[(i + 1) % corners.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

/**
 * @param {number[][]} points At least one.
 * @returns {Bounds}
 */
export function boundsOf(points) {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    bounds.minX = Math.min(bounds.minX, x);
    bounds.minY = Math.min(bounds.minY, y);
    bounds.maxX = Math.max(bounds.maxX, x);
    bounds.maxY = Math.max(bounds.maxY, y);
  }
  return bounds;
}

/** @param {Bounds} bounds */
export const cornersOf = ({ minX, minY, maxX, maxY }) => [
  [minX, minY],
  [maxX, minY],
  [maxX, maxY],
  [minX, maxY],
];

/**
 * @param {Bounds} bounds
 * @param {number[]} point
 */
export const contains = ({ minX, minY, maxX, maxY }, [x, y]) => x >= minX && x <= maxX && y >= minY && y <= maxY;

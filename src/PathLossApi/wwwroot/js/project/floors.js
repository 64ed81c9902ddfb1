import { boundsOf } from "./geometry.js";

/** @import { Floor, Plan } from "../service/types.js" */
/** @import { Project } from "./document.js" */

export const DEFAULT_STOREY_M = 3;

const SKETCH_MARGIN_M = 10;

/** @param {{level?: number | null}} item A floor, or anything that stands on one. */
export const levelOf = (item) => item.level ?? 0;

/** @param {Floor} floor */
export const floorName = (floor) => floor.name || `Level ${levelOf(floor)}`;

/** @param {Floor} floor */
export const polygonsOf = ({ outline, holes, areas, zones }) =>
  [outline, holes, areas, zones].flatMap((of) => of ?? []);

/**
 * The ends of a floor's walls and the corners of its polygons: the arrays themselves, not copies.
 * @param {Floor} floor
 */
export const verticesOf = (floor) => [
  ...(floor.walls ?? []).flatMap((wall) => [wall.from, wall.to]),
  ...polygonsOf(floor).flatMap((polygon) => polygon.points),
];

/**
 * The rectangle to map: all that is drawn on a floor, and the radios on it.
 * @param {Floor} floor
 * @param {{x: number, y: number}[]} radios
 */
export function extentOf(floor, radios) {
  const points = [...verticesOf(floor), ...radios.map(({ x, y }) => [x, y])];
  const { minX, minY, maxX, maxY } = boundsOf(points.length > 0 ? points : [[0, 0]]);

  // Walls that enclose nothing yet give no extent to go by.
  const isSketch = (floor.walls ?? []).length < 3 && polygonsOf(floor).length === 0;
  const marginM = isSketch || minX === maxX || minY === maxY ? SKETCH_MARGIN_M : 0;
  return { minX: minX - marginM, minY: minY - marginM, maxX: maxX + marginM, maxY: maxY + marginM };
}

/**
 * A floor's height above level 0. A level that the plan leaves out has the default height.
 * @param {Plan} plan
 * @param {number} level
 */
export function elevationM(plan, level) {
  let sumM = 0;
  for (let storey = Math.min(level, 0); storey < Math.max(level, 0); storey += 1) {
    sumM += plan.floors.find((floor) => levelOf(floor) === storey)?.heightM ?? DEFAULT_STOREY_M;
  }
  return level < 0 ? -sumM : sumM;
}

/**
 * The level whose storey holds a height above level 0.
 * @param {Plan} plan
 * @param {number} z
 */
export function levelAt(plan, z) {
  const levels = plan.floors.map(levelOf).sort((a, b) => a - b);
  return levels.findLast((level) => elevationM(plan, level) <= z) ?? levels[0];
}

/**
 * Puts a floor on top of the building, and looks at it.
 * @param {Project} project
 * @param {Floor} floor
 */
export function addFloor({ plan, view }, floor) {
  view.level = Math.max(...plan.floors.map(levelOf)) + 1;
  plan.floors.push({ ...floor, level: view.level, name: undefined });
}

/**
 * Removes a floor with everything on it.
 * @param {Project} project
 * @param {number} level
 */
export function removeFloor(project, level) {
  const { plan, survey, view } = project;
  const isElsewhere = (/** @type {{level?: number}} */ item) => levelOf(item) !== level;
  plan.floors = plan.floors.filter(isElsewhere);
  project.transmitters = project.transmitters.filter(isElsewhere);
  survey.transmitters = survey.transmitters.filter(isElsewhere);
  const radioIds = new Set(survey.transmitters.map((radio) => radio.id));
  survey.readings = survey.readings.filter((reading) => isElsewhere(reading) && radioIds.has(reading.txId));
  view.source = view.source?.level === level ? undefined : view.source;
}

/**
 * Scales a floor about the origin and then shifts it, with its drawing and everything on it.
 * @param {Pick<Project, "transmitters" | "survey">} project
 * @param {Floor} floor
 * @param {{factor?: number, shift?: number[]}} change
 */
export function transformFloor({ transmitters, survey }, floor, { factor = 1, shift = [0, 0] }) {
  const moved = (/** @type {number} */ value, /** @type {number} */ axis) =>
    Number((value * factor + shift[axis]).toFixed(4));
  for (const vertex of verticesOf(floor)) {
    [vertex[0], vertex[1]] = vertex.map(moved);
  }
  const here = [...transmitters, ...survey.transmitters, ...survey.readings].filter(
    (item) => levelOf(item) === levelOf(floor),
  );
  for (const item of [...here, ...(floor.image ? [floor.image] : [])]) {
    [item.x, item.y] = [item.x ?? 0, item.y ?? 0].map(moved);
  }
  if (floor.image) {
    floor.image.metresPerPixel *= factor;
  }
}

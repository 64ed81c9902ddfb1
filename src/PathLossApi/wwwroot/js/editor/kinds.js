// The things on a floor that can be selected, and how each kind is found, moved, copied and removed.

import { accessPoints, addAccessPoint, boxMates } from "../project/access-points.js";
import { closed } from "../map/pen.js";
import { copyOf } from "../project/copy.js";
import { shifted } from "../project/geometry.js";

/** @import { ProjectStore } from "../project/store.js" */

/**
 * @typedef {object} Kind
 * @property {string} id
 * @property {(store: ProjectStore) => any[]} itemsOn Those on the floor in view.
 * @property {(store: ProjectStore) => any[]} [allItems] Where a selection may span floors.
 * @property {(item: any) => number[][]} shapeOf A point, or the line through these points.
 * @property {(item: any) => number[][]} handlesOf The vertices that can be dragged alone.
 * @property {(store: ProjectStore, items: any[], shift: number[]) => void} move
 * @property {(store: ProjectStore, items: Set<any>) => void} remove
 * @property {(store: ProjectStore, items: any[]) => any[]} [copy] It adds copies, and answers with them.
 */

/**
 * @param {{x: number, y: number}[]} items
 * @param {number[]} shift
 */
const movePoints = (items, shift) => items.forEach((item) => ([item.x, item.y] = shifted([item.x, item.y], shift)));

const POINT = { shapeOf: (/** @type {{x: number, y: number}} */ { x, y }) => [[x, y]], handlesOf: () => [] };

/**
 * A kind that is one of a floor's lists.
 * @param {"walls" | "outline" | "holes" | "areas" | "zones"} id
 * @param {(item: any) => number[][]} handlesOf
 * @returns {Kind}
 */
function drawn(id, handlesOf) {
  /** @type {(store: ProjectStore) => any[]} */
  const itemsOn = (store) => store.floor[id] ?? [];
  return {
    id,
    itemsOn,
    handlesOf,
    shapeOf: id === "walls" ? handlesOf : (polygon) => closed(polygon.points),
    move: (_, items, shift) => items.flatMap(handlesOf).forEach((end) => Object.assign(end, shifted(end, shift))),
    remove(store, items) {
      const left = itemsOn(store).filter((item) => !items.has(item));
      store.floor[id] = left.length > 0 ? left : undefined;
    },
    copy(store, items) {
      const copies = copyOf(items);
      store.floor[id] = [...itemsOn(store), ...copies];
      return copies;
    },
  };
}

const cornersOf = (/** @type {{points: number[][]}} */ polygon) => polygon.points;

export const WALLS = drawn("walls", (wall) => [wall.from, wall.to]);
export const OUTLINES = drawn("outline", cornersOf);
export const HOLES = drawn("holes", cornersOf);
export const AREAS = drawn("areas", cornersOf);
export const ZONES = drawn("zones", cornersOf);

/** One radio stands for each box, and all the box's radios go with it. @type {Kind} */
export const ACCESS_POINTS = {
  id: "access-points",
  ...POINT,
  itemsOn: (store) => store.onFloor(accessPoints(store.project)),
  allItems: (store) => accessPoints(store.project),
  move: ({ project }, radios, shift) => movePoints(boxMates(project, radios), shift),
  remove({ project }, radios) {
    const gone = new Set(boxMates(project, [...radios]));
    project.transmitters = project.transmitters.filter((radio) => !gone.has(radio));
  },
  copy: ({ project }, radios) =>
    radios.map((radio) => {
      const { x, y, level = 0 } = radio;
      return addAccessPoint(project, boxMates(project, [radio]), { x, y, level });
    }),
};

/** @type {Kind} */
export const READINGS = {
  id: "readings",
  ...POINT,
  itemsOn(store) {
    const { readings } = store.project.survey;
    const ofOneRadio = readings.filter((reading) => reading.txId === store.view.readingsOf);
    return store.onFloor(ofOneRadio.length > 0 ? ofOneRadio : readings);
  },
  move: (_, readings, shift) => movePoints(readings, shift),
  remove({ project: { survey } }, readings) {
    survey.readings = survey.readings.filter((reading) => !readings.has(reading));
  },
};

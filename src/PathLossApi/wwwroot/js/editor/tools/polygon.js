import { closed, SELECTED } from "../../map/pen.js";
import { areaOf, boundsOf, cornersOf, distance, toCentimetres } from "../../project/geometry.js";
import { AREAS, HOLES, OUTLINES, ZONES } from "../kinds.js";

/** @import { Tool } from "../editor.js" */

const NEW_AREA_DB_PER_M = 1;

/**
 * A tool that draws a polygon corner by corner, or a rectangle by a drag.
 * @param {Omit<Tool, "start">} label
 * @param {import("../kinds.js").Kind} kind
 * @param {object} members What a new one has besides its points.
 * @returns {Tool}
 */
const polygonTool = (label, kind, members = {}) => ({
  ...label,
  start(design) {
    const { editor, store } = design;
    /** @type {number[][]} */
    let corners = [];
    /** @type {number[] | undefined} */
    let aim;
    const finish = () => {
      const polygon = { ...members, points: corners };
      corners = [];
      if (polygon.points.length >= 3 && areaOf(polygon.points) > 0) {
        Reflect.set(store.floor, kind.id, [...kind.itemsOn(store), polygon]);
        store.commit();
        editor.choose();
        editor.select(kind, [polygon]);
      }
    };
    /** @type {(start: number[]) => import("../editor.js").Drag} */
    const dragRectangle = (start) => ({
      move(point) {
        corners = cornersOf(boundsOf([start, point].map(toCentimetres)));
        aim = undefined;
      },
      end: finish,
    });
    return {
      hint: () =>
        corners.length > 2 ? "Click the first corner to close it." : "Drag a rectangle, or click each corner.",
      click(point) {
        const ends = [corners[0], corners[corners.length - 1]];
        if (corners.length > 0 && ends.some((end) => distance(point, end) <= editor.reachM)) {
          finish();
        } else {
          corners.push(editor.snapped(point, corners.at(-1)));
        }
        design.render();
      },
      grab: (point) => (corners.length === 0 ? dragRectangle(point) : undefined),
      hover(point) {
        aim = editor.snapped(point, corners.at(-1));
        return undefined;
      },
      cancel: () => corners.splice(0).length > 0,
      draw(pen) {
        if (corners.length > 0) {
          const shape = aim ? [...corners, aim] : closed(corners);
          pen.fill([shape], `${SELECTED}22`);
          pen.highlight([shape], SELECTED, 2);
          pen.dot(corners[0], 5, "#fff", SELECTED, 2);
        }
      },
    };
  },
});

export const STRUCTURE_TOOLS = [
  polygonTool({ id: "outline", name: "Outline", key: "o" }, OUTLINES),
  polygonTool({ id: "hole", name: "Hole", key: "h" }, HOLES),
  polygonTool({ id: "area", name: "Obstacle", key: "a" }, AREAS, { lossDbPerM: NEW_AREA_DB_PER_M }),
];

export const ZONE_TOOLS = [
  polygonTool({ id: "required", name: "Cover", key: "c" }, ZONES, { kind: "required" }),
  polygonTool({ id: "excluded", name: "Exclude", key: "x" }, ZONES, { kind: "excluded" }),
  polygonTool({ id: "no-mounting", name: "No mounting", key: "m" }, ZONES, { kind: "no-mounting" }),
];

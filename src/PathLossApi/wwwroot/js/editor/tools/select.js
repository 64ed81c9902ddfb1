import { closed, SELECTED } from "../../map/pen.js";
import { boundsOf, contains, cornersOf, distance, shiftBetween, toCentimetres } from "../../project/geometry.js";
import { ACCESS_POINTS, WALLS } from "../kinds.js";

/** @import { Design } from "../../design/view.js" */
/** @import { Drag } from "../editor.js" */

const JOINED_M = 0.002;

/** With more selected than this, their ends would hide the walls. */
const MAX_WITH_HANDLES = 12;

/** @param {Design} design */
function handlesOf({ editor: { kind, items } }) {
  return kind && items.length <= MAX_WITH_HANDLES ? items.flatMap(kind.handlesOf) : [];
}

/**
 * Drags a vertex. The ends of other walls that meet there come along, so that rooms stay closed.
 * @param {Design} design
 * @param {number[]} handle
 * @returns {Drag}
 */
function dragVertex(design, handle) {
  const { editor, store } = design;
  const wall = editor.kind === WALLS ? editor.items.find((one) => WALLS.handlesOf(one).includes(handle)) : undefined;
  const ends = wall ? WALLS.itemsOn(store).flatMap(WALLS.handlesOf) : [handle];
  const moving = ends.filter((end) => distance(end, handle) <= JOINED_M);
  const fixed = wall && WALLS.handlesOf(wall).find((end) => end !== handle);
  return {
    move(point) {
      const to = editor.snapped(point, fixed, moving);
      moving.forEach((end) => Object.assign(end, to));
      design.follow();
    },
    end: () => store.commit(),
  };
}

/**
 * @param {Design} design
 * @param {number[]} start
 * @returns {Drag}
 */
function dragSelection(design, start) {
  const { editor, store } = design;
  let last = toCentimetres(start);
  return {
    move(point) {
      const next = toCentimetres(point);
      editor.kind?.move(store, editor.items, shiftBetween(last, next));
      last = next;
      design.follow();
    },
    end: () => store.commit(),
  };
}

/**
 * Selects what lies wholly in a rectangle, of the first of the step's kinds that has any there.
 * @param {Design} design
 * @param {number[][]} corners
 */
function selectWithin({ editor, store, step }, corners) {
  const bounds = boundsOf(corners);
  for (const kind of step.kinds) {
    const inside = kind.itemsOn(store).filter((item) => kind.shapeOf(item).every((point) => contains(bounds, point)));
    if (inside.length > 0) {
      editor.select(kind, [...new Set([...(editor.kind === kind ? editor.items : []), ...inside])]);
      return;
    }
  }
}

/** @type {import("../editor.js").Tool} */
export const selectTool = {
  id: "select",
  name: "Select",
  key: "v",
  start(design) {
    const { editor, canvas, analysis } = design;
    /** @type {number[][] | undefined} */
    let rectangle;
    const handleAt = (/** @type {number[]} */ point) =>
      handlesOf(design).find((handle) => distance(point, handle) <= editor.reachM);

    /** @type {(start: number[]) => Drag} */
    const dragRectangle = (start) => ({
      move: (point) => (rectangle = [start, point]),
      end() {
        selectWithin(design, rectangle ?? [start]);
        rectangle = undefined;
      },
    });
    return {
      click(point, isAdding) {
        const hit = editor.itemAt(point);
        if (hit && isAdding) {
          editor.toggle(hit.kind, hit.item);
        } else if (hit || editor.kind) {
          editor.select(hit?.kind, hit ? [hit.item] : []);
        } else {
          analysis.inspect(toCentimetres(point));
        }
      },
      grab(point, isAdding) {
        const [handle, hit] = [handleAt(point), editor.itemAt(point)];
        if (isAdding || handle) {
          return handle && !isAdding ? dragVertex(design, handle) : dragRectangle(point);
        }

        // Anything else must be selected first, or a pan across a dense plan would move a wall.
        if (hit?.kind === ACCESS_POINTS && !editor.items.includes(hit.item)) {
          editor.select(hit.kind, [hit.item]);
        }
        return hit && editor.items.includes(hit.item) ? dragSelection(design, point) : undefined;
      },
      hover(point) {
        canvas.element.classList.toggle("over-item", Boolean(handleAt(point) ?? editor.itemAt(point)));
        return undefined;
      },
      draw(pen) {
        pen.highlight(editor.items.map((item) => editor.kind?.shapeOf(item) ?? []).filter((line) => line.length > 1));
        handlesOf(design).forEach((handle) => pen.dot(handle, 4.5, "#fff", SELECTED, 2));
        pen.stroke(rectangle ? [closed(cornersOf(boundsOf(rectangle)))] : [], SELECTED, 1.5, [5, 4]);
      },
    };
  },
};

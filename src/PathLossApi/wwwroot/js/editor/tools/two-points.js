// The tools that are worked by two clicks: the scale, the crop, and lining a floor up.

import { closed, SELECTED } from "../../map/pen.js";
import { transformFloor } from "../../project/floors.js";
import { boundsOf, cornersOf, distance, shiftBetween, shifted } from "../../project/geometry.js";
import { lengthField, unitField } from "../../project/units.js";
import { form } from "../../ui/controls.js";
import { box, note, section } from "../../ui/dom.js";

/** @import { Design } from "../../design/view.js" */
/** @import { Tool, ToolRun } from "../editor.js" */

/**
 * @param {Design} design
 * @param {string[]} hints Before the first click, the second, and after both.
 * @param {(points: number[][]) => void} onBoth
 * @param {(points: number[][]) => number[][]} shapeOf
 * @returns {ToolRun & {points: number[][]}}
 */
function twoClicks(design, hints, onBoth, shapeOf = (points) => points) {
  /** @type {number[][]} */
  const points = [];
  /** @type {number[]} */
  let aim = [];
  return {
    points,
    hint: () => hints[points.length],
    click(point) {
      points.length %= 2;
      if (points.length === 0 || distance(points[0], point) > design.editor.reachM / 2) {
        points.push((aim = point));
      }
      design.render();
      if (points.length === 2) {
        onBoth(points);
      }
    },
    hover: (point) => void (aim = point),
    cancel: () => points.splice(0).length > 0,
    draw(pen) {
      pen.highlight(points.length > 0 ? [shapeOf([points[0], points[1] ?? aim])] : [], SELECTED, 2);
      points.forEach((point) => pen.dot(point, 4, SELECTED));
    },
  };
}

/** @type {Tool} */
export const scaleTool = {
  id: "scale",
  name: "Set scale",
  start(design) {
    const hints = ["Click one end of a length that you know.", "Click its other end.", "Now type that length."];
    const run = twoClicks(design, hints, () => design.focusTypedField());
    /** @type {number | undefined} */
    let lengthM;
    const apply = () => lengthM && design.files.rescale(lengthM / distance(run.points[0], run.points[1]));
    const panel = () => {
      const { store } = design;
      const rules = { min: 0.01, max: 10_000 };
      const length = lengthField(store.view.unit, "True length", lengthM, (typedM) => void (lengthM = typedM), rules);
      length.classList.add("typed");
      return section(
        "Scale",
        note("Click both ends of something whose length you know. The longer it is, the truer the scale."),
        box("fields", unitField(store)),
        run.points.length === 2 && form("Set the scale", apply, length),
      );
    };
    return { ...run, panel };
  },
};

/** @type {Tool} */
export const cropTool = {
  id: "crop",
  name: "Crop",
  start(design) {
    const crop = (/** @type {number[][]} */ points) => {
      design.editor.choose();
      design.files.crop(boundsOf(points));
    };
    const hints = ["Click one corner of the part to keep.", "Click the opposite corner."];
    const run = twoClicks(design, hints, crop, (points) => closed(cornersOf(boundsOf(points))));

    /** @type {ToolRun["grab"]} */
    const grab = (start) => {
      let end = start;
      run.points.splice(0, 2, start);
      return { move: (point) => run.hover?.((end = point)), end: () => run.click(end, false) };
    };
    return { ...run, grab };
  },
};

/** @type {Tool} */
export const alignTool = {
  id: "align",
  name: "Line up",
  start(design) {
    const { store, editor } = design;
    const hints = ["Click a point of this floor, such as a lift shaft.", "Click the same point on the dotted floor."];
    return twoClicks(design, hints, ([from, to]) => {
      const shift = shiftBetween(from, to);
      const { source } = store.view;
      transformFloor(store.project, store.floor, { shift });
      if (source?.level === store.level) {
        source.shift = shifted(source.shift ?? [0, 0], shift);
      }
      store.commit();
      editor.choose();
    });
  },
};

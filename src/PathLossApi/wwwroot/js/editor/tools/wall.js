import { materialField } from "../../design/inspectors/walls.js";
import { SELECTED } from "../../map/pen.js";
import { distance, pointAlong } from "../../project/geometry.js";
import { lengthField, lengthText } from "../../project/units.js";
import { box, note, section } from "../../ui/dom.js";

/**
 * Each point ends one wall and starts the next; the same point twice ends the run.
 * @type {import("../editor.js").Tool}
 */
export const wallTool = {
  id: "wall",
  name: "Wall",
  key: "w",
  start(design) {
    const { editor, store } = design;
    /** @type {number[] | undefined} */
    let from;
    /** @type {number[] | undefined} */
    let aim;
    const extendTo = (/** @type {number[]} */ to) => {
      const start = from;
      const isRepeat = start && distance(start, to) === 0;
      [from, aim] = [isRepeat ? undefined : to, to];
      if (start && !isRepeat) {
        (store.floor.walls ??= []).push({ from: [...start], to: [...to], material: store.view.material });
        store.commit();
      }
      design.render();
    };
    const typeLength = (/** @type {number | undefined} */ lengthM) => {
      if (from && lengthM) {
        extendTo(pointAlong(from, aim ?? from, lengthM));
        editor.cursor &&= from;
        design.canvas.element.focus({ preventScroll: true });
      }
    };
    return {
      hint: () => (from ? "Click the next corner, or aim and type a length. Escape stops." : "Click where it starts."),
      click: (point) => extendTo(editor.snapped(point, from)),
      hover(point) {
        aim = editor.snapped(point, from);
        return from && lengthText(distance(from, aim), store.view.unit, 2);
      },
      cancel() {
        const wasDrawing = Boolean(from);
        from = undefined;
        return wasDrawing;
      },
      draw(pen) {
        pen.highlight(from && aim ? [[from, aim]] : []);
        [from, aim].forEach((point) => point && pen.dot(point, 3.5, SELECTED));
      },
      panel() {
        const setMaterial = (/** @type {string} */ material) => store.set(store.view, { material });
        const length = from && lengthField(store.view.unit, "Length", undefined, typeLength, { min: 0.01, max: 2000 });
        length?.classList.add("typed");
        return section(
          "New walls",
          box("fields", materialField(design, "Material", store.view.material, setMaterial), length),
          note("Walls snap to corners, and to north and east."),
        );
      },
    };
  },
};

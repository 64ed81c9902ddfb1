import { addAccessPoint, newRadios } from "../../project/access-points.js";
import { toCentimetres } from "../../project/geometry.js";
import { ACCESS_POINTS } from "../kinds.js";

/** @type {import("../editor.js").Tool} */
export const accessPointTool = {
  id: "access-point",
  name: "Add access point",
  key: "t",
  start: ({ store, editor }) => ({
    hint: () => "Click where it hangs. Hold Shift to add several.",
    click(point, isAdding) {
      const [x, y] = toCentimetres(point);
      const radio = addAccessPoint(store.project, newRadios(store.project), { x, y, level: store.level });
      store.commit();
      if (!isAdding) {
        editor.choose();
        editor.select(ACCESS_POINTS, [radio]);
      }
    },
  }),
};

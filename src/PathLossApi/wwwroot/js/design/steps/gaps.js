import { floorName, levelOf } from "../../project/floors.js";
import { criterionOf } from "../../project/requirement.js";
import { areaText } from "../../project/units.js";
import { box, el, section } from "../../ui/dom.js";
import { gapsOf } from "../verdict.js";

/**
 * The largest places that fail. Each is a button that goes there, on the map of its cause.
 * @param {import("../view.js").Design} design
 */
export function gapPanel(design) {
  const { store, canvas } = design;
  const { floors } = store.project.plan;
  const rows = gapsOf(design).map((gap) => {
    const cause = criterionOf(gap.cause);
    const floor = floors.length > 1 && floors.find((one) => levelOf(one) === levelOf(gap));
    const onclick = () => {
      store.look({ level: levelOf(gap), layer: cause?.layer ?? "passes" });
      canvas.camera.reveal([gap.x, gap.y]);
    };
    return el(
      "button",
      { type: "button", className: "gap", onclick },
      el("b", {}, String(gap.number)),
      el("span", {}, cause?.name ?? "Fails", floor && ` · ${floorName(floor)}`),
      el("span", { className: "faint" }, areaText(gap.areaM2, store.view.unit)),
    );
  });
  return rows.length > 0 && section("Where it fails", box("gaps", ...rows));
}

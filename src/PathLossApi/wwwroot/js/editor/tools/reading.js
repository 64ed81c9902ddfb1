import { serverAt } from "../../map/cells.js";
import { SELECTED } from "../../map/pen.js";
import { nameOf } from "../../project/access-points.js";
import { toCentimetres } from "../../project/geometry.js";
import { READING_DBM, surveyed } from "../../project/survey.js";
import { choiceField, form, numberField } from "../../ui/controls.js";
import { box, button, note, section } from "../../ui/dom.js";

/** @type {import("../editor.js").Tool} */
export const readingTool = {
  id: "reading",
  name: "Add reading",
  key: "r",
  start(design) {
    const { store, analysis } = design;
    /** @type {number[] | undefined} */
    let spot;
    /** The radio that was picked from the list. Until one is, each spot offers its strongest. @type {string} */
    let pickedId;
    /** @type {number | undefined} */
    let rssiDbm;
    const radioAt = (/** @type {number[]} */ point) => {
      const id = pickedId ?? serverAt(analysis.map.heatmap, point)?.id;
      return store.radios.find((radio) => radio.id === id) ?? store.radios[0];
    };
    const add = (/** @type {{rssiDbm?: number, unheard?: boolean}} */ measured) => {
      const { survey, rxHeightM } = store.project;
      if (spot && (measured.unheard || measured.rssiDbm !== undefined)) {
        const { id } = surveyed(survey, radioAt(spot));
        survey.readings.push({ txId: id, x: spot[0], y: spot[1], level: store.level, heightM: rxHeightM, ...measured });
        spot = rssiDbm = undefined;
        store.commit();
        design.canvas.element.focus({ preventScroll: true });
      }
    };
    const fields = (/** @type {number[]} */ point) => {
      const choices = store.radios.map((radio) => [radio.id, nameOf(radio)]);
      const radio = choiceField("Access point", radioAt(point).id, choices, (id) => (pickedId = id), { isWide: true });
      const level = numberField("Level (dBm)", rssiDbm, (typed) => void (rssiDbm = typed), READING_DBM);
      level.classList.add("typed");
      return [
        form("Add", () => add({ rssiDbm }), radio, level),
        box(
          "row",
          button("Not heard", () => add({ unheard: true })),
        ),
      ];
    };
    return {
      hint: () => (spot ? "Type the level, and press Enter." : "Click where you stood."),
      click(point) {
        spot = toCentimetres(point);
        design.render();
        design.focusTypedField();
      },
      cancel() {
        const wasOpen = Boolean(spot);
        spot = undefined;
        return wasOpen;
      },
      draw: (pen) => spot && pen.dot(spot, 6, SELECTED),
      panel() {
        if (store.radios.length === 0) {
          return section("New reading", note("Add the access point that you measured first."));
        }
        return spot && section("New reading", ...fields(spot));
      },
    };
  },
};

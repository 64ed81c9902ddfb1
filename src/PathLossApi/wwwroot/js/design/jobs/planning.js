import { ACCESS_POINTS } from "../../editor/kinds.js";
import { addAccessPoint, asRadios, nameOf, newRadios } from "../../project/access-points.js";
import { toRequest } from "../../project/document.js";
import { floorName, levelOf } from "../../project/floors.js";
import { send } from "../../service/api.js";
import { counted } from "../../ui/words.js";

/** @import { Design } from "../view.js" */

/**
 * A long job's answer is of the project as it was sent.
 * @param {Design} design
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} signal
 */
export async function sendUnlessChanged({ store }, route, body, signal) {
  const { revision } = store;
  const answer = await send({ route, body }, signal);
  if (store.revision !== revision) {
    throw new Error("The project was changed meanwhile, so the answer was not used.");
  }
  return answer;
}

/**
 * @param {import("../../service/types.js").Plan} plan
 * @param {{level?: number}[]} added
 */
function placedText({ floors }, added) {
  const byFloor = floors.flatMap((floor) => {
    const count = added.filter((radio) => levelOf(radio) === levelOf(floor)).length;
    return count > 0 ? `${count} on ${floorName(floor)}` : [];
  });
  const where = floors.length > 1 ? `: ${byFloor.join(", ")}` : "";
  return added.length > 0 ? `Placed ${counted(added.length, "access point")}${where}.` : "No access point was added.";
}

/** @param {Design} design */
export function placeAccessPoints(design) {
  design.run("Placing access points", async (signal) => {
    const { store } = design;
    const { project, view } = store;
    const radios = newRadios(project);
    const replaced = view.placesAfresh ? store.radios : [];
    const names = new Set(replaced.map(nameOf));
    const kept = project.transmitters.filter((radio) => !names.has(nameOf(radio)));
    const body = { ...toRequest(project), transmitters: kept, radio: radios[0], count: view.placeCount };

    /** @type {import("../../service/types.js").Placement} */
    const answer = await sendUnlessChanged(design, "v1/placements", body, signal);
    const keptIds = new Set(kept.map((radio) => radio.id));
    const added = asRadios(answer.transmitters ?? []).filter((radio) => !keptIds.has(radio.id));
    ACCESS_POINTS.remove(store, new Set(replaced));
    added.forEach(({ x, y, level = 0, heightM }) => addAccessPoint(project, radios, { x, y, level, heightM }));
    store.commit();
    design.tell({
      of: "placement",
      text: placedText(project.plan, added),
      warnings: answer.warnings,
      curve: answer.curve,
    });
  });
}

/** @param {Design} design */
export function planChannels(design) {
  design.run("Planning channels", async (signal) => {
    const { store } = design;
    const { radios, view } = store;
    const { region, dfs, widthMhz } = view.channels;
    const widths = design.tables.widthsAt(store.project.bandMhz);
    const options = { region, dfs, widthMhz: widths.includes(widthMhz) ? widthMhz : widths[0] };
    const body = { ...toRequest(store.project), transmitters: radios, ...options };

    /** @type {import("../../service/types.js").ChannelPlan} */
    const answer = await sendUnlessChanged(design, "v1/channels", body, signal);
    answer.transmitters?.forEach(({ frequencyMhz, widthMhz }, i) =>
      Object.assign(radios[i], { frequencyMhz, widthMhz }),
    );
    store.commit();
    const used = new Set(radios.map((radio) => radio.frequencyMhz)).size;
    const text = `${counted(radios.length, "radio")} on ${counted(used, "channel")}.`;
    design.tell({ of: "channels", text, warnings: answer.warnings });
  });
}

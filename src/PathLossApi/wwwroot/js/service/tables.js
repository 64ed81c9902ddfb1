import { bandName, isSameBand } from "../project/bands.js";
import { send } from "./api.js";

/** @import { Channel, Profile, Region } from "./types.js" */

const WIDTHS_MHZ = [20, 40, 80, 160, 320];

/** @type {Record<string, number>} */
const WIDEST_MHZ = { "2.4 GHz": 40, "5 GHz": 160 };

/** The service's planning tables. A list that has not come yet is empty, and its coming is announced. */
export class PlanningTables {
  /** @type {Map<string, any[]>} */
  #lists = new Map();

  /** @type {(error?: unknown) => void} */
  onLoad = () => {};

  /** @returns {Region[]} */
  get regions() {
    return this.#list("v1/wifi/regions");
  }

  /**
   * @param {number} bandMhz
   * @returns {Profile[]}
   */
  profilesAt(bandMhz) {
    return this.#list(`v1/requirement-profiles?bandMhz=${bandMhz}`);
  }

  /** @param {number} bandMhz */
  widthsAt(bandMhz) {
    return WIDTHS_MHZ.filter((widthMhz) => widthMhz <= (WIDEST_MHZ[bandName(bandMhz)] ?? Infinity));
  }

  /**
   * @param {string} region
   * @param {number} widthMhz
   * @param {number} bandMhz
   * @returns {Channel[]}
   */
  channels(region, widthMhz, bandMhz) {
    const route = `v1/wifi/channels?${new URLSearchParams({ region, widthMhz: String(widthMhz) })}`;
    const channels = WIDTHS_MHZ.includes(widthMhz) ? this.#list(route) : [];
    return channels.filter((channel) => isSameBand(channel.frequencyMhz, bandMhz));
  }

  /** @param {string} route */
  #list(route) {
    if (!this.#lists.has(route)) {
      this.#lists.set(route, []);
      const keep = (/** @type {any[]} */ list) => {
        this.#lists.set(route, list);
        this.onLoad();
      };
      send({ route }).then(keep, this.onLoad);
    }
    return this.#lists.get(route) ?? [];
  }
}

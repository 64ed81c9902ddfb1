import { CUSTOM } from "../service/catalogue.js";
import { load } from "../service/storage.js";
import { projectFrom } from "./document.js";
import { STORAGE_KEY } from "./store.js";

/** The first release's page kept its band by name. Each runs from the one before up to this frequency. */
const FIRST_RELEASE_BANDS = [
  { name: "Under 2 GHz", belowMhz: 2000 },
  { name: "2.4 GHz", belowMhz: 3000 },
  { name: "3 to 5 GHz", belowMhz: 4900 },
  { name: "5 GHz", belowMhz: 5930 },
  { name: "6 GHz", belowMhz: 7200 },
  { name: "Other", belowMhz: Infinity },
];

const CALIBRATION_LEFT_OFF =
  "This plan used “My calibration”, which was fitted without the plan's walls. It now uses the automatic model. " +
  "Calibrate again under Survey. Your calibration still serves single links.";

/**
 * @param {{frequencyMhz: number}[]} radios
 * @param {string | undefined} name
 */
function frequencyInBand(radios, name) {
  return radios
    .map((radio) => radio.frequencyMhz)
    .find((mhz) => FIRST_RELEASE_BANDS.find((band) => mhz < band.belowMhz)?.name === name);
}

/**
 * The project that was open before a reload, or the plan that the first release's page kept.
 * @param {import("../service/catalogue.js").Catalogue} catalogue
 * @returns {Promise<{project?: import("./document.js").Project, notice?: string}>}
 */
export async function keptProject(catalogue) {
  const project = await load(STORAGE_KEY, undefined);
  if (project) {
    return { project };
  }
  /** @type {any[]} */
  const [plan, settings] = await Promise.all(["plan", "plan-settings"].map((key) => load(key, undefined)));
  if (!plan) {
    return {};
  }
  const { method, sensitivityDbm, rxHeightM, level, model, band } = settings ?? {};
  const bandMhz = frequencyInBand(plan.transmitters, band);
  const kept = { method, sensitivityDbm, rxHeightM, level, bandMhz, model: catalogue.card(model)?.id };
  return {
    project: projectFrom({ ...plan, ...kept }, catalogue.projectMembers),
    notice: model === CUSTOM && method !== "ray-tracing" ? CALIBRATION_LEFT_OFF : undefined,
  };
}

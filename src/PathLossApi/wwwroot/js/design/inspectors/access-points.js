import { boxMates, DEFAULT_HEIGHT_M, DEFAULT_POWER_DBM, nameOf, rename } from "../../project/access-points.js";
import { bandName, channelAt, DEFAULT_WIDTH_MHZ, isSameBand, wifiBandOf } from "../../project/bands.js";
import { lengthField } from "../../project/units.js";
import { choiceField, numberField, shared, textField } from "../../ui/controls.js";
import { box, button, el, fold, note } from "../../ui/dom.js";
import { antennaFields } from "./antenna.js";

/** @import { Design } from "../view.js" */
/** @import { Radio } from "../../project/document.js" */

export const POWER_DBM = { min: -30, max: 60 };
export const HEIGHT_M = { min: 0, max: 300 };

/** Under this, a number is much more likely to be a channel or gigahertz. */
const FREQUENCY_MHZ = { min: 150, max: 300_000, isRequired: true, advice: "For Wi-Fi, choose the channel instead." };

/**
 * "42 (36–48)" for a channel that bonds several.
 * @param {{frequencyMhz: number, dfs?: boolean}} channel
 * @param {number} widthMhz
 */
function channelLabel({ frequencyMhz, dfs }, widthMhz) {
  const number = channelAt(frequencyMhz);
  if (number === undefined) {
    return `${frequencyMhz} MHz`;
  }
  const reach = (widthMhz - DEFAULT_WIDTH_MHZ) / 10;
  return `${number}${reach > 0 ? ` (${number - reach}–${number + reach})` : ""}${dfs ? " DFS" : ""}`;
}

/**
 * @param {Design} design
 * @param {Radio[]} radios In one Wi-Fi band.
 */
function channelFields({ store, tables }, radios) {
  const bandMhz = radios[0].frequencyMhz;
  const channelsOf = (/** @type {number} */ widthMhz) => tables.channels(store.view.channels.region, widthMhz, bandMhz);
  const width = shared(radios, (radio) => radio.widthMhz ?? DEFAULT_WIDTH_MHZ);
  const frequency = shared(radios, (radio) => radio.frequencyMhz);
  const widthMhz = width.value ?? DEFAULT_WIDTH_MHZ;
  const listed = channelsOf(widthMhz);
  const isListed = !frequency.value || listed.some((one) => one.frequencyMhz === frequency.value);
  const channels = [...(isListed ? [] : [{ frequencyMhz: bandMhz }]), ...listed];
  const mixed = (/** @type {{placeholder?: string}} */ { placeholder }) => (placeholder ? [["", placeholder]] : []);

  // A wider channel has another centre: each radio takes the nearest, which holds the channel that it had.
  const channelsByWidth = new Map(tables.widthsAt(bandMhz).map((one) => [String(one), channelsOf(one)]));
  const setWidth = (/** @type {string} */ text) => {
    for (const radio of radios) {
      const gapMhz = (/** @type {{frequencyMhz: number}} */ one) => Math.abs(one.frequencyMhz - radio.frequencyMhz);
      const [nearest = radio] = (channelsByWidth.get(text) ?? []).toSorted((a, b) => gapMhz(a) - gapMhz(b));
      radio.frequencyMhz = nearest.frequencyMhz;
    }
    store.set(radios, { widthMhz: Number(text) });
  };
  const usable = [...channelsByWidth].filter(([, list]) => list.length > 0).map(([text]) => text);
  const widths = [...new Set([...usable, String(widthMhz)])].map((text) => [text, `${text} MHz`]);
  const choices = channels.map((channel) => [String(channel.frequencyMhz), channelLabel(channel, widthMhz)]);
  const setChannel = (/** @type {string} */ text) => store.set(radios, { frequencyMhz: Number(text), widthMhz });
  return [
    choiceField("Channel", frequency.value, [...mixed(frequency), ...choices], setChannel),
    choiceField("Width", width.value, [...mixed(width), ...widths], setWidth),
  ];
}

/**
 * @param {Design} design
 * @param {Radio[]} radios
 */
function frequencyFields({ store }, radios) {
  const [frequency, width] = [shared(radios, (one) => one.frequencyMhz), shared(radios, (one) => one.widthMhz)];
  const setFrequency = (/** @type {number} */ frequencyMhz) => {
    // The map moves to the new band only if that hides no other radio.
    if (store.radios.length === radios.length) {
      store.project.bandMhz = frequencyMhz;
    }
    store.set(radios, { frequencyMhz });
  };
  const widthRules = { min: 0.001, max: 10_000, placeholder: width.placeholder ?? String(DEFAULT_WIDTH_MHZ) };
  return [
    numberField("Frequency (MHz)", frequency.value, setFrequency, { ...FREQUENCY_MHZ, ...frequency }),
    numberField("Width (MHz)", width.value, (widthMhz) => store.set(radios, { widthMhz }), widthRules),
  ];
}

/**
 * @param {Design} design
 * @param {Radio[]} mates The radios of one box.
 */
function identityFields({ store }, mates) {
  const { project, view } = store;
  const [radio] = mates;
  const setName = (/** @type {string} */ name) => {
    if (!name || project.transmitters.some((one) => !mates.includes(one) && [one.id, nameOf(one)].includes(name))) {
      return name ? "Another access point has that name." : "Type a name.";
    }
    rename(mates, name);
    return store.commit();
  };
  return {
    name: textField("Name", nameOf(radio), setName, { isWide: true }),
    place: [
      lengthField(view.unit, "East", radio.x, (x) => store.set(mates, { x }), { isRequired: true }),
      lengthField(view.unit, "North", radio.y, (y) => store.set(mates, { y }), { isRequired: true }),
    ],
  };
}

/**
 * @param {Design} design
 * @param {Radio[]} lacking One radio of each box that has none in the band.
 */
function missingRadios({ store }, lacking) {
  const { project } = store;
  const add = () => {
    for (const radio of lacking) {
      const frequencyMhz = wifiBandOf(project.bandMhz)?.firstMhz ?? project.bandMhz;
      radio.accessPoint = nameOf(radio);
      const { accessPoint, x, y, level, heightM, powerDbm } = radio;
      const id = `${accessPoint} ${bandName(frequencyMhz)}`;
      project.transmitters.push({ id, accessPoint, x, y, level, heightM, powerDbm, frequencyMhz });
    }
    store.commit();
  };
  const others = [...new Set(boxMates(project, lacking).map((radio) => bandName(radio.frequencyMhz)))].join(" and ");
  const who = lacking.length === 1 ? "One has" : `${lacking.length} have`;
  return box("wide row", note(`${who} only ${others}.`), button(`Add ${bandName(project.bandMhz)}`, add, "link"));
}

/**
 * Place and height are of the whole box. The rest is of its radio in the band.
 * @param {Design} design
 * @param {Radio[]} boxes One radio for each.
 */
export function accessPointFields(design, boxes) {
  const { store } = design;
  const { project, view } = store;
  const mates = boxMates(project, boxes);
  const isInBand = (/** @type {Radio} */ radio) => isSameBand(radio.frequencyMhz, project.bandMhz);
  const radios = mates.filter(isInBand);
  const lacking = boxes.filter((radio) => !isInBand(radio));
  const [power, height] = [shared(radios, (one) => one.powerDbm), shared(boxes, (one) => one.heightM)];
  const identity = boxes.length === 1 ? identityFields(design, mates) : undefined;
  const isWifi = wifiBandOf(project.bandMhz) && radios.length > 0;
  const powerRules = { ...POWER_DBM, placeholder: String(DEFAULT_POWER_DBM), ...power };
  const heightRules = { ...HEIGHT_M, defaultM: DEFAULT_HEIGHT_M, ...height };
  const frequency = radios.length > 0 ? frequencyFields(design, radios) : [];
  const more = box("fields", ...(identity?.place ?? []), ...(isWifi ? frequency : []));
  return [
    identity?.name,
    ...(isWifi ? channelFields(design, radios) : frequency),
    radios.length > 0 &&
      numberField("Power (dBm)", power.value, (powerDbm) => store.set(radios, { powerDbm }), powerRules),
    lengthField(view.unit, "Height", height.value, (heightM) => store.set(mates, { heightM }), heightRules),
    lacking.length > 0 && missingRadios(design, lacking),
    el(
      "div",
      { className: "wide stack" },
      radios.length > 0 && fold("Antenna", box("fields", ...antennaFields(design, radios, mates))),
      more.childElementCount > 0 && fold("Position and frequency", more),
    ),
  ];
}

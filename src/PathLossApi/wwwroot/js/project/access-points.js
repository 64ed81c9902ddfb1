// An access point is the radios that share one `accessPoint`. That is also its name.

import { bandName, isSameBand, wifiBandOf } from "./bands.js";
import { copyOf } from "./copy.js";
import { levelOf } from "./floors.js";

/** @import { Project, Radio } from "./document.js" */
/** @import { Transmitter } from "../service/types.js" */

export const DEFAULT_POWER_DBM = 20;
export const DEFAULT_HEIGHT_M = 2.5;

const NEW_RADIO = { heightM: 2.4, powerDbm: 14, antenna: { gainDbi: 3 } };

/** @param {Radio} radio */
export const nameOf = (radio) => radio.accessPoint ?? radio.id;

/**
 * All the radios in the boxes of these.
 * @param {Project} project
 * @param {Radio[]} radios
 */
export function boxMates({ transmitters }, radios) {
  const names = new Set(radios.map(nameOf));
  return transmitters.filter((radio) => names.has(nameOf(radio)));
}

/**
 * One radio to stand for each access point: the one in the project's band, where it has one.
 * @param {Project} project
 */
export function accessPoints({ transmitters, bandMhz }) {
  /** @type {Map<string, Radio>} */
  const boxes = new Map();
  for (const radio of transmitters) {
    const first = boxes.get(nameOf(radio));
    if (!first || (!isSameBand(first.frequencyMhz, bandMhz) && isSameBand(radio.frequencyMhz, bandMhz))) {
      boxes.set(nameOf(radio), radio);
    }
  }
  return [...boxes.values()];
}

/**
 * The words that all these names start with.
 * @param {string[]} names
 */
export function commonWords(names) {
  const [first = [], ...others] = names.map((name) => name.split(" "));
  const end = first.findIndex((word, i) => others.some((other) => other[i] !== word));
  return first.slice(0, end < 0 ? undefined : end).join(" ");
}

/**
 * Gives every radio an id, and puts radios of different bands that stand on one spot into one box, as files
 * without `accessPoint` mean them.
 * @param {Transmitter[]} transmitters
 * @returns {Radio[]}
 */
export function asRadios(transmitters) {
  // An answer's channel would be out of date as soon as the frequency is changed.
  const radios = transmitters.map((one, i) => ({ ...one, id: one.id || `tx-${i + 1}`, channel: undefined }));
  const names = new Set(radios.map(nameOf));

  /** @type {Map<string, Radio[]>} */
  const spots = new Map();
  for (const radio of radios.filter((one) => !one.accessPoint)) {
    const spot = [radio.x, radio.y, levelOf(radio)].join();
    spots.set(spot, [...(spots.get(spot) ?? []), radio]);
  }
  for (const box of spots.values()) {
    if (new Set(box.map((radio) => bandName(radio.frequencyMhz))).size > 1) {
      const common = commonWords(box.map((radio) => radio.id));
      const name = common && !names.has(common) ? common : box[0].id;
      names.add(name);
      box.forEach((radio) => (radio.accessPoint = name));
    }
  }
  return radios;
}

/**
 * @param {Radio[]} box
 * @param {string} name
 */
export function rename(box, name) {
  const bands = box.map((radio) => bandName(radio.frequencyMhz));
  box.forEach((radio, i) => {
    const twin = bands.indexOf(bands[i]) < i ? ` ${i + 1}` : "";
    radio.accessPoint = name;
    radio.id = box.length === 1 ? name : `${name} ${bands[i]}${twin}`;
  });
}

/**
 * Adds an access point with copies of these radios, under the first free name.
 * @param {Project} project
 * @param {Omit<Transmitter, "x" | "y">[]} radios
 * @param {{x: number, y: number, level: number, heightM?: number}} place
 */
export function addAccessPoint(project, radios, place) {
  const taken = new Set(project.transmitters.flatMap((radio) => [radio.id, nameOf(radio)]));
  let number = 1;
  while (taken.has(`AP ${number}`)) {
    number += 1;
  }
  const box = radios.map((radio) => ({ ...copyOf(radio), ...place, id: "" }));
  rename(box, `AP ${number}`);
  project.transmitters.push(...box);
  return box.find((radio) => isSameBand(radio.frequencyMhz, project.bandMhz)) ?? box[0];
}

/**
 * The radios of a new access point: like the commonest one in the band, with the power and height that were asked for.
 * The radio in the band comes first.
 * @param {Project} project
 */
export function newRadios(project) {
  const { bandMhz, view } = project;
  const kindOf = (/** @type {Radio} */ radio) => JSON.stringify([radio.powerDbm, radio.heightM, radio.antenna]);
  const inBand = project.transmitters.filter((radio) => isSameBand(radio.frequencyMhz, bandMhz));

  /** @type {Map<string, number>} */
  const counts = new Map();
  const kinds = inBand.map(kindOf);
  kinds.forEach((kind) => counts.set(kind, (counts.get(kind) ?? 0) + 1));
  const most = Math.max(...counts.values());
  const model = inBand.find((_, i) => counts.get(kinds[i]) === most);

  /** @type {Omit<Transmitter, "x" | "y">[]} */
  const radios = model
    ? [model, ...boxMates(project, [model]).filter((radio) => radio !== model)]
    : [{ ...NEW_RADIO, frequencyMhz: wifiBandOf(bandMhz)?.firstMhz ?? bandMhz }];
  return radios.map(({ frequencyMhz, widthMhz, powerDbm, heightM, antenna, product }, i) => ({
    frequencyMhz,
    widthMhz,
    antenna,
    product,
    heightM: view.newHeightM ?? heightM,
    powerDbm: (i === 0 ? view.newPowerDbm : undefined) ?? powerDbm,
  }));
}

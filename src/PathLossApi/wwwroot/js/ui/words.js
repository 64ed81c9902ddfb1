// The API names members as programs do; the page names them as its forms do.

/** @type {Record<string, string>} */
const UNITS = { Mhz: "MHz", M: "m", M2: "m²", Db: "dB", Dbm: "dBm", Dbi: "dBi", Deg: "°", Ghz: "GHz", S: "S" };

/** Members whose own name would puzzle. */
const LABELS = new Map([
  ["areaM2", "Floor area (m²)"],
  ["eirpDbm", "EIRP (dBm)"],
  ["facade", "Façade"],
  ["level", "Floor level"],
  ["maxThicknessM", "Thickest wall (m)"],
  ["outdoorModel", "Outdoor model"],
  ["outdoorSigmaDb", "Outdoor σ (dB)"],
  ["sight", "Sight (0 to 1)"],
  ["sigmaDb", "Spread σ (dB)"],
  ["txLatitude", "Tx latitude (°)"],
  ["txLevel", "Tx floor level"],
  ["txLongitude", "Tx longitude (°)"],
  ["txX", "Tx east (m)"],
  ["txY", "Tx north (m)"],
  ["txZ", "Tx height (m)"],
  ["type", "Building type"],
  ["wallLayers", "Layers"],
]);

const QUOTED = /(?<!\w)'[^']*'/;
const MEMBER = /\b(?:link|building|floor|budget|parameters)(?:\.[a-z]\w*(?:\[\d+\])?)+/;
const OPTION = /\b(?:[a-z]{2,}(?:[A-Z][a-z]+)*(?:Mhz|Dbm?|M)|outdoorModel|txLevel|wallLayers(?:=name:material)?)\b/;
const OUT_OF_RANGE = / \((MHz|m)\)” is ([\d.]+)(, and the model is valid for [\d.]+ to \d+(?:\.\d+)?)/g;
const NAMES = new RegExp([QUOTED, MEMBER, OPTION].map((part) => part.source).join("|"), "g");

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * "wooden-door" becomes "Wooden door".
 * @param {string} id
 */
export const spelledOut = (id) => capitalised(id.replace(/[-_]/g, " "));

/**
 * "link.frequencyMhz" becomes "Frequency (MHz)", and "depthDbPerM" becomes "Depth (dB per m)".
 * @param {string} path
 */
export function labelOf(path) {
  const name = path.split(".").at(-1) ?? "";
  const words = name.split(/(?=[A-Z])|(?<=Per)(?=\d)/);
  const unitAt = words.findIndex((word, index) => index > 0 && words[index - 1] !== "per" && word in UNITS);
  const text = capitalised(
    words
      .slice(0, unitAt < 0 ? undefined : unitAt)
      .join(" ")
      .toLowerCase(),
  );
  const unit = words.slice(unitAt).map((word) => UNITS[word] ?? word.toLowerCase());
  return LABELS.get(name) ?? (unitAt < 0 ? text : `${text} (${unit.join(" ")})`);
}

/**
 * A message of the service, with each member called what its field is, and units on its validity.
 * What it quotes from a file stays as it is.
 * @param {string} message
 */
export function plain(message) {
  const rounded = (/** @type {string} */ value) => Number(Number(value).toPrecision(5));
  return message
    .replace(NAMES, (name) => (name.startsWith("'") ? name : `“${labelOf(name.split("=")[0])}”`))
    .replace(OUT_OF_RANGE, (_, unit, value, range) => `” is ${rounded(value)} ${unit}${range} ${unit}`);
}

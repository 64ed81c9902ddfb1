// The API names members as programs do; the page names them as its forms do.

/** @type {Record<string, string>} */
const UNITS = { Mhz: "MHz", M: "m", M2: "m²", Db: "dB", Dbm: "dBm", Dbi: "dBi", Deg: "°", Ghz: "GHz", S: "S" };

/** Members whose own name would puzzle. */
const LABELS = new Map([
  ["areaM2", "Floor area (m²)"],
  ["bandMhz", "Band"],
  ["customModel", "Calibration"],
  ["eirpDbm", "EIRP (dBm)"],
  ["facade", "Façade"],
  ["level", "Floor level"],
  ["maxThicknessM", "Thickest wall (m)"],
  ["outdoorModel", "Outdoor model"],
  ["outdoorSigmaDb", "Outdoor σ (dB)"],
  ["sight", "Sight (0 to 1)"],
  ["sigmaDb", "Spread σ (dB)"],
  ["txId", "Transmitter"],
  ["txLatitude", "Tx latitude (°)"],
  ["txLevel", "Tx floor level"],
  ["txLongitude", "Tx longitude (°)"],
  ["txX", "Tx east (m)"],
  ["txY", "Tx north (m)"],
  ["txZ", "Tx height (m)"],
  ["type", "Building type"],
  ["wallLayers", "Layers"],
]);

export const DRAWING_UNITS = [
  ["mm", "Millimetres"],
  ["cm", "Centimetres"],
  ["m", "Metres"],
  ["in", "Inches"],
  ["ft", "Feet"],
];

const QUOTED = /(?<!\w)'[^']*'/;
const IDENTIFIER = /`?\b[a-z\d][\w-]*(?:\[\d+\])?(?:\.[a-z]\w*(?:\[\d+\])?)*`?(?:=[\w:]+)?/;
const TOKENS = new RegExp(`${QUOTED.source}|${IDENTIFIER.source}`, "g");

/** The names of the API's members. @type {Set<string>} */
const members = new Set();

/** The name of each model, by its id. */
const models = new Map([["calibrated", "Your calibration"]]);

/**
 * Teaches the page which words of a message are identifiers.
 * @param {string[]} memberNames
 * @param {{id: string, name: string}[]} cards
 */
export function learnIdentifiers(memberNames, cards) {
  memberNames.forEach((name) => members.add(name));
  cards.forEach(({ id, name }) => models.set(id, `“${name}”`));
}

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
  const name = (path.split(".").at(-1) ?? "").split("[")[0];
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
 * A message of the service, with each identifier called what the page calls it. What it quotes from a file stays.
 * @param {string} message
 */
export function plain(message) {
  return message.replace(TOKENS, (token, /** @type {number} */ at) => {
    const isMarked = token.startsWith("`");
    const [word, value] = token.replaceAll("`", "").split("=");

    if (token.startsWith("walls_")) {
      return `${token.slice("walls_".length)} walls`;
    }
    const unit = DRAWING_UNITS.find(([id]) => token === `units=${id}`);
    if (unit) {
      return unit[1].toLowerCase();
    }

    // Some ids are also English, as in "the free-space loss".
    const startsClause = at === 0 || message.slice(at - 2, at) === ": ";
    const model = models.get(word);
    if (model && (startsClause || isMarked || /\d/.test(word))) {
      return model;
    }
    const setting = value && !value.includes(":") ? ` set to ${value}` : "";
    const isMember = word.split(".").every((name) => members.has(name.split("[")[0]));
    return isMember && (isMarked || /[A-Z.]/.test(word)) ? `“${labelOf(word)}”${setting}` : token.replaceAll("`", "");
  });
}

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

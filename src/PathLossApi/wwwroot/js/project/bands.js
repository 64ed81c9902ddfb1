// Which frequencies share a map. The rule is the service's own, for `bandMhz`.

const ONE_BAND_RATIO = 1.15;

/** Channel n is centred on baseMhz + 5 n. A new radio starts on firstMhz. */
export const WIFI_BANDS = [
  { name: "2.4 GHz", fromMhz: 2400, toMhz: 2500, baseMhz: 2407, firstMhz: 2412 },
  { name: "5 GHz", fromMhz: 4900, toMhz: 5925, baseMhz: 5000, firstMhz: 5180 },
  { name: "6 GHz", fromMhz: 5925, toMhz: 7125, baseMhz: 5950, firstMhz: 5975 },
];

export const DEFAULT_BAND_MHZ = 5180;
export const DEFAULT_WIDTH_MHZ = 20;

/** @param {number} mhz */
export const wifiBandOf = (mhz) => WIFI_BANDS.find((band) => mhz >= band.fromMhz && mhz < band.toMhz);

/** @param {number} mhz */
export const bandName = (mhz) => wifiBandOf(mhz)?.name ?? `${Math.round(mhz)} MHz`;

/**
 * @param {number} oneMhz
 * @param {number} otherMhz
 */
export function isSameBand(oneMhz, otherMhz) {
  const [one, other] = [wifiBandOf(oneMhz), wifiBandOf(otherMhz)];
  return one || other ? one === other : Math.max(oneMhz, otherMhz) <= ONE_BAND_RATIO * Math.min(oneMhz, otherMhz);
}

/**
 * One frequency for each band among these, from the lowest.
 * @param {number[]} frequenciesMhz
 */
export function bandsAmong(frequenciesMhz) {
  const distinct = [...new Set(frequenciesMhz)];
  return distinct.filter((mhz, i) => distinct.findIndex((one) => isSameBand(one, mhz)) === i).sort((a, b) => a - b);
}

/**
 * The Wi-Fi channel that is centred on a frequency.
 * @param {number} mhz
 */
export function channelAt(mhz) {
  const number = (mhz - (wifiBandOf(mhz)?.baseMhz ?? NaN)) / 5;
  return Number.isInteger(number) && number > 0 ? number : undefined;
}

/** @param {number} mhz */
export const channelText = (mhz) => String(channelAt(mhz) ?? `${mhz} MHz`);

import { table } from "../ui/display.js";
import { card, el } from "../ui/dom.js";

const MEANINGS = [
  "ignore",
  "distance_m",
  "distance_ft",
  "distance_km",
  "path_loss_db",
  "rssi_dbm",
  "rxlev",
  "frequency_mhz",
  "frequency_ghz",
  "floors",
  "level",
  "line_of_sight",
  "tx_id",
  "tx_x",
  "tx_y",
  "tx_z",
  "rx_x",
  "rx_y",
  "rx_z",
  "latitude",
  "longitude",
  "outdoor_dbm",
  "eirp_dbm",
  "group",
];

/**
 * How each column was read, with a choice to correct it.
 * @param {import("../service/types.js").Column[]} columns
 * @param {string[]} materials
 * @param {(heading: string, readAs: string) => void} onChoose
 */
export function columnCard(columns, materials, onChoose) {
  const rows = columns
    .filter((column) => column.heading)
    .map(({ heading, readAs, unit }) => {
      const withUnit = readAs.replace(/_(m|mhz)$/, `_${unit}`);
      const current = unit === "rxlev" && readAs === "rssi_dbm" ? unit : withUnit;
      const meanings = new Set([...MEANINGS, ...materials.map((material) => `walls_${material}`), current]);
      const choices = [...meanings].map((value) => el("option", { value, selected: value === current }, value));
      const select = el("select", { name: `column ${heading}`, ariaLabel: `Read ${heading} as` }, ...choices);
      select.addEventListener("change", () => onChoose(heading, select.value));
      return [heading, select];
    });
  return card("Columns", table(["Heading", "Read as"], rows, "words"));
}

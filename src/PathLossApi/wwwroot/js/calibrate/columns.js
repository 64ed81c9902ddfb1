import { table } from "../ui/display.js";
import { card, el } from "../ui/dom.js";

const MEANINGS = [
  ["ignore", "Not used"],
  ["distance_m", "Distance (m)"],
  ["distance_ft", "Distance (ft)"],
  ["distance_km", "Distance (km)"],
  ["path_loss_db", "Path loss (dB)"],
  ["rssi_dbm", "Received (dBm)"],
  ["rxlev", "Received (RxLev)"],
  ["frequency_mhz", "Frequency (MHz)"],
  ["frequency_ghz", "Frequency (GHz)"],
  ["floors", "Floors crossed"],
  ["level", "Floor level"],
  ["line_of_sight", "Line of sight"],
  ["tx_id", "Tx name"],
  ["tx_x", "Tx east (m)"],
  ["tx_y", "Tx north (m)"],
  ["tx_z", "Tx height (m)"],
  ["rx_x", "Rx east (m)"],
  ["rx_y", "Rx north (m)"],
  ["rx_z", "Rx height (m)"],
  ["latitude", "Latitude (°)"],
  ["longitude", "Longitude (°)"],
  ["outdoor_dbm", "Outdoors (dBm)"],
  ["eirp_dbm", "EIRP (dBm)"],
  ["group", "Group"],
];

/** @param {import("../service/types.js").Column} column */
function meaningOf({ readAs, unit }) {
  if (unit === "rxlev" && readAs === "rssi_dbm") {
    return unit;
  }
  return unit ? readAs.replace(/_(m|mhz)$/, `_${unit}`) : readAs;
}

/**
 * How each column was read, with a choice to correct it.
 * @param {import("../service/types.js").Column[]} columns
 * @param {string[]} materials
 * @param {(heading: string, readAs: string) => void} onChoose
 */
export function columnCard(columns, materials, onChoose) {
  const labels = new Map(MEANINGS.map(([meaning, label]) => [meaning, label]));
  const known = [...labels.keys(), ...materials.map((material) => `walls_${material}`)];
  const rows = columns
    .filter((column) => column.heading)
    .map((column) => {
      const { heading } = column;
      const current = meaningOf(column);
      const choices = [...new Set([...known, current])].map((value) =>
        el("option", { value, selected: value === current }, labels.get(value) ?? value.replace("walls_", "Walls: ")),
      );
      const select = el("select", { name: `column ${heading}`, ariaLabel: `Read ${heading} as` }, ...choices);
      select.classList.toggle("faint", current === "ignore");
      select.addEventListener("change", () => onChoose(heading, select.value));
      return [heading, select];
    });
  return card("Columns", table(["Heading", "Read as"], rows, "words columns"));
}

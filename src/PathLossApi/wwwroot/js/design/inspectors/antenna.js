import { choiceField, numberField, shared } from "../../ui/controls.js";
import { fileButton } from "../../ui/files.js";

/** @import { Antenna } from "../../service/types.js" */
/** @import { Radio } from "../../project/document.js" */

const NEW_SECTOR_DEG = 65;
const MAX_PATTERN_BYTES = 100_000;

/** @param {Radio} radio */
const shapeOf = ({ antenna }) => (antenna?.pattern ? "file" : (antenna?.beamwidthDeg ?? 360) < 360 ? "sector" : "omni");

/**
 * @param {import("../view.js").Design} design
 * @param {Radio[]} radios
 * @param {Radio[]} mates All the radios in their boxes, which turn together.
 */
export function antennaFields(design, radios, mates) {
  const change = (/** @type {Antenna} */ members, owners = radios) => {
    owners.forEach((radio) => (radio.antenna = { ...radio.antenna, ...members }));
    design.store.commit();
  };

  /** @type {(label: string, name: keyof Antenna, rules: object, owners?: Radio[]) => HTMLElement} */
  const member = (label, name, rules, owners) => {
    const common = shared(radios, (radio) => /** @type {number | undefined} */ (radio.antenna?.[name]));
    const set = (/** @type {number | undefined} */ value) => change({ [name]: value }, owners);
    return numberField(label, common.value, set, { placeholder: "0", ...rules, ...common });
  };
  const plain = { pattern: undefined, beamwidthDeg: undefined, verticalBeamwidthDeg: undefined };
  const setShape = (/** @type {string} */ shape) =>
    change({ ...plain, frontToBackDb: undefined, beamwidthDeg: shape === "sector" ? NEW_SECTOR_DEG : undefined });

  // The file states its own gain.
  const openPattern = (/** @type {File} */ file) =>
    design.run("Reading the pattern", async () => {
      if (file.size > MAX_PATTERN_BYTES) {
        throw new Error("That is too large for an MSI or Planet pattern file.");
      }
      change({ ...plain, frontToBackDb: undefined, gainDbi: undefined, pattern: await file.text() });
    });
  const { value: shape, placeholder: mixed } = shared(radios, shapeOf);
  const shapes = [
    ...(mixed ? [["", mixed]] : []),
    ["omni", "All round"],
    ["sector", "Sector"],
    ...(shape === "file" ? [["file", "From a file"]] : []),
  ];
  const isAimed = shape !== "omni";
  return [
    choiceField("Pattern", shape, shapes, setShape),
    member("Gain (dBi)", "gainDbi", { min: -30, max: 60, placeholder: shape === "file" ? "From the file" : "0" }),
    isAimed && member("Direction (°)", "azimuthDeg", { min: -360, max: 360, hint: "Clockwise from north." }, mates),
    isAimed && member("Downtilt (°)", "tiltDeg", { min: -90, max: 90 }, mates),
    shape === "sector" && member("Beamwidth (°)", "beamwidthDeg", { min: 1, max: 360, isRequired: true }),
    fileButton("Open a pattern file…", openPattern, "link wide"),
  ];
}

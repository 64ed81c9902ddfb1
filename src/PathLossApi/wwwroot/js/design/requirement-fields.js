import { CRITERIA, DEFAULT_CO_CHANNEL_DBM, filledIn } from "../project/requirement.js";
import { choiceField, numberField } from "../ui/controls.js";

/** @import { Design } from "./view.js" */
/** @import { Requirement } from "../service/types.js" */

const OWN = "(own)";
const HEARD_FROM = /** @type {const} */ ({ id: "coChannelDbm", name: "Overlap from", unit: "dBm", min: -160, max: 0 });

/**
 * A profile brings its own criteria. "My own" keeps the present ones as figures that can each be removed.
 * @param {Design} design
 * @param {string} label
 * @param {Requirement | null | undefined} requirement
 * @param {(requirement: any) => void} set
 * @param {string} [none] What to call having no requirement, where that may be chosen.
 */
export function profileField({ tables, store }, label, requirement, set, none) {
  const profiles = tables.profilesAt(store.project.bandMhz);
  const choose = (/** @type {string} */ profile) => {
    const { share, confidence } = requirement ?? {};
    const own = { ...filledIn(requirement ?? store.project.requirement, profiles), profile: undefined };
    set(profile === "" ? undefined : profile === OWN ? own : { profile, share, confidence });
  };
  const choices = [...(none ? [["", none]] : []), ...profiles.map(({ id, name }) => [id, name]), [OWN, "My own"]];
  return choiceField(label, requirement ? (requirement.profile ?? OWN) : "", choices, choose, { isWide: true });
}

/**
 * @param {Design} design
 * @param {Requirement} requirement
 * @param {(requirement: Requirement) => void} set
 */
export function criterionFields({ tables, store }, requirement, set) {
  const ofProfile = filledIn({ profile: requirement.profile }, tables.profilesAt(store.project.bandMhz));
  return [...CRITERIA, HEARD_FROM].map(({ id, name, unit, min, max }) =>
    numberField(`${name} (${unit})`, requirement[id], (value) => set({ ...requirement, [id]: value }), {
      min,
      max,
      isWhole: id === "maxCoChannel",
      placeholder: String(ofProfile[id] ?? (id === HEARD_FROM.id ? DEFAULT_CO_CHANNEL_DBM : "Any")),
    }),
  );
}

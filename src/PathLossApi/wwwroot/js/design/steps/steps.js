import { accessPointStep } from "./access-points.js";
import { buildingStep } from "./building.js";
import { reportStep } from "./report.js";
import { requirementStep } from "./requirement.js";
import { surveyStep } from "./survey.js";

/** @import { Design } from "../view.js" */
/** @import { Tool } from "../../editor/editor.js" */

/**
 * One step of a job. It shows only its own tools and controls.
 * @typedef {object} Step
 * @property {string} id
 * @property {string} name
 * @property {Tool[]} tools The first selects.
 * @property {import("../../editor/kinds.js").Kind[]} kinds What a click can select, in order of preference.
 * @property {number} mapOpacity
 * @property {(design: Design) => import("../../ui/dom.js").Child[]} panel
 * @property {(design: Design) => Tool | undefined} [firstTool]
 */

/** @type {Step[]} */
export const STEPS = [buildingStep, requirementStep, accessPointStep, surveyStep, reportStep];

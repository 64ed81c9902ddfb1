// Short names for the API's documents. `npm run typecheck` generates "#api" from openapi/pathloss.json.

/** @typedef {import("#api").components["schemas"]} Schemas */

/**
 * @typedef {Schemas["Warning"]} Warning
 * @typedef {Schemas["Card"]} Card
 * @typedef {Schemas["LossPrediction"]} Prediction
 * @typedef {Schemas["RangeResult"]} Range
 * @typedef {Schemas["CalibratedModel"]} CalibratedModel
 * @typedef {Schemas["CalibrationAnswer"]} Calibration
 * @typedef {Schemas["EvaluationAnswer"]} Evaluation
 * @typedef {Schemas["ColumnReading"]} Column
 * @typedef {Schemas["SurveyReading"]} SurveyReading
 * @typedef {Schemas["ImportedSurvey"]} ImportedSurvey
 *
 * @typedef {Pick<Schemas["CoverageRequest"], keyof Schemas["CoverageRequest"] & keyof Imported>} Project
 * @typedef {Schemas["Plan"]} Plan
 * @typedef {Schemas["PlanFloor"]} Floor
 * @typedef {Schemas["PlanWall"]} Wall
 * @typedef {Schemas["PlanArea"]} Area
 * @typedef {Schemas["PlanZone"]} Zone
 * @typedef {Schemas["PlanImage"]} FloorImage
 * @typedef {Schemas["Transmitter"]} Transmitter
 * @typedef {Schemas["Antenna"]} Antenna
 * @typedef {Schemas["Requirement"]} Requirement
 * @typedef {Schemas["Bounds"]} Bounds
 *
 * @typedef {Schemas["ImportOptions"]} ImportOptions
 * @typedef {Schemas["ImportedPlan"]} Imported
 * @typedef {Schemas["DrawingLayer"]} Layer
 * @typedef {Schemas["CoverageAnswer"]} Coverage
 * @typedef {Schemas["PathResult"]} Path
 * @typedef {Schemas["Ray"]} Ray
 * @typedef {Schemas["Assessment"]} Assessment
 * @typedef {Schemas["ShareBand"]} ShareBand
 * @typedef {Schemas["Placement"]} Placement
 * @typedef {Schemas["ChannelPlan"]} ChannelPlan
 * @typedef {Schemas["RequirementProfile"]} Profile
 * @typedef {Schemas["WifiRegion"]} Region
 * @typedef {Schemas["WifiChannel"]} Channel
 */

/**
 * A schema of the OpenAPI document itself, from which forms are built.
 * @typedef {{type?: string, description?: string, enum?: string[], $ref?: string, allOf?: Schema[], items?: Schema,
 *   properties?: Record<string, Schema>}} Schema
 */

export {};

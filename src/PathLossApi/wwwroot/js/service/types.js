// The parts of the API's documents that the page reads. openapi/pathloss.json describes them in full.

/**
 * @typedef {{code: string, message: string}} Warning
 * @typedef {{x: number, y: number, z?: number}} Point
 * @typedef {{confidence: number, lowerDb: number, upperDb: number}} Band
 * @typedef {{receivedDbm: number, marginDb: number | null, coverageProbability: number | null}} BudgetResult
 * @typedef {{model: string, preset: string | null, selection?: string, outdoorModel?: string,
 *   pathLossDb: number, sigmaDb: number | null, sigmaBasis: string | null, bands: Band[],
 *   terms: {name: string, lossDb: number}[], budget?: BudgetResult, warnings: Warning[], errors?: object}} Prediction
 * @typedef {{rangeM: number | null, reliability: number | null, areaReliability: number | null,
 *   warnings: Warning[]}} Range
 * @typedef {{id: string, name: string, scenario: string, isEntryLoss: boolean, isAutomatic: boolean, source: string,
 *   equation: string, notes?: string, presets: {id: string, description: string}[],
 *   parameters: {name: string, description: string}[], inputs: {path: string, required: boolean}[],
 *   example: Record<string, any>}} Card
 * @typedef {{type?: string, description?: string, enum?: string[], $ref?: string, allOf?: Schema[], items?: Schema,
 *   properties?: Record<string, Schema>}} Schema
 * @typedef {{id: string, form: string, scenario: string, readings: number, powerIsUnknown?: boolean,
 *   terms: {name: string, kind: string, of?: string}[],
 *   validity?: {frequencyMhz?: {min: number, max: number}}}} CalibratedModel
 *
 * @typedef {{from: number[], to: number[], material?: string, lossDb?: number, topM?: number}} Wall
 * @typedef {{level: number, name?: string, heightM?: number, slab?: string, walls?: Wall[],
 *   areas?: {points: number[][]}[]}} Floor
 * @typedef {{formatVersion?: number, materials?: Record<string, {base?: string}>, floors: Floor[]}} Plan
 * @typedef {{id?: string, x: number, y: number, level?: number, heightM?: number, frequencyMhz: number,
 *   powerDbm?: number, antenna?: {azimuthDeg?: number, beamwidthDeg?: number}}} Transmitter
 * @typedef {{name: string, segments: number, isWall: boolean, material?: string}} Layer
 * @typedef {{plan: Plan, transmitters: Transmitter[], units?: string, drawingLayers: Layer[],
 *   warnings: Warning[]}} Imported
 * @typedef {{minX: number, minY: number, maxX: number, maxY: number}} Bounds
 * @typedef {{areaM2: number, coveredShare: number, meanCoverageProbability?: number}} Shares
 * @typedef {{model: string, grid: {minX: number, minY: number, resolutionM: number, columns: number, rows: number},
 *   receivedDbm: number[], bestServer: number[], sigmaDb?: number[], coverageProbability?: number[],
 *   summary: Shares & {withinWalls?: Shares, sensitivityDbm: number,
 *   servers: {id: string}[]}, warnings: Warning[], bounds: Bounds}} Coverage With the bounds that were asked for.
 * @typedef {{points: Point[], lossDb: number, delayNs: number, interactions: {kind: string}[]}} Ray
 * @typedef {Prediction & {receivedDbm: number, link: {distanceM: number}, route?: Point[],
 *   rays?: Ray[], rmsDelaySpreadNs?: number}} Path
 *
 * @typedef {{x: number, measuredDb: number, fittedDb: number, curveDb: number, halfBandDb: number}} PlotPoint
 * @typedef {{heading: string, readAs: string, unit?: string}} Column
 * @typedef {{form: string, rowsUsed: number, rowsSkipped: {row: number, reason: string}[], columns: Column[],
 *   coefficients: {name: string, value: number, standardError: number | null}[], rmseDb: number,
 *   crossValidation: {rmseDb: number, hitRate90: number} | null, warnings: Warning[], model: CalibratedModel,
 *   plot: {axis: string, points: PlotPoint[]}}} Calibration
 * @typedef {{models: {model: string, biasDb: number, rmseDb: number, hitRate90: number | null}[],
 *   warnings: Warning[]}} Evaluation
 */

export {};

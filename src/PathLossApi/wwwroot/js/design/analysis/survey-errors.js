import { send } from "../../service/api.js";

/** @import { Survey } from "../../project/document.js" */
/** @import { Path } from "../../service/types.js" */

/**
 * @typedef {object} SurveyErrors How the project's model does on its readings.
 * @property {{predictedDbm: number, errorDb?: number}[]} readings In the survey's order. A positive error is a reading
 *   that is stronger than predicted.
 * @property {number} [rmseDb]
 * @property {number} [biasDb]
 * @property {number} [sigmaDb] The model's mean spread at these places.
 */

const MAX_RECEIVERS = 1000;

/** @param {number[]} values */
const mean = (values) => (values.length > 0 ? values.reduce((sum, one) => sum + one) / values.length : undefined);

/**
 * @param {object} request The project, without its radios.
 * @param {Pick<Survey, "readings" | "transmitters">} survey
 * @param {AbortSignal} signal
 * @returns {Promise<SurveyErrors>}
 */
export async function surveyErrors(request, { readings, transmitters }, signal) {
  /** @type {Path[]} */
  const paths = [];
  for (const transmitter of transmitters) {
    const rows = readings.flatMap((reading, row) => (reading.txId === transmitter.id ? [row] : []));
    while (rows.length > 0) {
      const part = rows.splice(0, MAX_RECEIVERS);
      const receivers = part.map((row) => readings[row]).map(({ x, y, level, heightM }) => ({ x, y, level, heightM }));
      const body = { ...request, transmitter, receivers, confidence: [0.9] };
      const { results } = await send({ route: "v1/paths", body }, signal);
      part.forEach((row, i) => (paths[row] = results[i]));
    }
  }
  const compared = readings.map(({ rssiDbm, pathLossDb }, row) => {
    const path = paths[row];
    const ofLoss = pathLossDb === undefined ? undefined : path.pathLossDb - pathLossDb;
    return { predictedDbm: path.receivedDbm, errorDb: rssiDbm === undefined ? ofLoss : rssiDbm - path.receivedDbm };
  });
  const errorsDb = compared.flatMap(({ errorDb }) => errorDb ?? []);
  const meanSquare = mean(errorsDb.map((errorDb) => errorDb ** 2));
  return {
    readings: compared,
    rmseDb: meanSquare && Math.sqrt(meanSquare),
    biasDb: mean(errorsDb),
    sigmaDb: mean(paths.flatMap((path) => path.sigmaDb ?? [])),
  };
}

import { Problem, send } from "../service/api.js";
import { figure, percent, table } from "../ui/display.js";
import { card, el, note } from "../ui/dom.js";
import { plain } from "../ui/words.js";

/** @import { Calibration, Evaluation } from "../service/types.js" */

const TITLE = "The catalogue on this survey";

/**
 * The catalogue's models ranked on a survey, under the calibration that they are to beat.
 * @param {import("./view.js").SurveyState} survey
 * @param {Calibration} calibration
 * @param {import("../service/catalogue.js").Catalogue} catalogue
 * @param {AbortSignal} signal
 */
export async function rankingCard({ file, table: body }, { model, crossValidation }, catalogue, signal) {
  const lacking = [!model.validity?.frequencyMhz && "frequency", model.powerIsUnknown && "EIRP"].filter(Boolean);
  if (lacking.length > 0) {
    return card(TITLE, note(`Give the ${lacking.join(" and the ")} under “Survey” to rank the models.`));
  }
  try {
    /** @type {Evaluation} */
    const { models } = await send({ route: "v1/evaluations", file, body }, signal);
    const own = crossValidation && [
      "Your calibration",
      "",
      figure(crossValidation.rmseDb),
      percent(crossValidation.hitRate90),
    ];
    const rows = models.map((one) => [
      catalogue.nameOf(one.model),
      figure(one.biasDb),
      figure(one.rmseDb),
      percent(one.hitRate90),
    ]);
    return card(
      TITLE,
      table(
        ["Model", "Bias", "RMS error", "In 90 % band"],
        own ? [own.map((text) => el("b", {}, text)), ...rows] : rows,
      ),
      note("A positive bias predicts more loss than was measured. Your calibration is scored on unseen readings."),
    );
  } catch (error) {
    // A survey that no model of the catalogue suits still has its fit.
    const reasons = error instanceof Problem ? Object.values(error.errors).flat() : [];
    if (reasons.length === 0) {
      throw error;
    }
    return card(TITLE, note(plain(reasons.join(" "))));
  }
}

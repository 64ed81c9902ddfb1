import { curlPanel } from "../ui/curl.js";
import { box, button, el, fill } from "../ui/dom.js";
import { reasonsOf } from "../ui/errors.js";
import { patch } from "../ui/patch.js";
import { pathPanel } from "./inspectors/path.js";
import { selectionPanel } from "./inspectors/selection.js";
import { mapLegend } from "./scene.js";
import { STEPS } from "./steps/steps.js";
import { mapToolbar, projectBar, zoomButtons } from "./toolbar.js";
import { verdict } from "./verdict.js";

/** The design view's regions, and what goes in each. */
export class Layout {
  readout = el("output", { className: "readout", ariaLive: "off" });
  #bar = box("project-bar");
  #inspector = box("inspector");
  #step = box("step");
  #side = el("aside", { className: "side", ariaLabel: "This step" });
  #verdict = el("section", { className: "verdict", ariaLabel: "Verdict" });
  #toolbar = box("toolbar");
  #hint = el("p", { className: "hint", role: "status" });
  #alert = el("div", { className: "banner", role: "alert" });
  #legend = box("legends");
  #curl = curlPanel();
  #isQueued = false;
  #subject = "";
  #design;

  /**
   * @param {HTMLElement} root
   * @param {import("./view.js").Design} design
   */
  constructor(root, design) {
    const { canvas, analysis, job } = design;
    const tasks = box("tasks", job.element, ...analysis.parts.map((part) => part.task.element));
    const map = box("map", canvas.element, this.readout, this.#hint, zoomButtons(canvas), this.#alert, tasks);
    this.#design = design;
    this.#side.append(this.#inspector, this.#step, this.#curl.element);
    root.append(this.#bar, this.#side, box("stage", this.#verdict, this.#toolbar, map, this.#legend));
  }

  /** Many changes in a row are shown once. */
  render() {
    if (!this.#isQueued) {
      this.#isQueued = true;
      queueMicrotask(() => this.#renderNow());
    }
  }

  renderVerdict() {
    const { assessment } = this.#design.analysis;
    patch(this.#verdict, ...verdict(this.#design));
    this.#verdict.ariaBusy = String(assessment.isStale);
  }

  renderLegend() {
    const { canvas, analysis } = this.#design;
    patch(this.#legend, ...mapLegend(this.#design));
    canvas.element.dataset.detail = analysis.map.detail;
    canvas.element.classList.toggle("stale", Boolean(analysis.map.error));
  }

  focusTypedField() {
    this.#renderNow();
    const input = this.#inspector.querySelector(".typed input");
    if (input instanceof HTMLInputElement) {
      input.focus();
    }
    return input !== null;
  }

  #renderNow() {
    const design = this.#design;
    const { editor, step, canvas, analysis } = design;
    const inspection = analysis.inspection.value;
    const next = !design.store.needsScale && STEPS[STEPS.indexOf(step) + 1];
    const onward = next && button(`Next: ${next.name} →`, () => design.goTo(next.id), "link onward");
    this.#isQueued = false;
    patch(this.#bar, ...projectBar(design));
    patch(this.#toolbar, ...mapToolbar(design));
    patch(
      this.#inspector,
      editor.tool.panel?.() ?? selectionPanel(design),
      inspection && pathPanel(design, inspection),
    );
    patch(this.#step, ...step.panel(design), onward);
    this.#hint.textContent = editor.tool.hint?.() ?? "";
    canvas.element.dataset.tool = editor.toolId;
    this.#curl.show(analysis.map.call());
    this.renderVerdict();
    this.renderLegend();
    this.#renderAlert();
    this.#revealInspector([step.id, editor.toolId, Boolean(inspection), editor.kind?.id].join());
  }

  /** @param {string} subject What the top of the panel is about. */
  #revealInspector(subject) {
    if (subject !== this.#subject && !this.#step.contains(document.activeElement)) {
      this.#side.scrollTop = 0;
    }
    this.#subject = subject;
  }

  #renderAlert() {
    const design = this.#design;
    const { failure, analysis } = design;
    const error = failure ?? analysis.parts.find((part) => part.error)?.error;
    const dismiss = () => {
      design.failure = undefined;
      design.render();
    };
    const retry = () => {
      analysis.retry();
      design.render();
    };
    if (!error) {
      fill(this.#alert);
      return;
    }
    const reasons = box("stack", ...reasonsOf(error).map((reason) => el("p", {}, reason)));
    patch(this.#alert, reasons, failure ? button("Close", dismiss) : button("Try again", retry));
  }
}

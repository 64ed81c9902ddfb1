import { box, button, el } from "./dom.js";

const SHOW_AFTER_MS = 1000;

/** One line of work, of which only the newest run counts. It shows progress, and can be cancelled. */
export class Task {
  /** @type {AbortController | undefined} */
  #current;
  #label = el("span", { role: "status" });
  #onError;
  #again = () => {};

  /** @param {(error?: unknown) => void} onError Told of a failure, and with nothing of a success. */
  constructor(onError) {
    this.#onError = onError;
    const cancel = button("Cancel", () => {
      this.cancel();
      onError(new Error("Cancelled."));
    });
    this.element = box("progress", el("progress", { ariaLabel: "Working" }), this.#label, cancel);
    this.element.hidden = true;
  }

  get isRunning() {
    return this.#current !== undefined;
  }

  cancel() {
    this.#current?.abort();
    this.#current = undefined;
    this.element.hidden = true;
  }

  retry() {
    this.#again();
  }

  /**
   * Stops the run before it. A stopped run's requests fail, so its answers never reach the page.
   * @param {string} label
   * @param {(signal: AbortSignal) => Promise<void>} work
   */
  async run(label, work, delayMs = 0) {
    this.cancel();
    this.#again = () => this.run(label, work);
    const run = (this.#current = new AbortController());
    const started = performance.now();
    const clock = setInterval(() => {
      if (this.#current === run) {
        this.#label.textContent = `${label}… ${Math.round((performance.now() - started) / 1000)} s`;
        this.element.hidden = false;
      }
    }, SHOW_AFTER_MS);
    let failure;
    try {
      await new Promise((resolve) => setTimeout(resolve, delayMs));
      run.signal.throwIfAborted();
      await work(run.signal);
    } catch (error) {
      failure = error;
    }
    clearInterval(clock);
    if (this.#current === run) {
      this.cancel();
      this.#onError(failure);
    }
  }
}

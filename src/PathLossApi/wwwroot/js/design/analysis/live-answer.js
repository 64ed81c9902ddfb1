import { Task } from "../../ui/task.js";

/**
 * The answer to a question that keeps changing. The same question is not asked twice running, and the last answer
 * is kept, marked stale, until the next one comes.
 * @template Value
 */
export class LiveAnswer {
  /** @type {Value | undefined} */
  value;
  /** @type {unknown} */
  error;
  #question = "";
  #label;

  /**
   * @param {string} label
   * @param {() => void} onChange
   */
  constructor(label, onChange) {
    this.#label = label;
    this.task = new Task((error) => {
      this.error = error;
      onChange();
    });
  }

  get isStale() {
    return this.task.isRunning || Boolean(this.error);
  }

  /**
   * @param {unknown} question All that the answer depends on.
   * @param {(signal: AbortSignal) => Promise<Value>} find
   */
  ask(question, find, delayMs = 0) {
    const text = JSON.stringify(question);
    if (text !== this.#question) {
      this.#question = text;
      this.error = undefined;
      const work = async (/** @type {AbortSignal} */ signal) => {
        const value = await find(signal);
        signal.throwIfAborted();
        this.value = value;
      };
      this.task.run(this.#label, work, delayMs);
    }
  }

  clear() {
    this.task.cancel();
    this.#question = "";
    this.value = undefined;
    this.error = undefined;
  }
}

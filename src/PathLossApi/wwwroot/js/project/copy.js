/**
 * A deep copy of plain data. Unlike structuredClone it shares strings and files, so that a step of the history
 * holds no second copy of a drawing.
 * @template T
 * @param {T} value
 * @returns {T}
 */
export function copyOf(value) {
  if (Array.isArray(value)) {
    return /** @type {T} */ (value.map(copyOf));
  }
  if (value && Object.getPrototypeOf(value) === Object.prototype) {
    return /** @type {T} */ (Object.fromEntries(Object.entries(value).map(([key, one]) => [key, copyOf(one)])));
  }
  return value;
}

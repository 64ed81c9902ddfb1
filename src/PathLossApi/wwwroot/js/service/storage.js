// IndexedDB holds files and large plans, which localStorage cannot. Where it is barred, the page works and forgets.

const STORE = "state";

/** @type {Promise<IDBDatabase | undefined>} */
const database = new Promise((resolve) => {
  const opening = indexedDB.open(`pathloss ${new URL(".", document.baseURI).pathname}`);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  opening.onsuccess = () => resolve(opening.result);
  opening.onerror = () => resolve(undefined);
}).catch(() => undefined);

/**
 * @template T
 * @param {string} key
 * @param {T} fallback
 * @returns {Promise<T>}
 */
export async function load(key, fallback) {
  const reading = (await database)?.transaction(STORE).objectStore(STORE).get(key);
  if (!reading) {
    return fallback;
  }
  return new Promise((resolve) => {
    reading.onsuccess = () => resolve(reading.result ?? fallback);
    reading.onerror = () => resolve(fallback);
  });
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export async function save(key, value) {
  const writing = (await database)?.transaction(STORE, "readwrite");
  writing?.objectStore(STORE).put(value, key);
  writing?.commit();
}

import { calibrateView } from "./calibrate/view.js";
import { linkView } from "./link/view.js";
import { planView } from "./plan/view.js";
import { loadCatalogue } from "./service/catalogue.js";
import { load, save } from "./service/storage.js";
import { byId } from "./ui/dom.js";

/** @typedef {(root: HTMLElement, catalogue: import("./service/catalogue.js").Catalogue) => Promise<() => void>} View */

/** Each view builds itself once, and gives back what to do whenever it is shown. @type {Map<string, View>} */
const views = new Map([
  ["link", linkView],
  ["plan", planView],
  ["calibrate", calibrateView],
]);

/** @type {Map<string, Promise<() => void>>} */
const started = new Map();

/** @param {import("./service/catalogue.js").Catalogue} catalogue */
async function show(catalogue) {
  const wanted = location.hash.slice(1);
  const current = views.has(wanted) ? wanted : "link";
  for (const [name, start] of views) {
    const root = byId(`${name}-view`);
    root.hidden = name !== current;
    document.querySelector(`nav a[href="#${name}"]`)?.setAttribute("aria-current", root.hidden ? "false" : "page");
    if (!root.hidden && !started.has(name)) {
      started.set(name, start(root, catalogue));
    }
  }
  (await started.get(current))?.();
}

async function setUpTheme() {
  const { dataset } = document.documentElement;
  dataset.theme = await load("theme", "");
  byId("theme").addEventListener("click", () => {
    const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    dataset.theme = isDark ? "light" : "dark";
    save("theme", dataset.theme);
    dispatchEvent(new Event("themechange"));
  });
}

try {
  await setUpTheme();
  const catalogue = await loadCatalogue();
  addEventListener("hashchange", () => show(catalogue));
  await show(catalogue);
} catch (error) {
  byId("failure").textContent = `The page could not start. ${error instanceof Error ? error.message : ""}`;
}

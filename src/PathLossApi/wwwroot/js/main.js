import { calibrateView } from "./calibrate/view.js";
import { designView } from "./design/view.js";
import { linkView } from "./link/view.js";
import { loadCatalogue } from "./service/catalogue.js";
import { byId } from "./ui/dom.js";
import { errorPanel } from "./ui/errors.js";
import { setUpTheme } from "./ui/theme.js";

/** @typedef {(root: HTMLElement, catalogue: import("./service/catalogue.js").Catalogue) => Promise<() => void>} View */

/** Each view builds itself once, and gives back what to do whenever it is shown. @type {Map<string, View>} */
const views = new Map([
  ["plan", designView],
  ["link", linkView],
  ["calibrate", calibrateView],
]);

/** @type {Map<string, Promise<() => void>>} */
const started = new Map();

/** @param {import("./service/catalogue.js").Catalogue} catalogue */
async function show(catalogue) {
  const wanted = location.hash.slice(1);
  const current = views.has(wanted) ? wanted : "plan";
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

const failure = errorPanel(document.body, () => location.reload());
document.querySelector("main")?.prepend(failure.element);
try {
  await setUpTheme(byId("theme"));
  const catalogue = await loadCatalogue();
  addEventListener("hashchange", () => {
    scrollTo(0, 0);
    show(catalogue).catch(failure.show);
  });
  await show(catalogue);
} catch (error) {
  failure.show(error);
}

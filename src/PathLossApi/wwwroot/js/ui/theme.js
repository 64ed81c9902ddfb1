import { load, save } from "../service/storage.js";

/**
 * The page follows the system's theme until this button is pressed.
 * @param {HTMLElement} control
 */
export async function setUpTheme(control) {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const announce = () => dispatchEvent(new Event("themechange"));
  dataset.theme = await load("theme", "");
  system.addEventListener("change", announce);
  control.addEventListener("click", () => {
    const isDark = dataset.theme ? dataset.theme === "dark" : system.matches;
    dataset.theme = isDark ? "light" : "dark";
    save("theme", dataset.theme);
    announce();
  });
}

import { toCurl } from "../service/api.js";
import { box, button, el, fill, fold } from "./dom.js";
import { download } from "./files.js";

/** A fold that shows a view's request as a curl command. */
export function curlPanel() {
  const content = box("stack");
  const element = fold("Show as curl", content);
  element.className = "curl";

  /** @type {import("../service/api.js").Call | undefined} */
  let shown;
  const render = () => {
    if (!shown || !element.open) {
      return;
    }
    const { command, bodyFile } = toCurl(shown);
    const copy = button("Copy", async () => {
      const writing = navigator.clipboard.writeText(command);
      copy.textContent = await writing.then(() => "Copied").catch(() => "The browser would not copy it");
    });
    const save = bodyFile ? button("Download request.json", () => download("request.json", bodyFile)) : undefined;

    // Browsers offer no clipboard over plain HTTP.
    fill(content, el("pre", { tabIndex: 0 }, command), box("row", isSecureContext && copy, save));
  };
  element.addEventListener("toggle", render);
  return {
    element,
    show(/** @type {import("../service/api.js").Call} */ call) {
      shown = call;
      render();
    },
  };
}

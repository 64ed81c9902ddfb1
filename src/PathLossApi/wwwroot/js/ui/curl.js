import { toCurl } from "../service/api.js";
import { box, button, el, fill } from "./dom.js";
import { download } from "./files.js";

/** A fold that shows a view's request as a curl command. */
export function curlPanel() {
  const content = box("");
  const element = el("details", {}, el("summary", {}, "Show as curl"), content);

  /** @type {import("../service/api.js").Call | undefined} */
  let shown;
  const render = () => {
    if (shown && element.open) {
      const { command, bodyFile } = toCurl(shown);
      const save = bodyFile ? button("Download request.json", () => download("request.json", bodyFile)) : undefined;
      fill(content, el("pre", { tabIndex: 0 }, command), save);
    }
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

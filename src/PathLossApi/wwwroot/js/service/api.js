import { askForKey } from "../ui/key-dialog.js";

/**
 * @typedef {object} Call
 * @property {string} route Relative to the page, so that it works under a path prefix.
 * @property {object} [body] JSON; or, with a file, its options.
 * @property {File} [file]
 * @property {string} [accept]
 */

const KEY_ITEM = "pathloss-key";
const MAX_CURL_BODY = 20_000;

/** A refusal by the service. */
export class Problem extends Error {
  /** @param {{detail?: string, errors?: Record<string, string[]>, columns?: import("./types.js").Column[]}} body */
  constructor(body) {
    super(body.detail ?? "The service gave no answer.");
    this.errors = body.errors ?? {};
    this.columns = body.columns;
  }
}

/** Three parts with dots between them are a bearer token; anything else is an API key. */
function credential() {
  const key = sessionStorage.getItem(KEY_ITEM);
  if (!key) {
    return undefined;
  }
  return key.split(".").length === 3 ? ["Authorization", `Bearer ${key}`] : ["X-Api-Key", key];
}

/** @param {Call} call */
function bodyOf({ body, file }) {
  if (!file) {
    return body && JSON.stringify(body);
  }
  const form = new FormData();
  form.append("options", JSON.stringify(body ?? {}));
  form.append("file", file);
  return form;
}

/**
 * @param {Call} call
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} JSON, or a Blob where the call accepts another kind.
 */
export async function send(call, signal) {
  const headers = new Headers({ Accept: call.accept ?? "application/json" });
  const [name, value] = credential() ?? [];
  if (name && value) {
    headers.set(name, value);
  }
  const body = bodyOf(call);
  if (typeof body === "string") {
    headers.set("Content-Type", "application/json");
  }
  const response = await fetch(call.route, { method: body ? "POST" : "GET", headers, body, signal }).catch((cause) => {
    throw new Error("The service cannot be reached.", { cause });
  });
  if (response.status === 401) {
    // Another request may have been given a new key while this one was on its way.
    if (credential()?.[1] === value) {
      sessionStorage.setItem(KEY_ITEM, await askForKey(Boolean(name)));
    }
    return send(call, signal);
  }
  if (!response.ok) {
    throw new Problem(await response.json().catch(() => ({ detail: `The service answered ${response.status}.` })));
  }
  return call.accept ? response.blob() : response.json();
}

/**
 * The call as a shell command. The key is never shown, and a long body is left to a file.
 * @param {Call} call
 */
export function toCurl(call) {
  const quote = (/** @type {string} */ text) => `'${text.replaceAll("'", "'\\''")}'`;
  const json = JSON.stringify(call.body ?? {});
  const bodyFile = !call.file && json.length > MAX_CURL_BODY ? json : undefined;
  const [keyHeader] = credential() ?? [];
  const lines = [
    `curl ${quote(new URL(call.route, document.baseURI).href)}`,
    keyHeader && `-H "${keyHeader}: ${keyHeader === "Authorization" ? "Bearer " : ""}$PATHLOSS_KEY"`,
    call.file
      ? `-F ${quote(`file=@"${call.file.name.replace(/["\\]/g, "\\$&")}"`)} --form-string ${quote(`options=${json}`)}`
      : `--json ${bodyFile ? "@request.json" : quote(json)}`,
  ];
  return { command: lines.filter(Boolean).join(" \\\n  "), bodyFile };
}

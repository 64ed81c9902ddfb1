// Makes every call with curl and with both generated clients, and compares the answers.
// Usage, in the folder that holds openapi.json and the clients: node compare.js BASE_URL
import { deepStrictEqual, equal, ok } from "node:assert";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { listCalls } from "./calls.js";

const url = process.argv[2];
const document = JSON.parse(readFileSync("openapi.json", "utf8"));
const calls = listCalls(document);
writeFileSync("calls.json", JSON.stringify(calls));

execFileSync("dotnet", ["run", "UseClient.cs", "--", url], { stdio: "inherit" });
const { send } = await import(resolve("use-client.js"));
for (const [index, call] of calls.entries()) {
  const { type, bytes } = curl(call);
  const answers = { "C#": readFileSync(`${index}.csharp`), TypeScript: Buffer.from(await send(url, call)) };
  for (const [language, answer] of Object.entries(answers)) {
    try {
      compare(answer, bytes, type);
    } catch (difference) {
      console.error(`${language} differs from curl on ${call.url}`);
      throw difference;
    }
  }
}
console.log(`${calls.length} calls gave the same answers in curl, C# and TypeScript.`);

function curl(call) {
  const { body, options } = call.arguments;
  const form = ["--form", "file=@-", "--form-string", `options=${JSON.stringify(options)}`];
  const sent = call.file ? form : body ? ["--data-binary", "@-"] : [];
  const settings = ["--silent", "--show-error", "--fail", "--output", "answer", "--write-out", "%{content_type}"];
  const type = execFileSync("curl", [...settings, ...sent, url + call.url], {
    input: call.file ?? JSON.stringify(body),
  });
  return { type: type.toString(), bytes: readFileSync("answer") };
}

function compare(answer, expected, type) {
  if (type.includes("json")) {
    deepStrictEqual(withoutNulls(answer), withoutNulls(expected));
  } else if (/pdf|zip|svg/.test(type)) {
    // These hold a date or running numbers.
    equal(answer.toString("latin1", 0, 4), expected.toString("latin1", 0, 4));
    ok(Math.abs(answer.length / expected.length - 1) < 0.01, "The files differ in length.");
  } else {
    ok(answer.equals(expected), "The files differ.");
  }
}

/** A client may write an absent member as null, or a null one not at all. */
function withoutNulls(bytes) {
  return JSON.parse(bytes, (_, value) => value ?? undefined);
}

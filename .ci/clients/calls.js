// Turns the examples of an OpenAPI document into calls. A member that only repeats its default is left out, since
// that is where a generated client can differ from curl.

const FORM = "multipart/form-data";
const JSON_TYPE = "application/json";

/** A map of errors or of learned loss needs a survey with positions, and a plan. */
const SURVEY_ON_PLAN = {
  file: `x,y,path_loss_db\n${[2, 4, 6, 8].map((x) => `${x},3,${45 + 4 * x}`).join("\n")}`,
  options: {
    frequencyMhz: 2437,
    txX: 1,
    txY: 1,
    plan: { floors: [{ walls: [{ from: [5, 0], to: [5, 7], material: "brick" }] }] },
  },
};
const OWN_UPLOADS = { CalibrateAsFile: [SURVEY_ON_PLAN], EvaluateAsFile: [SURVEY_ON_PLAN] };

/** At least one call for each operation, and one for each of its formats. */
export function listCalls(document) {
  return Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.values(methods).flatMap((operation) => {
      const calls = bodies(document, operation).flatMap((body, index) =>
        parameters(document, operation, index === 0).map((values) => ({
          operationId: operation.operationId,
          url: address(path, values),
          file: body.file,
          types: body.types ?? {},
          arguments: { ...values, body: body.json, options: body.options },
        })),
      );
      if (calls.length === 0) {
        throw new Error(`${path} has no example.`);
      }
      return calls;
    }),
  );
}

function bodies(document, { operationId, requestBody }) {
  const content = requestBody?.content;
  if (!content) {
    return [{}];
  }
  if (content[FORM]) {
    const types = { options: nameOf(content[FORM].schema.properties.options) };
    const files = Object.keys(content).flatMap((type) => (type.endsWith("/json") ? [] : examples(content[type])));
    const uploads = OWN_UPLOADS[operationId] ?? files.map((file) => ({ file, options: {} }));
    return uploads.map((upload) => ({ ...upload, types }));
  }
  const { schema } = content[JSON_TYPE];
  return examples(content[JSON_TYPE]).map((json) => ({
    json: withoutDefaults(document, schema, json),
    types: { body: nameOf(schema) },
  }));
}

/** The required parameters; with `everyFormat`, once for each kind of file. */
function parameters(document, operation, everyFormat) {
  const all = operation.parameters ?? [];
  const choices = (parameter) => resolve(document, parameter.schema).enum ?? examples(parameter);
  const required = Object.fromEntries(all.filter((one) => one.required).map((one) => [one.name, choices(one)[0]]));
  const format = all.find((one) => one.name === "format");
  const givesFiles = !nameOf(operation.responses["200"].content[JSON_TYPE]?.schema ?? {});
  return format && givesFiles && everyFormat
    ? choices(format).map((name) => ({ ...required, format: name }))
    : [required];
}

function address(path, values) {
  const query = Object.entries(values).filter(([name]) => !path.includes(`{${name}}`));
  return `${path.replace(/{(\w+)}/g, (_, name) => values[name])}?${new URLSearchParams(query)}`;
}

function withoutDefaults(document, reference, value) {
  const schema = resolve(document, reference);
  if (Array.isArray(value)) {
    return value.map((item) => withoutDefaults(document, schema.items, item));
  }
  if (!schema.properties || value === null) {
    return value;
  }
  const kept = Object.entries(value).filter(([name, member]) => schema.properties[name]?.default !== member);
  return Object.fromEntries(
    kept.map(([name, member]) => [name, withoutDefaults(document, schema.properties[name] ?? {}, member)]),
  );
}

const examples = (owner) => Object.values(owner.examples ?? {}).map((example) => example.value);

const nameOf = (schema) => (schema.allOf?.[0] ?? schema).$ref?.split("/").at(-1);

const resolve = (document, schema) => document.components.schemas[nameOf(schema)] ?? schema;

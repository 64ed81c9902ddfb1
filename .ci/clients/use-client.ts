// Makes one call through the generated client. That this file compiles also checks the generated types.
import * as api from "./client";

interface Call {
  operationId: string;
  arguments: Record<string, unknown>;
  types: Record<string, string>;
  file?: string;
}

export async function send(url: string, call: Call): Promise<Uint8Array> {
  const client = new api.Client(url, { fetch });
  const method = Reflect.get(client, call.operationId[0].toLowerCase() + call.operationId.slice(1));
  const names = String(method).split(/[()]/)[1].split(", ");
  const answer = await method.apply(
    client,
    names.map((name) => argument(call, name)),
  );
  const blob = answer.data instanceof Blob ? answer.data : new Blob([JSON.stringify(answer)]);
  return new Uint8Array(await blob.arrayBuffer());
}

function argument(call: Call, name: string): unknown {
  const value = call.arguments[name];
  if (name === "file") {
    return { data: new Blob([call.file ?? ""]), fileName: "file" };
  }
  return value !== undefined && name in call.types ? Reflect.get(api, call.types[name]).fromJS(value) : value;
}

export const lossDb = (prediction: api.LossPrediction): number => prediction.pathLossDb;

export const layer = api.MapLayer.ReceivedDbm;

// @ts-expect-error A link is required.
export const withoutLink: api.IPredictionRequest = { link: null };

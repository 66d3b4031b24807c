import type { Diagnostic, DiagnosticCode, JsonObject, SchemaNode } from "@jtdkit/core";
import { loss } from "../../conversion.js";
import type { RoundTripNote } from "../note.js";

/** A version of JSON Schema that can be written. */
export type Draft = "2020-12" | "draft-07";

export const drafts: readonly [Draft, Draft] = ["2020-12", "draft-07"];

/** `exact` keeps JTD's verdicts. `structured-output` keeps to what language models take. */
export type JsonSchemaProfile = "exact" | "structured-output";

export const profiles: readonly [JsonSchemaProfile, JsonSchemaProfile] = [
  "exact",
  "structured-output",
];

/** The state of one export. */
export interface JsonSchemaExport {
  readonly draft: Draft;
  readonly refTo: (definition: string) => JsonObject;
  readonly refToTimestamp: () => JsonObject;
  readonly losses: Diagnostic[];
}

/** The keywords that decide a node's verdicts, before null and annotations join them. */
export interface Assertions {
  readonly keywords: JsonObject;
  readonly note?: RoundTripNote;
}

export function reportCheckLoss(
  { losses }: JsonSchemaExport,
  node: SchemaNode,
  check: string,
  code: DiagnosticCode,
  message: string,
): void {
  const holder = node.metadata["x:checks"] === undefined ? "" : "/metadata";
  losses.push(loss(code, message, { pointer: `${node.pointer}${holder}/x:checks/${check}` }));
}

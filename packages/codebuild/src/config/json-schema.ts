import { type Target, targets } from "@jtdkit/codegen";
import type { JsonObject } from "@jtdkit/core";
import { extensionKey, isRequired, type KeySpec, type KeySpecs, projectKeys } from "./keys.js";
import { languageKey, languagesOf, targetKeys } from "./target-keys.js";

/** The JSON Schema of `jtd-codebuild.json`, for editors. */
export function configSchema(): JsonObject {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "jtd-codebuild.json",
    ...objectSchema(projectKeys),
  };
}

function objectSchema(specs: KeySpecs): JsonObject {
  const entries = Object.entries(specs);
  return {
    type: "object",
    properties: Object.fromEntries(
      entries.map(([key, spec]) => [key, { description: spec.description, ...valueSchema(spec) }]),
    ),
    required: entries.filter(([, spec]) => isRequired(spec)).map(([key]) => key),
    additionalProperties: false,
  };
}

function valueSchema(spec: KeySpec): JsonObject {
  switch (spec.kind) {
    case "switch":
      return { type: "boolean" };
    case "choice":
      return { enum: spec.choices };
    case "text":
      return spec.isList ? valueSchema({ ...spec, kind: "paths" }) : { type: "string" };
    case "paths":
      return { anyOf: [{ type: "array", items: { type: "string" } }, { type: "string" }] };
    case "extensions":
      return { type: "array", items: valueSchema(extensionKey) };
    case "targets":
      return {
        type: "array",
        items: {
          type: "object",
          properties: { language: valueSchema(languageKey) },
          required: ["language"],
          allOf: targets.map(targetRule),
        },
      };
  }
}

function targetRule(target: Target): JsonObject {
  return {
    if: { properties: { language: { enum: languagesOf(target) } }, required: ["language"] },
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    then: objectSchema(targetKeys(target)),
  };
}

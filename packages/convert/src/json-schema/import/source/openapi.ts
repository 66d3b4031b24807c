import { failure, isJsonObject } from "@jtdkit/core";
import { type JsonSchemaImport, reportLoss } from "../importing.js";
import {
  apiVersionOf,
  childNodes,
  nodeAt,
  type SourceNode,
  selfAndAncestors,
} from "./source-nodes.js";

/** The named schemas of an OpenAPI document, unless the pointer picks a single one. */
export function componentsOf(file: SourceNode, root: SourceNode): SourceNode[] | undefined {
  const schemas = nodeAt(file, "components", "schemas");
  if (!selfAndAncestors(schemas).includes(root)) return undefined;
  if (schemas.value !== undefined) return childNodes(schemas);
  if (apiVersionOf(file.file) === undefined) return undefined;
  const definitions = childNodes(nodeAt(file, "definitions"));
  if (definitions.length > 0) return definitions;
  const message =
    "Expected schemas under /components/schemas, found none. Pass --pointer to pick one from elsewhere.";
  throw failure("schema-not-object", message, { location: file.file.document.locate?.("") });
}

/** Reports, once, the schemas that parameters, requests and responses spell out in place. */
export function reportUnnamedSchemas(importing: JsonSchemaImport, file: SourceNode): void {
  const unnamed: SourceNode[] = [];
  const pending = [file];
  for (const place of pending) {
    if (place.key === "schema" && isJsonObject(place.value)) {
      if (!("$ref" in place.value)) unnamed.push(place);
    } else if (!/^(schemas|definitions|examples?|x-.*)$/.test(place.key)) {
      for (const child of childNodes(place)) pending.push(child);
    }
  }
  const [first, ...others] = unnamed;
  if (!first) return;
  const more = others.length > 0 ? `, and ${others.length} more` : "";
  const message = `Left out this schema${more}: only named schemas are imported. Pass --pointer to pick one.`;
  reportLoss(importing, first, "unnamed-schema-dropped", message);
}

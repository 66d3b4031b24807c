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
  return childNodes(nodeAt(file, "definitions"));
}

export function noSchemas({ file }: SourceNode): Error {
  const message =
    "Expected schemas under /components/schemas, found none. Pass --paths for the bodies of the operations, or --pointer to pick one schema.";
  return failure("schema-not-object", message, { location: file.document.locate?.("") });
}

const methods = "get put post delete options head patch trace query".split(" ");

/** The request and response bodies that are written in place, each with a name for it. */
export function bodiesOf(
  targets: ReadonlyMap<SourceNode, SourceNode>,
  file: SourceNode,
): Map<SourceNode, string> {
  const bodies = new Map<SourceNode, string>();
  const follow = (place: SourceNode): SourceNode => targets.get(place) ?? place;
  const add = (holder: SourceNode, ...words: string[]): void => {
    const schema = schemaOfBody(follow(holder));
    if (isJsonObject(schema?.value) && !("$ref" in schema.value) && !bodies.has(schema))
      bodies.set(schema, pascalCase(words));
  };
  const shared = { requestBodies: "request", responses: "response" };
  for (const [key, role] of Object.entries(shared)) {
    for (const holder of [nodeAt(file, "components", key), nodeAt(file, key)].flatMap(childNodes))
      add(holder, holder.key.replace(new RegExp(`${role}(Body)?$`, "i"), ""), role);
  }
  for (const item of ["paths", "webhooks", "x-webhooks"].flatMap((key) =>
    childNodes(nodeAt(file, key)),
  )) {
    for (const method of methods) {
      const operation = follow(nodeAt(follow(item), method));
      const { value: id } = nodeAt(operation, "operationId");
      const name = typeof id === "string" ? id : `${method} ${item.key.replaceAll("{", "by ")}`;
      const parameters = childNodes(nodeAt(operation, "parameters")).map(follow);
      const body = parameters.find((parameter) => nodeAt(parameter, "in").value === "body");
      const request = body ?? nodeAt(operation, "requestBody");
      // Some documents list an empty form for every GET.
      const isEmpty =
        JSON.stringify(nodeAt(schemaOfBody(request) ?? request, "properties").value) === "{}";
      if (method !== "get" || !isEmpty) add(request, name, "request");
      const responses = childNodes(nodeAt(operation, "responses"));
      const usual = responses.find(({ key }) => key.startsWith("2"));
      for (const response of responses)
        add(response, name, response === usual ? "" : response.key, "response");
    }
  }
  return bodies;
}

/** The schema for JSON, or else for a form. Swagger has one schema for all media types. */
function schemaOfBody(holder: SourceNode): SourceNode | undefined {
  const contents = childNodes(nodeAt(holder, "content"));
  if (contents.length === 0) return nodeAt(holder, "schema");
  const [content] = [/^application\/json/, /json|\*\/\*/, /form/].flatMap((mediaType) =>
    contents.filter(({ key }) => mediaType.test(key)),
  );
  return content && nodeAt(content, "schema");
}

function pascalCase(texts: readonly string[]): string {
  const words = texts.flatMap((text) => text.split(/[^\p{L}\p{N}]+/u));
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** Reports, once, the schemas that are spelled out in place and were not imported. */
export function reportUnnamedSchemas(
  importing: JsonSchemaImport,
  file: SourceNode,
  hasBodies: boolean,
): void {
  const unnamed: SourceNode[] = [];
  const pending = [file];
  for (const place of pending) {
    if (place.key === "schema" && isJsonObject(place.value)) {
      if (!("$ref" in place.value) && !importing.expressions.has(place)) unnamed.push(place);
    } else if (!/^(schemas|definitions|examples?|x-.*)$/.test(place.key)) {
      for (const child of childNodes(place)) pending.push(child);
    }
  }
  const [first, ...others] = unnamed;
  if (!first) return;
  const more = others.length > 0 ? `, and ${others.length} more` : "";
  const cause = hasBodies
    ? "parameters, headers and bodies of other media types are not imported. Pass --pointer to pick one"
    : "only named schemas are imported. Pass --paths for the bodies, or --pointer to pick one";
  const message = `Left out this schema${more}: ${cause}.`;
  reportLoss(importing, first, "unnamed-schema-dropped", message);
}

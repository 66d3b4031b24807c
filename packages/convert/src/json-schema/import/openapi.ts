import { failure, isJsonObject } from "@jtdkit/core";
import { type Importing, lose } from "./importing.js";
import { apiVersionOf, inside, outwardsFrom, type Place, placesIn } from "./places.js";

/** The named schemas of an OpenAPI document, unless the pointer picks a single one. */
export function componentsOf(file: Place, root: Place): Place[] | undefined {
  const schemas = inside(file, "components", "schemas");
  if (!outwardsFrom(schemas).includes(root)) return undefined;
  if (schemas.value !== undefined) return placesIn(schemas);
  if (apiVersionOf(file.file) === undefined) return undefined;
  const definitions = placesIn(inside(file, "definitions"));
  if (definitions.length > 0) return definitions;
  const message =
    "Expected schemas under /components/schemas, found none. Pass --pointer to pick one from elsewhere.";
  throw failure("schema-not-object", message, { location: file.file.document.locate?.("") });
}

/** Reports, once, the schemas that parameters, requests and responses spell out in place. */
export function loseUnnamedSchemas(importing: Importing, file: Place): void {
  const unnamed: Place[] = [];
  const pending = [file];
  for (const place of pending) {
    if (place.key === "schema" && isJsonObject(place.value)) {
      if (!("$ref" in place.value)) unnamed.push(place);
    } else if (!/^(schemas|definitions|examples?|x-.*)$/.test(place.key)) {
      for (const child of placesIn(place)) pending.push(child);
    }
  }
  const [first, ...others] = unnamed;
  if (!first) return;
  const more = others.length > 0 ? `, and ${others.length} more` : "";
  const message = `Left out this schema${more}: only named schemas are imported. Pass --pointer to pick one.`;
  lose(importing, first, "unnamed-schema-dropped", message);
}

import { jsonKinds } from "@jtdkit/core";
import { type JsonSchemaImport, reportLoss } from "./importing.js";
import type { Alternative } from "./model.js";

/**
 * OpenAPI's own tools read `properties` as an object and `items` as an array, so its authors often
 * leave `type` out. Under the extension `union`, whose aim is to keep types, so does the import.
 */
export function withImpliedType(
  importing: JsonSchemaImport,
  alternative: Alternative,
): Alternative {
  const isOn = importing.isApi && importing.extensions.includes("union");
  if (!isOn || alternative.kinds.length < jsonKinds.length) return alternative;
  const [objectAtom, arrayAtom] = ["properties", "items"].map((keyword) =>
    alternative.atoms.find(({ keywords }) => keyword in keywords),
  );
  const atom = objectAtom ?? arrayAtom;
  if (!atom || (objectAtom && arrayAtom)) return alternative;
  const kind = objectAtom ? "object" : "array";
  const message = `Read as an ${kind}, and so refuses the other kinds of value that a schema without "type" lets pass.`;
  reportLoss(importing, atom.place, "type-assumed", message);
  return { ...alternative, kinds: [kind] };
}

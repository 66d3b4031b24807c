import {
  describeValue,
  didYouMean,
  failure,
  inSourceOrder,
  isJsonObject,
  type ParseOptions,
  parsePointer,
  quote,
  requireExtensions,
  type Schema,
} from "@jtdkit/core";
import { type Conversion, type Document, requireChoice } from "../../conversion.js";
import { assemble } from "./assemble.js";
import { type Assumption, assumptions, type Importing } from "./importing.js";
import { loseAnnotations } from "./lost-annotations.js";
import { componentsOf, loseUnnamedSchemas } from "./openapi.js";
import { inside, outwardsFrom, type Place, placesIn, pointerOf, rootPlace } from "./places.js";
import { type ReadFile, resolveReferences } from "./references.js";

export interface FromJsonSchemaOptions extends ParseOptions {
  /** A JSON Pointer to the schema, where it is part of a larger file. */
  readonly pointer?: string;
  readonly assume?: readonly Assumption[];
  /** Serves refs to other files. Without it, they are reported as unresolved. */
  readonly readFile?: ReadFile;
}

/** JTD that accepts all that a JSON Schema does. Throws a `DiagnosticError` where there is no schema. */
export function fromJsonSchema(
  schema: unknown,
  options: FromJsonSchemaOptions = {},
): Promise<Conversion> {
  return fromJsonSchemaDocument({ value: schema }, options);
}

/** As `fromJsonSchema`, with lines and columns in the losses if the document can locate them. */
export async function fromJsonSchemaDocument(
  document: Document,
  options: FromJsonSchemaOptions = {},
): Promise<Conversion> {
  const assume = (options.assume ?? []).map((name) => requireChoice("assume", name, assumptions));
  const extensions = requireExtensions(options.extensions);
  const file = rootPlace({ document, path: "" }, "local://0/", 2020);
  const root = pick(file, options.pointer ?? "");
  const targets = await resolveReferences(file, options.readFile);
  const importing: Importing = {
    assume,
    extensions,
    targets,
    referenced: new Set([...new Set(targets.values())].flatMap(outwardsFrom)),
    expressions: new Map(),
    alternatives: new Map(),
    cyclic: new Set(),
    carried: new Map(),
    losses: new Map(),
  };
  const components = componentsOf(file, root);
  const schema = components
    ? assemble(importing, undefined, components)
    : assemble(
        importing,
        root,
        ["$defs", "definitions"].flatMap((key) => placesIn(inside(root, key))),
      );
  if (components && root === file) loseUnnamedSchemas(importing, file);
  loseAnnotations(importing);
  return { schema: schema as Schema, losses: [...importing.losses.values()].sort(inSourceOrder) };
}

function pick(file: Place, pointer: string): Place {
  const keys = parsePointer(pointer.replace(/^#/, ""));
  if (!keys)
    throw failure(
      "option-invalid",
      `Expected a JSON Pointer, such as /config, found ${quote(pointer)}.`,
    );
  const place = inside(file, ...keys);
  if (!isJsonObject(place.value) && typeof place.value !== "boolean") {
    const missing = outwardsFrom(place).findLast(({ value }) => value === undefined);
    const hint =
      missing?.parent &&
      didYouMean(
        missing.key,
        placesIn(missing.parent).map(({ key }) => key),
      );
    const message = `Expected a JSON Schema, found ${missing ? "nothing" : describeValue(place.value)}.${hint ?? ""}`;
    const at = pointerOf(place);
    throw failure("schema-not-object", message, {
      pointer: at,
      location: file.file.document.locate?.(at),
    });
  }
  // Inside a file that is no schema itself, `#` means the part that is one.
  place.isResource ||= !/^(\$defs|definitions|components|properties|items)$/.test(keys[0] ?? "");
  return place;
}

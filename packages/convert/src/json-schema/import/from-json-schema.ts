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
import { type Assumption, assumptions, type JsonSchemaImport } from "./importing.js";
import { reportLostAnnotations } from "./lost-annotations.js";
import { reportOverlappingObjects } from "./overlaps.js";
import { componentsOf, reportUnnamedSchemas } from "./source/openapi.js";
import { type ReadFile, resolveReferences } from "./source/references.js";
import {
  childNodes,
  nodeAt,
  pointerOf,
  rootNodeOf,
  type SourceNode,
  selfAndAncestors,
} from "./source/source-nodes.js";

/** Where the schema is, how to read the files that it refers to, and what to assume. */
export interface FromJsonSchemaOptions extends ParseOptions {
  /** A JSON Pointer to the schema, where it is part of a larger file. */
  readonly pointer?: string;
  readonly assume?: readonly Assumption[];
  /** Serves refs to other files. Without it, they are reported as unresolved. */
  readonly readFile?: ReadFile;
}

/**
 * Converts a JSON Schema into JTD that accepts everything the source accepts. `losses` says where
 * it accepts more. Throws a `DiagnosticError` if the value is not a schema.
 *
 * @example
 * const { schema, losses } = await fromJsonSchema({ type: "array", items: { type: "string" } });
 * // schema is { elements: { type: "string" } }, and losses is empty.
 */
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
  const file = rootNodeOf({ document, path: "" }, "local://0/", 2020);
  const root = pick(file, options.pointer ?? "");
  const targets = await resolveReferences(file, options.readFile);
  const importing: JsonSchemaImport = {
    assume,
    extensions,
    targets,
    referenced: new Set([...new Set(targets.values())].flatMap(selfAndAncestors)),
    expressions: new Map(),
    alternatives: new Map(),
    cyclic: new Set(),
    exclusiveBranches: new Map(),
    carried: new Map(),
    losses: new Map(),
  };
  const components = componentsOf(file, root);
  const schema = components
    ? assemble(importing, undefined, components)
    : assemble(
        importing,
        root,
        ["$defs", "definitions"].flatMap((key) => childNodes(nodeAt(root, key))),
      );
  if (components && root === file) reportUnnamedSchemas(importing, file);
  if (extensions.includes("union")) reportOverlappingObjects(importing);
  reportLostAnnotations(importing);
  return { schema: schema as Schema, losses: [...importing.losses.values()].sort(inSourceOrder) };
}

function pick(file: SourceNode, pointer: string): SourceNode {
  const keys = parsePointer(pointer.replace(/^#/, ""));
  if (!keys)
    throw failure(
      "option-invalid",
      `Expected a JSON Pointer, such as /config, found ${quote(pointer)}.`,
    );
  const place = nodeAt(file, ...keys);
  if (!isJsonObject(place.value) && typeof place.value !== "boolean") {
    const missing = selfAndAncestors(place).findLast(({ value }) => value === undefined);
    const hint =
      missing?.parent &&
      didYouMean(
        missing.key,
        childNodes(missing.parent).map(({ key }) => key),
      );
    const message = `Expected a JSON Schema, found ${missing ? "nothing" : describeValue(place.value)}.${hint ?? ""}`;
    const at = pointerOf(place);
    throw failure("schema-not-object", message, {
      pointer: at,
      location: file.file.document.locate?.(at),
    });
  }
  // If the file as a whole is not a schema, `#` refers to the schema that was picked from it.
  place.isResource ||= !/^(\$defs|definitions|components|properties|items)$/.test(keys[0] ?? "");
  return place;
}

import {
  describeValue,
  didYouMean,
  failure,
  inSourceOrder,
  isJsonObject,
  type JsonObject,
  type ParseOptions,
  parsePointer,
  quote,
  requireExtensions,
  type Schema,
} from "@jtdkit/core";
import { type Conversion, type Document, requireChoice } from "../../conversion.js";
import { reportLostAnnotations } from "./annotations/lost-annotations.js";
import { assemble, type DeclaredSchema } from "./assemble.js";
import { forgetAppliedConditions } from "./conditions.js";
import { expressionAt } from "./expression.js";
import { type Assumption, assumptions, type JsonSchemaImport } from "./importing.js";
import { namesByKey } from "./naming/definition-names.js";
import { reportOverlappingObjects } from "./overlaps.js";
import { findSubtypes } from "./source/discriminators.js";
import { bodiesOf, componentsOf, noSchemas, reportUnnamedSchemas } from "./source/openapi.js";
import { type ReadFile, resolveReferences, sharedTargetsOf } from "./source/references.js";
import {
  apiVersionOf,
  childNodes,
  nodeAt,
  pointerOf,
  rootNodeOf,
  type SourceNode,
  selfAndAncestors,
} from "./source/source-nodes.js";
import { asserts } from "./written-form.js";

/** Where the schema is, how to read the files that it refers to, and what to assume. */
export interface FromJsonSchemaOptions extends ParseOptions {
  /** A JSON Pointer to the schema, where it is part of a larger file. */
  readonly pointer?: string;
  readonly assume?: readonly Assumption[];
  /** Also imports the request and response bodies that an OpenAPI document writes in place. */
  readonly paths?: boolean;
  /** Names types after titles and their own definitions, and enum members as the source does. */
  readonly sourceNames?: boolean;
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

/**
 * Converts several JSON Schema files into one JTD schema, with a definition for each file and for
 * each schema that it names. What they share is there once. `readFile` serves the paths too.
 *
 * @example
 * const { schema } = await fromJsonSchemaFiles(["order.json", "refund.json"], { readFile });
 * // schema.definitions has "order", "refund" and what they refer to.
 */
export async function fromJsonSchemaFiles(
  paths: readonly string[],
  options: Omit<FromJsonSchemaOptions, "pointer"> & { readonly readFile: ReadFile },
): Promise<Conversion> {
  const folder = rootNodeOf({ document: { value: {} }, path: "" }, "local://0/", 2020);
  const { targets, files } = await resolveReferences(folder, options.readFile, paths);
  const importing = startImport(options, targets, files);
  const documents = files.filter((file) => componentsOf(file, file));
  const schemas = files.filter((file) => !documents.includes(file)).map((file) => pick(file, ""));
  const declared = [
    ...schemas.filter((file) => asserts(expressionAt(importing, file))).map(byKeyOrFile),
    ...schemas.flatMap(definitionsOf).map(byKeyOrFile),
    ...documents.flatMap((file) => declaredByApi(importing, file, file, options) ?? []),
  ];
  const schema = assemble(importing, undefined, declared);
  for (const file of documents) reportUnnamedSchemas(importing, file, options.paths === true);
  return finishImport(importing, schema);
}

/** As `fromJsonSchema`, with lines and columns in the losses if the document can locate them. */
export async function fromJsonSchemaDocument(
  document: Document,
  options: FromJsonSchemaOptions = {},
): Promise<Conversion> {
  const file = rootNodeOf({ document, path: "" }, "local://0/", 2020);
  const root = pick(file, options.pointer ?? "");
  const { targets } = await resolveReferences(file, options.readFile);
  const importing = startImport(options, targets, [file]);
  const components = declaredByApi(importing, file, root, options);
  if (options.paths && !components) {
    const message = "Expected a whole OpenAPI document for --paths, found a single schema.";
    throw failure("option-invalid", message);
  }
  const schema = components
    ? assemble(importing, undefined, components)
    : assemble(importing, root, definitionsOf(root).map(byKey));
  if (components && root === file) reportUnnamedSchemas(importing, file, options.paths === true);
  return finishImport(importing, schema);
}

function startImport(
  options: FromJsonSchemaOptions,
  targets: ReadonlyMap<SourceNode, SourceNode>,
  files: readonly SourceNode[],
): JsonSchemaImport {
  return {
    assume: (options.assume ?? []).map((name) => requireChoice("assume", name, assumptions)),
    extensions: requireExtensions(options.extensions),
    sourceNames: options.sourceNames === true,
    isApi: files.some(({ file }) => apiVersionOf(file) !== undefined),
    targets,
    referenced: new Set([...new Set(targets.values())].flatMap(selfAndAncestors)),
    sharedTargets: sharedTargetsOf(targets),
    subtypes: findSubtypes(targets),
    expressions: new Map(),
    alternatives: new Map(),
    cyclic: new Set(),
    exclusiveBranches: new Map(),
    splits: new Map(),
    conditions: new Map(),
    variantOrigins: new Map(),
    carried: new Map(),
    losses: new Map(),
  };
}

function finishImport(importing: JsonSchemaImport, schema: JsonObject): Conversion {
  if (importing.extensions.includes("union")) reportOverlappingObjects(importing);
  forgetAppliedConditions(importing);
  reportLostAnnotations(importing);
  return { schema: schema as Schema, losses: [...importing.losses.values()].sort(inSourceOrder) };
}

function definitionsOf(root: SourceNode): SourceNode[] {
  return ["$defs", "definitions"].flatMap((key) => childNodes(nodeAt(root, key)));
}

function byKey(place: SourceNode): DeclaredSchema {
  return { place, names: [place.key] };
}

/** Two files may each have a schema of one name, and the second then takes its file's name too. */
function byKeyOrFile(place: SourceNode): DeclaredSchema {
  const [own, ...others] = namesByKey(place);
  return { place, names: [place.parent ? place.key : own, ...others] };
}

/** The schemas of an OpenAPI document that become definitions; `undefined` for any other source. */
function declaredByApi(
  { targets }: JsonSchemaImport,
  file: SourceNode,
  root: SourceNode,
  { paths }: FromJsonSchemaOptions,
): DeclaredSchema[] | undefined {
  const components = componentsOf(file, root)?.map(file.file.path ? byKeyOrFile : byKey);
  if (!components) return undefined;
  const bodies = Array.from(
    paths ? bodiesOf(targets, file) : [],
    ([place, name]): DeclaredSchema => ({ place, names: [name, `${name}Body`], isBody: true }),
  );
  const hasFolder = nodeAt(file, "components", "schemas").value !== undefined;
  if (components.length + bodies.length === 0 && !hasFolder) throw noSchemas(file);
  return [...components, ...bodies];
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

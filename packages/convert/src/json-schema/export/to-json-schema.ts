import {
  type Diagnostic,
  type DiscriminatorNode,
  enableChecks,
  formatPointer,
  isUnion,
  type JsonObject,
  ownMember,
  type ParsedSchema,
  type ParseOptions,
  requireSchema,
  type SchemaNode,
} from "@jtdkit/core";
import { type Conversion, requireChoice } from "../../conversion.js";
import { defined } from "../../defined.js";
import { createNamer } from "../../namer.js";
import { timestampSchema } from "../exact-text.js";
import { writeNote } from "../note.js";
import {
  type Assertions,
  type Draft,
  drafts,
  type JsonSchemaExport,
  type JsonSchemaProfile,
  profiles,
} from "./exporting.js";
import { objectKeywords } from "./objects.js";
import { scalarAssertions } from "./scalars.js";
import { toStructuredOutput } from "./structured-output.js";

/** Which version of JSON Schema to write. */
export interface ToJsonSchemaOptions {
  /** The default is 2020-12. */
  readonly draft?: Draft;
  /** The default is `exact`. With `structured-output`, the draft makes no difference. */
  readonly profile?: JsonSchemaProfile;
}

const dialects: Record<Draft, { readonly uri: string; readonly holder: string }> = {
  "2020-12": { uri: "https://json-schema.org/draft/2020-12/schema", holder: "$defs" },
  "draft-07": { uri: "http://json-schema.org/draft-07/schema#", holder: "definitions" },
};

/**
 * Converts JTD into a JSON Schema that accepts the same values, `x:checks` included. Throws a
 * `DiagnosticError` if the schema is invalid.
 *
 * @example
 * const { schema } = toJsonSchema({ elements: { type: "string" } }, { draft: "draft-07" });
 */
export function toJsonSchema(
  schema: unknown,
  options: ToJsonSchemaOptions & ParseOptions = {},
): Conversion<JsonObject> {
  return parsedToJsonSchema(requireSchema(schema, options), options);
}

/** As `toJsonSchema`, for a schema that is already parsed. */
export function parsedToJsonSchema(
  given: ParsedSchema,
  { draft = "2020-12", profile = "exact" }: ToJsonSchemaOptions = {},
): Conversion<JsonObject> {
  const { uri, holder } = dialects[requireChoice("draft", draft, drafts)];
  const losses: Diagnostic[] = [];
  const schema = enableChecks(given, (mistake) => losses.push(mistake));
  if (requireChoice("profile", profile, profiles) === "structured-output") {
    const strict = toStructuredOutput(schema);
    return { ...strict, losses: [...losses, ...strict.losses] };
  }
  const claim = createNamer();
  // A URI cannot hold a lone surrogate, and Ajv takes a definition named "$id" for that keyword.
  const keys = new Map(
    Array.from(schema.definitions.keys(), (name) => [
      name,
      claim(name.replace(/\p{Cs}|^\$(?=id$)/gu, "_")),
    ]),
  );
  const refToKey = (key = ""): JsonObject => ({
    $ref: `#${encodeURI(formatPointer([holder, key])).replaceAll("#", "%23")}`,
  });
  let timestampKey: string | undefined;
  const exporting: JsonSchemaExport = {
    draft,
    losses,
    refTo: (name) => refToKey(keys.get(name)),
    refToTimestamp() {
      timestampKey ??= claim("timestamp");
      return refToKey(timestampKey);
    },
  };
  const root = convert(exporting, schema.root);
  const definitions = Array.from(schema.definitions, ([name, node]) => [
    keys.get(name),
    convert(exporting, node),
  ]);
  if (timestampKey) {
    definitions.push([
      timestampKey,
      timestampSchema(!schema.extensions.includes("no-leap-seconds")),
    ]);
  }
  const held = definitions.length > 0 && { [holder]: Object.fromEntries(definitions) };
  return { schema: besideRef(exporting, { $schema: uri, ...root, ...held }), losses };
}

function convert(
  exporting: JsonSchemaExport,
  node: SchemaNode,
  tag?: readonly [string, string],
): JsonObject {
  const { keywords, note } = assertionsOf(exporting, node, tag);
  const { metadata } = node;
  const entries = Object.entries(metadata).filter(
    ([key]) => key !== "x:checks" && !(key === "union" && isUnion(node)),
  );
  const rest = entries.filter((entry) => !isAnnotation(entry));
  return besideRef(
    exporting,
    defined({
      ...Object.fromEntries(entries.filter(isAnnotation)),
      ...(typeof metadata.deprecated === "string" && { deprecated: true }),
      ...(node.nullable ? orNull(keywords) : keywords),
      $comment: writeNote({
        ...note,
        metadata: rest.length > 0 ? Object.fromEntries(rest) : undefined,
      }),
    }),
  );
}

const isText = (value: unknown): boolean => typeof value === "string";
const isFlag = (value: unknown): boolean => typeof value === "boolean";

/** `format` is not among them, since a validator may assert it and JTD does not. */
const annotations: Record<string, (value: unknown) => boolean> = {
  title: isText,
  description: isText,
  default: () => true,
  examples: Array.isArray,
  deprecated: isFlag,
  readOnly: isFlag,
  writeOnly: isFlag,
};

function isAnnotation([key, value]: [string, unknown]): boolean {
  return ownMember(annotations, key)?.(value) ?? false;
}

function assertionsOf(
  exporting: JsonSchemaExport,
  node: SchemaNode,
  tag?: readonly [string, string],
): Assertions {
  const { checks = {} } = node;
  switch (node.form) {
    case "empty":
      return { keywords: { anyOf: node.union?.map((branch) => convert(exporting, branch)) } };
    case "ref":
      return { keywords: exporting.refTo(node.ref) };
    case "type":
      return scalarAssertions(exporting, node);
    case "enum":
      return { keywords: { type: "string", enum: [...node.values] } };
    case "elements": {
      const items = convert(exporting, node.elements);
      const { minElements: minItems, maxElements: maxItems, uniqueElements: uniqueItems } = checks;
      return { keywords: { type: "array", items, minItems, maxItems, uniqueItems } };
    }
    case "values": {
      const additionalProperties = convert(exporting, node.values);
      const { minValues: minProperties, maxValues: maxProperties } = checks;
      return { keywords: { type: "object", additionalProperties, minProperties, maxProperties } };
    }
    case "properties":
      return { keywords: objectKeywords(node, (member) => convert(exporting, member), tag) };
    case "discriminator":
      return { keywords: unionKeywords(exporting, node) };
  }
}

function unionKeywords(
  exporting: JsonSchemaExport,
  { tag, mapping }: DiscriminatorNode,
): JsonObject {
  const oneOf = Array.from(mapping, ([value, variant]) => {
    const keywords = convert(exporting, variant, [tag, value]);
    if (exporting.draft !== "draft-07" || variant.additional) return keywords;
    // Fastify has Ajv delete undeclared keys, so a wrong branch must fail before it gets to them.
    const guard = { properties: { [tag]: { const: value } } };
    return { ...keywords, allOf: [guard, ...[keywords.allOf ?? []].flat()] };
  });
  return oneOf.length > 0 ? { oneOf } : { not: {} };
}

function orNull(keywords: JsonObject): JsonObject {
  const onlyNull = { type: "null" };
  if (keywords.not) return onlyNull;
  if (keywords.$ref) return { anyOf: [keywords, onlyNull] };
  if (Array.isArray(keywords.oneOf)) return { oneOf: [...keywords.oneOf, onlyNull] };
  if (Array.isArray(keywords.anyOf)) return { anyOf: [...keywords.anyOf, onlyNull] };
  if (!keywords.type) return keywords;
  const values = Array.isArray(keywords.enum) ? [...keywords.enum, null] : undefined;
  return { ...keywords, type: [keywords.type, "null"], enum: values };
}

/** Draft-07 ignores all that stands beside a `$ref`. */
function besideRef({ draft }: JsonSchemaExport, schema: JsonObject): JsonObject {
  if (draft !== "draft-07" || !schema.$ref || Object.keys(schema).length === 1) return schema;
  return Object.fromEntries(
    Object.entries(schema).map(([key, value]) =>
      key === "$ref" ? ["allOf", [{ $ref: value }]] : [key, value],
    ),
  );
}

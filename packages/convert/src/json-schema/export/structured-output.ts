/**
 * The subset of JSON Schema that the strict modes of OpenAI and Anthropic both take. A model writes
 * the data, so where the subset falls short the export narrows: what is written should be valid JTD.
 */
import {
  childrenOf,
  type Diagnostic,
  type DiagnosticCode,
  describeCheck,
  failure,
  integerRanges,
  isIntegerType,
  isJsonObject,
  type JsonObject,
  kindsOf,
  listChecks,
  ownMember,
  type ParsedSchema,
  type PropertiesNode,
  quote,
  resolveRefs,
  type SchemaNode,
  type TypeNode,
} from "@jtdkit/core";
import { type Conversion, loss } from "../../conversion.js";
import { defined } from "../../defined.js";
import { createNamer } from "../../namer.js";

interface StrictExport {
  readonly schema: ParsedSchema;
  readonly losses: Diagnostic[];
  readonly refTo: (definition: string) => JsonObject;
}

/** The formats of a string that both providers know. */
const formats = "date-time time date duration email hostname ipv4 ipv6 uuid".split(" ");

/** Throws a `DiagnosticError` if the root is not an object, which both providers demand. */
export function toStructuredOutput(schema: ParsedSchema): Conversion<JsonObject> {
  const { node: root, nullable } = resolveRefs(schema, schema.root);
  if (root.form !== "properties") {
    const message = `Expected the properties form at the root, as structured output demands, found the ${root.form} form. Put the schema under a property.`;
    throw failure("profile-unsupported", message, { pointer: schema.root.pointer });
  }
  const claim = createNamer();
  const keys = new Map<string, string>();
  const exporting: StrictExport = {
    schema,
    losses: [],
    refTo(name) {
      const key = keys.get(name) ?? claim(name.replace(/[^\w-]|^__proto__$|^$/g, "_"));
      keys.set(name, key);
      return { $ref: `#/$defs/${key}` };
    },
  };
  if (nullable) report(exporting, schema.root, "profile-narrowed", "The root cannot be null.");
  const top = described(root, objectKeywords(exporting, root), notesOn(exporting, root));
  // The map grows while it is read, and definitions that nothing uses never enter it.
  const definitions: [string, JsonObject][] = [];
  for (const [name, key] of keys)
    definitions.push([key, convert(exporting, schema.definitions.get(name) as SchemaNode)]);
  reportRecursion(exporting, [...keys.keys()]);
  const $defs = definitions.length > 0 ? Object.fromEntries(definitions) : undefined;
  // A root that refers to itself is converted twice.
  const losses = new Map(exporting.losses.map((one) => [`${one.pointer} ${one.message}`, one]));
  return { schema: defined({ ...top, $defs }), losses: [...losses.values()] };
}

function report(
  { losses }: StrictExport,
  { pointer }: SchemaNode,
  code: DiagnosticCode,
  message: string,
): void {
  losses.push(loss(code, message, { pointer }));
}

function convert(exporting: StrictExport, node: SchemaNode): JsonObject {
  const keywords = keywordsOf(exporting, node);
  const branches = Array.isArray(keywords.anyOf) ? keywords.anyOf : [keywords];
  const takesNull = branches.some((branch) => branch.type === "null");
  const whole = node.nullable && !takesNull ? { anyOf: [...branches, { type: "null" }] } : keywords;
  const result = described(node, whole, notesOn(exporting, node));
  // OpenAI allows nothing beside a ref.
  const { $ref, ...annotations } = result;
  return $ref && Object.keys(annotations).length > 0
    ? { ...annotations, anyOf: [{ $ref }] }
    : result;
}

function described(node: SchemaNode, keywords: JsonObject, notes: readonly string[]): JsonObject {
  const { title, description } = node.metadata;
  const texts = [description, ...notes].filter((text) => typeof text === "string" && text !== "");
  return defined({
    title: typeof title === "string" ? title : undefined,
    description: texts.length > 0 ? texts.join("\n\n") : undefined,
    ...keywords,
  });
}

/** What the subset cannot enforce, as sentences for the model to read. */
function notesOn(exporting: StrictExport, node: SchemaNode): string[] {
  const rules = listChecks(node.checks).map((check) => describeCheck(check, quote));
  if (node.form === "type" && node.int64) rules.unshift(`a whole number that fits ${node.int64}`);
  else if (node.form === "type" && isIntegerType(node.type))
    rules.unshift(`from ${integerRanges[node.type].join(" to ")}`);
  if (rules.length > 0) {
    const message = `Only stated in the description: ${rules.join(", ")}. Validate the answer.`;
    report(exporting, node, "check-dropped", message);
  }
  const { enumDescription } = node.metadata;
  const meanings = (node.form === "enum" ? node.values : []).flatMap((value) => {
    const text = isJsonObject(enumDescription) && ownMember(enumDescription, value);
    return typeof text === "string" ? `${quote(value)}: ${text}` : [];
  });
  return [meanings.join("\n"), rules.length > 0 ? `Constraints: ${rules.join(", ")}.` : ""];
}

function keywordsOf(exporting: StrictExport, node: SchemaNode): JsonObject {
  switch (node.form) {
    case "empty": {
      if (node.union) return { anyOf: node.union.map((branch) => convert(exporting, branch)) };
      const message = "Became a string, number, boolean or null: every value needs a type.";
      report(exporting, node, "profile-narrowed", message);
      return { anyOf: ["string", "number", "boolean", "null"].map((type) => ({ type })) };
    }
    case "ref":
      return exporting.refTo(node.ref);
    case "type":
      return scalarKeywords(node);
    case "enum":
      return { type: "string", enum: [...node.values] };
    case "elements":
      return { type: "array", items: convert(exporting, node.elements) };
    case "values": {
      const message =
        "Became an object that is always empty: every key must be declared. Use a list of objects instead.";
      report(exporting, node, "profile-narrowed", message);
      return closedObject([]);
    }
    case "properties":
      return objectKeywords(exporting, node);
    case "discriminator": {
      const anyOf = Array.from(node.mapping, ([value, variant]) => {
        const tag: Member = [node.tag, { type: "string", enum: [value] }];
        return described(
          variant,
          objectKeywords(exporting, variant, [tag]),
          notesOn(exporting, variant),
        );
      });
      if (anyOf.length > 0) return { anyOf };
      if (!node.nullable)
        report(exporting, node, "union-widened", "Became null: it has no variant.");
      return { type: "null" };
    }
  }
}

function scalarKeywords({ type, int64, metadata }: TypeNode): JsonObject {
  if (type === "timestamp") return { type: "string", format: "date-time" };
  if (type === "boolean") return { type };
  if (type === "string")
    return defined({ type, format: formats.find((one) => one === metadata.format) });
  return { type: int64 || isIntegerType(type) || metadata.integerType ? "integer" : "number" };
}

type Member = readonly [key: string, schema: JsonObject];

function objectKeywords(
  exporting: StrictExport,
  node: PropertiesNode,
  first: readonly Member[] = [],
): JsonObject {
  if (node.additional)
    report(exporting, node, "profile-narrowed", "Closed: every key must be declared.");
  for (const member of node.optional.values()) {
    const message = "Made required, as every key must be. Make it nullable to let a model skip it.";
    if (!kindsOf(exporting.schema, member).has("null"))
      report(exporting, member, "profile-narrowed", message);
  }
  const members = [...node.required, ...node.optional].map(
    ([key, member]): Member => [key, convert(exporting, member)],
  );
  return closedObject([...first, ...members]);
}

function closedObject(members: readonly Member[]): JsonObject {
  return {
    type: "object",
    properties: Object.fromEntries(members),
    required: members.map(([key]) => key),
    additionalProperties: false,
  };
}

function reportRecursion(exporting: StrictExport, names: readonly string[]): void {
  const { definitions } = exporting.schema;
  const refsIn = (node: SchemaNode): string[] =>
    node.form === "ref"
      ? [node.ref]
      : node.form === "values"
        ? []
        : childrenOf(node).flatMap(refsIn);
  const uses = new Map(names.map((name) => [name, refsIn(definitions.get(name) as SchemaNode)]));
  for (const [name, direct] of uses) {
    const reached = new Set(direct);
    for (const other of reached) for (const next of uses.get(other) ?? []) reached.add(next);
    const message = "Contains itself, which OpenAI allows and Anthropic does not.";
    if (reached.has(name))
      report(exporting, definitions.get(name) as SchemaNode, "profile-unsupported", message);
  }
}

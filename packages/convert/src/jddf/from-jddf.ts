import {
  type Diagnostic,
  DiagnosticError,
  describeValue,
  failure,
  formatPointer,
  formOfKeyword,
  isJsonObject,
  type JsonObject,
  maxSchemaDepth,
  parseSchema,
} from "@jtdkit/core";
import { type Conversion, type Document, locationIn, loss, schemaTooDeep } from "../conversion.js";

interface JddfImport {
  readonly document: Document;
  readonly losses: Diagnostic[];
  /** The pointers of the unions and of the timestamps in the source. */
  readonly unions: Set<string>;
  readonly timestamps: string[];
}

/** The JTD for a JDDF schema. A wrong schema throws a `DiagnosticError`. */
export function fromJddf(schema: unknown): Conversion {
  return fromJddfDocument({ value: schema });
}

export function fromJddfDocument(document: Document): Conversion {
  const importing: JddfImport = { document, losses: [], unions: new Set(), timestamps: [] };
  const { losses, unions, timestamps } = importing;
  // The two languages have the same rules of correctness, so JTD's parser can be the judge.
  const result = parseSchema(convert(importing, document.value, "", 1));
  if (!result.ok) {
    throw new DiagnosticError(
      result.diagnostics.map((mistake) => ({
        ...mistake,
        ...locationIn(document, sourcePointer(mistake.pointer, unions)),
      })),
    );
  }
  if (timestamps[0] !== undefined) {
    const message = `Here and at any other timestamp, JTD wants "T" and "Z" in capitals, which JDDF did not.`;
    losses.push(loss("timestamp-narrowed", message, locationIn(document, timestamps[0])));
  }
  return { schema: result.schema.json, losses };
}

/** A value that is not a schema is passed through unchanged, for the parser to report. */
function convert(importing: JddfImport, json: unknown, pointer: string, depth: number): unknown {
  if (depth > maxSchemaDepth) throw schemaTooDeep(locationIn(importing.document, pointer));
  if (!isJsonObject(json)) return json;
  const convertAll = (schemas: unknown, at: string): unknown => {
    if (!isJsonObject(schemas)) return schemas;
    // Definitions count their depth afresh, as the root does.
    const inner = at === "/definitions" ? depth : depth + 1;
    return Object.fromEntries(
      Object.entries(schemas).map(([name, schema]) => [
        name,
        convert(importing, schema, at + formatPointer([name]), inner),
      ]),
    );
  };
  const schema: JsonObject = {};
  const extras: [string, unknown][] = [];
  for (const [key, value] of Object.entries(json)) {
    const at = pointer + formatPointer([key]);
    if (key === "elements" || key === "values") {
      schema[key] = convert(importing, value, at, depth + 1);
    } else if (key === "properties" || key === "optionalProperties" || key === "definitions") {
      schema[key] = convertAll(value, at);
    } else if (key === "discriminator") {
      const { tag, mapping, ...rest } = requireUnion(importing, value, at);
      importing.unions.add(pointer);
      schema.discriminator = tag;
      schema.mapping = convertAll(mapping, `${at}/mapping`);
      if (Object.keys(rest).length > 0) extras.push([key, rest]);
    } else if (isStray(key, json)) {
      const message = `Moved into metadata: "${key}" meant nothing here in JDDF, and would in JTD.`;
      importing.losses.push(loss("keyword-stray", message, locationIn(importing.document, at)));
      extras.push([key, value]);
    } else if (formOfKeyword.has(key)) schema[key] = value;
    else extras.push([key, value]);
  }
  if (json.type === "number") schema.type = "float64";
  if (json.type === "timestamp") importing.timestamps.push(`${pointer}/type`);
  return extras.length > 0 ? { ...schema, metadata: metadataOf(extras) } : schema;
}

function requireUnion({ document }: JddfImport, union: unknown, pointer: string): JsonObject {
  if (isJsonObject(union) && "tag" in union && "mapping" in union) return union;
  const found = isJsonObject(union) ? "one of them missing" : describeValue(union);
  const hint = typeof union === "string" ? " This looks like JTD already." : "";
  const message = `Expected an object with "tag" and "mapping", found ${found}.${hint}`;
  throw failure("jddf-invalid", message, locationIn(document, pointer));
}

function isStray(key: string, json: JsonObject): boolean {
  if (key === "additionalProperties")
    return !("properties" in json || "optionalProperties" in json);
  return key === "nullable" || key === "mapping";
}

/** A member named `metadata` is merged with the others, unless that would overwrite something. */
function metadataOf(extras: readonly [string, unknown][]): JsonObject {
  const all = Object.fromEntries(extras);
  const { metadata, ...others } = all;
  const canMerge =
    isJsonObject(metadata) && !Object.keys(others).some((key) => Object.hasOwn(metadata, key));
  return canMerge ? { ...metadata, ...others } : all;
}

/** Maps a pointer in the JTD back to the JDDF source, where a union is nested one level deeper. */
function sourcePointer(pointer: string, unions: ReadonlySet<string>): string {
  let source = "";
  for (const token of pointer.split("/").slice(1)) {
    if (unions.has(source) && token === "mapping") source += "/discriminator/mapping";
    else if (unions.has(source) && token === "discriminator") source += "/discriminator/tag";
    else source += `/${token}`;
  }
  return source;
}

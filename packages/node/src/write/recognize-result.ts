/** Tells a command's earlier result, which may be replaced, from a file that would be lost. */
import {
  DiagnosticError,
  extensionNames,
  isJsonObject,
  nodesOf,
  type ParsedSchema,
  parseSchema,
  type SchemaNode,
} from "@jtdkit/core";
import { parseDocument, readSourceText } from "@jtdkit/files";

/** What `-o` writes. `jtd` includes the JDDF dialect, and `inferred` is that without descriptions. */
export type ResultKind = "inferred" | "summary" | "jtd" | "json-schema" | "playground";

/** Says what the file holds, to follow "found", if that is none of the `kinds`. */
export async function describeForeignContent(
  path: string,
  start: string,
  kinds: readonly ResultKind[],
): Promise<string | undefined> {
  // A summary may be larger than the limit for a schema, so its first bytes have to do.
  if (kinds.includes("summary") && /^\{\s*"format":\s*"jtdkit-summary"/.test(start)) return;
  if (kinds.includes("playground") && start.includes("<!-- The jtdkit playground.")) return;
  if (start.startsWith("\x1f")) return "compressed data";
  try {
    const { text } = await readSourceText(path);
    if (text.trim() === "") return;
    // The name does not tell the format, because --output-format may contradict it.
    const isJson = /^\s*\{/.test(text);
    if (!isJson && !/^\s*(#|---|["\w$-]+:)/.test(text)) return "other content";
    if (!isJson && (await hasYamlComment(text))) return "comments";
    const { value } = await parseDocument(text, isJson ? "output.json" : "output.yaml");
    return describeForeignValue(value, kinds);
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return "other content";
  }
}

async function hasYamlComment(text: string): Promise<boolean> {
  const { Lexer } = await import("yaml");
  for (const token of new Lexer().lex(text)) if (token.startsWith("#")) return true;
  return false;
}

function describeForeignValue(value: unknown, kinds: readonly ResultKind[]): string | undefined {
  if (kinds.includes("json-schema") && isJsonSchema(value)) return;
  const schema = parseEitherDialect(value);
  if (!schema) return isJsonSchema(value) ? "a JSON Schema" : "other content";
  if (kinds.includes("jtd")) return;
  if (!kinds.includes("inferred")) return "a JTD schema";
  const nodes = [...nodesOf(schema)];
  if (nodes.some(({ checks }) => checks)) return "x:checks, which inference does not write";
  // The only metadata that inference writes is `union`, and the names of some variants.
  const namedAfterTag = new Set(nodes.flatMap(variantsNamedAfterTag));
  const keys = nodes.flatMap((node) =>
    Object.keys(node.metadata).filter((key) => key !== "name" || !namedAfterTag.has(node)),
  );
  const added = keys.find((key) => key !== "union");
  return added === undefined ? undefined : `metadata.${added}, which inference does not write`;
}

/** The variants whose `metadata.name` only respells their tag value, as inference does. */
function variantsNamedAfterTag(node: SchemaNode): SchemaNode[] {
  const letters = (text: unknown): string =>
    String(text)
      .replace(/[^a-z\d]/gi, "")
      .toLowerCase();
  return [...(node.form === "discriminator" ? node.mapping : [])]
    .filter(([value, { metadata }]) => letters(metadata.name) === letters(value))
    .map(([, variant]) => variant);
}

/** Whether a value says that it is a JSON Schema, as all that jtdkit exports do. */
export function isJsonSchema(value: unknown): boolean {
  return isJsonObject(value) && /^https?:\/\/json-schema\.org\//.test(String(value.$schema));
}

/** JDDF's own parser will not do: it allows unknown members, and so takes most data for a schema. */
function parseEitherDialect(value: unknown): ParsedSchema | undefined {
  const jtd: unknown = JSON.parse(JSON.stringify(value), (_, member) =>
    typeof member?.discriminator?.tag === "string"
      ? {
          ...member,
          discriminator: member.discriminator.tag,
          mapping: member.discriminator.mapping,
        }
      : member,
  );
  for (const extensions of [[], extensionNames]) {
    const result = parseSchema(jtd, { extensions });
    if (result.ok) return result.schema;
  }
  return undefined;
}

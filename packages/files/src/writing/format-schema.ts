import { compareCodePoints, escapeControls, isJsonObject } from "@jtdkit/core";

/** The ways to write a schema. `json` is one line. */
export const outputFormats = ["json", "pretty", "yaml"] as const;

/** One of `outputFormats`. */
export type OutputFormat = (typeof outputFormats)[number];

/** The text of a schema, ending in a line break. Sorted names are in the order of code points. */
export function formatSchema(
  schema: object,
  format: OutputFormat,
  names: "sorted" | "given" = "sorted",
): string {
  const ordered = inOrder(schema, names === "sorted" ? keywordsWithNames : []);
  if (format === "yaml") return `${toYaml(ordered, "\n").trimStart()}\n`;
  return `${toJson(ordered, format === "pretty" ? "\n" : "")}\n`;
}

const keywordsWithNames = ["properties", "optionalProperties", "mapping"];

/** Objects become maps, because JavaScript moves an object's integer-like keys to the front. */
function inOrder(value: unknown, sortUnder: readonly string[], hasNames = false): unknown {
  if (Array.isArray(value)) return value.map((item) => inOrder(item, sortUnder));
  if (!isJsonObject(value)) return value;
  const keys = hasNames ? Object.keys(value).sort(compareCodePoints) : Object.keys(value);
  return new Map(
    keys
      .filter((key) => value[key] !== undefined)
      .map((key) => [key, inOrder(value[key], sortUnder, !hasNames && sortUnder.includes(key))]),
  );
}

/** `lineBreak` holds the current indentation too, and is empty for output on one line. */
function toJson(value: unknown, lineBreak: string): string {
  const inner = lineBreak && `${lineBreak}  `;
  const enclose = (open: string, parts: string[], close: string): string =>
    open + (parts.length > 0 ? inner + parts.join(`,${inner}`) + lineBreak : "") + close;
  if (Array.isArray(value)) {
    return enclose(
      "[",
      value.map((item) => toJson(item, inner)),
      "]",
    );
  }
  if (!(value instanceof Map)) return JSON.stringify(value);
  const colon = lineBreak ? ": " : ":";
  const members = [...value].map(
    ([key, member]) => JSON.stringify(key) + colon + toJson(member, inner),
  );
  return enclose("{", members, "}");
}

/** The longest key that YAML allows without a leading "?". */
const longestYamlKey = 1024;

/**
 * What follows a key's colon. The `yaml` package is not used here, because it writes some strings
 * of spaces and line breaks in a way that reads back as other text.
 */
function toYaml(value: unknown, lineBreak: string): string {
  if (Array.isArray(value)) {
    const items = value.map(
      (item) => `${lineBreak}- ${toYaml(item, `${lineBreak}  `).trimStart()}`,
    );
    return items.join("") || " []";
  }
  if (typeof value === "string") return ` ${yamlText(value)}`;
  // YAML 1.1 takes an exponent for text unless a decimal point comes before it.
  if (!(value instanceof Map)) return ` ${JSON.stringify(value).replace(/^(-?\d)e/, "$1.0e")}`;
  const members = [...value].map(([name, member]) => {
    const key = yamlText(name);
    const head = key.length < longestYamlKey ? key : `? ${key}${lineBreak}`;
    return `${lineBreak}${head}:${toYaml(member, `${lineBreak}  `)}`;
  });
  return members.join("") || " {}";
}

/** Bare only where every version of YAML reads it as this text. */
function yamlText(text: string): string {
  const isKeyword = /^(y|n|yes|no|on|off|true|false|null|e[-\d]+)$/i.test(text);
  if (/^[a-z_$][\w-]*$/i.test(text) && !isKeyword) return text;
  return escapeControls(JSON.stringify(text)).replace(
    /[\ufeff\ufffe\uffff]/g,
    (unprintable) => `\\u${unprintable.charCodeAt(0).toString(16)}`,
  );
}

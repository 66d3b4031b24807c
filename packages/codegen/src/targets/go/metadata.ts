/** The metadata that steers Go. Apart from `goType`, none of it reaches the code unchecked. */
import {
  type Diagnostic,
  type DiagnosticCode,
  describeValue,
  isJsonObject,
  type SchemaNode,
} from "@jtdkit/core";
import { isTagName, keywords } from "./syntax.js";

export type Report = (
  severity: Diagnostic["severity"],
  code: DiagnosticCode,
  pointer: string,
  message: string,
) => void;

export function metadataPointer(node: SchemaNode, key: string): string {
  return `${node.pointer}/metadata/${key}`;
}

interface GoMetadata {
  readonly goImport: string | readonly string[];
  readonly goName: string;
  readonly goOmitEmpty: boolean;
  readonly goOptional: "pointer" | "value";
  readonly goTags: Readonly<Record<string, string>>;
  readonly goValidate: string;
}

const textThat = (test: (text: string) => boolean) => (value: unknown) =>
  typeof value === "string" && test(value);

const rules: Record<keyof GoMetadata, [expected: string, test: (value: unknown) => boolean]> = {
  goImport: [
    "an import path, or a list of them",
    (paths) => [paths].flat().every(textThat((path) => /^\w[\w.~+-]*(\/[\w.~+-]+)*$/.test(path))),
  ],
  goName: [
    "the name of an exported Go field",
    textThat((name) => /^\p{Lu}[\p{L}\p{Nd}_]*$/u.test(name)),
  ],
  goOmitEmpty: ["true or false", (choice) => typeof choice === "boolean"],
  goOptional: ['"pointer" or "value"', (choice) => choice === "pointer" || choice === "value"],
  goTags: [
    "an object with a string for each name of a struct tag",
    (tags) =>
      isJsonObject(tags) &&
      Object.keys(tags).every(isTagName) &&
      Object.values(tags).every(textThat((text) => !/\p{Cs}/u.test(text))),
  ],
  goValidate: [
    "the name of a Go function",
    textThat((name) => /^\p{L}[\p{L}\p{Nd}_]*$/u.test(name) && !keywords.has(name)),
  ],
};

export function goMetadata<Key extends keyof GoMetadata>(
  node: SchemaNode,
  key: Key,
): GoMetadata[Key] | undefined {
  const value = node.metadata[key];
  return rules[key][1](value) ? (value as GoMetadata[Key]) : undefined;
}

export function checkGoMetadata(node: SchemaNode, report: Report): void {
  for (const [key, [expected, test]] of Object.entries(rules)) {
    const value = node.metadata[key];
    if (value === undefined || test(value)) continue;
    const message = `Expected ${expected} for ${key}, found ${describeValue(value)}.`;
    report("error", "metadata-invalid", metadataPointer(node, key), message);
  }
}

export function isDuration(node: SchemaNode): boolean {
  return node.form === "type" && node.type === "string" && node.metadata.format === "duration";
}

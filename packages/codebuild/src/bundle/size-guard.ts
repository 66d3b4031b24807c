import { DiagnosticError } from "@jtdkit/core";
import { maxDocumentBytes, megabyte } from "@jtdkit/files";
import { errorAt, type Part } from "../part.js";

/**
 * Adds up the size of schemas as indented JSON, and throws once no command could read their bundle.
 * Children share their parents' objects, so a small project can stand for an enormous one.
 */
export function sizeGuard(): (schema: Part) => void {
  const measures = new WeakMap<object, Measure>();
  let total = 0;

  function measure(value: unknown): Measure {
    if (typeof value !== "object" || value === null) return { size: `${value}`.length, lines: 1 };
    const known = measures.get(value);
    if (known) return known;
    const sum = { size: 2, lines: 2 };
    for (const [key, member] of Object.entries(value)) {
      const { size, lines } = measure(member);
      sum.size += key.length + size + 2 * lines + punctuation;
      sum.lines += lines;
    }
    measures.set(value, sum);
    return sum;
  }

  return (schema) => {
    total += measure(schema.value).size;
    if (total <= maxDocumentBytes) return;
    const message = `With all that is inherited, the bundle grows past the limit of ${maxDocumentBytes / megabyte} MB here.`;
    throw new DiagnosticError([errorAt(schema, "document-too-large", message)]);
  };
}

interface Measure {
  readonly size: number;
  readonly lines: number;
}

const punctuation = '"": ,\n'.length;

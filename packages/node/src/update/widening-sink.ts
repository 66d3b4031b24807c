import { definitionOf, type ParsedSchema, resolveRefs, type SchemaNode } from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";
import type { SchemaWidener } from "@jtdkit/infer";
import type { RecordSink } from "@jtdkit/records";
import { validatingSink } from "../validate/validating-sink.js";

/** Hands the widener all that validation would look at. What fits goes by the fast path. */
export function wideningSink(
  schema: ParsedSchema,
  widener: SchemaWidener,
  ref?: string,
): RecordSink {
  const root = ref === undefined ? schema.root : definitionOf(schema, ref);
  const rules = { all: true, ref, extensions: schema.extensions };
  const validating = validatingSink(schema, rules, { onMismatch() {}, onInvalid() {} });
  return {
    ...validating,
    onRecord(record, position) {
      let locate: Locate | undefined;
      widener.add(record, (path) => {
        locate ??= position.locator();
        return locate(path).location;
      });
      return undefined;
    },
    // Validation has no use for the items of an array that the schema lacks, but inference has.
    itemFilterAt: (path) =>
      declaresArray(schema, root, path) ? validating.itemFilterAt?.(path) : undefined,
  };
}

/** Whether an array at this path of a record is sure to meet an `elements` form. */
function declaresArray(schema: ParsedSchema, root: SchemaNode, path: readonly string[]): boolean {
  let { node } = resolveRefs(schema, root);
  for (const token of path) {
    // Digits may be an index or a key, and a container of the other kind would need a new branch.
    const isIndex = /^\d+$/.test(token);
    if (isIndex && schema.extensions.includes("union")) return false;
    let next: SchemaNode | undefined;
    if (node.form === "properties") next = node.required.get(token) ?? node.optional.get(token);
    else if (node.form === "values") next = node.values;
    else if (node.form === "elements" && isIndex) next = node.elements;
    if (!next) return false;
    ({ node } = resolveRefs(schema, next));
  }
  return node.form === "elements";
}

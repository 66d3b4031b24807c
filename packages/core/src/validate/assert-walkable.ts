import { failure } from "../diagnostics/diagnostic.js";
import type { Extension } from "../extensions/extensions.js";
import { isInt64Type } from "../extensions/int64.js";
import { isJsonObject, ownMember } from "../json/json.js";
import { typeNames } from "../schema/primitives.js";
import { formOfKeyword } from "../schema/read-node.js";
import type { ReadonlySchema } from "../schema/schema.js";
import { type DescribeRule, describeRule } from "../schema/schema-rules.js";

const knownTypes = /* @__PURE__ */ new Set<string>(typeNames);

const refuse: DescribeRule = (code, details) => {
  throw failure(code, describeRule(code, details));
};

/**
 * `validate` does not check its schema first. This looks at a node as the walk meets it, and throws
 * for the mistakes that would make the walk endless or its verdict wrong.
 */
export function assertWalkable(
  root: ReadonlySchema,
  start: ReadonlySchema,
  extensions: readonly Extension[],
  hasMaxDepth: boolean,
): void {
  if (!isJsonObject(start as unknown)) refuse("schema-not-object", [start]);
  let chain: Set<string> | undefined;
  let node: ReadonlySchema | undefined = start;
  while (node?.ref !== undefined) {
    const name: string = node.ref;
    if (chain?.has(name)) {
      // With a bound on depth, a cycle runs into that bound, which is what its callers catch.
      if (hasMaxDepth) return;
      refuse("ref-cycle", [[...chain, name]]);
    }
    node = ownMember(root.definitions, name);
    if (node?.ref !== undefined) chain = (chain ?? new Set<string>()).add(name);
  }
  const type = node?.type;
  if (type !== undefined && !knownTypes.has(type)) {
    if (!isInt64Type(type)) refuse("type-unknown", [String(type), typeNames]);
    if (!extensions.includes("int64")) refuse("extension-off", ["int64"]);
  }
  const union = extensions.includes("union") ? node?.metadata?.union : undefined;
  if (union !== undefined) {
    const form = Object.keys(node ?? {})
      .map((keyword) => formOfKeyword.get(keyword))
      .find(Boolean);
    if (form) refuse("union-not-alone", [form]);
    if (!Array.isArray(union)) refuse("union-not-array", [union]);
  }
  if (node?.["x:checks"] !== undefined && !extensions.includes("x:checks"))
    refuse("extension-off", ["x:checks"]);
}

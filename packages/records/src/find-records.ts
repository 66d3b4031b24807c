import {
  describeValue,
  didYouMean,
  failure,
  formatPointer,
  isJsonArray,
  isJsonObject,
  type JsonArray,
  ownMember,
} from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";

/** The array at the path that `--records` names, or an error that says what is there instead. */
export function findRecords(
  document: unknown,
  path: readonly string[],
  locator: () => Locate,
): JsonArray {
  let value = document;
  let found: string | undefined;
  let depth = 0;
  for (const token of path) {
    const member = memberOf(value, token);
    if (member === undefined) {
      const advice =
        token === "" && isJsonArray(value) && depth === 0
          ? " For a top-level array, write --records= without the slash."
          : didYouMean(token, isJsonObject(value) ? Object.keys(value) : []);
      found = `nothing.${advice}`;
      break;
    }
    value = member;
    depth++;
  }
  if (!found && isJsonArray(value)) return value;
  const message = `Expected an array of records at ${formatPointer(path) || "the root"}, found ${found ?? `${describeValue(value)}.`}`;
  const { location } = locator()(path.slice(0, depth));
  throw failure("records-not-array", message, { location });
}

function memberOf(container: unknown, token: string): unknown {
  if (isJsonObject(container)) return ownMember(container, token);
  if (!isJsonArray(container)) return undefined;
  for (const [index, item] of container.entries()) if (String(index) === token) return item;
  return undefined;
}

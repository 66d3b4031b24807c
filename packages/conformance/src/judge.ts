import {
  childrenOf,
  definitionOf,
  explain,
  formatPointer,
  type ParsedSchema,
  type SchemaNode,
  type ValidationIssue,
} from "@jtdkit/core";
import type { Case, Value } from "./cases/case.js";
import { essenceOf, hasLongInteger, sameValue } from "./same-value.js";
import type { Toolchain } from "./toolchain.js";

export interface Trial {
  readonly testCase: Case;
  readonly schema: ParsedSchema;
  readonly value: Value;
}

/** What is wrong with a driver's answer, or `undefined` if it keeps every promise. */
export function judge(toolchain: Toolchain, trial: Trial, answer: string): string | undefined {
  const { schema, value } = trial;
  const accepted = answer.startsWith("ok\t");
  const detail = answer.slice(answer.indexOf("\t") + 1);
  const mistakes = value.valid === undefined ? mistakesIn(toolchain, trial) : [];
  const node = value.ref === undefined ? schema.root : definitionOf(schema, value.ref);
  const valid = value.valid ?? mistakes.length === 0;
  const unchecked =
    mistakes.length > 0 && mistakes.every((mistake) => isInCustomType(toolchain, schema, mistake));
  const { expresses } = toolchain;
  const beyondTypes = expresses && !value.wrongType && !mistakes.some(expresses);

  if (accepted && (valid || unchecked))
    return sameValue({ schema }, node, value.text, detail) ? undefined : "altered a valid value";
  if (accepted && beyondTypes) return undefined;
  if (accepted)
    return value.text === "null" && toolchain.libraryTakesNull
      ? undefined
      : "accepted an invalid value";

  const timestamps: string[] = [];
  essenceOf({ schema, onTimestamp: (timestamp) => timestamps.push(timestamp) }, node, value.text);
  if (timestamps.some((timestamp) => toolchain.holdsTimestamp?.(timestamp) === false))
    return undefined;
  if (toolchain.roundsLongIntegers && hasLongInteger(schema, value.text)) return undefined;
  if (valid) return "rejected a valid value";
  const [mistake, another] = mistakes;
  const key = mistake && !another ? nearestKey(mistake) : undefined;
  return key && !detail.includes(key) ? `did not name the place (${key})` : undefined;
}

function mistakesIn(
  { alwaysStrict }: Toolchain,
  { testCase, schema, value }: Trial,
): ValidationIssue[] {
  return explain(schema.json, JSON.parse(value.text), { ref: value.ref }).filter(
    ({ code }) => alwaysStrict || testCase.options.strict || code !== "property-unknown",
  );
}

/** No check is generated for a type that metadata replaces: `goType: int64` widens an int32. */
function isInCustomType(
  { target: { typeKey } }: Toolchain,
  schema: ParsedSchema,
  { code, schemaPath }: ValidationIssue,
): boolean {
  // A missing key is the mistake of the object, whatever type the key would have held.
  const pointer = formatPointer(code === "property-missing" ? schemaPath.slice(0, -1) : schemaPath);
  const holds = (node: SchemaNode): boolean =>
    `${pointer}/`.startsWith(`${node.pointer}/`) &&
    ((typeKey !== undefined && typeKey in node.metadata) || childrenOf(node).some(holds));
  return [schema.root, ...schema.definitions.values()].some(holds);
}

/** The last key on the way to a mistake, if it is one that every language prints unescaped. */
function nearestKey({ code, instancePath, schemaPath }: ValidationIssue): string | undefined {
  const key =
    code === "property-missing"
      ? schemaPath.at(-1)
      : instancePath.findLast((token) => !/^\d+$/.test(token));
  return key !== undefined && /^\w+$/.test(key) ? key : undefined;
}

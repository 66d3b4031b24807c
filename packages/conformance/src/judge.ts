import {
  childrenOf,
  definitionOf,
  explain,
  formatPointer,
  nodesOf,
  type ParsedSchema,
  type SchemaNode,
  type ValidationIssue,
} from "@jtdkit/core";
import type { Case, Value } from "./cases/case.js";
import { sameValue } from "./same-value.js";
import type { Toolchain } from "./toolchain.js";

/** One value, sent through one generated type. */
export interface Trial {
  readonly testCase: Case;
  readonly schema: ParsedSchema;
  readonly value: Value;
}

/** What is wrong with a driver's answer, or `undefined` if it keeps every promise. */
export function judge(toolchain: Toolchain, trial: Trial, answer: string): string | undefined {
  const { testCase, schema, value } = trial;
  const detail = answer.slice(answer.indexOf("\t") + 1);
  const mistakes = mistakesIn(toolchain, trial);
  const valid = value.valid ?? mistakes.length === 0;
  const unchecked = mistakes.filter((mistake) => isInCustomType(toolchain, schema, mistake));

  if (answer.startsWith("ok\t")) {
    const isOnlyUnchecked = unchecked.length > 0 && unchecked.length === mistakes.length;
    if (!valid && !isOnlyUnchecked) return "accepted an invalid value";
    const node = value.ref === undefined ? schema.root : definitionOf(schema, value.ref);
    const isSame = sameValue(
      { ...testCase.options, schema },
      node,
      value.becomes ?? value.text,
      detail,
    );
    return isSame ? undefined : "altered a valid value";
  }
  if (valid) return "rejected a valid value";

  // Which of a union's branches is the nearest is a matter of taste, unless the case says.
  const placed = schema.extensions.some((name) => name === "union") ? [] : mistakes;
  const places =
    value.path === undefined ? placed.flatMap((each) => placesOf(each, schema)) : [value.path];
  if (toolchain.reportsPaths && places.length > 0 && unchecked.length === 0) {
    const path = JSON.parse(detail.slice(0, detail.indexOf("\t")));
    const isExcused = path === null && toolchain.hasPathlessTypes;
    if (
      !isExcused &&
      !places.includes(Array.isArray(path) ? formatPointer(path.map(String)) : path)
    )
      return `gave the wrong path (not ${places[0] || "the root"})`;
  }
  const message = toolchain.reportsPaths ? detail.slice(detail.indexOf("\t") + 1) : detail;
  const [mistake, another] = placed;
  const key = mistake && !another ? nearestKey(mistake) : undefined;
  return key && !message.includes(key) ? `did not name the place (${key})` : undefined;
}

/** What the validator finds, less what the case's options tell a decoder to let pass. */
export function mistakesIn(
  { alwaysStrict }: Toolchain,
  { testCase: { options }, schema, value }: Trial,
): ValidationIssue[] {
  if (value.valid !== undefined) return [];
  const instance = JSON.parse(value.text);
  const { extensions } = schema;
  return explain(schema.json, instance, { ref: value.ref, extensions }).filter(
    ({ code, instancePath }) => {
      if (code === "property-unknown")
        return options.strict || (alwaysStrict && !options.keepUnknown);
      if (code === "property-missing") return !options.allowMissing;
      if (code !== "enum-mismatch" && code !== "tag-unknown") return true;
      const found = instancePath.reduce((parent, key) => parent[key], instance);
      return !options.keepUnknown || typeof found !== "string";
    },
  );
}

/** The RFC's place for a mistake. A library may as well blame a missing key, or an extra one's object. */
function placesOf(
  { code, instancePath, schemaPath }: ValidationIssue,
  schema: ParsedSchema,
): string[] {
  const paths = [instancePath];
  if (code === "property-missing") paths.push([...instancePath, ...schemaPath.slice(-1)]);
  if (code === "tag-missing") {
    const pointer = formatPointer(schemaPath.slice(0, -1));
    const union = nodesOf(schema).find((node) => node.pointer === pointer);
    if (union?.form === "discriminator") paths.push([...instancePath, union.tag]);
  }
  if (code === "property-unknown") paths.push(instancePath.slice(0, -1));
  return paths.map((path) => formatPointer(path));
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

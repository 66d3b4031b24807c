import { describeValue, didYouMean, quote, quoteChoices } from "../diagnostics/wording.js";
import { type CheckName, checkRules } from "../extensions/checks.js";
import type { Extension } from "../extensions/extensions.js";
import { isInt64Type } from "../extensions/int64.js";
import { maxSchemaDepth } from "../json/limits.js";
import { unknownDefinition } from "./model.js";
import { describeType, numberTypes, typeNames } from "./primitives.js";
import type { Type } from "./schema.js";

const expected = (what: string, found: unknown): string =>
  `Expected ${what}, found ${describeValue(found)}.`;

const schemaMap = (found: unknown): string => expected("an object of schemas", found);

const typeAdvice = (): [spelling: RegExp, advice: string][] => [
  [
    /^(u?int(eger)?(64)?|number|float|double|long|decimal)$/i,
    `The number types are ${numberTypes.join(", ")}.`,
  ],
  [/^(object|map)$/, 'Write "properties" or "values" in place of "type".'],
  [/^(array|list)$/, 'Write "elements" in place of "type".'],
  [/^null$/, 'Write "nullable": true.'],
  [/^bool$/, 'Did you mean "boolean"?'],
  [/^date(-?time)?$/i, 'Did you mean "timestamp"?'],
];

function adviseOnType(found: string): string {
  const advice = typeAdvice().find(([spelling]) => spelling.test(found))?.[1];
  if (advice) return ` ${advice}`;
  return didYouMean(found, typeNames) || ` The types are ${typeNames.join(", ")}.`;
}

function describeOperand(typeOrForm: string, name: CheckName): string {
  const bound = describeType(typeOrForm as Type);
  return {
    size: "a count",
    bound: isInt64Type(typeOrForm) ? `a string of the digits of ${bound}` : bound,
    pattern: "a regular expression",
    multiple: "an integer other than 0",
    unique: "a boolean",
  }[checkRules[name].kind];
}

interface RuleDetails {
  "schema-not-object": [found: unknown];
  "schema-too-deep": [];
  "json-schema": [clue: string];
  jddf: [];
  "keyword-unknown": [keyword: string, keywords: readonly string[]];
  "forms-mixed": [first: string, second: string];
  "nullable-not-boolean": [found: unknown];
  "metadata-not-object": [found: unknown];
  "definitions-not-object": [found: unknown];
  "definitions-not-root": [];
  "ref-not-string": [found: unknown];
  "ref-unknown": [name: string, known: Iterable<string>];
  "ref-cycle": [names: readonly string[]];
  "type-not-string": [found: unknown];
  "type-unknown": [found: string, known: readonly string[]];
  "enum-not-array": [found: unknown];
  "enum-empty": [];
  "enum-value-not-string": [found: unknown];
  "enum-value-repeated": [value: string];
  "properties-not-object": [found: unknown];
  "optional-properties-not-object": [found: unknown];
  "property-repeated": [key: string];
  "additional-properties-not-boolean": [found: unknown];
  "additional-properties-alone": [];
  "discriminator-not-string": [found: unknown];
  "discriminator-without-mapping": [];
  "mapping-without-discriminator": [];
  "mapping-not-object": [found: unknown];
  "variant-not-properties": [form: string];
  "variant-nullable": [];
  "variant-declares-tag": [tag: string];
  "extension-off": [extension: Extension];
  "mapping-empty": [];
  "checks-not-object": [found: unknown];
  "check-unknown": [name: string, allowed: readonly string[]];
  "check-invalid": [typeOrForm: string, name: CheckName, found: unknown];
  "union-not-array": [found: unknown];
  "union-empty": [];
  "union-not-alone": [form: string];
  "checks-conflict": [first: string, second: string];
}

/** One code for each rule of RFC 8927 §2, and for the limits, look-alikes and extensions beyond it. */
export type SchemaErrorCode = keyof RuleDetails;

export type ReportRule = <Code extends SchemaErrorCode>(
  code: Code,
  pointer: string,
  ...details: RuleDetails[Code]
) => undefined;

export type DescribeRule = <Code extends SchemaErrorCode>(
  code: Code,
  details: RuleDetails[Code],
) => string;

export const describeRule: DescribeRule = (code, details) => ruleMessages[code](...details);

const ruleMessages: {
  readonly [Code in SchemaErrorCode]: (...details: RuleDetails[Code]) => string;
} = {
  "schema-not-object": (found) =>
    typeof found === "string" && typeNames.some((type) => type === found)
      ? `${expected("a schema", found)} Write {"type": "${found}"}.`
      : expected("a schema, which is an object", found),
  "schema-too-deep": () =>
    `The schema contains itself, or nests deeper than the limit of ${maxSchemaDepth} levels.`,
  "json-schema": (clue) =>
    `Expected JSON Type Definition (JTD), found what looks like JSON Schema: it has ${clue}. To import it, run jtd convert --from json-schema.`,
  jddf: () =>
    'Expected JTD, found what looks like its predecessor JDDF. Write "discriminator": "<tag>" with "mapping" beside it, or run jtd convert --from jddf.',
  "keyword-unknown": (keyword, keywords) =>
    `Expected a JTD keyword, found ${quote(keyword)}.${didYouMean(keyword, keywords) || ' Extra information belongs under "metadata".'}`,
  "forms-mixed": (first, second) =>
    `Expected the keywords of one form, found both "${first}" and "${second}".`,
  "nullable-not-boolean": (found) => expected("true or false", found),
  "metadata-not-object": (found) => expected("an object", found),
  "definitions-not-object": schemaMap,
  "definitions-not-root": () =>
    'Expected "definitions" only at the root, found it in a nested schema.',
  "ref-not-string": (found) => expected("the name of a definition", found),
  "ref-unknown": unknownDefinition,
  "ref-cycle": (names) =>
    `Expected refs that lead to a form, found a cycle that describes no value: ${names.map(quote).join(" → ")}.`,
  "type-not-string": (found) => expected("the name of one type", found),
  "type-unknown": (found) => `Expected a JTD type, found ${quote(found)}.${adviseOnType(found)}`,
  "enum-not-array": (found) => expected("an array of strings", found),
  "enum-empty": () => "Expected at least one enum value, found none.",
  "enum-value-not-string": (found) => expected("a string", found),
  "enum-value-repeated": (value) => `Expected each enum value once, found ${quote(value)} again.`,
  "properties-not-object": schemaMap,
  "optional-properties-not-object": schemaMap,
  "property-repeated": (key) =>
    `Expected ${quote(key)} in either "properties" or "optionalProperties", found it in both.`,
  "additional-properties-not-boolean": (found) => expected("true or false", found),
  "additional-properties-alone": () =>
    `Expected ${quoteChoices(["properties", "optionalProperties"])} beside "additionalProperties", found neither.`,
  "discriminator-not-string": (found) => expected("the key of the tag", found),
  "discriminator-without-mapping": () => 'Expected "mapping" beside "discriminator", found none.',
  "mapping-without-discriminator": () => 'Expected "discriminator" beside "mapping", found none.',
  "mapping-not-object": schemaMap,
  "variant-not-properties": (form) =>
    `A variant must be of the properties form, found the ${form} form. ${
      form === "ref"
        ? 'Write the "properties" of that definition here, in place of the ref.'
        : 'For a variant that is only its tag, write {"properties": {}}.'
    }`,
  "variant-nullable": () =>
    'Expected a variant that is not nullable. Put "nullable" beside "discriminator" instead.',
  "variant-declares-tag": (tag) =>
    `Expected the tag ${quote(tag)} only in "discriminator", found it declared again in a variant.`,
  "extension-off": (extension) =>
    `This needs the extension "${extension}", which is off. Pass --extension ${extension}, or list it under "extensions" in the options or the project config.`,
  "mapping-empty": () => "Expected at least one variant, found none.",
  "checks-not-object": (found) => expected("an object", found),
  "check-unknown": (name, allowed) =>
    allowed.length > 0
      ? `Expected a check for this kind of schema (${quoteChoices(allowed)}), found ${quote(name)}.${didYouMean(name, allowed)}`
      : `Expected no check on this kind of schema, found ${quote(name)}.`,
  "check-invalid": (typeOrForm, name, found) => expected(describeOperand(typeOrForm, name), found),
  "union-not-array": (found) => expected("an array of schemas", found),
  "union-empty": () => "Expected at least one branch, found none.",
  "union-not-alone": (form) =>
    `Expected "union" only in the metadata of the empty form, found it beside the ${form} form. Move that form into a branch.`,
  "checks-conflict": (first, second) =>
    `Expected checks that go together, found "${first}" in conflict with "${second}".`,
};

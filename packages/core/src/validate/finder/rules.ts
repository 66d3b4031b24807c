// A schema in the form that is quickest to walk: every node has the same fields, refs are resolved,
// and each error that a node can give is prepared once.
import { checksOf } from "../../extensions/checks.js";
import { int64TypeOf } from "../../extensions/int64.js";
import type { ParsedSchema } from "../../schema/model.js";
import { integerRanges, isIntegerType } from "../../schema/primitives.js";
import type { ReadonlySchema } from "../../schema/schema.js";
import type { ErrorSite, ValidationCode } from "../mismatch.js";
import { unionOf } from "../visit-union.js";

/** `interpreted` is any schema with an extension, which is left to the validator itself. */
export type RuleKind =
  | "anything"
  | "string"
  | "boolean"
  | "number"
  | "integer"
  | "timestamp"
  | "enum"
  | "elements"
  | "values"
  | "properties"
  | "discriminator"
  | "interpreted";

/** One schema that is no ref. Its kind says which fields apply. */
export class ValueRule {
  min = 0;
  max = 0;
  choices: ReadonlySet<unknown> | undefined = undefined;
  /** The error for a value of the wrong kind. */
  mismatch: ErrorSite | undefined = undefined;
  /** What is inside a container. It is filled in when a value first gets there. */
  parts: RuleParts | undefined = undefined;

  constructor(
    readonly kind: RuleKind,
    readonly schema: ReadonlySchema,
    readonly schemaPath: readonly string[],
    /** For a variant, the key of its union's tag. */
    readonly tag: string | undefined,
  ) {}
}

/** A place for a value: a property, the items of a container, a variant, or the root. */
export interface RuleMember {
  readonly key: string;
  /** Its position among the members, which is the order of their errors. */
  readonly rank: number;
  readonly nullable: boolean;
  readonly rule: ValueRule;
  /** For a required property. */
  readonly missing: ErrorSite | undefined;
  /** The member whose key followed this one last time. */
  next: RuleMember | undefined;
}

export interface RuleParts {
  readonly members: ReadonlyMap<string, RuleMember>;
  readonly required: readonly RuleMember[];
  /** The items of an array or a map, or the member whose key came first last time. */
  next: RuleMember | undefined;
  /** The error for an undeclared key or an unknown tag, if that is one. */
  readonly unknown: ErrorSite | undefined;
}

export interface RuleBook {
  readonly root: RuleMember;
  readonly partsOf: (rule: ValueRule) => RuleParts;
}

/** Rules are made only for the parts of the schema that the data reaches. */
export function createRuleBook({ json, extensions }: ParsedSchema, ref?: string): RuleBook {
  const { definitions = {} }: ReadonlySchema = json;
  const definitionRules = new Map<string, ValueRule>();

  const isExtended = (schema: ReadonlySchema): boolean =>
    (extensions.includes("x:checks") && checksOf(schema) !== undefined) ||
    (extensions.includes("int64") && int64TypeOf(schema) !== undefined) ||
    (extensions.includes("union") && unionOf(schema) !== undefined) ||
    (extensions.includes("no-leap-seconds") && schema.type === "timestamp") ||
    Object.values(schema.mapping ?? {}).some(isExtended);

  const ruleOf = (schema: ReadonlySchema, path: readonly string[], tag?: string): ValueRule => {
    const [kind, code, keyword] = formOf(schema);
    const rule = new ValueRule(isExtended(schema) ? "interpreted" : kind, schema, path, tag);
    if (code && keyword) rule.mismatch = errorSite(rule, code, keyword);
    if (schema.type && isIntegerType(schema.type))
      [rule.min, rule.max] = integerRanges[schema.type];
    rule.choices = schema.enum && new Set(schema.enum);
    return rule;
  };

  const memberOf = (
    start: ReadonlySchema,
    path: readonly string[],
    { key = "", rank = 0, missing, tag }: Partial<RuleMember> & { tag?: string } = {},
  ): RuleMember => {
    let schema = start;
    let nullable = schema.nullable === true;
    let name: string | undefined;
    while (schema.ref !== undefined) {
      name = schema.ref;
      schema = definitions[name] as ReadonlySchema;
      nullable ||= schema.nullable === true;
    }
    const rule =
      name === undefined
        ? ruleOf(schema, path, tag)
        : (definitionRules.get(name) ?? ruleOf(schema, ["definitions", name]));
    if (name !== undefined) definitionRules.set(name, rule);
    return { key, rank, nullable, rule, missing, next: undefined };
  };

  const partsOf = (rule: ValueRule): RuleParts => {
    const { schema, schemaPath, kind } = rule;
    const members = new Map<string, RuleMember>();
    for (const group of ["properties", "optionalProperties", "mapping"] as const) {
      for (const [key, child] of Object.entries(schema[group] ?? {})) {
        const missing =
          group === "properties" ? errorSite(rule, "property-missing", group, key) : undefined;
        const place = { key, rank: members.size, missing, tag: schema.discriminator };
        members.set(key, memberOf(child, [...schemaPath, group, key], place));
      }
    }
    // The union has checked the tag already.
    if (rule.tag !== undefined) members.set(rule.tag, memberOf({}, [], { key: rule.tag }));
    const items = schema.elements ?? schema.values;
    let unknown: ErrorSite | undefined;
    if (kind === "discriminator") unknown = errorSite(rule, "tag-unknown", "mapping");
    else if (!schema.additionalProperties) unknown = errorSite(rule, "property-unknown");
    rule.parts = {
      members,
      required: [...members.values()].filter(({ missing }) => missing),
      next: items && memberOf(items, [...schemaPath, kind]),
      unknown,
    };
    return rule.parts;
  };

  return { root: memberOf(ref === undefined ? json : { ref }, []), partsOf };
}

/** A schema's kind, then the code and the keyword of the error for a value of another. */
function formOf(schema: ReadonlySchema): [RuleKind, ValidationCode?, string?] {
  const { type } = schema;
  if (type === "string" || type === "boolean" || type === "timestamp")
    return [type, "type-mismatch", "type"];
  if (type) return [isIntegerType(type) ? "integer" : "number", "type-mismatch", "type"];
  if (schema.properties) return ["properties", "not-object", "properties"];
  if (schema.optionalProperties) return ["properties", "not-object", "optionalProperties"];
  if (schema.enum) return ["enum", "enum-mismatch", "enum"];
  if (schema.elements) return ["elements", "not-array", "elements"];
  if (schema.values) return ["values", "not-object", "values"];
  return schema.mapping ? ["discriminator", "not-object", "discriminator"] : ["anything"];
}

function errorSite(rule: ValueRule, code: ValidationCode, ...keywords: string[]): ErrorSite {
  return { code, schema: rule.schema, schemaPath: [...rule.schemaPath, ...keywords] };
}

/** The functions that fill absent keys from their defaults, for `decodeX`. */
import { isJsonObject, kindOfValue, ownMember } from "@jtdkit/core";
import { reachable } from "../../model/recursion/holding.js";
import type { Declaration, ObjectDeclaration, TypeUse } from "../../model/types.js";
import {
  behindAliases,
  innermostType,
  typesUsedBy,
  untaggedOf,
  variantObjects,
} from "../../model/walk.js";
import type { Code } from "../../print/code.js";
import { callbackOf, type ValidatorContext } from "./conditions.js";
import { callWithArray, caseOf, switchOn } from "./statements.js";
import { literal, propertyKey } from "./syntax.js";
import { printChoice } from "./unions.js";

export interface FillContext extends ValidatorContext {
  /** The types that have a default somewhere in them. No other needs a function. */
  readonly filled: ReadonlySet<Declaration>;
}

export function declarationsWithDefaults(declarations: readonly Declaration[]): Set<Declaration> {
  const holders = new Map(declarations.map((declaration) => [declaration, [] as Declaration[]]));
  for (const holder of declarations) {
    const held = typesUsedBy(holder)
      .map(innermostType)
      .flatMap((type) => (type.kind === "named" ? type.declaration : []));
    for (const each of holder.kind === "union" ? variantObjects(holder) : held)
      holders.get(each)?.push(holder);
  }
  return reachable(
    declarations.filter(
      (each) => each.kind === "object" && each.fields.some((field) => field.default),
    ),
    (each) => holders.get(each) ?? [],
  );
}

export function fillerOf({ name }: Declaration): string {
  return `fill${name}`;
}

/** The body of a function of `value` and `depth`. It leaves a wrong value as it is, for the checks. */
export function printFilling(context: FillContext, declaration: Declaration): Code {
  const returnFilled = (type: TypeUse): string =>
    `return ${filling(context, type, "value") ?? "value"};`;
  const untagged = untaggedOf(declaration);
  if (untagged) {
    const cases = untagged.choices
      .filter(({ candidates }) => candidates.some(({ type }) => filling(context, type, "value")))
      .map(({ kind, candidates }) =>
        caseOf(
          kind,
          printChoice(context, candidates, ({ type }) => returnFilled(type)),
        ),
      );
    return switchOn(`${context.use("kindOf")}(value)`, cases, "return value;");
  }
  if (declaration.kind === "alias") return returnFilled(declaration.type);
  if (declaration.kind === "object") return printObjectFilling(context, declaration);
  if (declaration.kind === "enum") return "return value;";
  const cases = declaration.variants.flatMap(({ value, body }) =>
    body.kind === "object" && context.filled.has(body)
      ? [caseOf(value, `return ${fillerOf(body)}(value, depth);`)]
      : [],
  );
  return switchOn(
    `${context.use("memberOf")}(value, ${literal(declaration.tag.key)})`,
    cases,
    "return value;",
  );
}

function printObjectFilling(context: FillContext, { fields }: ObjectDeclaration): Code {
  const members = fields.flatMap((field) => {
    const inner = filling(context, field.type, "item");
    const parts = [
      ...(field.default ? [`byDefault: ${valueLiteral(field.type, field.default.value)}`] : []),
      ...(inner ? [`complete: ${callbackOf(inner)}`] : []),
    ];
    return parts.length > 0 ? `{ key: ${literal(field.key)}, ${parts.join(", ")} }` : [];
  });
  return `${callWithArray(`return ${context.use("withMembers")}(value, depth, `, members)};`;
}

/** An expression for the variable with its defaults, unless its type has none. */
function filling(context: FillContext, start: TypeUse, variable: string): string | undefined {
  const { type } = context.skipAliases(start);
  if (type.kind === "named")
    return context.filled.has(type.declaration)
      ? `${fillerOf(type.declaration)}(${variable}, depth)`
      : undefined;
  const item = (type.kind === "list" || type.kind === "map") && filling(context, type.item, "item");
  return item ? `${context.use("withItems")}(${variable}, depth, ${callbackOf(item)})` : undefined;
}

/** JSON as an expression. Only its type says which numbers and strings stand for bigints. */
function valueLiteral(start: TypeUse | undefined, value: unknown): string {
  const type = start && behindAliases(start);
  const declaration = type?.kind === "named" ? type.declaration : undefined;
  const choice =
    declaration && untaggedOf(declaration)?.choices.find(({ kind }) => kind === kindOfValue(value));
  if (choice) return valueLiteral(choice.candidates[0]?.type, value);
  const item = type && "item" in type ? type.item : undefined;
  if (Array.isArray(value)) return `[${value.map((each) => valueLiteral(item, each)).join(", ")}]`;
  if (isJsonObject(value)) {
    const object =
      declaration?.kind === "union"
        ? declaration.variants.find(
            (variant) => variant.value === ownMember(value, declaration.tag.key),
          )?.body
        : declaration;
    const members = Object.entries(value).map(([key, member]) => {
      const field =
        object?.kind === "object" ? object.fields.find((each) => each.key === key) : undefined;
      // Written plainly, this key would set the prototype.
      const name = key === "__proto__" ? `[${literal(key)}]` : propertyKey(key);
      return `${name}: ${valueLiteral(field?.type ?? item, member)}`;
    });
    return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
  }
  const isWide =
    type?.kind === "integer" && type.type.endsWith("64") && /^-?\d+$/.test(String(value));
  if (isWide) return `${value}n`;
  return typeof value === "string" ? literal(value) : String(value);
}

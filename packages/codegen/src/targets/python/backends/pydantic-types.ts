/** The annotations by which pydantic validates a value exactly as its schema says. */
import type { CheckOperator } from "@jtdkit/core";
import type { PrimitiveType, TypeUse, UntaggedUnion, ValueCheck } from "../../../model/types.js";
import { indent } from "../../../print/code.js";
import { annotated, annotation, standardTypes, type TypeStyle } from "../annotation.js";
import { conditionsOf, rangeOf } from "../checks.js";
import type { Context } from "../classes.js";
import type { Names } from "../module.js";
import { asExpression, bracketed, literal } from "../syntax.js";
import { branchType, untaggedAnnotation } from "../untagged.js";

const boundSettings: Readonly<Record<CheckOperator, string>> = {
  ">=": "ge",
  ">": "gt",
  "<=": "le",
  "<": "lt",
};

export function pydanticTypes(context: Context): TypeStyle {
  return {
    primitive: (type, names) => primitive(type, names, context),
    metadata(type, names) {
      const checks = type.checks ?? [];
      const settings =
        type.kind === "integer" ? [] : checks.flatMap((check) => settingOf(check, type) ?? []);
      const others = checks.filter((check) => settingOf(check, type) === undefined);
      return [
        ...(settings.length > 0 ? [printField(settings, names)] : []),
        ...conditionsOf(type, names.base, others).map(
          ({ expected, holds, keywords }) =>
            `${names.base("_Check")}(${[expected, holds, ...keywords].join(", ")})`,
        ),
      ];
    },
  };
}

export function printField(settings: readonly string[], names: Names): string {
  return `${names.symbol("pydantic.Field")}(${settings.join(", ")})`;
}

/** A native `Union` for type checkers, and the type for each kind of JSON for pydantic. */
export function checkedUntagged(
  untagged: UntaggedUnion,
  context: Context,
  isRecursive = false,
): string {
  const { module } = context;
  // Type checkers take these types for values, and so would not look ahead for their names.
  const names = isRecursive ? { ...module, type: literal } : module;
  const print = (type: TypeUse): string =>
    annotation(branchType(type), names, pydanticTypes(context));
  const kinds = untagged.choices.map(({ kind, candidates }) => {
    if (candidates.length === 1) return `${kind}=${candidates.map(({ type }) => print(type))}`;
    const rivals = candidates.map(({ rule, type }) => `${rule}: ${print(type)}`);
    return asExpression(bracketed(`${kind}={`, rivals, "}"));
  });
  const hasRivals = untagged.choices.some(({ candidates }) => candidates.length > 1);
  const chooser = `${module.base(hasRivals ? "_UntaggedByCost" : "_Untagged")}(`;
  return asExpression([
    `${module.symbol("typing.Annotated")}[`,
    indent(
      `${untaggedAnnotation(untagged, context)},`,
      `${asExpression(bracketed(chooser, [literal(untagged.expected), ...kinds], ")"))},`,
    ),
    "]",
  ]);
}

function primitive(type: PrimitiveType, names: Names, context: Context): string {
  switch (type.kind) {
    case "any":
      return standardTypes(context).primitive(type, names);
    case "boolean":
      return names.symbol("pydantic.StrictBool");
    case "string":
      return names.symbol("pydantic.StrictStr");
    case "float":
      return names.symbol("pydantic.StrictFloat");
    case "timestamp":
      return names.base(context.timestamp === "str" ? "_TimestampText" : "_Timestamp");
    case "integer": {
      const code = integer(type, names);
      return type.quoted ? `${names.base("_Quoted")}[${code}]` : code;
    }
  }
}

/** The type's own range and its checks are one `Field`, since a second would replace the first's bounds. */
function integer(type: Extract<PrimitiveType, { kind: "integer" }>, names: Names): string {
  const checks = type.checks?.filter(({ kind }) => kind === "number" || kind === "multiple") ?? [];
  if (checks.length === 0)
    return names.base(`_${type.type.replace(/./, (first) => first.toUpperCase())}`);
  const [least, most] = rangeOf(type.type);
  const lower = { setting: `ge=${least}`, limit: least };
  const upper = { setting: `le=${most}`, limit: most };
  const steps: string[] = [];
  for (const check of checks) {
    if (check.kind === "multiple") steps.push(`multiple_of=${check.step}`);
    if (check.kind !== "number") continue;
    const { operator, bound } = check;
    const round = operator === ">=" || operator === "<" ? Math.ceil : Math.floor;
    const whole = typeof bound === "bigint" ? bound : BigInt(round(bound));
    const limit = whole + (operator === ">" ? 1n : operator === "<" ? -1n : 0n);
    const isLower = operator.startsWith(">");
    if (isLower ? limit > lower.limit : limit < upper.limit)
      Object.assign(isLower ? lower : upper, {
        setting: `${boundSettings[operator]}=${whole}`,
        limit,
      });
  }
  const field = printField([lower.setting, upper.setting, ...steps], names);
  return `${names.base("_Integer")}[${annotated(names.symbol("builtins.int"), [field], names)}]`;
}

/** The argument of pydantic's `Field` that means exactly what the check does, if there is one. */
function settingOf(check: ValueCheck, { kind }: TypeUse): string | undefined {
  if (check.kind === "size")
    return `${check.operator === ">=" ? "min" : "max"}_length=${check.bound}`;
  if (check.kind === "multiple" && kind === "integer") return `multiple_of=${check.step}`;
  if (check.kind === "number" && kind !== "string")
    return `${boundSettings[check.operator]}=${check.bound}`;
  return undefined;
}

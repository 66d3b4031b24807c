import { dependenciesFirst } from "../../../model/recursion/cycles.js";
import type {
  AliasDeclaration,
  Declaration,
  Field,
  Model,
  ObjectDeclaration,
  UnionDeclaration,
} from "../../../model/types.js";
import { refuseLoneSurrogates } from "../../../model/unsupported-text.js";
import { declaredKeys, variantObjects, variantTypeName } from "../../../model/walk.js";
import { createScope } from "../../../naming/scope.js";
import type { CommonOptions } from "../../../options.js";
import type { Code } from "../../../print/code.js";
import { annotated, annotation, annotationOrNone, standardTypes } from "../annotation.js";
import { keyCountConditions, printConditions } from "../checks.js";
import {
  basesOf,
  type Context,
  createContext,
  namesWithin,
  printClass,
  printEnum,
  printWrapperClass,
} from "../classes.js";
import type { Names } from "../module.js";
import { explicitNulls } from "../naming.js";
import type { PythonOptions } from "../options.js";
import classesSource from "../support/pydantic_classes.py?raw";
import typesSource from "../support/pydantic_types.py?raw";
import { block, bracketed, docstring, jsonLiteral, literal } from "../syntax.js";
import { bareUnionsLast, isBareUnion, printRules, untaggedAnnotation } from "../untagged.js";
import {
  fixedTagOf,
  type Parameter,
  printAsVariant,
  printTagOverloads,
  unknownVariant,
} from "../variants.js";
import { checkedUntagged, printField, pydanticTypes } from "./pydantic-types.js";

/** Models or dataclasses that pydantic validates and dumps by their annotations. */
export function printPydantic(model: Model, options: PythonOptions & CommonOptions): string {
  refuseLoneSurrogates(model, "pydantic");
  const context = createContext(model, options, typesSource, classesSource);
  const { module } = context;
  // Pydantic cannot tell a field's alias until the field's type exists. Variants follow their base.
  const declarations = dependenciesFirst(model.declarations)
    .flatMap((cycle) => bareUnionsLast(cycle, context))
    .flatMap((next): Declaration[] => {
      if (next.kind === "union")
        return [next, variantObjects(next), unknownVariant(next, context) ?? []].flat();
      return next.kind === "object" && next.variantOf ? [] : [next];
    });
  return module.print(
    declarations.map((declaration) => printDeclaration(declaration, context)),
    printRules(
      model.matchRules,
      context,
      (type) =>
        `${module.helper("_scalar_decoder")}(${annotation(type, module, pydanticTypes(context))})`,
    ),
  );
}

function printDeclaration(declaration: Declaration, context: Context): Code {
  if (isBareUnion(declaration, context)) {
    const { name, untagged } = declaration;
    return [`${name} = ${checkedUntagged(untagged, context)}`, docstring(declaration)];
  }
  switch (declaration.kind) {
    case "alias":
      return printWrapper(declaration, context);
    case "enum":
      return printEnum(declaration, context.module, ["_OpenPydanticEnum"]);
    case "union":
      return printUnion(declaration, context);
    case "object":
      return printObject(declaration, context);
  }
}

function printWrapper(alias: AliasDeclaration, context: Context): Code {
  const { module } = context;
  const { type, untagged } = alias;
  const [checked, plain] = untagged
    ? [checkedUntagged(untagged, context, alias.recursive), untaggedAnnotation(untagged, context)]
    : [pydanticTypes, standardTypes].map((style) => annotation(type, module, style(context)));
  return printWrapperClass(alias, module, "_Wrapper", `root: ${checked}`, [
    "@property",
    block(`def value(self) -> ${plain}:`, "return self.root"),
  ]);
}

function printRecord(
  declaration: ObjectDeclaration | UnionDeclaration,
  context: Context,
  ...members: Code[]
): Code {
  const { module, strict, typingBackend } = context;
  const object = declaration.kind === "object" ? declaration : undefined;
  const isOpen = object?.additional !== undefined;
  const hasThreeStates = object?.fields.some(({ threeState }) => threeState);
  const forbids = strict && object !== undefined && !isOpen;
  const keywords = keyCountConditions(object?.checks).flatMap((each) => each.keywords);
  const jsonSchema = keywords.join(", ");
  if (typingBackend === "pydantic") {
    const extra = isOpen ? "allow" : forbids && "forbid";
    const bases = [
      basesOf(declaration, "_Model", context),
      ...(hasThreeStates ? [module.base("_HidesAbsence")] : []),
      ...(extra ? [module.base("_SeesEveryKey"), `extra="${extra}"`] : []),
      ...(jsonSchema ? [`json_schema_extra=dict(${jsonSchema})`] : []),
    ];
    return printClass(declaration, module, bases.join(", "), ...members);
  }
  const shared = module.base(forbids ? "_forbidding" : "_ignoring");
  const config = jsonSchema ? `${module.base("_with_keywords")}(${shared}, ${jsonSchema})` : shared;
  const bases = [basesOf(declaration, "_Dataclass", context)];
  if (isOpen || hasThreeStates) bases.push(module.base("_KeepsExtras"));
  return [
    `@${module.symbol("pydantic.dataclasses.dataclass")}(config=${config})`,
    printClass(declaration, module, bases.join(", "), ...members),
  ];
}

function printUnion(union: UnionDeclaration, context: Context): Code {
  const { name, tag, unknown } = union;
  const names = context.module.within([tag.name]);
  const any = names.symbol("typing.Any");
  const variants = union.variants.map(
    (variant) => `${literal(variant.value)}: ${variantTypeName(variant)}`,
  );
  const call = `${names.helper("_tagged_union")}(handler, ${literal(tag.key)}, ${literal(tag.name)}, {`;
  // The tag is untyped here because a variant could not narrow `str` to its own literal.
  return printRecord(union, context, `${tag.name}: ${any}`, printAsVariant(union, names), [
    `@${names.symbol("builtins.classmethod")}`,
    block(
      `def __get_pydantic_core_schema__(cls, source: ${any}, handler: ${any}) -> ${any}:`,
      block(`if cls is not ${name}:`, "return handler(source)"),
      bracketed(`return ${call}`, variants, unknown ? `}, ${unknown.typeName})` : "})"),
    ),
  ]);
}

function printObject(object: ObjectDeclaration, context: Context): Code {
  const names = namesWithin(object, context.module);
  const isDataclass = context.typingBackend === "pydantic-dataclass";
  const tag = fixedTagOf(object) !== undefined && object.variantOf?.union.tag;
  const keyCount = keyCountConditions(object.checks);
  return printRecord(
    object,
    context,
    [
      printTag(object, names, context),
      object.fields.map((field) => [printAttribute(field, names, context), docstring(field)]),
      isDataclass && printBookkeeping(object, names),
    ],
    keyCount.length > 0 &&
      `_key_count = ${names.base("_check_keys")}(${printConditions(keyCount)})`,
    isDataclass && tag && printTagOverloads(tag.name, parametersOf(object, names, context), names),
  );
}

function printTag(object: ObjectDeclaration, names: Names, { typingBackend }: Context): Code {
  if (!object.variantOf) return false;
  const [{ tag }, value] = [object.variantOf.union, fixedTagOf(object)];
  if (value === undefined) return attribute(tag, names.symbol("pydantic.StrictStr"), names);
  const line = attribute(tag, `${names.symbol("typing.Literal")}[${literal(value)}]`, names);
  return typingBackend === "pydantic" ? `${line} = ${names.base("_IMPLIED")}` : line;
}

function printAttribute(field: Field, names: Names, context: Context): string {
  const isModel = context.typingBackend === "pydantic";
  // A dataclass reads each attribute to print or compare itself, and so would warn of its own use.
  const settings =
    field.deprecated !== undefined && isModel
      ? [`deprecated=${field.deprecated ? literal(field.deprecated) : "True"}`]
      : [];
  const line = (type: string): string => attribute(field, type, names, settings);
  const style = pydanticTypes(context);
  const filled = field.default && `${names.base("_default")}(${jsonLiteral(field.default.value)})`;
  if (field.threeState) {
    const type = annotationOrNone(field.type, names, style);
    return isModel
      ? `${line(type)} = ${filled ?? `${names.base("_absent")}()`}`
      : `${line(`${names.base("_OmittableOrNull")}[${type}]`)} = ${filled ?? "None"}`;
  }
  const type = annotation(field.type, names, style);
  if (field.optional)
    return `${line(`${names.base("_Omittable")}[${type}]`)} = ${filled ?? "None"}`;
  if (field.mayBeMissing) {
    const holdsNone = field.type.nullable || field.type.kind === "any";
    return line(`${names.base(holdsNone ? "_NullIfMissing" : "_MayBeMissing")}[${type}]`);
  }
  if (!filled) return line(type);
  // In a dataclass, no required attribute could follow one that is assigned a default.
  return isModel ? `${line(type)} = ${filled}` : line(annotated(type, [filled], names));
}

/** Inside `Annotated`, an alias leaves type checkers to name the parameter after the attribute. */
function attribute(
  { name, key }: Pick<Field, "name" | "key">,
  type: string,
  names: Names,
  others: readonly string[] = [],
): string {
  const settings = key === name ? others : [`alias=${literal(key)}`, ...others];
  return `${name}: ${annotated(type, settings.length > 0 ? [printField(settings, names)] : [], names)}`;
}

/** The attributes in which a dataclass keeps what a model keeps by itself. */
function printBookkeeping(object: ObjectDeclaration, names: Names): Code {
  const keys = createScope(declaredKeys(object));
  return bookkeepingOf(object, names).map(({ name, type }) => {
    const initial =
      name === explicitNulls
        ? `${names.symbol("builtins.frozenset")}()`
        : `${names.symbol("dataclasses.field")}(default_factory=lambda: {})`;
    return `${attribute({ name, key: keys.claim(name) }, type, names)} = ${initial}`;
  });
}

function bookkeepingOf({ fields, additional }: ObjectDeclaration, names: Names): Parameter[] {
  const parameter = (name: string, type: string): Parameter[] => [
    { name, type: names.base(type), hasDefault: true },
  ];
  return [
    ...(additional ? parameter(additional.name, "_Undeclared") : []),
    ...(fields.some(({ threeState }) => threeState) ? parameter(explicitNulls, "_Nulls") : []),
  ];
}

function parametersOf(object: ObjectDeclaration, names: Names, context: Context): Parameter[] {
  const fields = object.fields.map(({ name, type, optional }) => ({
    name,
    type: (optional ? annotationOrNone : annotation)(type, names, standardTypes(context)),
    hasDefault: optional,
  }));
  return [...fields, ...bookkeepingOf(object, names)];
}

import {
  childrenOf,
  compareCodePoints,
  type DiscriminatorNode,
  type EnumNode,
  isIntegerType,
  isUnion,
  kindsOf,
  memoize,
  type ParsedSchema,
  type PropertiesNode,
  resolveRefs,
  type SchemaNode,
  type TypeNode,
} from "@jtdkit/core";
import type { Origin, Step } from "../naming/origin.js";
import { asWideInteger, enumValueName, listedIntegers } from "./integers.js";
import { documentationOf, enumValueDoc, metadataText } from "./metadata.js";
import type {
  AliasDeclaration,
  CustomType,
  Declaration,
  EnumDeclaration,
  Field,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
  UntaggedUnion,
  ValueCheck,
} from "./types.js";
import { branchLabels, itemLabel } from "./unions/branch-labels.js";
import { branchKinds } from "./unions/complete-unions.js";

/** The model before naming. */
export interface Lowered {
  readonly root: Declaration;
  readonly definitions: ReadonlyMap<string, Declaration>;
  /** Where each declaration stands, in the order of the output. */
  readonly origins: Map<Declaration, Origin>;
}

export interface LoweringRules {
  /** The metadata key that replaces a type in this target, such as `goType`. */
  readonly typeKey: string | undefined;
  /** The forms whose declarations need no alias around them to be nullable. */
  readonly nullableForms: readonly SchemaNode["form"][];
  readonly keepsUnknown: boolean;
  /** Otherwise an untagged union is lowered as the empty form. */
  readonly hasUnions: boolean;
  readonly hasOnlyDoubles: boolean;
  readonly printsConstants: boolean;
  readonly checksOf: (node: SchemaNode) => readonly ValueCheck[] | undefined;
}

interface Lowering extends LoweringRules {
  readonly schema: ParsedSchema;
  readonly acceptsNull: (node: SchemaNode) => boolean;
  readonly definitions: Map<string, Declaration>;
  readonly origins: Map<Declaration, Origin>;
}

export function lower(schema: ParsedSchema, rootName: string, rules: LoweringRules): Lowered {
  const acceptsNull = memoize((start: SchemaNode) => {
    const { node, nullable } = resolveRefs(schema, start);
    if (nullable || node.form !== "empty") return nullable;
    return !rules.hasUnions || kindsOf(schema, node).has("null");
  });
  const definitions = new Map<string, Declaration>();
  const lowering: Lowering = { ...rules, schema, acceptsNull, definitions, origins: new Map() };
  // Definitions are declared before any is filled in, so that a ref can point at its target.
  for (const [name, node] of sorted(schema.definitions))
    definitions.set(name, declareTopLevel(lowering, node));
  const root = declareTopLevel(lowering, schema.root);
  fill(lowering, root, { parent: undefined, steps: [{ role: "root", text: rootName }] });
  for (const [text, definition] of definitions) {
    fill(lowering, definition, { parent: undefined, steps: [{ role: "definition", text }] });
  }
  return { root, definitions, origins: lowering.origins };
}

function sorted<T>(members: ReadonlyMap<string, T>): [string, T][] {
  return [...members].sort(([left], [right]) => compareCodePoints(left, right));
}

function declarationBase(source: SchemaNode) {
  return { name: "", source, recursive: false, ...documentationOf(source) };
}

function declareTopLevel(lowering: Lowering, node: SchemaNode): Declaration {
  const addsNull = lowering.acceptsNull(node) && !lowering.nullableForms.includes(node.form);
  const needsAlias = addsNull || metadataText(node, lowering.typeKey);
  return (
    (needsAlias ? undefined : declare(lowering, node)) ??
    withConstants(lowering, declareAlias(node))
  );
}

function withConstants(lowering: Lowering, alias: AliasDeclaration): AliasDeclaration {
  const { source } = alias;
  const values = listedIntegers(source) ?? [];
  const isPlain = !source.nullable && !metadataText(source, lowering.typeKey);
  const constants = values.flatMap((value) => {
    const label = enumValueName(source, value);
    return label ? { name: "", label, value, doc: enumValueDoc(source, String(value)) } : [];
  });
  if (!lowering.printsConstants || !isPlain || constants.length === 0) return alias;
  return { ...alias, ...documentationOf(source, constants.length < values.length), constants };
}

function declareAlias(node: SchemaNode): AliasDeclaration {
  const type: TypeUse = { kind: "any", source: node, nullable: false, acceptsNull: true };
  return { kind: "alias", ...declarationBase(node), type, expandsForever: false };
}

/** An empty declaration for a node of a form that needs one. */
function declare(lowering: Lowering, node: SchemaNode): Declaration | undefined {
  const { keepsUnknown, hasUnions } = lowering;
  if (node.form === "properties") return declareObject(lowering, node);
  if (node.form === "enum") {
    const unknown = keepsUnknown ? { name: "" } : undefined;
    return { kind: "enum", ...declarationBase(node), members: [], unknown };
  }
  if (node.form === "discriminator") {
    const unknown = keepsUnknown ? { name: "", typeName: "" } : undefined;
    const tag = { name: "", key: node.tag };
    return { kind: "union", ...declarationBase(node), tag, variants: [], unknown };
  }
  if (!hasUnions || !isUnion(node)) return undefined;
  return { ...declareAlias(node), untagged: { branches: [], choices: [], expected: "" } };
}

function declareObject(lowering: Lowering, node: PropertiesNode): ObjectDeclaration {
  const additional = node.additional || lowering.keepsUnknown ? { name: "" } : undefined;
  const checks = lowering.checksOf(node);
  return { kind: "object", ...declarationBase(node), fields: [], additional, checks };
}

function fill(lowering: Lowering, declaration: Declaration, origin: Origin): void {
  lowering.origins.set(declaration, origin);
  const { source } = declaration;
  if (declaration.kind === "alias" && declaration.untagged) {
    fillUntagged(lowering, declaration, declaration.untagged);
  } else if (declaration.kind === "alias") {
    declaration.type = lowerType(lowering, source, declaration, []);
  } else if (declaration.kind === "enum" && source.form === "enum") {
    fillEnum(declaration, source);
  } else if (declaration.kind === "object" && source.form === "properties") {
    fillObject(lowering, declaration, source);
  } else if (declaration.kind === "union" && source.form === "discriminator") {
    fillUnion(lowering, declaration, source);
  }
}

function fillEnum(declaration: EnumDeclaration, node: EnumNode): void {
  declaration.members = node.values
    .toSorted(compareCodePoints)
    .map((value) => ({ name: "", value, doc: enumValueDoc(node, value) }));
}

function fillObject(lowering: Lowering, object: ObjectDeclaration, node: PropertiesNode): void {
  const fields = (members: ReadonlyMap<string, SchemaNode>, optional: boolean): Field[] =>
    sorted(members).map(([key, member]) => {
      const type = lowerType(lowering, member, object, [{ role: "field", text: key }]);
      const threeState = optional && type.acceptsNull;
      return { name: "", key, type, optional, threeState, ...documentationOf(member) };
    });
  object.fields = [...fields(node.required, false), ...fields(node.optional, true)];
}

function fillUnion(lowering: Lowering, union: UnionDeclaration, node: DiscriminatorNode): void {
  union.variants = sorted(node.mapping).map(([value, variant]) => {
    const body = customType(lowering, variant) ?? declareObject(lowering, variant);
    if (body.kind === "object") {
      body.variantOf = { union, value };
      fill(lowering, body, { parent: union, steps: [{ role: "variant", text: value }] });
    }
    return { name: "", value, body };
  });
}

function fillUntagged(lowering: Lowering, alias: AliasDeclaration, union: UntaggedUnion): void {
  // A union that is written in place as a branch needs no declaration.
  const opened = (node: SchemaNode): SchemaNode[] =>
    childrenOf(node).flatMap((branch) =>
      isUnion(branch) && !metadataText(branch, lowering.typeKey) ? opened(branch) : branch,
    );
  const nodes = opened(alias.source);
  const labels = branchLabels(nodes);
  union.branches = nodes.map((node, index) => {
    const label = labels[index] as string;
    const text = itemLabel(label);
    const type = lowerType(lowering, node, alias, [{ role: "branch", text }]);
    const kinds = branchKinds.filter((kind) => kindsOf(lowering.schema, node).has(kind));
    return { name: "", label, type, kinds, ...documentationOf(node) };
  });
}

function customType(lowering: Lowering, source: SchemaNode): CustomType | undefined {
  const code = metadataText(source, lowering.typeKey);
  if (code === undefined) return undefined;
  return {
    kind: "custom",
    code,
    source,
    nullable: false,
    acceptsNull: lowering.acceptsNull(source),
  };
}

function lowerType(
  lowering: Lowering,
  node: SchemaNode,
  parent: Declaration,
  steps: readonly Step[],
): TypeUse {
  const source = lowering.hasOnlyDoubles ? node : asWideInteger(node);
  const custom = customType(lowering, source);
  if (custom) return custom;
  const base = { source, nullable: source.nullable, acceptsNull: lowering.acceptsNull(source) };
  const item = (inner: SchemaNode, role: "item" | "value"): TypeUse =>
    lowerType(lowering, inner, parent, [...steps, { role }]);
  const declaration = declare(lowering, source);
  if (declaration) {
    fill(lowering, declaration, { parent, steps });
    return Object.assign(named(declaration), base, { nullable: base.acceptsNull });
  }
  const checks = lowering.checksOf(source);
  switch (source.form) {
    case "type":
      return Object.assign(primitive(source), base, { checks });
    case "elements":
      return { kind: "list", ...base, checks, item: item(source.elements, "item") };
    case "values":
      return { kind: "map", ...base, checks, item: item(source.values, "value") };
    case "ref": {
      const definition = lowering.definitions.get(source.ref) as Declaration;
      const holdsNull = definition.kind === "alias" && lowering.acceptsNull(definition.source);
      const nullable = base.acceptsNull && !holdsNull;
      return Object.assign(named(definition), base, { nullable });
    }
    default:
      return { kind: "any", ...base, nullable: false };
  }
}

function named(declaration: Declaration) {
  return { kind: "named", declaration, needsIndirection: false, needsPointer: false } as const;
}

function primitive({ type, int64 }: TypeNode) {
  if (int64) return { kind: "integer", type: int64, quoted: type === "string" } as const;
  if (isIntegerType(type)) return { kind: "integer", type, quoted: false } as const;
  if (type === "float32" || type === "float64") return { kind: "float", type } as const;
  return { kind: type };
}

import {
  compareCodePoints,
  type DiscriminatorNode,
  type EnumNode,
  isIntegerType,
  type ParsedSchema,
  type PropertiesNode,
  type SchemaNode,
  type TypeNode,
} from "@jtdkit/core";
import type { Origin, Step } from "../naming/origin.js";
import { alongChain } from "./chains.js";
import { documentationOf, enumValueDoc, metadataText } from "./metadata.js";
import type {
  CustomType,
  Declaration,
  EnumDeclaration,
  Field,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
} from "./types.js";

/** The model before naming. */
export interface Lowered {
  readonly root: Declaration;
  readonly definitions: ReadonlyMap<string, Declaration>;
  /** Where each declaration stands, in the order of the output. */
  readonly origins: Map<Declaration, Origin>;
}

interface Lowering {
  readonly acceptsNull: (node: SchemaNode) => boolean;
  /** The metadata key that replaces a type in this target, such as `goType`. */
  readonly typeKey: string | undefined;
  readonly definitions: ReadonlyMap<string, Declaration>;
  readonly origins: Map<Declaration, Origin>;
}

type DeclaredNode = EnumNode | PropertiesNode | DiscriminatorNode;

export function lower(
  schema: ParsedSchema,
  rootName: string,
  typeKey: string | undefined,
): Lowered {
  // Definitions are declared before any is filled in, so that a ref can point at its target.
  const definitions = new Map(
    sorted(schema.definitions).map(([name, node]) => [name, declareTopLevel(node, typeKey)]),
  );
  const root = declareTopLevel(schema.root, typeKey);
  const acceptsNull = alongChain<SchemaNode, boolean>(
    (node) => (node.form === "ref" ? schema.definitions.get(node.ref) : undefined),
    (node, rest) => rest || node.nullable || node.form === "empty",
  );
  const lowering: Lowering = { acceptsNull, typeKey, definitions, origins: new Map() };
  fill(lowering, root, { parent: undefined, steps: [{ role: "root", text: rootName }] });
  for (const [text, definition] of definitions) {
    fill(lowering, definition, { parent: undefined, steps: [{ role: "definition", text }] });
  }
  return { root, definitions, origins: lowering.origins };
}

function sorted<T>(members: ReadonlyMap<string, T>): [string, T][] {
  return [...members].sort(([left], [right]) => compareCodePoints(left, right));
}

function isDeclared(node: SchemaNode): node is DeclaredNode {
  return node.form === "enum" || node.form === "properties" || node.form === "discriminator";
}

function declarationBase(source: SchemaNode) {
  return { name: "", source, recursive: false, ...documentationOf(source) };
}

function declareTopLevel(node: SchemaNode, typeKey: string | undefined): Declaration {
  if (isDeclared(node) && !node.nullable && !metadataText(node, typeKey)) return declare(node);
  const type: TypeUse = { kind: "any", source: node, nullable: false, acceptsNull: true };
  return { kind: "alias", ...declarationBase(node), type, expandsForever: false };
}

function declare(node: DeclaredNode): Declaration {
  if (node.form === "properties") return declareObject(node);
  if (node.form === "enum") return { kind: "enum", ...declarationBase(node), members: [] };
  return {
    kind: "union",
    ...declarationBase(node),
    tag: { name: "", key: node.tag },
    variants: [],
  };
}

function declareObject(node: PropertiesNode): ObjectDeclaration {
  const additional = node.additional ? { name: "" } : undefined;
  return { kind: "object", ...declarationBase(node), fields: [], additional };
}

function fill(lowering: Lowering, declaration: Declaration, origin: Origin): void {
  lowering.origins.set(declaration, origin);
  const { source } = declaration;
  if (declaration.kind === "alias") {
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
    const body = customType(lowering, variant) ?? declareObject(variant);
    if (body.kind === "object") {
      body.variantOf = { union, value };
      fill(lowering, body, { parent: union, steps: [{ role: "variant", text: value }] });
    }
    return { name: "", value, body };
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
  source: SchemaNode,
  parent: Declaration,
  steps: readonly Step[],
): TypeUse {
  const custom = customType(lowering, source);
  if (custom) return custom;
  const base = { source, nullable: source.nullable, acceptsNull: lowering.acceptsNull(source) };
  const item = (node: SchemaNode, role: "item" | "value"): TypeUse =>
    lowerType(lowering, node, parent, [...steps, { role }]);
  switch (source.form) {
    case "empty":
      return { kind: "any", ...base, nullable: false };
    case "type":
      return { ...primitive(source), ...base };
    case "elements":
      return { kind: "list", ...base, item: item(source.elements, "item") };
    case "values":
      return { kind: "map", ...base, item: item(source.values, "value") };
    case "ref": {
      const declaration = lowering.definitions.get(source.ref) as Declaration;
      const nullable = source.nullable && !lowering.acceptsNull(declaration.source);
      return { ...named(declaration), ...base, nullable };
    }
    default: {
      const declaration = declare(source);
      fill(lowering, declaration, { parent, steps });
      return { ...named(declaration), ...base };
    }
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

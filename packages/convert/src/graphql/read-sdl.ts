import { failure } from "@jtdkit/core";
import {
  type ConstDirectiveNode,
  type DefinitionNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  GraphQLError,
  type InputValueDefinitionNode,
  isExecutableDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type Location,
  type NameNode,
  parse,
  Source,
  type StringValueNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
  type TypeNode,
} from "graphql";
import { type LossLocation, schemaTooDeep } from "../conversion.js";
import {
  deprecationOf,
  type GraphqlElement,
  type GraphqlField,
  type GraphqlSchema,
  type GraphqlType,
  type Omission,
  standardDirectives,
  type TypeRef,
} from "./model.js";

export interface SdlFile {
  readonly file: string;
  readonly text: string;
}

interface Directed {
  readonly directives?: readonly ConstDirectiveNode[];
}

type TypePart = TypeDefinitionNode | TypeExtensionNode;

/** A type's definition and its extensions. An extension may stand alone, as in a subgraph. */
type TypeParts = [TypePart, ...TypePart[]];

const kinds: Record<TypePart["kind"], GraphqlType["kind"]> = {
  ScalarTypeDefinition: "SCALAR",
  ScalarTypeExtension: "SCALAR",
  EnumTypeDefinition: "ENUM",
  EnumTypeExtension: "ENUM",
  ObjectTypeDefinition: "OBJECT",
  ObjectTypeExtension: "OBJECT",
  InputObjectTypeDefinition: "INPUT_OBJECT",
  InputObjectTypeExtension: "INPUT_OBJECT",
  InterfaceTypeDefinition: "INTERFACE",
  InterfaceTypeExtension: "INTERFACE",
  UnionTypeDefinition: "UNION",
  UnionTypeExtension: "UNION",
};

/** Reads the syntax tree itself: `buildSchema` would refuse the directives of most frameworks. */
export function readSdl(files: readonly SdlFile[]): GraphqlSchema {
  const definitions = files.flatMap(parseFile);
  const omissions = definitions.flatMap(omissionsOf);
  const types = groupParts(definitions)
    .map(readType)
    .map((type) => withoutRepeats(type, omissions));
  if (types.length === 0) {
    const message = "Expected the types of a GraphQL schema, found none.";
    const hint = definitions.some(isExecutableDefinitionNode) ? " A query is no schema." : "";
    throw failure("graphql-invalid", message + hint, {
      location: files[0] && { file: files[0].file },
    });
  }
  const schemas = definitions.filter(
    (node) => node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION,
  );
  const roots = schemas.flatMap(({ operationTypes = [] }) => operationTypes);
  const definition = schemas.find((node) => node.kind === Kind.SCHEMA_DEFINITION);
  const rootOf = (usualName: string): GraphqlElement | undefined => {
    const given = roots.find(({ operation }) => operation === usualName.toLowerCase());
    if (given) return readElement(given.type);
    // Beside a schema definition, a type called Mutation is like any other.
    if (definition) return undefined;
    return types.find(({ kind, name }) => kind === "OBJECT" && name === usualName);
  };
  return {
    description: definition?.description?.value,
    query: rootOf("Query"),
    mutation: rootOf("Mutation"),
    subscription: rootOf("Subscription"),
    types,
    omissions,
    losses: [],
  };
}

function parseFile({ file, text }: SdlFile): readonly DefinitionNode[] {
  if (text.replace(/#.*/g, "").trim() === "") return [];
  try {
    return parse(new Source(text, file)).definitions;
  } catch (error) {
    if (error instanceof RangeError) throw schemaTooDeep({ location: { file } });
    if (!(error instanceof GraphQLError)) throw error;
    const message = error.message.replace(/^Syntax Error: /, "");
    throw failure("graphql-syntax", message, { location: { file, ...error.locations?.[0] } });
  }
}

function placeOf(node: { readonly loc?: Location } | undefined): LossLocation {
  if (!node?.loc) return {};
  const { source, startToken } = node.loc;
  return { location: { file: source.name, line: startToken.line, column: startToken.column } };
}

function groupParts(definitions: readonly DefinitionNode[]): TypeParts[] {
  const groups = definitions.filter(isTypeDefinitionNode).map((node): TypeParts => [node]);
  const keyOf = ({ kind, name }: TypePart): string => `${kinds[kind]} ${name.value}`;
  const byKey = new Map(groups.map((parts) => [keyOf(parts[0]), parts]));
  for (const extension of definitions.filter(isTypeExtensionNode)) {
    if (byKey.get(keyOf(extension))?.push(extension)) continue;
    const parts: TypeParts = [extension];
    groups.push(parts);
    byKey.set(keyOf(extension), parts);
  }
  return groups;
}

function readType(parts: TypeParts): GraphqlType {
  const whole = { ...parts[0], directives: parts.flatMap(({ directives = [] }) => directives) };
  return {
    ...readElement(whole),
    kind: kinds[whole.kind],
    fields: parts.flatMap(fieldsOf).map(readField),
    enumValues: parts.flatMap(valuesOf).map(readElement),
    interfaces: parts
      .flatMap((part) => ("interfaces" in part && part.interfaces) || [])
      .map(readElement),
    possibleTypes: parts.flatMap((part) => ("types" in part && part.types) || []).map(readElement),
    specifiedBy: textOf(directiveOf(whole, "specifiedBy")),
    isOneOf: directiveOf(whole, "oneOf") !== undefined,
  };
}

/** Keeps the first of the members with one name. A field of another type stays, to be refused. */
function withoutRepeats(type: GraphqlType, omissions: Omission[]): GraphqlType {
  const firsts = <Member extends GraphqlElement & { type?: TypeRef }>(
    members: readonly Member[],
  ): Member[] => {
    const seen = new Set<string>();
    return members.filter(({ name, type: fieldType, place }) => {
      const key = JSON.stringify([name, fieldType]);
      if (!seen.has(key)) return seen.add(key);
      omissions.push({ code: "member-repeated", subject: `${type.name}.${name}`, place });
      return false;
    });
  };
  return { ...type, fields: firsts(type.fields), enumValues: firsts(type.enumValues) };
}

function fieldsOf(part: TypePart): readonly (FieldDefinitionNode | InputValueDefinitionNode)[] {
  return ("fields" in part && part.fields) || [];
}

function valuesOf(part: TypePart): readonly EnumValueDefinitionNode[] {
  return ("values" in part && part.values) || [];
}

function readElement(
  node: Directed & { readonly name: NameNode; readonly description?: StringValueNode },
): GraphqlElement {
  const deprecation = directiveOf(node, "deprecated");
  return {
    name: node.name.value,
    description: node.description?.value,
    deprecated: deprecation && deprecationOf(textOf(deprecation)),
    place: () => placeOf(node.name),
  };
}

function readField(node: FieldDefinitionNode | InputValueDefinitionNode): GraphqlField {
  const defaultValue = "defaultValue" in node ? node.defaultValue : undefined;
  return {
    ...readElement(node),
    type: readTypeRef(node.type),
    hasArguments: "arguments" in node && Boolean(node.arguments?.length),
    hasDefault: defaultValue !== undefined,
    defaultValue,
  };
}

function readTypeRef(outermost: TypeNode): TypeRef {
  const nullable: boolean[] = [];
  for (let node = outermost; ; ) {
    nullable.push(node.kind !== Kind.NON_NULL_TYPE);
    const inner = node.kind === Kind.NON_NULL_TYPE ? node.type : node;
    if (inner.kind === Kind.NAMED_TYPE) return { name: inner.name.value, nullable };
    node = inner.type;
  }
}

function directiveOf({ directives }: Directed, name: string): ConstDirectiveNode | undefined {
  return directives?.find((directive) => directive.name.value === name);
}

/** The one argument of a standard directive. */
function textOf(directive: ConstDirectiveNode | undefined): string | undefined {
  const value = directive?.arguments?.[0]?.value;
  return value?.kind === Kind.STRING ? value.value : undefined;
}

function omissionsOf(node: DefinitionNode): Omission[] {
  const place = (): LossLocation => placeOf(node);
  const name = ("name" in node && node.name?.value) || "";
  if (isExecutableDefinitionNode(node))
    return [{ code: "operation-dropped", subject: name || "an unnamed one", place }];
  if (node.kind === Kind.DIRECTIVE_DEFINITION) {
    const isStandard = standardDirectives.has(name);
    return isStandard ? [] : [{ code: "directive-dropped", subject: `@${name}`, place }];
  }
  const isType = isTypeDefinitionNode(node) || isTypeExtensionNode(node);
  const members = isType ? [...fieldsOf(node), ...valuesOf(node)] : [];
  return [
    ...customDirectives(node, name || "the schema"),
    ...members.flatMap((member) => customDirectives(member, `${name}.${member.name.value}`)),
  ];
}

function customDirectives({ directives = [] }: Directed, owner: string): Omission[] {
  return directives
    .filter(({ name }) => !standardDirectives.has(name.value))
    .map((directive) => ({
      code: "directive-dropped",
      subject: `@${directive.name.value} on ${owner}`,
      place: () => placeOf(directive),
    }));
}

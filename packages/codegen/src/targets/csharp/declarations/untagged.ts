/** An untagged union: a class with a property for each branch, of which one is set. */
import type {
  AliasDeclaration,
  Branch,
  BranchChoice,
  BranchKind,
  UntaggedUnion,
} from "../../../model/types.js";
import { type Code, spaced } from "../../../print/code.js";
import { type ConverterClass, createConverter, printConverter } from "../converter.js";
import { decodeValue } from "../decoding.js";
import { encodePresent } from "../encoding.js";
import { library } from "../library.js";
import type { SourceFile } from "../output.js";
import { block, literal, switchOver } from "../syntax.js";
import { orNull, typeName } from "../types.js";
import { baseClause, documentation, listMembers, typeAttributes } from "./declaration.js";

const firstTokens: Readonly<Record<BranchKind, readonly string[]>> = {
  boolean: ["True", "False"],
  number: ["Number"],
  string: ["String"],
  array: ["StartArray"],
  object: ["StartObject"],
};

export function printUntagged(
  file: SourceFile,
  alias: AliasDeclaration,
  union: UntaggedUnion,
): Code {
  const { name } = alias;
  const { branches } = union;
  const properties = branches.map((branch) => [
    documentation(file, branch),
    `public ${orNull(typeName(file, branch.type))} ${branch.name} { get; init; }`,
  ]);
  const members = [
    ...properties,
    printConversions(file, name, branches),
    listMembers(
      file,
      branches.map((branch) => [branch.name]),
    ),
  ];
  const head = `public partial class ${name}${baseClause(file, "ValueHolder")}`;
  const converter = createConverter(file, name);
  return spaced([
    block([typeAttributes(file, alias), head], spaced(members)),
    printConverter(converter, printDecode(converter, union), printEncode(converter, branches)),
  ]);
}

/** C# has no conversion from an interface or from `object`, and two from one type would clash. */
function printConversions(file: SourceFile, owner: string, branches: readonly Branch[]): Code {
  const types = branches.map(({ type }) => typeName(file, type));
  return branches.map(({ name, type }, index) => {
    const from = types[index] as string;
    const isConvertible = !["any", "list", "map", "custom"].includes(type.kind);
    const isUnique = types.indexOf(from) === types.lastIndexOf(from);
    return (
      isConvertible &&
      isUnique &&
      `public static implicit operator ${owner}(${from} value) => new() { ${name} = value };`
    );
  });
}

function printDecode(
  converter: ConverterClass,
  { branches, choices, expected }: UntaggedUnion,
): Code {
  const holders = new Map(
    branches.map((branch) => [
      branch,
      `new ${converter.typeName} { ${branch.name} = ${decodeValue(converter, branch.type, branch.name)} }`,
    ]),
  );
  const printArm = ({ kind, candidates }: BranchChoice): Code => {
    const tokens = firstTokens[kind]
      .map((token) => `${library(converter, "JsonTokenType")}.${token}`)
      .join(" or ");
    if (candidates.length === 1) return `${tokens} => ${holders.get(candidates[0] as Branch)},`;
    const rules = candidates.map(({ rule }) => rule).join(", ");
    const arms = candidates.map(
      (branch) => `${branch === candidates.at(-1) ? "_" : branch.rule} => ${holders.get(branch)},`,
    );
    return block(
      `${tokens} => ${converter.supportType("Branches")}.Choose(reader, [${rules}]) switch`,
      arms,
      ",",
    );
  };
  const mismatch = `throw ${converter.helper("Mismatch")}(${literal(expected)}, ref reader)`;
  return switchOver("return reader.TokenType", choices.map(printArm), mismatch);
}

function printEncode(converter: ConverterClass, branches: readonly Branch[]): Code {
  const isSet = ({ name }: Branch): string => `value.${name} is not null`;
  return [
    `${converter.helper("RequireOneBranch")}([${branches.map(isSet).join(", ")}]);`,
    branches.map((branch) => {
      const written = { type: branch.type, value: `value.${branch.name}`, label: branch.name };
      return block(`if (${isSet(branch)})`, encodePresent(converter, written));
    }),
  ];
}

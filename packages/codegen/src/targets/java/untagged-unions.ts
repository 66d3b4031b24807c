/** An untagged union is an immutable holder of one branch's value. */
import type {
  AliasDeclaration,
  Branch,
  BranchChoice,
  BranchKind,
  UntaggedUnion,
} from "../../model/types.js";
import { innermostType } from "../../model/walk.js";
import { createScope } from "../../naming/scope.js";
import { type Code, indent, spaced } from "../../print/code.js";
import type { JavaFile } from "./java-file.js";
import { readJsonMethod, writeJsonMethod } from "./json/methods.js";
import { readNonNull } from "./json/read-value.js";
import { writeNonNull } from "./json/write-value.js";
import { deprecation, equalityMethods, override } from "./members.js";
import { block, comment, literal, upperSnake } from "./syntax.js";
import { javaType } from "./types.js";

const tokens: Readonly<Record<BranchKind, readonly string[]>> = {
  boolean: ["VALUE_TRUE", "VALUE_FALSE"],
  number: ["VALUE_NUMBER_INT", "VALUE_NUMBER_FLOAT"],
  string: ["VALUE_STRING"],
  array: ["START_ARRAY"],
  object: ["START_OBJECT"],
};

export function printUntagged(
  declaration: AliasDeclaration,
  { branches, choices, expected }: UntaggedUnion,
  file: JavaFile,
): Code {
  const { name } = declaration;
  const object = file.library("Object");
  const kindType = kindTypeName(name, branches);
  const scope = createScope();
  const kinds = branches.map((branch) => ({ branch, kind: scope.claim(upperSnake(branch.name)) }));
  const writes = kinds.map(({ branch, kind }) => [
    `case ${kind}:`,
    indent(
      writeNonNull(branch.type, { file, value: `as${branch.name}()`, name: branch.name }),
      "break;",
    ),
  ]);
  return file.printClass(`public final class ${name}`, [
    block(
      `public enum ${kindType}`,
      kinds.map(({ kind }) => `${kind},`),
    ),
    [`private final ${kindType} kind;`, `private final ${object} value;`],
    block(
      `private ${name}(${kindType} kind, ${object} value)`,
      "this.kind = kind;",
      "this.value = value;",
    ),
    ["/** Which branch this holds. */", block(`public ${kindType} getKind()`, "return kind;")],
    ...kinds.map(({ branch, kind }) => branchMethods(name, branch, `${kindType}.${kind}`, file)),
    file.package.valueEquality &&
      equalityMethods(file, name, [{ name: "kind" }, { name: "value" }]),
    override(
      file,
      `${file.library("String")} toString()`,
      `return ${literal(`${name}[`)} + kind + "=" + value + "]";`,
    ),
    [
      `@${file.library("SuppressWarnings")}("unchecked")`,
      block(
        `private <T> T valueOf(${kindType} wanted)`,
        block(
          "if (kind != wanted)",
          `throw new ${file.library("IllegalStateException")}("Expected " + wanted + ", found " + kind);`,
        ),
        "return (T) value;",
      ),
    ],
    readJsonMethod(
      file,
      declaration,
      block(
        "switch (in.currentToken())",
        choices.map((choice) => readChoice(choice, file)),
        "default:",
        indent(`throw ${file.support("mismatch")}(in, ${literal(expected)});`),
      ),
    ),
    writeJsonMethod(file, block("switch (kind)", writes)),
  ]);
}

/** A nested class hides a top-level one of the same name, and may not have its owner's. */
export function kindTypeName(owner: string, branches: readonly Branch[] = []): string {
  const mentioned = branches.flatMap(({ type }) => {
    const inner = innermostType(type);
    if (inner.kind === "named") return [inner.declaration.name];
    return (inner.kind === "custom" && inner.code.match(/\w+/g)) || [];
  });
  return createScope([owner, ...mentioned]).claim("Kind");
}

function branchMethods(owner: string, branch: Branch, kind: string, file: JavaFile): Code {
  const type = javaType(branch.type, file, true);
  const method = (head: string, result: string): Code => [
    comment(branch),
    deprecation(file, branch),
    block(`public ${head}`, `return ${result};`),
  ];
  return spaced([
    method(`static ${owner} of${branch.name}(${type} value)`, `new ${owner}(${kind}, value)`),
    block(`public boolean is${branch.name}()`, `return kind == ${kind};`),
    method(`${type} as${branch.name}()`, `valueOf(${kind})`),
  ]);
}

function readChoice({ kind, candidates }: BranchChoice, file: JavaFile): Code {
  const labels = tokens[kind].map((token) => `case ${token}:`);
  const read = ({ name, type }: Branch, parser: string): string =>
    `return of${name}(${readNonNull(type, { file, parser, name })});`;
  const [only] = candidates;
  if (only && candidates.length === 1) return [labels, indent(read(only, "in"))];
  const rules = candidates.map(({ rule }) => rule).join(", ");
  return [
    labels,
    indent(
      `${file.support("Tree")} ${kind}Tree = ${file.support("Tree")}.of(in);`,
      block(
        `switch (${file.package.rulesClass}.RULES.nearest(${kind}Tree, ${rules}))`,
        candidates.map((branch, index) => [
          index === candidates.length - 1 ? "default:" : `case ${index}:`,
          indent(read(branch, `${kind}Tree`)),
        ]),
      ),
    ),
  ];
}

import { quote } from "@jtdkit/core";
import type { SyntaxNode, Tree } from "@lezer/common";
import { parser } from "@lezer/go";
import { packageNameOf } from "../package-name.js";
import { docFinder } from "./comments.js";
import type { Constant, Declarations, Method, TypeDeclaration } from "./declarations.js";
import { unquote } from "./literals.js";
import { type GoFileReader, namedChildren, specsOf } from "./nodes.js";
import { type LocateOffset, locatorOf, simplifySource, syntaxError } from "./outline.js";
import { readConstantValue, readType } from "./read-type.js";

export function readFile(file: string, text: string): Declarations {
  const locate = locatorOf(file, text);
  const { code, comments } = simplifySource(text, locate);
  const tree = parser.parse(code);
  const textOf: GoFileReader["textOf"] = (node) => (node ? text.slice(node.from, node.to) : "");
  const all = (name: string): SyntaxNode[] => tree.topNode.getChildren(name);
  const [clause] = namedChildren(tree.topNode);
  if (clause?.name !== "PackageClause")
    throw syntaxError(
      'Expected Go source, which starts with "package".',
      locate(clause?.from ?? 0),
    );
  refuseMistakes(tree, text, locate);
  const imports = importsOf(all("ImportDecl").flatMap(specsOf), textOf);
  const reading: GoFileReader = { textOf, locate, imports, docOf: docFinder(comments, locate) };
  return {
    file,
    packageName: textOf(clause.getChild("DefName")),
    types: all("TypeDecl")
      .flatMap(specsOf)
      .map((spec) => readTypeSpec(reading, spec)),
    constants: all("ConstDecl").flatMap((group) => readConstants(reading, specsOf(group))),
    methods: all("MethodDecl").map((method) => readMethod(reading, method)),
  };
}

function refuseMistakes(tree: Tree, text: string, locate: LocateOffset): void {
  tree.iterate({
    enter(cursor) {
      if (!cursor.type.isError) return;
      const { from, to, prevSibling } = cursor.node;
      // The parser is older than generic aliases, and reads on correctly after their `=`.
      if (prevSibling?.name === "TypeParams" && text.slice(from, to) === "=") return;
      const [, gap = "", found] = /^([ \t]*)(\S*)/.exec(text.slice(from)) ?? [];
      throw syntaxError(
        `Unexpected ${found ? quote(found) : "end of line"}.`,
        locate(from + gap.length),
      );
    },
  });
}

/** A package's name is in its own source, so without an alias it is guessed from the path. */
function importsOf(
  specs: readonly SyntaxNode[],
  textOf: GoFileReader["textOf"],
): Map<string, string> {
  const imports = new Map<string, string>();
  const aliased = new Map<string, string>();
  for (const spec of specs) {
    const path = unquote(textOf(spec.getChild("String")));
    const alias = spec.getChild("DefName");
    if (alias) aliased.set(textOf(alias), path);
    else imports.set(path.replace(/^.*\//, ""), path).set(packageNameOf(path), path);
  }
  return new Map([...imports, ...aliased]);
}

function readTypeSpec(reading: GoFileReader, spec: SyntaxNode): TypeDeclaration {
  const { textOf, docOf, locate } = reading;
  const parameters = namedChildren(spec.getChild("TypeParams")).flatMap((group) =>
    group.getChildren("TypeName").filter((name) => name.to < group.to && isParameter(name)),
  );
  const type = namedChildren(spec).at(-1) ?? spec;
  return {
    name: textOf(spec.firstChild),
    parameters: parameters.map(textOf),
    isAlias: textOf(type.prevSibling) === "=",
    type: readType(reading, type),
    doc: docOf(spec),
    at: locate(spec.from),
  };
}

/** Whether a name in a type parameter list is a parameter, rather than part of a constraint. */
function isParameter({ prevSibling }: SyntaxNode): boolean {
  return !prevSibling || prevSibling.name === ",";
}

function readConstants(reading: GoFileReader, specs: readonly SyntaxNode[]): Constant[] {
  const { textOf, docOf, locate } = reading;
  let model: SyntaxNode | undefined;
  return specs.flatMap((spec) => {
    // A spec without a value repeats the one before it.
    if (spec.getChild("=")) model = spec;
    const equals = model?.getChild("=");
    const values = namedChildren(model).filter(({ from }) => equals && from > equals.from);
    const written = equals?.prevSibling;
    const type = written?.name === "TypeName" ? textOf(written) : undefined;
    return spec.getChildren("DefName").map((name, index) => ({
      name: textOf(name),
      type,
      value: readConstantValue(reading, values[index] ?? name),
      doc: docOf(spec),
      at: locate(name.from),
    }));
  });
}

function readMethod({ textOf }: GoFileReader, method: SyntaxNode): Method {
  const [receiver] = namedChildren(method.getChild("Parameters"));
  return {
    receiver: /[\p{L}\p{Nd}_]+/u.exec(textOf(receiver?.lastChild))?.[0] ?? "",
    name: textOf(method.getChild("FieldName")),
  };
}

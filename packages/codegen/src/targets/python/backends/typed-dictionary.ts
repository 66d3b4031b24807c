import { alongChain } from "../../../model/recursion/chains.js";
import { dependenciesFirst } from "../../../model/recursion/cycles.js";
import type {
  AliasDeclaration,
  Declaration,
  EnumDeclaration,
  Model,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
} from "../../../model/types.js";
import { declaredKeys, innermostType, typesUsedBy, variantTypeName } from "../../../model/walk.js";
import { type Code, indent } from "../../../print/code.js";
import { annotation, standardTypes, type TypeStyle, unionAnnotation } from "../annotation.js";
import { printClass } from "../classes.js";
import { createModule, type Module, type Names } from "../module.js";
import { keywords } from "../naming.js";
import { asExpression, block, bracketed, comment, docstring, literal } from "../syntax.js";

interface Progress {
  readonly module: Module;
  /** The names that exist by this line of the file. */
  readonly declared: ReadonlySet<string>;
}

const emptyKeyNote = [
  "# Python takes an empty key. Pyright does not, and so overlooks the imports of its type.",
  "# pyright: reportUnusedImport=false",
];

/** Types for JSON data as `json.loads` gives it: the schema's own keys, and nothing converted. */
export function printTypedDictionaries(model: Model): string {
  const module = createModule(model);
  const declared = new Set<string>();
  const rankInCycle = alongChain(renamed, rankOf);
  const declarations = dependenciesFirst(model.declarations)
    .flatMap((cycle) => cycle.toSorted((left, right) => rankInCycle(left) - rankInCycle(right)))
    .map((declaration) => {
      const code = printDeclaration(declaration, { module, declared });
      declared.add(declaration.name);
      return code;
    });
  return module.print(declarations);
}

function renamed(declaration: Declaration): Declaration | undefined {
  if (declaration.kind !== "alias" || declaration.type.kind !== "named") return undefined;
  return declaration.type.declaration;
}

/** Objects can best name what comes later. A union or a mere second name has to follow its parts. */
function rankOf(declaration: Declaration, rankOfRenamed: number | undefined): number {
  if (declaration.kind !== "alias") return declaration.kind === "union" ? 1 : 0;
  return rankOfRenamed === undefined ? 2 : rankOfRenamed + 1;
}

const jsonTypes: TypeStyle = {
  primitive: (type, names) =>
    type.kind === "integer" && type.quoted
      ? names.symbol("builtins.str")
      : standardTypes({ timestamp: "str" }).primitive(type, names),
};

/** Postponed annotations would hide `NotRequired` at run time, so only what comes later is quoted. */
function namesAmong(keys: readonly string[], { module, declared }: Progress): Names {
  const names = module.within(keys);
  const type = (name: string): string => {
    const local = names.type(name);
    return declared.has(local) ? local : `"${local}"`;
  };
  return { ...names, type };
}

function printDeclaration(declaration: Declaration, progress: Progress): Code {
  switch (declaration.kind) {
    case "object":
      return printObject(declaration, progress);
    case "alias": {
      const constants = (declaration.constants ?? []).map(({ name, value, doc }) =>
        [`${name} = ${value}`, ...doc].join(" "),
      );
      const doc = [...declaration.doc, ...constants];
      return [printAlias(declaration, progress), docstring({ ...declaration, doc })];
    }
    case "union":
      return [printUnion(declaration, progress.module), docstring(declaration)];
    case "enum":
      return [printEnum(declaration, progress.module), docstring(declaration)];
  }
}

function printEnum({ name, members, unknown }: EnumDeclaration, names: Names): string {
  const values = members.map(({ value }) => literal(value));
  const known = `${names.symbol("typing.Literal")}[`;
  if (!unknown) return asExpression(bracketed(`${name} = ${known}`, values, "]"));
  const types = [asExpression(bracketed(known, values, "]")), names.symbol("builtins.str")];
  return `${name} = ${unionAnnotation(types, names)}`;
}

function printAlias(alias: AliasDeclaration, progress: Progress): Code {
  const { name } = alias;
  const names = namesAmong([], progress);
  const types = typesUsedBy(alias);
  const code = unionAnnotation(
    types.map((type) => annotation(type, names, jsonTypes)),
    names,
  );
  const exists = (held: TypeUse): boolean =>
    held.kind !== "named" || progress.declared.has(held.declaration.name);
  if (types.map(innermostType).every(exists)) return `${name} = ${code}`;
  return [
    block(`if ${names.symbol("typing.TYPE_CHECKING")}:`, `${name} = ${code}`),
    block("else:", `${name} = ${names.base("_TypeAliasType")}("${name}", ${code})`),
  ];
}

function printUnion({ name, tag, variants, unknown }: UnionDeclaration, names: Names): Code {
  const types = variants.map(variantTypeName);
  if (unknown) {
    return [
      printByCall(unknown.typeName, printEntry(tag.key, names.symbol("builtins.str")), names),
      `${name} = ${unionAnnotation([...types, unknown.typeName], names)}`,
    ];
  }
  if (types.length > 1) return bracketed(`${name} = ${names.symbol("typing.Union")}[`, types, "]");
  if (types.length === 1) return `${name} = ${types[0]}`;
  return [
    "# There are no variants, and no value fits this. Unlike Never, pydantic can read it.",
    printByCall(name, printEntry(tag.key, `"${name}"`), names),
  ];
}

function printObject(object: ObjectDeclaration, progress: Progress): Code {
  const { name, fields, variantOf } = object;
  const { module } = progress;
  const keys = declaredKeys(object);
  const fitsClass = keys.every((key) => /^[A-Za-z]\w*$/.test(key) && !keywords.has(key));
  const names = namesAmong(fitsClass ? keys : [], progress);
  const entry = (key: string, type: string): string =>
    fitsClass ? `${key}: ${type}` : printEntry(key, type);
  const entries = [
    variantOf &&
      entry(
        variantOf.union.tag.key,
        `${names.symbol("typing.Literal")}[${literal(variantOf.value)}]`,
      ),
    fields.map((field) => {
      const type = annotation(field.type, names, jsonTypes);
      const line = entry(
        field.key,
        field.optional || field.mayBeMissing
          ? `${names.symbol("typing_extensions.NotRequired")}[${type}]`
          : type,
      );
      return fitsClass ? [line, docstring(field)] : [comment(field), line];
    }),
  ];
  return fitsClass
    ? printClass(object, module, module.symbol("typing_extensions.TypedDict"), entries)
    : [keys.includes("") && emptyKeyNote, printByCall(name, entries, names), docstring(object)];
}

function printByCall(name: string, entries: Code, names: Names): Code {
  const typedDict = names.symbol("typing_extensions.TypedDict");
  return [`${name} = ${typedDict}("${name}", {`, indent(entries), "})"];
}

function printEntry(key: string, type: string): string {
  return `${literal(key)}: ${type},${key === "" ? "  # pyright: ignore" : ""}`;
}

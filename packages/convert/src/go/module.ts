/** The other packages of a Go module, read as far as the types in hand refer to them. */
import { DiagnosticError } from "@jtdkit/core";
import { packageOf } from "./package.js";
import { hasFixedSchema } from "./scalars.js";
import type {
  ConstantExpression,
  Declarations,
  TypeDeclaration,
  TypeExpression,
  TypeReference,
} from "./source/declarations.js";
import { isExported, mapType } from "./types.js";

/**
 * Takes an import path, and gives the text of each file of that package under its name, or
 * `undefined` for a package that is not at hand.
 */
export type ReadPackage = (
  importPath: string,
) =>
  | Promise<Readonly<Record<string, string>> | undefined>
  | Readonly<Record<string, string>>
  | undefined;

/** A package whose names all start with `prefix`, so that they can join those of the others. */
interface JoinedPackage {
  readonly prefix: string;
  /** Its import path, which the main package needs none of. */
  readonly path?: string;
  readonly files: readonly Declarations[];
  readonly types: ReadonlyMap<string, TypeDeclaration>;
}

/**
 * The files of the main package, and after them those of the packages that its types lead to. The
 * names in those get their package's name in front, as in `retry.Policy`, and count as local.
 */
export async function joinPackages(
  mainFiles: readonly Declarations[],
  starts: readonly TypeExpression[],
  load: (importPath: string) => Promise<readonly Declarations[]>,
): Promise<Declarations[]> {
  const main = { prefix: "", files: mainFiles, types: packageOf(mainFiles).types };
  const packages = new Map<string, JoinedPackage | undefined>();
  const prefixes = new Set<string>();
  const open = async (path: string): Promise<JoinedPackage | undefined> => {
    const { files = [], types } = await load(path)
      .then((files) => ({ files, types: packageOf(files).types }))
      .catch(unlessUnreadable);
    if (!files[0] || !types) return undefined;
    const folders = path.split("/").slice(0, -1).reverse();
    let prefix = `${files[0].packageName}.`;
    while (prefixes.has(prefix))
      prefix = `${folders.shift()?.replace(/\W/g, "_") ?? "other"}.${prefix}`;
    prefixes.add(prefix);
    return { prefix, path, files, types };
  };
  const seen = new Set<TypeDeclaration>();
  const uses = starts.flatMap(referencesIn).map((use) => ({ use, home: main as JoinedPackage }));
  for (const { use, home } of uses) {
    const path = use.from?.path;
    if (hasFixedSchema(use)) continue;
    if (path !== undefined && !packages.has(path)) packages.set(path, await open(path));
    const owner = use.from ? packages.get(path ?? "") : home;
    const declaration = owner?.types.get(use.name);
    if (!owner || !declaration || seen.has(declaration)) continue;
    seen.add(declaration);
    for (const inner of referencesIn(declaration.type)) uses.push({ use: inner, home: owner });
  }
  const packageName = mainFiles[0]?.packageName ?? "";
  return [main, ...packages.values()].flatMap((one) =>
    (one?.files ?? []).map((file) => ({
      ...withPrefixes(file, one as JoinedPackage, packages),
      packageName,
    })),
  );
}

/** The types of a package that does not parse are reported as unresolved, and stop nothing. */
function unlessUnreadable(error: unknown): Partial<JoinedPackage> {
  if (error instanceof DiagnosticError) return {};
  throw error;
}

function referencesIn(type: TypeExpression): TypeReference[] {
  switch (type.is) {
    case "named":
      return [type, ...type.arguments.flatMap(referencesIn)];
    case "pointer":
      return referencesIn(type.to);
    case "slice":
    case "array":
      return referencesIn(type.of);
    case "map":
      return [type.key, type.of].flatMap(referencesIn);
    case "struct":
      return type.fields
        .filter(({ name, isEmbedded }) => isEmbedded || isExported(name))
        .flatMap((field) => referencesIn(field.type));
    default:
      return [];
  }
}

function withPrefixes(
  file: Declarations,
  { prefix, path, types }: JoinedPackage,
  packages: ReadonlyMap<string, JoinedPackage | undefined>,
): Declarations {
  const typeName = (name: string): string => (types.has(name) ? prefix + name : name);
  const value = (expression: ConstantExpression): ConstantExpression => {
    switch (expression.is) {
      case "name":
        return { ...expression, name: prefix + expression.name };
      case "conversion":
        return { ...expression, type: typeName(expression.type), of: value(expression.of) };
      case "operation":
        return { ...expression, operands: expression.operands.map(value) };
      default:
        return expression;
    }
  };
  const rename = (type: TypeExpression, parameters: readonly string[]): TypeExpression =>
    mapType(type, (part) => {
      if (part.is === "array") return { ...part, length: value(part.length) };
      if (part.is !== "named" || (!part.from && parameters.includes(part.name))) return part;
      if (!part.from) return { ...part, name: typeName(part.name) };
      const other = hasFixedSchema(part) ? undefined : packages.get(part.from.path ?? "");
      if (!other?.types.has(part.name)) return part;
      return { ...part, name: other.prefix + part.name, from: undefined };
    });
  return {
    ...file,
    types: file.types.map((one) => ({
      ...one,
      name: prefix + one.name,
      origin:
        path && isExported(one.name)
          ? { goType: `${file.packageName}.${one.name}`, goImport: path }
          : undefined,
      type: rename(one.type, one.parameters),
    })),
    constants: file.constants
      .filter(({ name }) => name !== "_")
      .map((one) => ({
        ...one,
        name: prefix + one.name,
        type: one.type && typeName(one.type),
        value: value(one.value),
      })),
    methods: file.methods.map((one) => ({ ...one, receiver: prefix + one.receiver })),
  };
}

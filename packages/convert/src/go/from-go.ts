import {
  didYouMean,
  failure,
  inSourceOrder,
  nodesOf,
  type ParseOptions,
  quote,
  quoteChoices,
  type ReadonlySchema,
  requireExtensions,
  requireSchema,
  type Schema,
} from "@jtdkit/core";
import { type Conversion, requireChoice } from "../conversion.js";
import { createNamer } from "../namer.js";
import { codecs, type GoTag, tags } from "./codecs.js";
import type { GoImport } from "./importing.js";
import { joinPackages, type ReadPackage } from "./module.js";
import { type GoPackage, packageOf } from "./package.js";
import { goDefinitionOf, schemaOf } from "./schemas.js";
import type {
  Declarations,
  TypeDeclaration,
  TypeExpression,
  TypeReference,
} from "./source/declarations.js";
import { declarationOf, identify, isExported } from "./types.js";

/** Which Go types to convert, and by which struct tag. */
export interface FromGoOptions extends ParseOptions {
  /** The type to describe. Without it, each exported struct becomes a definition. */
  readonly root?: string;
  /** The struct tag that gives the keys. By default, the one that most fields have. */
  readonly tag?: GoTag;
  /** Serves the packages that the types refer to. Without it, such types are reported as unresolved. */
  readonly readPackage?: ReadPackage;
}

/** JTD for the types of one Go package, given as the text of each file under its name. */
export async function fromGo(
  files: Readonly<Record<string, string>>,
  options: FromGoOptions = {},
): Promise<Conversion> {
  const { readFile } = await import("./source/read-file.js");
  const parse = (texts: typeof files = {}): Declarations[] =>
    Object.entries(texts).map(([file, text]) => readFile(file, text));
  const mainFiles = parse(files);
  const main = packageOf(mainFiles);
  const root = options.root === undefined ? undefined : useOf(requireRoot(main, options.root));
  const starts = root ? [root] : requireStructs(main).map(useOf);
  const source = packageOf(
    await joinPackages(mainFiles, starts, async (path) => parse(await options.readPackage?.(path))),
  );
  const tag = requireChoice("tag", options.tag ?? commonestTag(source, starts), tags);
  const wanted = new Map<string, { name: string; use: TypeReference }>();
  const claim = createNamer();
  for (const name of source.types.keys()) claim(name);
  const importing: GoImport = {
    source,
    codec: codecs[tag],
    isTagChosen: options.tag !== undefined,
    hasInt64: requireExtensions(options.extensions).includes("int64"),
    hasUnions: requireExtensions(options.extensions).includes("union"),
    losses: new Map(),
    define(use) {
      const id = identify(use);
      const name = wanted.get(id)?.name ?? (id === use.name ? id : claim(instanceName(id)));
      wanted.set(id, { name, use });
      return name;
    },
  };
  const [top = {}] = starts.map((start) => schemaOf(importing, start));
  const definitions = new Map<string, ReadonlySchema>();
  for (const { name, use } of wanted.values()) {
    const declaration = declarationOf(source, use);
    if (declaration) definitions.set(name, goDefinitionOf(importing, declaration, use));
  }
  const schema = assemble(root ? top : {}, definitions, options);
  return { schema, losses: [...importing.losses.values()].sort(inSourceOrder) };
}

/** `Page[User]` gives `PageUser`. */
function instanceName(id: string): string {
  const words = id.replace(/@.*@/s, "").split(/[^\p{L}\p{Nd}_]+/u);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

function useOf({ name, at }: TypeDeclaration): TypeReference {
  return { is: "named", name, arguments: [], at };
}

function exportedStructs({ types }: GoPackage): TypeDeclaration[] {
  return [...types.values()].filter(
    ({ name, type, parameters }) =>
      isExported(name) && type.is === "struct" && parameters.length === 0,
  );
}

function requireStructs(source: GoPackage): TypeDeclaration[] {
  const structs = exportedStructs(source);
  if (structs.length > 0) return structs;
  const message = "Expected an exported struct, found none. Pass --root to pick another type.";
  throw failure("option-missing", message);
}

function requireRoot(source: GoPackage, root: string): TypeDeclaration {
  const declaration = source.types.get(root);
  if (!declaration) {
    const structs = exportedStructs(source).map(({ name }) => name);
    const hint =
      didYouMean(root, source.types.keys()) ||
      (structs.length > 0 ? ` Try ${quoteChoices(structs)}.` : "");
    const message = `Expected a type of this package for --root, found ${quote(root)}.${hint}`;
    throw failure("option-invalid", message);
  }
  if (declaration.parameters.length === 0) return declaration;
  const message = `Expected a type without parameters for --root, found ${quote(root)}. Declare an alias for one instance of it.`;
  throw failure("option-invalid", message, { location: declaration.at });
}

/** The tag that most fields have, among all types reachable from `starts`. */
function commonestTag(source: GoPackage, starts: readonly TypeExpression[]): GoTag {
  const found: string[] = [];
  const types = new Set(starts);
  for (const type of types) {
    const declared = declarationOf(source, type);
    if (declared) types.add(declared.type);
    if ("of" in type) types.add(type.of);
    if (type.is === "pointer") types.add(type.to);
    if (type.is === "named") for (const argument of type.arguments) types.add(argument);
    for (const field of type.is === "struct" ? type.fields : []) {
      if (field.isEmbedded || isExported(field.name)) types.add(field.type);
      found.push(...field.tag.values.keys());
    }
  }
  const count = (tag: GoTag): number => found.filter((one) => one === tag).length;
  return tags.reduce((best, tag) => (count(tag) > count(best) ? tag : best));
}

/** The root takes the place of its own definition, unless something refers to that. */
function assemble(
  top: ReadonlySchema,
  definitions: Map<string, ReadonlySchema>,
  options: ParseOptions,
): Schema {
  const { ref, ...use } = top;
  const parsed = requireSchema({ definitions: Object.fromEntries(definitions) }, options);
  const isReferred = [...nodesOf(parsed)].some((node) => node.form === "ref" && node.ref === ref);
  const own = ref === undefined || isReferred ? undefined : definitions.get(ref);
  if (own && ref) definitions.delete(ref);
  const rest = definitions.size > 0 && { definitions: Object.fromEntries(definitions) };
  return { ...(own ? { ...own, ...use } : top), ...rest } as Schema;
}

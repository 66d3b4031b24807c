/**
 * A generated file does not say which schema it came from, because that would make its bytes depend
 * on where the command ran. So another schema is told from an edited one by what the file
 * declares, and by its age.
 */
import { type Diagnostic, quote } from "@jtdkit/core";
import { statOf } from "../paths.js";
import type { FileChange } from "./changes.js";
import type { OutputFile } from "./write-files.js";

/** What one target made of one schema. */
export interface GeneratedTypes {
  /** Their paths include the output folder. */
  readonly files: readonly OutputFile[];
  readonly rootName?: string;
  /** The schema's own types. By default, all that the files declare. */
  readonly typeNames?: readonly string[];
  readonly origin?: SchemaOrigin;
}

/** What tells a schema from another whose types have the same names. */
export interface SchemaOrigin {
  /** Its property keys, enum values and tag values, which every target spells out. */
  readonly names: readonly string[];
  /** When it was last edited, if that is known. */
  readonly modifiedMs?: number;
}

/**
 * How the targets declare a type at the top of a file or a module. A web page has only a title, and
 * Elm ports have a namespace for each module. The `DateTime` that Ruby signatures reopen, and the
 * namespace around a C# file, belong to no schema.
 */
const declaration = new RegExp(
  [
    /^(?!class DateTime$|namespace )(?: {0,2}(?:export |pub )?| {0,4}public (?:\w+ )*?)(?:interface|class|struct|enum|record|type alias|type|namespace) (\p{Lu}[\p{L}\p{N}_]*)/u,
    /^(\p{Lu}[\p{L}\p{N}_]*)(?:: TypeAlias)? = /u,
    /^<title>(.*)<\/title>/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gmu",
);

function declaredIn(texts: readonly string[]): Set<string> {
  const matches = texts.flatMap((text) => [...text.matchAll(declaration)]);
  return new Set(matches.map((match) => match.slice(1).join("")));
}

/** Warns wherever a change is about to replace the types of another schema. */
export function findReplacedTypes(
  outputs: readonly GeneratedTypes[],
  changes: readonly FileChange[],
): Diagnostic[] {
  const changesByPath = new Map(changes.map((change) => [change.path, change]));
  return outputs.flatMap((output) => findReplacedBy(output, changesByPath));
}

function findReplacedBy(
  output: GeneratedTypes,
  changes: ReadonlyMap<string, FileChange>,
): Diagnostic[] {
  const files = withoutSupportFiles(output);
  const replaced = files
    .flatMap(({ path }) => changes.get(path) ?? [])
    .filter(({ previous }) => previous);
  if (replaced.length === 0) return [];
  const before = files.map(({ path, content }) =>
    changes.has(path) ? (changes.get(path)?.previous ?? "") : content,
  );
  const after = files.map(({ content }) => content);
  if (!hasOtherTypes(output, declaredIn(before), declaredIn(after))) {
    if (!output.origin || !hasOtherMembers(output.origin, replaced, before, after)) return [];
    const origin = "another schema, or from a very different version of this one";
    return replaced.map((change) => {
      const types = [...declaredIn([change.previous ?? ""])].filter((name) =>
        output.typeNames?.includes(name),
      );
      return replacementWarning(change, origin, types);
    });
  }
  // Where each type has a file, another schema replaces a type of the same name.
  const hasFilePerType = output.files.length > 1;
  return replaced
    .filter((change) => hasFilePerType || lostTypes(change).length > 0)
    .map((change) => replacementWarning(change, "another schema"));
}

/** A file of helper types changes with the features that a schema uses, so it says nothing. */
function withoutSupportFiles({ files, typeNames }: GeneratedTypes): readonly OutputFile[] {
  if (!typeNames || files.length === 1) return files;
  const schemaTypes = new Set(typeNames);
  return files.filter(({ content }) =>
    [...declaredIn([content])].some((name) => schemaTypes.has(name)),
  );
}

function hasOtherTypes(
  { rootName = "", typeNames }: GeneratedTypes,
  before: ReadonlySet<string>,
  after: ReadonlySet<string>,
): boolean {
  const hasRoot = after.has(rootName);
  if (hasRoot && !before.has(rootName)) return true;
  const schemaTypes = new Set(typeNames ?? after);
  // This leaves out the helper types that all output of a target has.
  const earlier = [...before].filter((name) => schemaTypes.has(name) || !after.has(name));
  const isLostDefinition = (name: string): boolean =>
    !after.has(name) && !(hasRoot && name.startsWith(rootName));
  // The root comes first, so the earlier one is gone, although a definition of it had this name.
  const rootIsFirst = [...after].find((name) => schemaTypes.has(name)) === rootName;
  if (rootIsFirst && earlier[0] !== undefined && isLostDefinition(earlier[0])) return true;
  // The roots have one name, or none. An edit would keep at least one definition.
  const definitions = earlier.filter((name) => !hasRoot || !name.startsWith(rootName));
  return definitions.length > (hasRoot ? 1 : 0) && definitions.every(isLostDefinition);
}

/**
 * For two schemas with one root name, such as `schema.jtd.json` in two folders. An edit keeps some
 * member, and makes the schema newer than its output.
 */
function hasOtherMembers(
  { names, modifiedMs = Infinity }: SchemaOrigin,
  replaced: readonly FileChange[],
  before: readonly string[],
  after: readonly string[],
): boolean {
  const [oldWords, newWords] = [wordsIn(before), wordsIn(after)];
  const added = names.filter((name) => !isSubset(wordsIn([name]), oldWords));
  if (added.length === 0 || isSubset(oldWords, newWords)) return false;
  const isNewerThanSchema = ({ path }: FileChange): boolean =>
    Number(statOf(path)?.mtimeMs) > modifiedMs;
  return added.length === names.length || replaced.every(isNewerThanSchema);
}

function wordsIn(texts: readonly string[]): Set<string> {
  return new Set(texts.flatMap((text) => text.match(/\w+/g) ?? []));
}

function isSubset(part: ReadonlySet<string>, whole: ReadonlySet<string>): boolean {
  return [...part].every((word) => whole.has(word));
}

function lostTypes({ previous = "", content }: FileChange): string[] {
  const kept = declaredIn([content]);
  return [...declaredIn([previous])].filter((name) => !kept.has(name));
}

const maxNamesShown = 5;

/** Names the types that a change replaces. `origin` completes "generated from …". */
export function replacementWarning(
  change: FileChange,
  origin: string,
  lost: readonly string[] = lostTypes(change),
): Diagnostic {
  const names = lost.length > 0 ? lost : [...declaredIn([change.previous ?? ""])];
  const more = names.length > maxNamesShown ? ` and ${names.length - maxNamesShown} more` : "";
  const shown = names.slice(0, maxNamesShown).map((name) => quote(name));
  const what = shown.length > 0 ? `${shown.join(", ")}${more}` : "a file";
  const message = `This replaces ${what}, generated from ${origin}. To keep both, give each a folder of its own, or a file name where the language has a flag for one, such as --go-file-name.`;
  return { severity: "warning", code: "output-replaced", message, location: { file: change.path } };
}

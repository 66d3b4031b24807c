import { dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { DiagnosticError, failure, formatPointer, requireSchema, type Schema } from "@jtdkit/core";
import {
  configName,
  disk,
  type EditedDocument,
  editDocument,
  findUpwards,
  parseDocument,
  type SourceTree,
} from "@jtdkit/files";
import { applyEdits, type SchemaEdit } from "@jtdkit/infer";
import { type LoadedSchema, namesProject, type ReadSchemaOptions } from "../read-schema.js";

/** An edit of one file, whose `node` points into that file. */
interface SourceEdit {
  readonly file: string;
  readonly edit: SchemaEdit;
}

const objectKeywords = ["properties", "optionalProperties", "mapping"];

/** The project that a path stands for. Its sources and its bundle stand for it too. */
export async function projectOf(
  path: string,
  { encoding, extensions }: ReadSchemaOptions,
): Promise<string | undefined> {
  if (namesProject(path)) return path;
  if (findUpwards(dirname(path), configName) === undefined) return undefined;
  const { groupSchemas } = await import("./project-tools.js");
  return (await groupSchemas([path], { encoding, extensions })).projects[0];
}

/** The new content of each file that the edits reach. Throws unless together they give `widened`. */
export async function editSources(
  loaded: LoadedSchema,
  edits: readonly SchemaEdit[],
  widened: Schema,
  { project, encoding }: { readonly project?: string; readonly encoding?: string },
): Promise<EditedDocument[]> {
  const { extensions } = loaded.schema;
  // New parts may nest deeper than a schema may.
  requireSchema(widened, { extensions });
  if (project === undefined) {
    return [await editDocument(loaded.files[0] ?? "", () => widened, { encoding })];
  }
  const byFile = new Map<string, SchemaEdit[]>();
  for (const { file, edit } of edits.flatMap((each) => toSources(loaded, each)))
    byFile.set(file, [...(byFile.get(file) ?? []), edit]);
  const edited: EditedDocument[] = [];
  for (const [file, own] of byFile) {
    const change = (value: unknown): unknown => applyEdits(value, own);
    edited.push(await editDocument(file, change, { kind: "data", encoding }));
  }

  // A parent is merged into its children, so a change to one can have more effects than were meant.
  const { bundleInTree, diffSchemas } = await import("./project-tools.js");
  const texts = new Map(edited.map(({ path, text }) => [path, text]));
  const tree: SourceTree = {
    ...disk,
    readDocument(path, options) {
      const text = texts.get(path);
      return text === undefined
        ? disk.readDocument(path, options)
        : parseDocument(text, path, options);
    },
  };
  const bundled = await bundleInTree(project, { encoding, extensions, tree }).catch((error) => {
    throw error instanceof DiagnosticError ? inheritanceFailure(error.diagnostics[0]) : error;
  });
  if (!isDeepStrictEqual(bundled.schema.json, widened)) {
    const broken = diffSchemas(widened, bundled.schema.json, { extensions }).find(
      ({ breaking }) => breaking,
    );
    if (broken) throw inheritanceFailure({ ...broken, ...bundled.sourceOf(broken.newPointer) });
  }
  return edited.filter(({ previous, text }) => previous !== text);
}

function inheritanceFailure(
  cause?: Pick<DiagnosticError["diagnostics"][number], "message" | "pointer" | "location">,
): DiagnosticError {
  const message = `The changes clash with what "extends" merges in here, so no file was changed. Make this one by hand. ${cause?.message}`;
  return failure("edit-impossible", message, {
    pointer: cause?.pointer,
    location: cause?.location,
  });
}

/** What a schema inherits is changed where it was written. What is new goes into the schema itself. */
function toSources({ sourceOf }: LoadedSchema, edit: SchemaEdit): SourceEdit[] {
  /** The schema in which the member at `path` was written. */
  const writerOf = (path: readonly string[]): { file: string; node: string } | undefined => {
    const suffix = formatPointer(path);
    const { pointer, location } = sourceOf(edit.node + suffix);
    if (
      !pointer.endsWith(suffix) ||
      (suffix !== "" && pointer === own.node && location.file === own.file)
    )
      return undefined;
    return { file: location.file, node: pointer.slice(0, pointer.length - suffix.length) };
  };
  const source = sourceOf(edit.node);
  const own = { file: source.location.file, node: source.pointer };
  const at = ({ file, node } = own, moved: SchemaEdit = edit): SourceEdit => ({
    file,
    edit: { ...moved, node },
  });
  if ("path" in edit) return [at(writerOf(edit.path))];
  if (edit.op === "make-optional")
    return edit.keys.map((key) => at(writerOf(["properties", key]), { ...edit, keys: [key] }));
  if (edit.op !== "add-members") return [at()];
  // A variant that is only a ref, or a child that adds nothing, is the definition that it names.
  const writers = objectKeywords.flatMap((keyword) => writerOf([keyword]) ?? []);
  return [at(writers.find((writer) => isDeepStrictEqual(writer, own)) ?? writers[0])];
}

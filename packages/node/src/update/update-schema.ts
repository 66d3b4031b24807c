import { isDeepStrictEqual } from "node:util";
import {
  failure,
  formatLocation,
  inSourceOrder,
  type Schema,
  type SourceLocation,
} from "@jtdkit/core";
import { interruptsReleased, writeFiles } from "@jtdkit/files";
import { createWidener, type SchemaChange, type WidenOptions } from "@jtdkit/infer";
import { emptyRootWarnings } from "../empty-root.js";
import { type DataInput, type InputOptions, type InputTotals, readInputs } from "../read-inputs.js";
import { readSchema } from "../read-schema.js";
import { refuseReadOnly } from "../write/write-schema.js";
import { editSources, projectOf } from "./edit-sources.js";
import { wideningSink } from "./widening-sink.js";

/** The flags of `jtd infer --update`. */
export interface UpdateSchemaOptions extends InputOptions, WidenOptions {
  /** Work out the changes and the new text, but write nothing. */
  readonly check?: boolean;
  /** Also give up types for `{}` and loosen checks, where the records call for it. */
  readonly force?: boolean;
}

/** A change, with the place in the schema's files that it is about. */
export interface UpdateChange extends SchemaChange {
  readonly location: SourceLocation;
}

/** A schema file's text before and after the changes. */
export interface UpdatedFile {
  readonly path: string;
  readonly previous: string;
  readonly text: string;
}

/** What `updateSchema` gives. */
export interface UpdateSchemaResult extends InputTotals {
  /**
   * `fits`: nothing had to change. `updated`: the files were written. `outdated`: they would have
   * been, but for `check`. `refused`: a change needs `force`, so none was made.
   */
  readonly status: "fits" | "updated" | "outdated" | "refused";
  /** With all changes, whether or not they were written. For a project, its bundle. */
  readonly schema: Schema;
  /** In the order of the schema's files. */
  readonly changes: readonly UpdateChange[];
  /** The files that change. If the update was refused, it is empty unless `check` is set. */
  readonly files: readonly UpdatedFile[];
  /** The folder of the project, if the schema is one. */
  readonly project?: string;
}

/**
 * Widens a schema file or a project's sources in place, by the least that makes the records fit, as
 * `jtd infer --update` does. Comments and layout stay, and a file that fits is not touched.
 *
 * @example
 * const { status, changes } = await updateSchema("event.jtd.yaml", "logs/*.jsonl");
 * for (const { message, records } of changes) console.log(message, records);
 */
export async function updateSchema(
  path: string,
  inputs: DataInput | readonly DataInput[],
  options: UpdateSchemaOptions = {},
): Promise<UpdateSchemaResult> {
  if (path === "-")
    throw failure("usage", "Expected a schema file or a project to update, found stdin.");
  const project = await projectOf(path, options);
  const loaded = await readSchema(project ?? path, options);
  const { sourceOf } = loaded;
  const warnings = [
    ...loaded.warnings,
    ...(options.ref === undefined ? emptyRootWarnings(loaded.schema) : []),
  ];
  for (const warning of warnings) options.onWarning?.(warning);

  const originOf = (pointer: string): string => formatLocation(sourceOf(pointer).location);
  const widener = createWidener(loaded.schema, { ...options, originOf });
  const exclude = [...loaded.files, ...(options.exclude ?? [])];
  const sink = wideningSink(loaded.schema, widener, options.ref);
  const totals = await readInputs(
    inputs,
    sink,
    { ...options, exclude },
    { requireEachInput: true },
  );
  const { schema, edits, changes: found } = widener.finish();
  const changes = found
    .map((change) => ({ ...change, location: sourceOf(change.pointer).location }))
    .sort(inSourceOrder);
  const result = {
    ...totals,
    warnings: [...warnings, ...totals.warnings],
    schema,
    changes,
    project,
  };
  if (changes.length === 0) return { ...result, status: "fits", files: [] };
  const isRefused = !options.force && changes.some(({ needsForce }) => needsForce);
  if (isRefused && !options.check) return { ...result, status: "refused", files: [] };

  // Reading may take long, and an editor may be open on the schema.
  const current = await readSchema(project ?? path, options);
  if (!isDeepStrictEqual(current.schema.json, loaded.schema.json)) {
    const message =
      "The schema changed while the records were read, so it is left as it is. Run again.";
    throw failure("edit-impossible", message, { location: { file: path } });
  }
  const edited = await editSources(current, edits, schema, { project, encoding: options.encoding });
  for (const file of options.check || options.force ? [] : edited)
    refuseReadOnly(file.path, "Nothing was changed. Make it writable, or pass --force.");
  if (!options.check) writeFiles(edited);
  await interruptsReleased();
  const files = edited.map(({ path, previous, text }) => ({ path, previous, text }));
  if (isRefused) return { ...result, status: "refused", files };
  return { ...result, status: options.check ? "outdated" : "updated", files };
}

/**
 * Each target keeps a record in its output folder of the files that it put there, with their
 * hashes. The name of the record tells the project and the target, so that any number of them can
 * share a folder. The bundle's record also lists the project's other records, which is how those
 * of a dropped target are found. A record outside its project's folder also holds the path to the
 * project, so that a later build can tell whether that project is still there.
 */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { compareCodePoints, isJsonObject } from "@jtdkit/core";
import { isInside, type OutputFile, orNothing, portablePath, realPath } from "@jtdkit/files";

const version = 1;
const recordName = /^\.jtd-codebuild\.(.+)\.\w+\.files$/;

/** Line endings do not count, because Git may convert them. */
export function hashOf(content: string): string {
  return createHash("sha256").update(content.replaceAll("\r\n", "\n")).digest("hex").slice(0, 16);
}

/** Where a project keeps the record of the target `id` in an output folder. */
export function recordPath(projectFolder: string, id: string, folder: string): string {
  const owner = hashOf(portablePath(folder, projectFolder)).slice(0, 8);
  return join(folder, `.jtd-codebuild.${id}.${owner}.files`);
}

/** The record of these files. `others` are the paths of the records that it lists. */
export function recordOf(
  path: string,
  projectFolder: string,
  files: readonly OutputFile[],
  others: readonly string[],
): OutputFile {
  const entries = files
    .map((file) => [portablePath(dirname(path), file.path), hashOf(file.content)] as const)
    .sort(([left], [right]) => compareCodePoints(left, right));
  const records = others.map((other) => portablePath(dirname(path), other)).sort(compareCodePoints);
  const record = {
    version,
    ...(!isInside(projectFolder, path) && { project: portablePath(dirname(path), projectFolder) }),
    files: Object.fromEntries(entries),
    ...(records.length > 0 && { records }),
  };
  return { path, content: `${JSON.stringify(record, null, 2)}\n` };
}

/** A record that is missing, damaged or of a later version lists nothing. */
function contentOf(path: string): Readonly<Record<string, unknown>> {
  const record = orNothing((): unknown => JSON.parse(readFileSync(path, "utf8")));
  return isJsonObject(record) && record.version === version ? record : {};
}

/** The hash of each recorded file, by its path. One that leads out of the folder is dropped. */
export function readRecord(path: string): Map<string, unknown> {
  const { files } = contentOf(path);
  if (!isJsonObject(files)) return new Map();
  const folder = realPath(dirname(path));
  return new Map(
    Object.entries(files)
      .map(([file, hash]) => [join(dirname(path), file), hash] as const)
      .filter(([file]) => [dirname(file), file].every((step) => isInside(folder, realPath(step)))),
  );
}

/** The id of the target that a record is for, if the path has a record's name. */
export function targetOfRecord(path: string): string | undefined {
  return recordName.exec(basename(path))?.[1];
}

/** Whether a record's name shows it to be this project's. */
export function isRecordOf(path: string, projectFolder: string): boolean {
  const id = targetOfRecord(path);
  return id !== undefined && path === recordPath(projectFolder, id, dirname(path));
}

/** The folder of the project that wrote a record, if the record says. */
export function projectOfRecord(path: string): string | undefined {
  const { project } = contentOf(path);
  return typeof project === "string" ? join(dirname(path), project) : undefined;
}

/** The paths of the other records that a bundle's record lists. */
export function listedRecords(path: string): string[] {
  const { records } = contentOf(path);
  return (Array.isArray(records) ? records : []).map((other) => join(dirname(path), String(other)));
}

/** The paths of the records in a folder. */
export function recordsIn(folder: string): string[] {
  return (orNothing(() => readdirSync(folder)) ?? [])
    .filter((name) => recordName.test(name))
    .map((name) => join(folder, name));
}

/** The real paths of all that the records of a folder list, leaving out the records in `except`. */
export function recordedFiles(folder: string, except?: ReadonlySet<string>): string[] {
  return recordsIn(folder)
    .map(realPath)
    .filter((path) => !except?.has(path))
    .flatMap((path) => [...readRecord(path).keys()]);
}

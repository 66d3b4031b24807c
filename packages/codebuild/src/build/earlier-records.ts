/**
 * A record's name depends on the path from its folder to the project. So when a project moves, the
 * records that it left outside its own folder look like another project's.
 */
import { basename, dirname, join } from "node:path";
import { portablePath } from "@jtdkit/files";
import { globSync } from "tinyglobby";
import { configName, isProject } from "../workspace.js";
import type { BuildOutput } from "./output.js";
import {
  isRecordOf,
  listedRecords,
  projectOfRecord,
  readRecord,
  recordsIn,
  targetOfRecord,
} from "./record.js";

/** The records that earlier builds of a project wrote, from this folder or from one that it left. */
export function findEarlierRecords(
  projectFolder: string,
  bundleRecord: string,
  outputs: readonly BuildOutput[],
): string[] {
  const listed = listedRecords(bundleRecord);
  const nearby = [...new Set(outputs.map(({ folder }) => folder))].flatMap(recordsIn);
  const wasLeftBehind = (record: string): boolean => {
    // The bundle's record moves with the project, and still knows the old names.
    const listedAs = listed.find((path) => basename(path) === basename(record));
    const owner = projectOfRecord(record);
    if (owner === undefined) {
      return listedAs !== undefined && !hasOwner(record, portablePath(projectFolder, listedAs));
    }
    if (isProject(owner)) return false;
    return listed.length > 0 ? listedAs !== undefined : listsOutput(record, outputs);
  };
  return [...new Set([...listed, ...nearby])].filter(
    (record) =>
      targetOfRecord(record) !== undefined &&
      readRecord(record).size > 0 &&
      (isRecordOf(record, projectFolder) || wasLeftBehind(record)),
  );
}

/**
 * Whether this build writes at least half of what a record lists. One shared type proves nothing:
 * the record's project may only be absent from a partial checkout.
 */
function listsOutput(record: string, outputs: readonly BuildOutput[]): boolean {
  const recorded = readRecord(record);
  const shared = outputs
    .filter(({ id }) => id === targetOfRecord(record))
    .flatMap(({ files }) => files.filter(({ path }) => recorded.has(path)));
  return shared.length * 2 >= recorded.size;
}

/**
 * Tells a copied project from a moved one, for a record that does not name its project. `route` led
 * from that project to the record, so reversing it gives the depth at which to look.
 */
function hasOwner(record: string, route: string): boolean {
  const steps = route.split("/");
  const stepsUp = steps.filter((step) => step === "..").length;
  const ancestor = join(record, "../".repeat(steps.length - stepsUp));
  const configs = globSync("*/".repeat(stepsUp) + configName, { cwd: ancestor, dot: true });
  return configs.some((config) => isRecordOf(record, join(ancestor, dirname(config))));
}

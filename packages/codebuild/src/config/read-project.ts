import { join, resolve } from "node:path";
import type { Diagnostic, Extension } from "@jtdkit/core";
import { findUpwards } from "@jtdkit/files";
import type { Inputs } from "../inputs.js";
import { itemsOf, type Part, partOf } from "../part.js";
import { pathFrom } from "../paths.js";
import { configName, workspaceName } from "../workspace.js";
import { camelCaseKeys, projectKeys } from "./keys.js";
import { firstKey, readKeys } from "./read-keys.js";

/** A config of either generation. Its paths are resolved. */
export interface Project {
  readonly folder: string;
  readonly config: Part;
  /** The version of the Python tool whose keys the config uses. It only decides a few defaults. */
  readonly generation: "0.7" | "1.x";
  readonly include: readonly ListedPath[];
  readonly references: readonly ListedPath[];
  readonly rootSchemaPath: string | undefined;
  readonly bundlePath: string;
  readonly allowsDuplicates: boolean;
  readonly extensions: readonly Extension[];
  /** Left unread, since only a build of this very project needs them. */
  readonly targets: readonly Part[];
  /** Replaces the placeholders of a path, and resolves it. */
  readonly pathOf: (written: unknown) => string;
}

export interface ListedPath {
  readonly path: string;
  readonly entry: Part;
}

export const defaultBundlePath = "gen/schema.jtd.json";

export async function readProject(
  folder: string,
  inputs: Inputs,
  findings: Diagnostic[],
): Promise<Project> {
  const config = partOf(await inputs.read(join(folder, configName), "data"));
  const keys = readKeys(config, projectKeys, findings);
  const generation = Object.keys(camelCaseKeys).some((key) => keys.has(key)) ? "1.x" : "0.7";
  const workspaceRoot = inputs.observe(() =>
    findUpwards(folder, workspaceName, inputs.tree.kindOf),
  );

  const expand = (placeholder: string): string =>
    resolve((placeholder === "<workspaceRoot>" && workspaceRoot) || folder);
  const pathOf = (written: unknown): string =>
    pathFrom(folder, String(written).replace(/<(project|workspace)Root>/g, expand));
  const setting = (...names: string[]): Part | undefined => firstKey(keys, names, findings);
  const listed = (...names: string[]): ListedPath[] =>
    itemsOf(setting(...names)).map((entry) => ({ path: pathOf(entry.value), entry }));

  const defaultRoot = pathOf("schema.jtd.yaml");
  const hasDefaultRoot =
    generation === "0.7" && inputs.observe(() => inputs.tree.kindOf(defaultRoot));
  const [root] = listed("rootSchemaPath", "root-schema-path");
  const duplicates = setting("duplicate", "allow-duplicate-defs")?.value;
  return {
    folder,
    config,
    generation,
    include: listed("include", "definitions-path", "definitions-paths"),
    references: listed("references", "includes"),
    rootSchemaPath: root?.path ?? (hasDefaultRoot ? defaultRoot : undefined),
    bundlePath: pathOf(setting("jtdBundlePath", "output-schema-path")?.value ?? defaultBundlePath),
    allowsDuplicates: duplicates === "allow" || duplicates === true,
    extensions: itemsOf(keys.get("extensions")).map(({ value }) => value as Extension),
    targets: itemsOf(keys.get("targets")),
    pathOf,
  };
}

import { lstatSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { findUpwards, portablePath, systemFailure, writeFiles } from "@jtdkit/files";
import { defaultBundlePath } from "./config/read-project.js";
import { configName, workspaceName } from "./workspace.js";

export const presets = ["config", "project", "workspace"] as const;

/** A kind of project that `initProject` can start. */
export type Preset = (typeof presets)[number];

/** A file or folder that `initProject` creates. */
export interface InitEntry {
  readonly path: string;
  /** False for one that was there already, and was left as it was. */
  readonly created: boolean;
}

const installedSchema = "node_modules/jtdkit/dist/jtd-codebuild.schema.json";

/** Creates those files and folders of a preset that are missing. */
export function initProject(folder: string, preset: Preset = "config"): InitEntry[] {
  return Object.entries(contentsOf(folder, preset)).map(([name, content]) => {
    const path = join(folder, name);
    try {
      const created = !lstatSync(path, { throwIfNoEntry: false });
      if (created && content === undefined) mkdirSync(path, { recursive: true });
      if (created && content !== undefined) writeFiles([{ path, content }]);
      return { path, created };
    } catch (error) {
      throw systemFailure("write", path, error);
    }
  });
}

/** `undefined` stands for a folder. */
function contentsOf(folder: string, preset: Preset): Record<string, string | undefined> {
  if (preset === "workspace") return { [workspaceName]: "{}\n" };
  const config = {
    $schema: portablePath(
      folder,
      join(findUpwards(folder, installedSchema) ?? folder, installedSchema),
    ),
    include: preset === "project" ? ["src"] : [],
    references: [],
    jtdBundlePath: defaultBundlePath,
    targets: [],
  };
  return {
    [configName]: `${JSON.stringify(config, null, 2)}\n`,
    ...(preset === "project" && { ".gitignore": "gen\n", src: undefined, gen: undefined }),
  };
}

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isOnPath, runOrThrow } from "../processes.js";
import { type FileTree, writeTree } from "../scratch.js";

const debianCrates = "/usr/share/cargo/registry";

const hasDebianCrates =
  existsSync(debianCrates) &&
  ["chrono-", "serde_derive-", "serde_json-", "regex-", "serde_urlencoded-"].every((crate) =>
    readdirSync(debianCrates).some((folder) => folder.startsWith(crate)),
  );

export const hasCargo: boolean = isOnPath("cargo");

const optionalCrates = {
  // The default features take long to build.
  regex: '{ version = "1", default-features = false, features = ["std", "unicode-perl"] }',
  serde_urlencoded: '"0.7"',
};

export interface CargoOptions {
  /** Shared between builds, so that the dependencies are compiled once. */
  readonly targetFolder: string;
  /** Features of serde_json. */
  readonly features?: readonly string[];
  readonly edition?: string;
  /** Crates to depend on beside serde, serde_json and chrono. */
  readonly crates?: readonly (keyof typeof optionalCrates)[];
  readonly release?: boolean;
}

/** Builds `main` and the files beside it as a program, with warnings denied. */
export async function buildRustProgram(
  folder: string,
  main: string,
  files: FileTree,
  options: CargoOptions,
): Promise<{ program: string; args: string[] }> {
  writeTree(folder, {
    ...files,
    "main.rs": `#![deny(warnings)]\n${main}`,
    "Cargo.toml": manifest(options),
    ".cargo/config.toml": hasDebianCrates ? debianSource : "",
  });
  const env = { CARGO_TARGET_DIR: options.targetFolder };
  const flags = options.release ? ["--release"] : [];
  await runOrThrow("cargo", ["build", "--quiet", ...flags], { cwd: folder, env });
  const profile = options.release ? "release" : "debug";
  return { program: join(options.targetFolder, profile, "program"), args: [] };
}

const debianSource = `
[source]
crates-io = { replace-with = "debian" }
debian = { directory = "${debianCrates}" }
`;

function manifest({ features = [], edition = "2021", crates = [] }: CargoOptions): string {
  return `
[package]
name = "program"
version = "0.0.0"
edition = "${edition}"
resolver = "2"

[[bin]]
name = "program"
path = "main.rs"

[dependencies]
chrono = { version = "0.4", features = ["serde"] }
serde = { version = "1", features = ["derive"] }
serde_json = { version = "1", features = ${JSON.stringify(features)} }
${crates.map((name) => `${name} = ${optionalCrates[name]}`).join("\n")}

[profile.dev]
debug = false
incremental = false
overflow-checks = true
# These two leave LLVM much less to do.
panic = "abort"
debug-assertions = false
`;
}

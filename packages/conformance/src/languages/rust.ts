import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { rust } from "@jtdkit/codegen";
import { type FileTree, isOnPath, runOrThrow, writeTree } from "@jtdkit/testing";
import { type Driver, filesIn, type Toolchain, type Unit } from "../toolchain.js";

const debianCrates = "/usr/share/cargo/registry";

const hasDebianCrates =
  existsSync(debianCrates) &&
  ["chrono-", "serde_derive-", "serde_json-"].every((crate) =>
    readdirSync(debianCrates).some((folder) => folder.startsWith(crate)),
  );

export const hasCargo: boolean = isOnPath("cargo");

export interface CargoOptions {
  /** Shared between builds, so that the dependencies are compiled once. */
  readonly targetFolder: string;
  /** Features of serde_json. */
  readonly features?: readonly string[];
  readonly edition?: string;
}

/** Builds `main` and the files beside it as a program, with warnings denied. */
export async function buildProgram(
  folder: string,
  main: string,
  files: FileTree,
  options: CargoOptions,
): Promise<Driver> {
  writeTree(folder, {
    ...files,
    "main.rs": `#![deny(warnings)]\n${main}`,
    "Cargo.toml": manifest(options),
    ".cargo/config.toml": hasDebianCrates ? debianSource : "",
  });
  const env = { CARGO_TARGET_DIR: options.targetFolder };
  await runOrThrow("cargo", ["build", "--quiet"], { cwd: folder, env });
  return { program: join(options.targetFolder, "debug", "program"), args: [] };
}

const debianSource = `
[source]
crates-io = { replace-with = "debian" }
debian = { directory = "${debianCrates}" }
`;

function manifest({ features = [], edition = "2021" }: CargoOptions): string {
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

[profile.dev]
debug = false
incremental = false
`;
}

export function rustToolchain(options: CargoOptions): Toolchain {
  return {
    name: "Rust",
    target: rust,
    available: hasCargo,
    options: () => ({}),
    build(folder, units) {
      const files = Object.assign({}, ...units.map(({ id, generated }) => filesIn(id, generated)));
      return buildProgram(folder, driverSource(units), files, options);
    },
  };
}

function driverSource(units: readonly Unit[]): string {
  const arms = units.flatMap(({ id, typeNames }) =>
    typeNames.map((name) => `("${id}", "${name}") => echo::<${id}::${name}>(text),`),
  );
  return `${readFileSync(new URL("rust/driver.rs", import.meta.url), "utf8")}
${units.map(({ id }) => `mod ${id};`).join("\n")}

fn answer(unit: &str, name: &str, text: &str) -> serde_json::Result<String> {
    match (unit, name) {
        ${arms.join("\n        ")}
        _ => panic!("no type {name} in {unit}"),
    }
}
`;
}

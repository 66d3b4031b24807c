import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { go } from "@jtdkit/codegen";
import { type FileTree, isOnPath, type RunResult, runOrThrow, writeTree } from "@jtdkit/testing";
import type { Driver, Toolchain, Unit } from "../toolchain.js";
import driver from "./go/driver.go?raw";

export const goToolchain: Toolchain = {
  name: "Go",
  target: go,
  available: isOnPath("go") && isOnPath("gofmt"),
  options: (unitId) => ({ package: unitId }),
  reportsPaths: true,
  build(folder, units) {
    const packages = units.flatMap(({ id, generated }) =>
      generated.files.map(({ path, content }) => [`${id}/${path}`, content]),
    );
    const own = { "main.go": driver, "types.go": typeTable(units) };
    return buildGo(folder, { ...Object.fromEntries(packages), ...own });
  },
};

/** Writes a module named `example` for Go 1.19, and throws if gofmt would change any of it. */
export async function writeModule(folder: string, files: FileTree): Promise<void> {
  writeTree(folder, { "go.mod": "module example\n\ngo 1.19\n", ...files });
  const { stdout } = await runOrThrow("gofmt", ["-s", "-d", "."], { cwd: folder });
  if (stdout !== "") throw new Error(`gofmt would change:\n${stdout.slice(0, 20_000)}`);
}

// Without paths the build cache serves every scratch folder, and it fills sooner without optimising
// or debugging data.
const quickly = ["-trimpath", "-gcflags=example/...=-N -l -dwarf=false", "-ldflags=-s -w"];

export function runGo(folder: string, command: string, ...args: string[]): Promise<RunResult> {
  return runOrThrow("go", [command, ...quickly, ...args], { cwd: folder, env: { GOWORK: "off" } });
}

// Where Debian puts the sources of Go libraries, after any GOPATH of the user's.
const libraryPaths = [...(process.env.GOPATH?.split(delimiter) ?? []), "/usr/share/gocode"];

export const hasGoLibraries: boolean =
  goToolchain.available &&
  ["gopkg.in/yaml.v3", "github.com/mitchellh/mapstructure"].every((library) =>
    libraryPaths.some((path) => existsSync(join(path, "src", library))),
  );

/** Runs `go` in a module that imports yaml.v3 and mapstructure, and fetches nothing. */
export async function runWithLibraries(
  folder: string,
  files: FileTree,
  command: string,
  ...args: string[]
): Promise<RunResult> {
  const cwd = join(folder, "src", "example");
  await writeModule(cwd, files);
  const env = { GO111MODULE: "off", GOPATH: [folder, ...libraryPaths].join(delimiter) };
  return runOrThrow("go", [command, ...quickly, ...args], { cwd, env });
}

export async function buildGo(folder: string, files: FileTree): Promise<Driver> {
  const program = join(folder, "program.exe");
  await writeModule(folder, files);
  await runGo(folder, "build", "-o", program);
  await runGo(folder, "vet", "./...");
  return { program, args: [] };
}

/** What a program says that it prints, in a comment after each `Println`. */
export function promisedOutput(program: string): string {
  return Array.from(program.matchAll(/Println\(.*\) \/\/ (.*\n)/g), ([, line]) => line).join("");
}

function typeTable(units: readonly Unit[]): string {
  const entries = units.flatMap(({ id, generated, typeNames }) =>
    typeNames.map((name) => {
      // An alias has no methods, so where it needs checks it comes with a function.
      const ownOr = (usual: string, parameters: string): string => {
        const signature = new RegExp(`^func ((?:Unm|M)arshal\\S+)\\(${parameters}\\)`, "m");
        const own = generated.files[0]?.content.match(signature)?.[1];
        return own ? `${id}.${own}` : `${usual}[${id}.${name}]`;
      };
      const unmarshal = ownOr("unmarshal", `data \\[\\]byte, v \\*${name}`);
      const marshal = ownOr("marshal", `v ${name}`);
      return `\ttypes["${id}.${name}"] = echoThrough(${unmarshal}, ${marshal})\n`;
    }),
  );
  const imports = units
    .filter(({ typeNames }) => typeNames.length > 0)
    .map(({ id }) => `import "example/${id}"\n`);
  return `package main\n\n${imports.join("")}\nvar types = map[string]echo{}\n\nfunc init() {\n${entries.join("")}}\n`;
}

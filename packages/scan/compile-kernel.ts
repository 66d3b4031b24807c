import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { constantsStart } from "./src/layout.js";

/** What the build and the tests both resolve to the compiled kernel, as base64. */
export const kernelModule = "virtual:kernel";

const folder = fileURLToPath(new URL(".", import.meta.url));
const cache = join(folder, "../../node_modules/.cache");
const flags = [
  "-O3",
  "--noAssert",
  "--enable=simd",
  "--runtime=stub",
  `--memoryBase=${constantsStart}`,
];

/** The source of `kernelModule`. */
export async function loadKernelModule(): Promise<string> {
  return `export default "${(await loadKernelBinary()).toString("base64")}";`;
}

/** Compiling takes seconds, so the result is kept by source hash. */
export async function loadKernelBinary(): Promise<Buffer> {
  const paths = readdirSync(join(folder, "kernel")).map((name) => join(folder, "kernel", name));
  // A decorator on a function is not TypeScript, so the sources keep it in a comment for Biome.
  const sources = new Map(
    [...paths, join(folder, "src/layout.ts")].map((path) => [
      path,
      readFileSync(path, "utf8").replaceAll("// @inline", "@inline"),
    ]),
  );
  const inputs = JSON.stringify([manifest.devDependencies.assemblyscript, flags, [...sources]]);
  const cached = join(cache, `kernel-${createHash("sha256").update(inputs).digest("hex")}.wasm`);
  if (!existsSync(cached)) {
    const partial = `${cached}.${process.pid}`;
    const binary = await compile(sources);
    mkdirSync(cache, { recursive: true });
    writeFileSync(partial, binary);
    renameSync(partial, cached);
  }
  return readFileSync(cached);
}

async function compile(sources: ReadonlyMap<string, string>): Promise<Uint8Array> {
  const compiler = await import("assemblyscript/asc");
  let binary: Uint8Array | string = "";
  const { error, stderr } = await compiler.main(
    ["kernel/index.ts", "-o", "kernel.wasm", ...flags],
    {
      readFile: (path) => sources.get(resolve(folder, path)) ?? null,
      writeFile: (_path, contents) => {
        binary = contents;
      },
    },
  );
  // A warning counts too: one says that a function was not inlined, which only shows as lost speed.
  if (error || String(stderr)) throw new Error(`The kernel does not compile cleanly:\n${stderr}`);
  return Buffer.from(binary);
}

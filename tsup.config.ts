import { writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { transform } from "esbuild";
import { defineConfig, type Options } from "tsup";
import { buildPlaygroundPage } from "./apps/jtd-playground/build-page.js";
import manifest from "./package.json" with { type: "json" };
import { loadKernelBinary } from "./packages/scan/compile-kernel.js";
import { launchedCommands, writeLaunchers } from "./scripts/build/launchers.js";
import {
  kernel,
  lazyChildProcess,
  rawText,
  requireSideFiles,
  sideFiles,
} from "./scripts/build/plugins.js";

// The manifest is the one list of what ships: its exports and commands name the entry points.
const libraries = Object.values(manifest.exports).flatMap((entry) =>
  typeof entry === "string" ? [] : [basename(entry.import.default, ".js")],
);
const commands = Object.keys(manifest.bin);

async function writeEditorSchemas(): Promise<void> {
  const load = (name: string) => import(pathToFileURL(`dist/${name}.js`).href);
  const write = (path: string, schema: object) =>
    writeFile(path, `${JSON.stringify(schema, null, 2)}\n`);
  const [{ configSchema }, { jtdJsonSchema }] = await Promise.all(["codebuild", "check"].map(load));
  await write(manifest.exports["./jtd-codebuild.schema.json"], configSchema());
  await write(manifest.exports["./jtd.schema.json"], jtdJsonSchema());
}

const dataEntries = {
  "jtd-infer-main": "apps/jtd-infer/src/main.ts",
  "jtd-validate-main": "apps/jtd-validate/src/main.ts",
  "scan-worker": "packages/records/src/parallel/scan-worker.ts",
  ...sideFiles,
};
const otherEntries = Object.fromEntries([
  ["jtd-main", "apps/jtd/src/bin.ts"],
  ...commands
    .filter((name) => !launchedCommands.includes(name))
    .map((name) => [name, `apps/${name}/src/bin.ts`]),
]);

const common: Options = {
  target: "node20",
  splitting: true,
  // Node 20 cannot `require` the Zstandard decoder, which is an ES module.
  noExternal: [/^@jtdkit\//, /^zstddec/],
  esbuildPlugins: [rawText, kernel],
  // tsup reads a stylesheet itself, before `rawText` can.
  loader: { ".css": "text" },
};

/** CommonJS has no `import.meta`. Its only use is in `createRequire`, which takes a path as well. */
const commonJsUrl = { "import.meta.url": "__filename" };

const commandOptions: Options = {
  ...common,
  define: { ...commonJsUrl, scanWorkerPath: '"./scan-worker.cjs"' },
  // CommonJS starts faster than a module graph does.
  format: "cjs",
  outDir: "dist/bin",
  // Otherwise tsup resolves `node:child_process` itself, before `lazyChildProcess` can.
  removeNodeProtocol: false,
  noExternal: [/^@jtdkit\//, /^zstddec/, "commander"],
  esbuildPlugins: [rawText, kernel, lazyChildProcess],
};

/**
 * tsup's own way to split CommonJS rewrites every `?.` and `??` into a function call, which slows hot
 * loops down. So this splits the code as ES modules, and has esbuild convert each file.
 */
const splitCommonJs: Options = {
  format: "esm",
  outExtension: () => ({ js: ".cjs" }),
  plugins: [
    {
      name: "to-commonjs",
      renderChunk: (code) =>
        transform(code, {
          format: "cjs",
          banner: '"use strict";',
          supported: { "dynamic-import": false },
        }),
    },
  ],
};

export default defineConfig((flags) => [
  {
    ...common,
    entry: Object.fromEntries(libraries.map((name) => [name, `packages/${name}/src/public.ts`])),
    format: ["esm", "cjs"],
    // Every export is annotated, so declarations need no checker. That would triple an install's build.
    dts: flags.dts ?? { compilerOptions: { noCheck: true, types: [], lib: ["es5"] } },
    clean: ["!bin/**"],
    esbuildOptions(options, { format }) {
      const url = format === "cjs" ? commonJsUrl : {};
      options.define = { ...options.define, ...url, scanWorkerPath: '"./bin/scan-worker.cjs"' };
    },
    async onSuccess() {
      await writeEditorSchemas();
      await writeFile(manifest.exports["./kernel.wasm"], await loadKernelBinary());
    },
  },
  {
    ...commandOptions,
    ...splitCommonJs,
    entry: otherEntries,
    clean: [...launchedCommands, ...Object.keys(dataEntries)].map((name) => `!${name}.cjs*`),
    async onSuccess() {
      await writeFile("dist/bin/playground.html", await buildPlaygroundPage([rawText]));
    },
  },
  {
    // Scripts start these once for each file, so each is one file that loads next to nothing else.
    ...commandOptions,
    entry: dataEntries,
    splitting: false,
    esbuildPlugins: [requireSideFiles, rawText, kernel, lazyChildProcess],
    minifyWhitespace: true,
    esbuildOptions(options) {
      // A true `import()` would start the loader of ES modules.
      options.supported = { "dynamic-import": false };
    },
    onSuccess: writeLaunchers,
  },
]);

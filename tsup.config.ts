import { execFileSync } from "node:child_process";
import { chmod, copyFile, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { transform } from "esbuild";
import { defineConfig, type Options } from "tsup";
import { buildPlaygroundPage } from "./apps/jtd-playground/build-page.js";
import manifest from "./package.json" with { type: "json" };
import {
  kernelModule,
  loadKernelBinary,
  loadKernelModule,
} from "./packages/scan/compile-kernel.js";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** `import text from "./file?raw"`, as Vitest reads it. */
const rawText: Plugin = {
  name: "raw-text",
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -"?raw".length)),
      suffix: "?raw",
      pluginData: "raw",
    }));
    build.onLoad({ filter: /./ }, async ({ path, suffix }) =>
      suffix === "?raw" ? { contents: await readFile(path, "utf8"), loader: "text" } : undefined,
    );
  },
};

const kernel: Plugin = {
  name: "kernel",
  setup(build) {
    const filter = new RegExp(`^${kernelModule}$`);
    build.onResolve({ filter }, ({ path }) => ({ path, namespace: "kernel" }));
    build.onLoad({ filter }, async () => ({ contents: await loadKernelModule() }));
  },
};

/** Commander needs `child_process` only for subcommands in other files, and it is slow to load. */
const lazyChildProcess: Plugin = {
  name: "lazy-child-process",
  setup(build) {
    build.onResolve({ filter: /^(node:)?child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "lazy" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'exports.spawn = (...args) => require("node:child_process").spawn(...args);',
    }));
  },
};

/**
 * Modules that the data commands load from files of their own. The first two bring in the project
 * bundler, the diff and every generator, which few runs need. Those files have their own copy of
 * all else that they use, except the last: there must be one `DiagnosticError` for `instanceof`.
 */
const sideFiles: Readonly<Record<string, string>> = {
  "read-project": "packages/node/src/read-project.ts",
  "project-tools": "packages/node/src/update/project-tools.ts",
  diagnostic: "packages/core/src/diagnostics/diagnostic.ts",
};

const requireSideFiles: Plugin = {
  name: "require-side-files",
  setup(build) {
    for (const [name, source] of Object.entries(sideFiles)) {
      const filter = new RegExp(`^\\..*/${basename(source, ".ts")}\\.js$`);
      build.onResolve({ filter }, ({ path, resolveDir }) =>
        resolve(resolveDir, path.replace(/js$/, "ts")) === resolve(source)
          ? { path: `./${name}.cjs`, external: true, sideEffects: false }
          : undefined,
      );
    }
  },
};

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

const dataCommands = ["jtd-infer", "jtd-validate"];
const binEntries = (names: string[], suffix = ""): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name + suffix, `apps/${name}/src/bin.ts`]));

const dataEntries = {
  ...binEntries(dataCommands, "-main"),
  ...sideFiles,
  "scan-worker": "packages/records/src/parallel/scan-worker.ts",
};

/** Puts scripts/launcher.cjs in front of each data command, and has it save a usual run's bytecode. */
async function addLaunchers(): Promise<void> {
  const record = '{"id":1,"name":"one","at":"2020-01-01T00:00:00Z","tags":[true,null]}\n';
  const env = { ...process.env, NODE_OPTIONS: undefined, JTDKIT_SAVE_BYTECODE: "1" };
  const folder = await mkdtemp(join(tmpdir(), "jtdkit-build-"));
  const [data, schema] = [join(folder, "data.jsonl"), join(folder, "schema.json")];
  const args: Record<string, string[]> = { "jtd-infer": [data], "jtd-validate": [schema, data] };
  try {
    await writeFile(data, record.repeat(1000));
    for (const name of dataCommands) {
      const path = `dist/bin/${name}.cjs`;
      await copyFile("scripts/launcher.cjs", path);
      await chmod(path, 0o755);
      const printed = execFileSync(process.execPath, [path, ...(args[name] ?? [])], {
        env,
        stdio: "pipe",
      });
      if (name === "jtd-infer") await writeFile(schema, printed);
    }
  } finally {
    await rm(folder, { recursive: true });
  }
}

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
    entry: binEntries(commands.filter((name) => !dataCommands.includes(name))),
    clean: [...dataCommands, ...Object.keys(dataEntries)].map((name) => `!${name}.cjs*`),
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
    onSuccess: addLaunchers,
  },
]);

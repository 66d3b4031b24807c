// The esbuild plugins of tsup.config.ts.
import { readFile } from "node:fs/promises";
import { basename, resolve } from "node:path";
import type { Options } from "tsup";
import { kernelModule, loadKernelModule } from "../../packages/scan/compile-kernel.js";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** `import text from "./file?raw"`, as Vitest reads it. */
export const rawText: Plugin = {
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

/** Gives `virtual:kernel` its contents. */
export const kernel: Plugin = {
  name: "kernel",
  setup(build) {
    const filter = new RegExp(`^${kernelModule}$`);
    build.onResolve({ filter }, ({ path }) => ({ path, namespace: "kernel" }));
    build.onLoad({ filter }, async () => ({ contents: await loadKernelModule() }));
  },
};

/** Commander needs `child_process` only for subcommands in other files, and it is slow to load. */
export const lazyChildProcess: Plugin = {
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
export const sideFiles: Readonly<Record<string, string>> = {
  "read-project": "packages/node/src/read-project.ts",
  "project-tools": "packages/node/src/update/project-tools.ts",
  diagnostic: "packages/core/src/diagnostics/diagnostic.ts",
};

export const requireSideFiles: Plugin = {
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

import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { kernelModule, loadKernelModule } from "./packages/scan/compile-kernel.js";
import { listSkips, refuseSkips } from "./packages/testing/src/refuse-skips.js";
import projects from "./vitest.workspace.js";

export default defineConfig({
  plugins: [
    {
      name: "kernel",
      resolveId: (id) => (id === kernelModule ? id : undefined),
      load: (id) => (id === kernelModule ? loadKernelModule() : undefined),
    },
  ],
  test: {
    projects,
    globalSetup: "./packages/testing/src/build-commands.ts",
    setupFiles: "./packages/testing/src/seed-properties.ts",
    // Otherwise a stylesheet is imported as empty text.
    css: true,
    reporters: [
      "default",
      ...(process.env.JTDKIT_REFUSE_SKIPS ? [refuseSkips] : []),
      ...(process.env.JTDKIT_LIST_SKIPS ? [listSkips] : []),
    ],
    // Vitest would keep a core for itself, which on a small CI machine is half of them.
    maxWorkers: availableParallelism(),
    // No test mocks a module, and this way the languages share one set of conformance cases.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    // Limits that catch a hang. Speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});

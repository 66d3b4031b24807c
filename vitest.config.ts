import { defineConfig } from "vitest/config";
import { refuseSkips } from "./packages/testing/src/refuse-skips.js";
import projects from "./vitest.workspace.js";

export default defineConfig({
  test: {
    projects,
    globalSetup: "./packages/testing/src/build-commands.ts",
    setupFiles: "./packages/testing/src/seed-properties.ts",
    reporters: process.env.JTDKIT_REFUSE_SKIPS ? ["default", refuseSkips] : ["default"],
    // Limits that catch a hang. Speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});

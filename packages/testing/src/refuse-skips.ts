import type { Reporter } from "vitest/node";

/** Fails the run on a skipped test: in CI, a missing toolchain or corpus must not pass quietly. */
export const refuseSkips: Reporter = {
  onTestRunEnd(modules) {
    for (const module of modules) {
      for (const test of module.children.allTests("skipped")) {
        console.error(`Skipped, which CI does not allow: ${module.moduleId} > ${test.fullName}`);
        process.exitCode = 1;
      }
    }
  },
};

import type { Reporter, TestCase } from "vitest/node";

/** The name of the suites that need Elm's packages, which CI cannot download. */
export const withElmCompiler = "with the Elm compiler";

/** Whoever sets ELM_HOME means those suites to run, so then they have no excuse either. */
function isExcused({ parent }: TestCase): boolean {
  return parent.type === "suite" && parent.name === withElmCompiler && !process.env.ELM_HOME;
}

/** Fails the run on a skipped test: in CI, a missing toolchain or corpus must not pass quietly. */
export const refuseSkips: Reporter = {
  onTestRunEnd(modules) {
    for (const module of modules) {
      for (const test of module.children.allTests("skipped")) {
        if (isExcused(test)) continue;
        console.error(`Skipped, which CI does not allow: ${module.moduleId} > ${test.fullName}`);
        process.exitCode = 1;
      }
    }
  },
};

/** Names each skipped test, for a CI run that has no corpus and so must allow them. */
export const listSkips: Reporter = {
  onTestRunEnd(modules) {
    for (const module of modules) {
      for (const test of module.children.allTests("skipped")) {
        console.log(`Skipped: ${module.relativeModuleId} > ${test.fullName}`);
      }
    }
  },
};

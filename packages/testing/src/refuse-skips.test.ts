import { expect, it, onTestFinished, vi } from "vitest";
import { refuseSkips, withElmCompiler } from "./refuse-skips.js";

it.each([
  { suite: withElmCompiler, elmHome: undefined, exitCode: undefined },
  { suite: withElmCompiler, elmHome: "somewhere", exitCode: 1 },
  { suite: "Elm", elmHome: undefined, exitCode: 1 },
])("ends with $exitCode for a skip in $suite, ELM_HOME being $elmHome", (run) => {
  vi.stubEnv("ELM_HOME", run.elmHome);
  vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    process.exitCode = undefined;
  });
  const skipped = { parent: { type: "suite", name: run.suite } };
  refuseSkips.onTestRunEnd([{ children: { allTests: () => [skipped] } }]);
  expect(process.exitCode).toBe(run.exitCode);
});

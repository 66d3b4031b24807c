import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { afterEach, expect, it, vi } from "vitest";
import { diffFiles, generateFiles, lintFiles } from "./index.js";

afterEach(() => vi.restoreAllMocks());

const values = Array.from({ length: 30 }, (_, index) => `v${index}`);
const targets = { typescript: { out: "-" } };

/** Makes each step of the work seem slow, and returns a function that counts the reads of the clock. */
function slowDownSteps() {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
  return () => clock.mock.calls.length;
}

it.each([
  ["diffFiles", (wide, narrow, signal) => diffFiles(wide, narrow, { signal })],
  ["lintFiles", (wide, _, signal) => lintFiles(wide, { signal })],
  ["generateFiles", (wide, _, signal) => generateFiles(wide, { targets, signal })],
])("%s can be aborted in the middle of one schema", async (_, call) => {
  const root = scratchFolder({
    "wide.json": JSON.stringify({ enum: values }),
    "narrow.json": JSON.stringify({ enum: ["v0"] }),
  });
  const [wide, narrow] = [join(root, "wide.json"), join(root, "narrow.json")];
  // The first call loads modules, which reads the clock too.
  await call(wide, narrow, undefined);
  const clockReads = slowDownSteps();
  const controller = new AbortController();
  let readsAtAbort = 0;
  let timer = setImmediate(function poll() {
    readsAtAbort = clockReads();
    if (readsAtAbort > 0) controller.abort("enough");
    else timer = setImmediate(poll);
  });
  await expect(call(wide, narrow, controller.signal)).rejects.toBe("enough");
  clearImmediate(timer);
  // One step reads the clock twice.
  expect([readsAtAbort, clockReads()]).toEqual([2, 2]);
});

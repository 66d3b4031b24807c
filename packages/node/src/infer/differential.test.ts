import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createSummary, summaryToJson } from "@jtdkit/infer";
import { readRecords, startScanSession } from "@jtdkit/records";
import {
  caseCount,
  pick,
  scratchFolder,
  seededRoll,
  seeds,
  spellFile,
  tinySizes,
} from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { summarySink } from "./summary-sink.js";

test("the fast path changes no summary", async () => {
  const path = join(scratchFolder(), "data.json");
  const scalar = fc.constantFrom(null, 0, 200, -1, 0.5, "x", "y", "2024-02-29T00:00:00Z", true);
  const inner = fc.dictionary(fc.constantFrom("a", "b"), scalar);
  const member = fc.oneof(
    scalar,
    scalar,
    inner,
    fc.array(fc.oneof(scalar, inner), { maxLength: 3 }),
  );
  const pool = fc.array(fc.dictionary(fc.constantFrom("a", "b", "é"), member), { minLength: 1 });
  const hints = fc.constantFrom(
    {},
    { enum: ["/b", "/a/-/b"] },
    { discriminator: ["/b", "/a/-/b"] },
    { values: [""] },
    { recursive: ["/b"] },
    { recursive: ["/a/-/b"], enum: ["/a/-/a"] },
  );
  const property = async (pool, hints, sizes, seed) => {
    const roll = seededRoll(seed);
    const values = Array.from({ length: 80 }, () => (roll(10) ? pool[0] : pick(roll, pool)));
    const inArray = roll(2) === 0;
    writeFileSync(path, spellFile(values, roll, inArray));
    const options = {
      sizes,
      records: inArray && roll(2) ? ["a"] : undefined,
      skipInvalid: roll(2) === 0,
    };
    const extensions = roll(2) ? ["union"] : [];
    const summarize = (scanSession) => {
      const summary = createSummary(hints, { extensions });
      return readRecords(path, summarySink(summary), { ...options, scanSession }).then(
        ({ records, skipped }) => [records, skipped, summaryToJson(summary)],
        (error) => error.diagnostics[0].location,
      );
    };
    expect(await summarize(startScanSession({ sizes, jobs: 1 }))).toEqual(
      await summarize(undefined),
    );
  };
  await fc.assert(fc.asyncProperty(pool, hints, tinySizes(), seeds(), property), caseCount(150));
});

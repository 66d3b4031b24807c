import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireSchema, writeJson } from "@jtdkit/core";
import { generator } from "@jtdkit/fuzz";
import { readRecords, startScanSession } from "@jtdkit/records";
import {
  caseCount,
  extendedSchemaArbitrary,
  pick,
  schemaArbitrary,
  scratchFolder,
  seededRoll,
  seeds,
  spellFile,
  tinySizes,
  unionSchemaArbitrary,
} from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { validatingSink } from "./validating-sink.js";

test("the fast path changes no finding, in streamed records either", async () => {
  const path = join(scratchFolder(), "data.json");
  const extensions = ["x:checks", "int64", "union"];
  const schemas = fc
    .oneof(schemaArbitrary(), extendedSchemaArbitrary(), unionSchemaArbitrary())
    .filter((json) => {
      try {
        return generator(json, { seed: 1, extensions });
      } catch {
        // No value fits the schema.
        return false;
      }
    })
    .map((json) => requireSchema(json, { extensions }));
  const property = async (schema, sizes, seed) => {
    const roll = seededRoll(seed);
    const next = generator(schema.json, { seed: roll(1e9), extensions });
    const spoil = (value) => JSON.parse(writeJson(value), (_, part) => (roll(60) ? part : [[0.5]]));
    const values = Array.from({ length: 12 }, () => spoil(next()));
    const inArray = roll(3) === 0;
    writeFileSync(path, spellFile(values, roll, inArray));
    const rules = {
      extensions,
      all: roll(3) > 0,
      maxErrors: roll(3),
      maxDepth: pick(roll, [0, 0, 2, 6]),
    };
    const options = { sizes, records: inArray ? ["a"] : undefined };
    const report = async (scanSession) => {
      const findings = [];
      const onMismatch = ({ mismatch, record, locate }) =>
        findings.push([record, mismatch.instancePath, mismatch.schemaPath, locate()]);
      const sink = validatingSink(schema, rules, { onMismatch, onInvalid() {} });
      const ending = await readRecords(path, sink, { ...options, scanSession }).catch(
        (error) => error.message,
      );
      return { findings, ending };
    };
    expect(await report(startScanSession({ sizes, jobs: 1 }))).toEqual(await report(undefined));
  };
  await fc.assert(fc.asyncProperty(schemas, tinySizes(), seeds(), property), caseCount(300));
});

// With the kernel, at any buffer size and with any help from other threads, the reader must show its
// sink the same records that do not fit, under the same numbers and at the same places.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { findInhabited, isJsonArray, requireSchema, validate } from "@jtdkit/core";
import { generator } from "@jtdkit/fuzz";
import { cacheTable, createScanner, schemaFastPaths } from "@jtdkit/scan";
import {
  caseCount,
  schemaArbitrary,
  scratchFolder,
  seededRoll,
  seeds,
  spellFile,
  tinySizes,
} from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { startScanSession } from "./fast-path/scan-session.js";
import { createCursorScanner } from "./fast-path/scan-window.js";
import { topLevelFastPath } from "./json/json-records.js";
import { createChunkScanner } from "./parallel/scan-chunk.js";
import { createFileScanner, deliverScanned } from "./parallel/scan-file.js";
import { readRecords } from "./read-records.js";
import { defaultSizes } from "./sizes.js";

const workerScanner = createScanner();

/** A session whose one worker runs on this thread, and replies late by chance. */
function sessionWithWorker(given, roll) {
  const sizes = { ...defaultSizes, ...given };
  const scanChunk = createChunkScanner(createCursorScanner(workerScanner, sizes), sizes);
  const replies = [];
  let pending = 0;
  let work = Promise.resolve();
  const worker = {
    send(chunk, request, onReply) {
      pending++;
      work = work.then(async () => {
        const findings = await scanChunk(chunk, request);
        replies.push(() => onReply(findings));
      });
    },
    collect() {
      for (; replies.length > 0 && roll(4); pending--) replies.shift()();
      return pending;
    },
  };
  const workerPool = async (scan) => ({
    workers: [worker],
    scanChunk: createChunkScanner(scan, sizes),
  });
  return { ...startScanSession({ sizes }), workerPool, stop: () => work };
}

/** A copy in which streamed arrays are ordinary ones. */
function whole(value) {
  if (isJsonArray(value)) return Array.from(value, whole);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, whole(member)]));
}

/** Reads as a thread does that takes the whole file before its turn. */
async function readScanned(path, sink, options) {
  const table = cacheTable(topLevelFastPath(sink, options.records));
  const scan = createCursorScanner(workerScanner, { ...defaultSizes, ...options.sizes });
  const scanned = await createFileScanner(options, scan, () => table(0))(path, {});
  if (!scanned) return readRecords(path, sink, options);
  return deliverScanned(path, structuredClone(scanned), sink, options);
}

async function read(path, schema, { stopsAt, ...options }, readFile = readRecords) {
  const invalid = [];
  let shown = 0;
  const { records: fastPath } = schemaFastPaths(schema, {});
  const onRecord = (value, { number, locator }) => {
    shown++;
    if (validate(schema.json, whole(value)).length === 0) return undefined;
    return invalid.push([number, locator()([]).location]) === stopsAt ? "stop" : undefined;
  };
  const sink = { onRecord, fastPath, recordFilter: () => ({ canDiscard: () => false, fastPath }) };
  const placeOf = (error) =>
    error && (error.diagnostics?.[0].location ?? expect.unreachable(error.stack));
  const ending = await readFile(path, sink, options).then(
    ({ records, skipped, firstSkipped }) => ({ records, skipped, first: placeOf(firstSkipped) }),
    placeOf,
  );
  await options.scanSession?.stop();
  return { shown, outcome: { invalid, ending } };
}

test("the kernel and its workers change nothing that a sink needs to see", async () => {
  const path = join(scratchFolder(), "data.json");
  const schemas = schemaArbitrary({ maxDepth: 2 })
    .map((json) => requireSchema(json))
    .filter((schema) => findInhabited(schema).smallest.has(schema.root));
  const property = async (schema, sizes, seed) => {
    const roll = seededRoll(seed);
    const next = generator(schema.json, { seed: roll(1e9) });
    const values = Array.from({ length: roll(60) }, () => (roll(15) ? next() : { wrong: ["é😀"] }));
    const inArray = roll(3) === 0;
    const bytes = spellFile(values, roll, inArray);
    writeFileSync(path, roll(8) ? bytes : gzipSync(bytes));
    const options = {
      sizes,
      records: inArray ? ["a"] : undefined,
      skipInvalid: roll(2) === 0,
      stopsAt: roll(4),
    };
    const plain = await read(path, schema, options);
    for (const scanSession of [
      startScanSession({ sizes, jobs: 1 }),
      sessionWithWorker(sizes, roll),
    ]) {
      const fast = await read(path, schema, { ...options, scanSession });
      expect(fast.outcome, JSON.stringify(`${bytes}`)).toEqual(plain.outcome);
    }
    const scanned = await read(path, schema, options, readScanned);
    expect(scanned.outcome, JSON.stringify(`${bytes}`)).toEqual(plain.outcome);
  };
  await fc.assert(fc.asyncProperty(schemas, tinySizes(), seeds(), property), caseCount(200));
});

const record = { id: 7, text: "é😀".repeat(40), tags: [1, 2] };
const times = (text) => Array(500).fill(text);
const line = JSON.stringify(record);

test("the kernel passes nearly all of many small files", async () => {
  const path = join(scratchFolder({ "data.json": line }), "data.json");
  const schema = requireSchema({ properties: {}, additionalProperties: true });
  let shown = 0;
  const sink = { onRecord: () => void shown++, fastPath: schemaFastPaths(schema, {}).records };
  const scanSession = startScanSession({ sizes: { run: 8 * line.length }, jobs: 1 });
  for (let count = 0; count < 50; count++) await readRecords(path, sink, { scanSession });
  expect(shown).toBeLessThan(5);
});

test.each([
  ["lines", `${times(line).join("\n")}\n`, {}],
  ["lines that may be skipped", `${times(line).join("\r\n")}\n`, { skipInvalid: true }],
  ["concatenated records", times(line).join(""), {}],
  ["pretty-printed records", times(JSON.stringify(record, null, 2)).join("\n"), {}],
  ["gzip", gzipSync(times(line).join("\n")), {}],
  ["the items of one document", `[${times(line)}]`, { records: [] }],
  ["the items of many documents", times(`{"a":[${line}]}`).join("\n"), { records: ["a"] }],
])("the kernel passes nearly all of %s", async (_, content, flags) => {
  const path = join(scratchFolder({ "data.json": content }), "data.json");
  const schema = requireSchema({
    properties: { id: { type: "uint8" } },
    additionalProperties: true,
  });
  const sizes = { buffer: 1000, run: 100, whole: 5000, chunk: 4000 };
  const scanSession = sessionWithWorker(sizes, seededRoll(1));
  const { shown, outcome } = await read(path, schema, { ...flags, sizes, scanSession });
  expect(outcome.ending.records).toBe(500);
  expect(shown).toBeLessThan(3);
});

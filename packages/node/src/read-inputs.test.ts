import { createReadStream, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { runOrThrow, scratchFolder } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readInputs } from "./read-inputs.js";

async function read(inputs, options = {}) {
  const values = [];
  const totals = await readInputs(
    inputs,
    { onRecord: (value) => void values.push(value) },
    options,
  );
  return { ...totals, values };
}

async function* inChunks(content, size = Infinity) {
  const bytes = Buffer.from(content);
  for (let start = 0; start < bytes.length; start += size) {
    yield new Uint8Array(bytes.subarray(start, start + size));
  }
}

const named = (name, content) => ({ name, stream: inChunks(content) });
const zeros = (length) => Buffer.alloc(length);
const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

const values = [{ a: "é" }, [1], "x"];
const text = values.map((value) => `${JSON.stringify(value)}\n`).join("");

describe("streams", () => {
  test.each([
    ["UTF-8", text],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE without a mark", Buffer.from(text, "utf16le").swap16()],
    ["a code page", Buffer.from(text, "latin1"), "windows-1252"],
    ["gzip", gzipSync(text)],
    ["gzip of gzip", gzipSync(gzipSync(text))],
    ["a log that starts with NUL bytes", bytesOf(zeros(5000), text)],
    ["a log that starts with three NUL bytes", bytesOf(zeros(3), text)],
    ["gzip of such a log", gzipSync(bytesOf(zeros(8), text))],
  ])("reads %s in chunks of any size, and from a file", async (_, content, encoding?) => {
    const path = join(scratchFolder({ data: content }), "data");
    for (const input of [path, inChunks(content, 1), inChunks(content, 7), inChunks(content)]) {
      expect(await read(input, { encoding })).toMatchObject({ values, warnings: [] });
    }
  });

  test("takes Node streams, web streams and strings beside paths, in order", async () => {
    const folder = scratchFolder({ "a.json": "1", "b.yaml": "b: 2" });
    const inputs = [
      join(folder, "*.json"),
      createReadStream(join(folder, "b.yaml")),
      new Response("3").body,
      Readable.from(["[4", "]"]),
    ];
    expect((await read(inputs)).values).toEqual([1, { b: 2 }, 3, [4]]);
  });

  test("reads a named pipe while the same thread writes it", async () => {
    const path = join(scratchFolder(), "pipe");
    await runOrThrow("mkfifo", [path]);
    const [result] = await Promise.all([read(path), writeFile(path, text)]);
    expect(result.values).toEqual(values);
  });

  test("a stream that breaks is an error that names it and keeps the cause", async () => {
    const cause = new Error("connection reset");
    async function* breaking(start) {
      yield start;
      throw cause;
    }
    for (const start of [Buffer.from(text), gzipSync(text).subarray(0, 20)]) {
      await expect(read({ name: "body", stream: breaking(start) })).rejects.toMatchObject({
        message: "body: error: Could not read it: connection reset. [input-unreadable]",
        cause,
      });
    }
  });

  test("a stream that fails before its turn is reported in its turn", async () => {
    const slow = new PassThrough();
    const missing = createReadStream(join(scratchFolder(), "missing.json"));
    missing.on("close", () => slow.end("1"));
    await expect(read([slow, missing])).rejects.toThrow(/missing.json: error: .*ENOENT/);
  });

  test("closes a stream that it leaves unfinished", async () => {
    const stream = new PassThrough();
    stream.write("{oops}\n");
    await expect(read(stream)).rejects.toThrow(/^<stream>:1:2: /);
    expect(stream.destroyed).toBe(true);
  });
});

test.each([
  [[], {}, /at least one input/],
  [[{ a: 1 }], {}, /a path, an async iterable/],
  [Readable.from([{ a: 1 }]), {}, /bytes or strings/],
  ["-", { records: "rows" }, /JSON Pointer/],
  ["-", { jobs: 0 }, /1 or more/],
  ["-", { encoding: "klingon" }, /encoding-unknown/],
])("refuses a wrong call, case %#", async (inputs, options, message) => {
  await expect(read(inputs, options)).rejects.toThrow(message);
});

test("reads every gzip member, whatever zeros lie between them", async () => {
  const member = fc.record({ lines: fc.constantFrom(0, 1, 3, 3000), gap: fc.nat(40) });
  const agree = async (members, chunkSize) => {
    const parts = members.flatMap(({ lines, gap }, index) => [
      gzipSync(`${index}${" ".repeat(100)}\n`.repeat(lines)),
      zeros(gap),
    ]);
    const expected = members.flatMap(({ lines }, index) => Array(lines).fill(index));
    expect((await read(inChunks(Buffer.concat(parts), chunkSize))).values).toEqual(expected);
  };
  const members = fc.array(member, { minLength: 1, maxLength: 4 });
  await fc.assert(fc.asyncProperty(members, fc.constantFrom(3, 23, 64, Infinity), agree), {
    numRuns: 40,
  });
  const junk = bytesOf(gzipSync(text), zeros(4), "not gzip");
  await expect(read(inChunks(junk))).rejects.toThrow(/gzip-damaged/);
});

const tar = bytesOf("a.jsonl", zeros(250), "ustar\x0000", zeros(247), text);
const lfsPointer = "version https://git-lfs.github.com/spec/v1\noid sha256:abc\nsize 12\n";
const manyLines = Array.from({ length: 5000 }, (_, id) => `{"id":${id ** 3}}\n`).join("");

describe("input that is not JSON", () => {
  test.each([
    ["a.tar.gz", gzipSync(tar), /a tar archive/],
    ["a.br", brotliCompressSync(text), /Brotli/],
    ["short", brotliCompressSync(text), /Brotli/],
    ["long", brotliCompressSync(manyLines), /Brotli/],
    ["deflated", deflateSync(text), /zlib/],
    ["a.parquet", "PAR1\x15\x04", /Parquet/],
    ["a.bson", "\x0c\0\0\0\x10a\0", /BSON/],
    ["wide.json", "1\0\0\0\n\0\0\0", /UTF-32/],
    ["lfs.json", lfsPointer, /git lfs pull/],
    ["lfs.yaml", lfsPointer, /git lfs pull/],
    ["epoch.log", '1714555800 {"a":1}\n', /the prefix "1714555800"/],
  ])("names %s and what it is, even with skipInvalid", async (name, content, cause) => {
    const { message } = await read(named(name, content), { skipInvalid: true }).catch((e) => e);
    expect(message.split(":")[0]).toBe(name);
    expect(message).toMatch(cause);
  });

  test.each([
    ['2024-05-01T09:30:00Z stdout F {"a":1}\n', /prefix "2024-05-01T09:30:00Z stdout F"/],
    ['[INFO] {"a":1}\n', /prefix "\[INFO\]"/],
    ['<14>May 1 host app[7]: [{"a":1}]\n', /prefix "<14>May 1 host app\[7\]:"/],
    ['2024 May 1 {"a":1}\n', /prefix "2024 May 1"/],
    ['data: {"a":1}\n', /prefix "data:".*If this is YAML/],
    ['"a","b"\n"1","x,y"\n', /found CSV/],
    ["id;name\r\n1;x\r\n", /found CSV/],
    ["1,2\n3,4\n", /found CSV/],
    ["id\tname\n1\tx\n", /tab-separated/],
  ])("names the cause of %j before it delivers a record", async (content, cause) => {
    const onRecord = () => expect.unreachable("a field passed for a record");
    await expect(readInputs(inChunks(content), { onRecord }, {})).rejects.toThrow(cause);
  });

  test.each(['1 [{"a":1}\n]', '"a" {"b":1}', '[1] {"b":1}', "1\t2\n3\t4\n", '"x{\\"" true'])(
    "still reads the concatenated values %j",
    async (content) => {
      expect(await read(inChunks(content))).toMatchObject({ skipped: 0 });
    },
  );

  test("warns of a number that may be a prefix", async () => {
    const { warnings, records } = await read(inChunks('     1\t{"a":1}\n'));
    expect([records, warnings]).toMatchObject([2, [{ code: "json-prefixed" }]]);
  });

  test("names NUL bytes between records, and skips no more than them", async () => {
    const content = bytesOf("1\n", zeros(9), "2\n");
    await expect(read(inChunks(content))).rejects.toThrow(/:2:1: .*NUL bytes/);
    const result = await read(inChunks(content), { skipInvalid: true });
    expect(result).toMatchObject({ values: [1, 2], skipped: 1 });
  });

  test("fails if skipping leaves no record", async () => {
    const junk = () => [inChunks("a\n"), inChunks("b\n")];
    await expect(read(junk(), { skipInvalid: true })).rejects.toThrow(/all 2 lines are unreadable/);
    expect((await read([...junk(), inChunks("1")], { skipInvalid: true })).records).toBe(1);
  });
});

describe("long work", () => {
  test("reports progress up to the total", async () => {
    const folder = scratchFolder({ "a.json": manyLines.repeat(8), "b.json.gz": gzipSync(text) });
    const reports = [];
    await read(folder, { onProgress: (progress) => reports.push(progress) });
    const bytes = reports.map((report) => report.bytes);
    const total = 8 * manyLines.length + gzipSync(text).length;
    expect(bytes).toEqual(bytes.toSorted((left, right) => left - right));
    expect(new Set(bytes).size).toBeGreaterThan(3);
    const file = join(folder, "b.json.gz");
    expect(reports.at(-1)).toEqual({ file, bytes: total, totalBytes: total });
  });

  test.each([
    ["lines", `"${"x".repeat(5000)}"\n`.repeat(1000), undefined],
    ["the items of a streamed array", `[${`"${"x".repeat(5000)}",`.repeat(999)}1]`, ""],
  ])("lets the event loop abort it between %s", async (_, content, records) => {
    const path = join(scratchFolder(), "data.json");
    writeFileSync(path, content);
    const controller = new AbortController();
    let seen = 0;
    const onRecord = () => {
      if (seen++ > 0) return;
      setImmediate(() => controller.abort(new Error("enough")));
      // Uses up the time for which reading may hold the event loop.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    };
    const reading = readInputs(path, { onRecord }, { records, signal: controller.signal });
    await expect(reading).rejects.toThrow("enough");
    expect(seen).toBeLessThan(200);
  });

  test.each([
    ["plain", text],
    ["gzip", gzipSync(text).subarray(0, 20)],
  ])("aborts while a %s stream stalls", async (_, start) => {
    const stream = new PassThrough();
    stream.write(start);
    const reading = read(stream, { signal: AbortSignal.timeout(20) });
    await expect(reading).rejects.toMatchObject({ name: "TimeoutError" });
    expect(stream.destroyed).toBe(true);
  });
});

test("an abort cancels a web stream that is waiting", async () => {
  const controller = new AbortController();
  let isCancelled = false;
  const source = {
    pull: () => controller.abort(new Error("enough")),
    cancel() {
      isCancelled = true;
    },
  };
  const stream = new ReadableStream(source, { highWaterMark: 0 });
  const reading = readInputs(stream, { onRecord() {} }, { signal: controller.signal });
  await expect(reading).rejects.toThrow("enough");
  expect(isCancelled).toBe(true);
});

test.each([
  [new Response("1"), {}, /found a Response. Pass its body/],
  [Buffer.from("1"), {}, /found bytes/],
  [new URL("file:///a.json"), {}, /found a URL/],
  ["a.csv", { inputFormat: "csv" }, /"json" or "yaml", found the string "csv"/],
])("says what it found in place of an input or a format", async (input, options, message) => {
  await expect(readInputs(input, { onRecord() {} }, options)).rejects.toThrow(message);
});

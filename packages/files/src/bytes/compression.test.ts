import { execFileSync } from "node:child_process";
import { Readable } from "node:stream";
import { createGunzip, gzipSync } from "node:zlib";
import { isOnPath, seededRoll } from "@jtdkit/testing";
import { describe, expect, test } from "vitest";
import { openSource } from "./byte-source.js";
import { toChunks } from "./chunks.js";

const roll = seededRoll(1);
const text = Array.from({ length: 40_000 }, () => `{"id":${roll(2 ** 31)}}\n`).join("");

/** All that can be read from bytes that arrive in pieces, and the error that ends the reading. */
async function read(bytes, { pieceBytes = 50_000 } = {}) {
  const pieces = Array.from({ length: Math.ceil(bytes.length / pieceBytes) }, (_, index) =>
    bytes.subarray(index * pieceBytes, (index + 1) * pieceBytes),
  );
  const outcome = { text: "" };
  try {
    const source = await openSource({ name: "data", stream: Readable.from(pieces) });
    for await (const chunk of toChunks(source.read)) outcome.text += chunk;
  } catch (error) {
    outcome.error = error.message;
  }
  return outcome;
}

/** As `read`, in a runtime whose zlib streams cannot write synchronously. */
async function readOnThreadPool(bytes) {
  const handlePrototype = Object.getPrototypeOf(createGunzip()._handle);
  const { writeSync } = handlePrototype;
  handlePrototype.writeSync = undefined;
  try {
    return await read(bytes);
  } finally {
    handlePrototype.writeSync = writeSync;
  }
}

function flipped(bytes, index) {
  const copy = Buffer.from(bytes);
  copy[index] ^= 0xff;
  return copy;
}

describe("gzip", () => {
  const packed = gzipSync(text);

  test("is read past padding on either thread", async () => {
    const members = Buffer.concat([packed, packed, Buffer.alloc(70_000), packed, Buffer.alloc(3)]);
    expect(await read(members)).toEqual({ text: text.repeat(3) });
    expect(await readOnThreadPool(members)).toEqual({ text: text.repeat(3) });
  });

  test.each([
    ["cut short", packed.subarray(0, -5000)],
    ["with a wrong checksum", flipped(packed, packed.length - 6)],
    ["before other data", Buffer.concat([packed, Buffer.from("and more")])],
  ])("%s gives the same text and error on either thread", async (_, bytes) => {
    const here = await read(bytes);
    expect(here.error).toMatch(/gzip-damaged/);
    expect(here.text.length).toBeGreaterThan(text.length / 2);
    expect(await readOnThreadPool(bytes)).toEqual(here);
  });
});

describe.skipIf(!isOnPath("zstd"))("Zstandard", () => {
  const zstd = (input, ...flags) => execFileSync("zstd", ["-c", ...flags], { input });
  const skippable = Buffer.from("5e2a4d1803000000616263", "hex");
  const short = '{"id":1}\n';

  test.each([
    ["many blocks", text, []],
    ["no checksum", text, ["--no-check"]],
    ["a known size", text, [`--stream-size=${text.length}`]],
    ["one repeated byte", " ".repeat(2 ** 19), []],
    ["nothing", "", []],
  ])("is read from a frame of %s", async (_, content, flags) => {
    expect(await read(zstd(content, ...flags))).toEqual({ text: content });
  });

  test.each([1, 7, 1000])("is read across frames, in pieces of %i bytes", async (pieceBytes) => {
    const frames = [skippable, zstd(short), zstd(""), skippable, Buffer.alloc(9), zstd(short)];
    expect(await read(Buffer.concat(frames), { pieceBytes })).toEqual({ text: short.repeat(2) });
  });

  test("is read around gzip, and from two inputs at once", async () => {
    const outcomes = await Promise.all([read(zstd(gzipSync(text))), read(zstd(text))]);
    expect(outcomes).toEqual([{ text }, { text }]);
  });

  test("is an error wherever it is cut", async () => {
    const packed = zstd(short);
    const bytes = Buffer.concat([packed, skippable]);
    for (let length = 4; length < bytes.length; length++) {
      const { error = "none" } = await read(bytes.subarray(0, length));
      expect(error).toMatch(length === packed.length ? "none" : /unexpected end.*zstd-damaged/);
    }
  });

  test.each([
    ["a wrong block", (packed) => flipped(packed, packed.length >> 1)],
    ["a wrong checksum", (packed) => flipped(packed, packed.length - 1)],
    ["other data after it", (packed) => Buffer.concat([packed, Buffer.from(short)])],
  ])("is an error with %s", async (_, damage) => {
    for (const content of [text, text.slice(0, 5000), " ".repeat(2 ** 17)])
      expect((await read(damage(zstd(content)))).error).toMatch(/zstd-damaged/);
  });

  test.each([
    ["a huge window", "28b52ffd00a8", /limit of 128 MB.*--long=31/],
    ["a dictionary", "28b52ffd015807", /needs a dictionary/],
  ])("that needs %s is refused with advice", async (_, header, advice) => {
    expect((await read(Buffer.from(`${header}010000`, "hex"))).error).toMatch(advice);
  });
});

import { strictEqual } from "node:assert";
import type { compileBytes } from "@jtdkit/bytes";
import type { compile } from "@jtdkit/core";
import { infer } from "@jtdkit/infer";
import { type RecordShape, treeShape } from "../record-shapes.js";
import { atLeast, formatRatio, formatWhole, type Section } from "../report.js";
import { raceCalls } from "./race-calls.js";

const smallestMessage = 2000;

/** `isValidJson` beside decoding, `JSON.parse` and `is`, on the records of 2 kB or more. */
export function bytesContest(
  shapes: readonly RecordShape[],
  library: { readonly compile: typeof compile; readonly compileBytes: typeof compileBytes },
): Section {
  const results = shapes.flatMap(({ name, records }) => {
    const messages = records
      .map((record) => Buffer.from(JSON.stringify(record)))
      .filter(({ length }) => length >= smallestMessage)
      .slice(0, 50);
    if (messages.length === 0) return [];
    const schema = infer(records, { auto: name === treeShape });
    const { isValidJson } = library.compileBytes(schema);
    const { is } = library.compile(schema);
    strictEqual(isValidJson(Buffer.from('{"undeclared":true}')), false);
    const [guard = Number.NaN, parsing = Number.NaN] = raceCalls<Buffer>(
      [isValidJson, (bytes) => is(JSON.parse(bytes.toString()))],
      messages,
    );
    const size = Buffer.concat(messages).length / messages.length;
    return [{ name, size, guard, parsing }];
  });
  return {
    title: "`isValidJson`",
    rows: [
      ["Shape", "Mean bytes", "jtdkit/bytes, ns", "`JSON.parse` and `is`, ns", "Speed-up"],
      ...results.map(({ name, size, guard, parsing }) => [
        name,
        ...[size, guard, parsing].map(formatWhole),
        formatRatio(parsing / guard),
      ]),
    ],
    targets: [
      atLeast(
        "`isValidJson`, worst shape",
        3,
        Math.min(...results.map(({ guard, parsing }) => parsing / guard)),
      ),
    ],
  };
}

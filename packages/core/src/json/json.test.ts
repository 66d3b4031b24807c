import fc from "fast-check";
import { expect, it } from "vitest";
import { compareCodePoints, formatPointer, parsePointer } from "../index.js";

it("orders text as UTF-8 bytes do", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", "\uffff", "\ue000", "😀") });
  fc.assert(
    fc.property(text, text, (left, right) => {
      expect(Math.sign(compareCodePoints(left, right))).toBe(
        Buffer.compare(Buffer.from(left), Buffer.from(right)),
      );
    }),
  );
});

it("reads back every pointer that it writes, and refuses malformed ones", () => {
  const tokens = fc.array(fc.string({ unit: fc.constantFrom("~", "/", "0", "1", "a") }));
  fc.assert(
    fc.property(tokens, (path) => void expect(parsePointer(formatPointer(path))).toEqual(path)),
  );
  expect(["a", "/~", "/~2"].map(parsePointer)).toEqual([undefined, undefined, undefined]);
});

import { expect, it } from "vitest";
import { ratioIn } from "./measure.js";

const output = "decode generated 9\ndecode baseline 2\ndecode generated 3\ndecode baseline 4\n";

it("compares the best round of each side", () => {
  expect(ratioIn(output, "decode")).toBe(1.5);
});

it("refuses a side that was not timed", () => {
  expect(() => ratioIn(output, "encode")).toThrow("encode generated");
  expect(() => ratioIn(`${output}decode generated 0\n`, "decode")).toThrow("above zero");
});

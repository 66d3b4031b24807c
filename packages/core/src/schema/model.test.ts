import { expect, it, vi } from "vitest";
import { nodesOf, requireSchema, resolveRefs } from "../index.js";

const chain = (length, nullableAt: number[] = []) =>
  requireSchema({
    definitions: Object.fromEntries(
      Array.from({ length }, (_, at) => [
        at,
        { ...(at < length - 1 && { ref: `${at + 1}` }), nullable: nullableAt.includes(at) },
      ]),
    ),
    ref: "0",
  });

it("follows each ref of a chain once, however many lead through it", () => {
  const schema = chain(300);
  const lookUp = vi.spyOn(schema.definitions, "get");
  const ends = new Set(nodesOf(schema).map((node) => resolveRefs(schema, node).node.pointer));
  expect([...ends]).toEqual(["/definitions/299"]);
  expect(lookUp).toHaveBeenCalledTimes(300);
});

it("finds the last nullable step, in whatever order the refs are resolved", () => {
  const last = "/definitions/2";
  for (const order of ["toReversed", "slice"]) {
    const schema = chain(5, [1, 2]);
    const sources = nodesOf(schema)
      [order]()
      .map((node) => resolveRefs(schema, node).nullSource?.pointer);
    expect(sources[order]()).toEqual([last, last, last, last, undefined, undefined]);
  }
});

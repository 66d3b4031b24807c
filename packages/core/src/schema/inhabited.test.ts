import { expect, it } from "vitest";
import { explainNoValue, findInhabited, requireSchema } from "../index.js";

const never = { discriminator: "is", mapping: {} };
const extent = (depth, size) => ({ depth, size });

it.each([
  [{ type: "string" }, extent(0, 1), extent(0, 1)],
  [never, undefined, undefined],
  [{ ...never, nullable: true }, extent(0, 1), undefined],
  [{ elements: never }, extent(1, 1), extent(1, 1)],
  [{ properties: { a: never, b: {} } }, undefined, undefined],
  [{ properties: { a: { values: {} }, b: {} }, nullable: true }, extent(0, 1), extent(2, 3)],
  [
    { definitions: { a: { properties: { next: { ref: "a" } }, nullable: true } }, ref: "a" },
    extent(0, 1),
    extent(1, 2),
  ],
  [
    { discriminator: "is", mapping: { a: { properties: { never } }, b: { properties: {} } } },
    extent(1, 2),
    extent(1, 2),
  ],
])("measures the shallowest value of %j", (json, smallest, smallestNonNull) => {
  const schema = requireSchema(json);
  const inhabited = findInhabited(schema);
  expect(inhabited.smallest.get(schema.root)).toEqual(smallest);
  expect(inhabited.smallestNonNull.get(schema.root)).toEqual(smallestNonNull);
});

it("follows a chain of definitions longer than the stack, and blames the ref that closes it", () => {
  const length = 20_000;
  const chain = (last) =>
    requireSchema({
      ref: "0",
      definitions: Object.fromEntries(
        Array.from({ length }, (_, index) => [
          index,
          { properties: { next: index + 1 < length ? { ref: `${index + 1}` } : last } },
        ]),
      ),
    });
  const open = chain({});
  expect(findInhabited(open).smallest.get(open.root)?.depth).toBe(length);
  const closed = chain({ ref: "0" });
  expect(explainNoValue(closed, findInhabited(closed), closed.root)).toMatchObject({
    code: "no-value",
    pointer: "/definitions/19999/properties/next",
  });
}, 30_000);

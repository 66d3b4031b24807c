import fc from "fast-check";
import { expect, it } from "vitest";
import {
  createSuggester,
  describeValue,
  explain,
  mostSuggestions,
  nearMiss,
  parseSchema,
} from "../index.js";

/** The textbook definition. */
function distance(from: string, to: string): number {
  if (!from || !to) return from.length + to.length;
  const without = (taken, put) => distance(from.slice(taken), to.slice(put));
  const swapped = from[0] === to[1] && from[1] === to[0];
  return Math.min(
    without(1, 0) + 1,
    without(0, 1) + 1,
    without(1, 1) + Number(from[0] !== to[0]),
    swapped ? without(2, 2) + 1 : Infinity,
  );
}

it("suggests the first of the nearest candidates, within an edit for every three letters", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "b", "c"), minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(word, fc.array(word, { maxLength: 4 }), (typed, candidates) => {
      const distances = candidates.map((candidate) => distance(typed, candidate));
      const least = Math.min(...distances);
      const nearest = least <= typed.length / 3 ? candidates[distances.indexOf(least)] : undefined;
      expect(nearMiss(typed, candidates)).toBe(nearest);
    }),
    { numRuns: 300 },
  );
});

it("reports every mistake of a long list, and suggests for the first ones", () => {
  const names = Array.from({ length: mostSuggestions + 5 }, (_, at) => `value${at}`);
  const typos = names.map((name) => name.replace("ue", "eu"));
  const each = (keys, make) => Object.fromEntries(keys.map((key, at) => [key, make(at)]));
  for (const mistakes of [
    parseSchema({ definitions: each(names, (at) => ({ ref: typos[at] })) }).diagnostics,
    explain({ elements: { enum: names } }, typos),
    explain({ optionalProperties: each(names, () => ({})) }, each(typos, String)),
  ]) {
    expect(mistakes.map(({ message }) => message.includes("Did you mean"))).toEqual(
      names.map((_, at) => at < mostSuggestions),
    );
  }
});

it("calls only a plain object an object", () => {
  const values = [{}, Object.create(null), new Map(), new Date(0), new Error(), []];
  expect(values.map(describeValue).join()).toBe(
    "an object,an object,a Map,a Date,an Error,an array",
  );
});

it("suggests a check, or says that the schema takes none", () => {
  const messageFor = (schema) =>
    parseSchema({ ...schema, "x:checks": { minLenght: 1 } }, { extensions: ["x:checks"] })
      .diagnostics[0].message;
  expect(messageFor({ type: "string" })).toContain('Did you mean "minLength"?');
  expect(messageFor({ enum: ["a"] })).toContain("Expected no check");
});

it("a suggester reuses its answers, and stops searching long lists but not short ones", () => {
  const long = Array.from({ length: 5000 }, (_, index) => `${"abcdefg"[index % 7]}-key-${index}`);
  const suggest = createSuggester();
  let searches = 0;
  const ask = (word) => suggest(word, long, () => ++searches && long);
  expect([ask("a-key-0_"), ask("a-key-0_"), searches]).toEqual([
    ...Array(2).fill(' Did you mean "a-key-0"?'),
    1,
  ]);
  for (const key of long) ask(`${key} with a long tail`);
  expect(searches).toBeLessThan(100);
  expect(suggest("gren", {}, () => ["green"])).toContain("green");
});

import { infer } from "@jtdkit/infer";
import { hasCorpus } from "@jtdkit/testing";
import { describe, expect, test } from "vitest";
import { corpusDataSets } from "./data-sets.js";
import { acceptedShare, alikePairs, damagedRecords, objectTypes } from "./measures.js";
import { measureQuality } from "./quality.js";

test("the measures see repeated types, variants and damage", () => {
  const user = { id: 1, login: "ada" };
  const records = [{ type: "a", author: user, reviewers: [user] }];
  const plain = infer(records, { hints: { discriminator: ["/type"] } });
  expect(objectTypes(plain)).toHaveLength(2);
  expect(alikePairs(plain)).toHaveLength(1);
  expect(acceptedShare(plain, damagedRecords(records, 20))).toBe(0);
  expect(acceptedShare({}, damagedRecords(records, 20))).toBe(1);
});

describe.skipIf(!hasCorpus)("--auto on the corpus", () => {
  test.each([
    ["pull-requests", 15, 0.6],
    ["syntax-trees", 59, 0.95],
    ["notebooks", 20, 0.75],
    ["github-events", 30, 0.85],
  ])("%s needs at most %i declarations, and holds for other records", (name, most, heldOut) => {
    const quality = measureQuality(corpusDataSets().find((set) => set.name === name).records);
    expect(quality).toMatchObject({ accepted: 1, alikePairs: 0 });
    expect(quality.declarations).toBeLessThanOrEqual(most);
    expect(quality.heldOut).toBeGreaterThanOrEqual(Math.max(heldOut, quality.plainHeldOut - 0.02));
    expect(quality.caught).toBeGreaterThanOrEqual(0.8);
  });
});

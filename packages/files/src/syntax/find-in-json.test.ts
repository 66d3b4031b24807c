import { caseCount } from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findInJson } from "./find-in-json.js";
import { outlineJson } from "./json-syntax.js";

const keys = ['"a"', '"\\u0061"', '"ab"', '""', '"0"', '"\\\\"', '"\\"}"'];
const spaced = (part) =>
  fc.tuple(fc.constantFrom("", " \n"), part).map(([space, text]) => space + text + space);
const { json } = fc.letrec((tie) => ({
  json: spaced(
    fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("1e3", "null", '"],"', ...keys),
      fc.array(tie("json"), { maxLength: 3 }).map((items) => `[${items} ]`),
      fc
        .array(fc.tuple(spaced(fc.constantFrom(...keys)), tie("json")), { maxLength: 6 })
        .map((members) => `{${members.map((member) => member.join(":"))}}`),
    ),
  ),
}));

test("finds every value where the outline has it, and stops where a path leads nowhere", () => {
  const check = (text, { start, keyStart, children = [] }, path) => {
    expect(findInJson(text, path)).toEqual({ start, keyStart });
    expect(findInJson(text, [...path, "absent", "a"])).toEqual({ start, keyStart });
    for (const [token, child] of children.entries()) check(text, child, [...path, `${token}`]);
  };
  const property = fc.property(json, (text) => check(text, outlineJson(text), []));
  fc.assert(property, caseCount(300));
});

import { expect, it } from "vitest";
import { lintSchema } from "../lint.js";

const warningsFor = (pattern) =>
  lintSchema({ type: "string", metadata: { "x:checks": { pattern } } }).map(
    ({ code, pointer }) => `${code} ${pointer}`,
  );

it.each([
  "^([A-Za-z0-9]+ ?)*$",
  "^(a|a)*$",
  "^(a|aa)+$",
  "^id-(\\d*)*x",
  "^(x+x+)+y$",
  "^(.*,){12}P",
  "^\\d*\\d*\\d*\\d*\\d*$",
  "^(?=(\\w+\\s?)+$)",
  "^(\\w+)*-\\1$",
  "^([a-z0-9])(([.-]|_+)?([a-z0-9]+))*@[a-z]+$",
])("warns of %s", (pattern) => {
  expect(warningsFor(pattern)).toEqual(["slow-pattern /metadata/x:checks/pattern"]);
});

it.each([
  "^[a-z]+(-[a-z]+)*$",
  "^[^@\\s]+@[^@\\s]+\\.[^@\\s]+$",
  "^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\\.)+[a-z]{2,}$",
  "^(0|[1-9]\\d*)\\.(0|[1-9]\\d*)(-[0-9A-Za-z-]+(\\.[0-9A-Za-z-]+)*)?$",
  "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$",
  "^(?=.*[A-Z])(?=.*\\d).{8,}$",
  '^(\\\\.|[^"\\\\])*$',
  ".*\\.json",
  "(",
])("passes %s", (pattern) => {
  expect(warningsFor(pattern)).toEqual([]);
});

it("points to checks beside the form", () => {
  const schema = { type: "string", "x:checks": { pattern: "^(a+)+$" } };
  expect(lintSchema(schema, { extensions: ["x:checks"] })).toMatchObject([
    { pointer: "/x:checks/pattern" },
  ]);
});

it("still reports when the pattern gives up on an example", () => {
  const metadata = { examples: [`${"a".repeat(50)}!`], "x:checks": { pattern: "^(a+)+\\1$" } };
  const found = lintSchema({ type: "string", metadata }, { extensions: ["x:checks"] });
  expect(found.map(({ code }) => code)).toEqual(["example-invalid", "slow-pattern"]);
});

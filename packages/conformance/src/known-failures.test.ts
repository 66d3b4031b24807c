import { expect, it } from "vitest";
import { surprisesIn } from "./known-failures.js";

const line = "edges / lists / [1] => rejected a valid value";
const outcome = (faultKind, valueName = "[1]") => ({
  testCase: { name: "lists" },
  valueName,
  faultKind,
  fault: faultKind && "details",
});

it("excuses only the listed failure of the listed value", () => {
  expect(surprisesIn("edges", [outcome("rejected a valid value")], [line])).toEqual([]);
  expect(surprisesIn("edges", [outcome("rejected a valid value")], [])).toHaveLength(1);
  expect(surprisesIn("edges", [outcome("altered a valid value")], [line])).toHaveLength(2);
  expect(surprisesIn("edges", [outcome("rejected a valid value", "[2]")], [line])).toHaveLength(2);
});

it("reports a listed failure that passes, in its own group", () => {
  expect(surprisesIn("edges", [outcome()], [line])).toEqual([
    `Listed, but does not happen: ${line}`,
  ]);
  expect(surprisesIn("rfc", [outcome()], [line])).toEqual([]);
});

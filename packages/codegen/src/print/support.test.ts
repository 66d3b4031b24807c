import { expect, it } from "vitest";
import { supportLibrary } from "./support.js";

const source = `package support

// part: base, imports: fmt
func base() {}

// part: unused, imports: os
func unused() {}

// part: top, imports: errors fmt
func top() { base() }
`;

it("brings along the parts and imports that a used part needs, and no others", () => {
  const support = supportLibrary(source).select();
  support.use("top");
  expect(support.parts()).toEqual(["func base() {}", "func top() { base() }"]);
  expect(support.imports()).toEqual(["errors", "fmt"]);
});

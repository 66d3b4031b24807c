import { runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, test } from "vitest";

const convert = (args, cwd, input?) => runCommand("jtd", ["convert", ...args], { cwd, input });

test("several files, or their folder, give one bundle with what they share once", async () => {
  const priced = JSON.stringify({
    type: "object",
    properties: { total: { $ref: "../common.yaml#/$defs/Money" } },
  });
  const cwd = scratchFolder({
    "api/common.yaml": "$defs: { Money: { type: number } }",
    "api/events/order.schema.json": priced,
    "api/events/refund.json": priced,
    "api/README.md": "No schema.",
  });
  for (const inputs of [["api"], ["api/events/order.schema.json", "api/events/refund.json"]]) {
    const { stdout, stderr } = await convert(["--from", "json-schema", ...inputs], cwd);
    const names = Object.keys(JSON.parse(stdout).definitions);
    expect([names, stderr]).toEqual([["order", "refund", "Money"], ""]);
  }
  expect(await convert(["--from", "json-schema", "api", "gone.json"], cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("gone.json"),
  });
});

test("Go's types are followed into the other packages of their module", async () => {
  const cwd = scratchFolder({
    "go.mod": "module example.test/m\nreplace example.test/ids v1.0.0 => ./third/ids\n",
    "app/app.go": `package app
import (
  again "example.test/m/retry"
  "example.test/ids"
  "example.test/m/broken"
)
type Policy struct{}
type Config struct {
  again.Limits
  Retry again.Policy
  ID    ids.ID
  Lost  broken.T
}`,
    "retry/retry.go": `package retry
type Limits struct{ Most uint8 }
type Policy struct{ Mode Mode }
type Mode string
const Slow Mode = "slow"`,
    "third/ids/ids.go": `package ids
type ID struct{}
func (ID) MarshalText() ([]byte, error) { return nil, nil }`,
    "broken/broken.go": "package broken\ntype T struct {",
  });
  const { stdout, stderr } = await convert(["--from", "go", "app", "--root", "Config"], cwd);
  expect(JSON.parse(stdout)).toMatchObject({
    properties: { Most: { type: "uint8" }, Retry: { ref: "retry.Policy" }, ID: { ref: "ids.ID" } },
    definitions: {
      "retry.Policy": { properties: { Mode: { ref: "retry.Mode" } } },
      "retry.Mode": { enum: ["slow"] },
      "ids.ID": { type: "string", metadata: { goType: "ids.ID", goImport: "example.test/ids" } },
    },
  });
  expect(stderr).toMatch(/"broken.T" is declared in another package/);
});

test("many losses are grouped by kind, and --format json lists them all", async () => {
  const members = Array.from({ length: 20 }, (_, index) => [index, { type: "integer" }]);
  const input = JSON.stringify({ type: "object", properties: Object.fromEntries(members), if: {} });
  const { stderr } = await convert(["--from", "json-schema"], undefined, input);
  expect(stderr.trim().split("\n").slice(3)).toEqual([
    "  and 17 more, 20 in all [integer-widened]",
    expect.stringContaining("[keyword-dropped]"),
    "21 losses of 2 kinds. --format json lists them all.",
  ]);
  const json = await convert(["--from", "json-schema", "--format", "json"], undefined, input);
  const { losses } = JSON.parse(json.stderr);
  expect(losses).toHaveLength(21);
  expect(losses[0]).toMatchObject({
    line: 1,
    pointer: "/properties/0/type",
    code: "integer-widened",
  });
});

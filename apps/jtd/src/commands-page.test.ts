import { readFileSync } from "node:fs";
import { projectPath } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { commandsPage } from "./commands-page.js";

it("matches the reference page, which `npm run docs:commands` writes", async () => {
  expect(readFileSync(projectPath("docs/reference/commands.md"), "utf8")).toBe(
    await commandsPage(),
  );
});

import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { convertFile, diffFiles } from "./index.js";

const pattern = "^(a+)+\\1$";
const text = `${"a".repeat(55)}!`;
const failureIn = (file) => ({ diagnostics: [{ code: "pattern-too-slow", location: { file } }] });

it("names the file when a comparison gives up on a pattern", async () => {
  const root = scratchFolder({
    "old.json": JSON.stringify({ enum: [text] }),
    "new.json": JSON.stringify({ type: "string", "x:checks": { pattern } }),
  });
  const file = join(root, "new.json");
  const comparing = diffFiles(join(root, "old.json"), file, { extensions: ["x:checks"] });
  await expect(comparing).rejects.toMatchObject(failureIn(file));
});

it("names the file when an import gives up on a pattern", async () => {
  const schema = JSON.stringify({ type: "string", enum: [text], pattern });
  const file = join(scratchFolder({ "a.json": schema }), "a.json");
  await expect(convertFile(file, { from: "json-schema" })).rejects.toMatchObject(failureIn(file));
});

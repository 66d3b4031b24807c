import { expect, it } from "vitest";
import { runOrThrow } from "../index.js";
import { commandsOf, falseClaims, recordingClaims } from "./expectations.js";

it("expects exit code 0, unless a command's comment gives another", () => {
  expect(commandsOf("$ true\n$ grep \\\n  x # exit 1\nout\n")).toEqual([
    { command: "true", output: "", status: 0 },
    { command: "grep \\\n  x # exit 1", output: "out", status: 1 },
  ]);
});

it("holds a printed value to its own line", async () => {
  const code = `
    console.log(1 < 2); // false
    console.log(1 > 2); // true
    console.log(18); // 8
    if (false) console.log("never"); // never
    console.log([1, 2], "and more"); // [ 1, 2 ] …`;
  const { stdout } = await runOrThrow(process.execPath, ["--input-type=module"], {
    input: recordingClaims(code),
  });
  const claims = falseClaims(code, stdout).map(({ claimed }) => claimed);
  expect(claims).toEqual(["false", "true", "8", "never"]);
});

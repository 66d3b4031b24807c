/**
 * Runs the examples of the README and of each page under docs/, in order, in a scratch folder that
 * holds a copy of fixtures/ and has jtdkit installed.
 *
 * - A block with title="name" after its language is written to that file.
 * - In a `console` block, each `$ command` is run by bash and must print what follows it, stdout
 *   and stderr together. A line of just `…` stands for any lines. It must exit with 0, unless it
 *   ends in a comment such as `# exit 1`.
 * - A `js` block without a title is run as a module, and a `ts` block is type-checked too. Where a
 *   `console.log(…)` line ends in `// text`, that call must print exactly that text, in which `…`
 *   stands for anything.
 */
import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import manifest from "../../../../package.json";
import {
  blocksOf,
  commandPath,
  projectPath,
  run,
  runOrThrow,
  scratchFolder,
  typeErrors,
  writeTree,
} from "../index.js";
import { commandsOf, falseClaims, matchesWithGaps, recordingClaims } from "./expectations.js";

const docs = readdirSync(projectPath("docs"), { recursive: true }).map((file) => `docs/${file}`);
const pages = ["README.md", ...docs].filter((file) => file.endsWith(".md"));

function installedFolder() {
  const folder = scratchFolder({ "package.json": '{"type":"module"}' });
  const bin = join(folder, "node_modules", ".bin");
  mkdirSync(bin, { recursive: true });
  cpSync(projectPath("fixtures"), join(folder, "fixtures"), { recursive: true });
  symlinkSync(projectPath(), join(folder, "node_modules", "jtdkit"));
  for (const name of ["fast-check", "@types"]) {
    symlinkSync(projectPath("node_modules", name), join(folder, "node_modules", name));
  }
  for (const command of Object.keys(manifest.bin))
    symlinkSync(commandPath(command), join(bin, command));
  return { cwd: folder, env: { PATH: bin + delimiter + process.env.PATH } };
}

async function runSession(body, place) {
  for (const { command, output, status } of commandsOf(body)) {
    const result = await run("bash", ["-c", `exec 2>&1\n${command}`], place);
    const printed = result.stdout.trimEnd();
    if (!matchesWithGaps(printed, output, /^…$\n?/m)) expect.soft(printed, command).toBe(output);
    expect.soft(result.status, `The exit code of: ${command}`).toBe(status);
  }
}

async function runModule(body, place) {
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  writeTree(place.cwd, { "example.mjs": ts.transpile(recordingClaims(body), compilerOptions) });
  const { stdout } = await runOrThrow(process.execPath, ["example.mjs"], place);
  expect.soft(falseClaims(body, stdout)).toEqual([]);
}

function checkTypes(bodies, folder) {
  const paths = {
    jtdkit: [projectPath("packages/core/src/public.ts")],
    "jtdkit/*": [projectPath("packages/*/src/public.ts")],
    "@jtdkit/*": [projectPath("packages/*/src/index.ts")],
  };
  const files = Object.fromEntries(
    bodies.map((body, at) => [`example-${at}.ts`, `${body}\nexport {};`]),
  );
  files["raw.d.ts"] = 'declare module "*?raw" { const text: string; export default text; }';
  const options = { paths, noUnusedLocals: false, types: ["node"], lib: ["lib.es2023.d.ts"] };
  expect(
    typeErrors(files, { ...options, typeRoots: [projectPath("node_modules/@types")] }, folder),
  ).toEqual([]);
}

const isRunnable = ({ language, title }) => !title && ["console", "js", "ts"].includes(language);

it.each(pages.filter((page) => blocksOf(page).some(isRunnable)))(
  "runs the examples of %s",
  async (page) => {
    const place = installedFolder();
    const typed = [];
    for (const block of blocksOf(page)) {
      if (block.title) writeTree(place.cwd, { [block.title]: block.body });
      if (!isRunnable(block)) continue;
      if (block.language === "ts") typed.push(block.body);
      await (block.language === "console" ? runSession : runModule)(block.body, place);
    }
    if (typed.length > 0) checkTypes(typed, place.cwd);
  },
);

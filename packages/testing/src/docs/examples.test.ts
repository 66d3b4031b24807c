/**
 * Runs the examples of the README and of each page under docs/, in order, in a scratch folder that
 * has jtdkit installed and holds a copy of its sample files. Both have only what the package ships.
 *
 * - A block with title="name" after its language is written to that file.
 * - In a `console` block, each `$ command` is run by bash and must print what follows it, stdout
 *   and stderr together. A line of just `…` stands for any lines. It must exit with 0, unless it
 *   ends in a comment such as `# exit 1`.
 * - A `js` block without a title is run as a module, and a `ts` block is type-checked too. Where a
 *   `console.log(…)` line ends in `// text`, that call must print exactly that text, in which `…`
 *   stands for anything. It may import TypeScript that an earlier command generated.
 */
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import manifest from "../../../../package.json";
import {
  blocksOf,
  commandPath,
  isOnPath,
  packedPaths,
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
  const installed = join(folder, "node_modules", "jtdkit");
  mkdirSync(installed);
  for (const path of packedPaths) symlinkSync(projectPath(path), join(installed, path));
  cpSync(join(installed, "fixtures"), join(folder, "fixtures"), {
    recursive: true,
    dereference: true,
  });
  for (const name of ["fast-check", "@types"]) {
    symlinkSync(projectPath("node_modules", name), join(folder, "node_modules", name));
  }
  for (const command of Object.keys(manifest.bin))
    symlinkSync(commandPath(command), join(bin, command));
  const gitConfig = scratchFolder({ config: "[user]\nname = test\nemail = test@example.com\n" });
  const env = {
    PATH: bin + delimiter + process.env.PATH,
    GIT_CONFIG_GLOBAL: join(gitConfig, "config"),
  };
  return { cwd: folder, env };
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
  for (const [, path] of body.matchAll(/ from "(\.\/.*)\.js"/g)) {
    const source = join(place.cwd, `${path}.ts`);
    if (!existsSync(source)) continue;
    writeTree(place.cwd, {
      [`${path}.js`]: ts.transpile(readFileSync(source, "utf8"), compilerOptions),
    });
  }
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

const usesGit = ({ language, body }) => language === "console" && /^\$ git /m.test(body);

it.for(pages.filter((page) => blocksOf(page).some(isRunnable)))(
  "runs the examples of %s",
  async (page, { skip }) => {
    skip(blocksOf(page).some(usesGit) && !isOnPath("git"), "needs git");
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

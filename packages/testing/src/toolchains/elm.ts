import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { isOnPath, run, runOrThrow } from "../processes.js";
import { writeTree } from "../scratch.js";

function newestInElmHome(name: string): string | undefined {
  const folder = join(process.env.ELM_HOME ?? "", "0.19.1", "packages", name);
  if (!process.env.ELM_HOME || !existsSync(folder)) return undefined;
  return readdirSync(folder)
    .sort((left, right) => left.localeCompare(right, "en", { numeric: true }))
    .at(-1);
}

const dependencies = {
  "elm/core": newestInElmHome("elm/core"),
  "elm/json": newestInElmHome("elm/json"),
};

/** For `describe.skipIf(!hasElm)` on a suite named `withElmCompiler`. */
export const hasElm: boolean = isOnPath("elm") && Object.values(dependencies).every(Boolean);

const regexVersion = newestInElmHome("elm/regex");

/** Only the code for a schema with a `pattern` needs this package. */
export const hasElmRegex: boolean = regexVersion !== undefined;

/** Compiles `src/Main.elm` in `folder`, and returns the path of the script. */
export async function makeElm(folder: string, ...flags: readonly string[]): Promise<string> {
  const manifest = {
    type: "application",
    "source-directories": ["src"],
    "elm-version": "0.19.1",
    dependencies: { direct: { ...dependencies, "elm/regex": regexVersion }, indirect: {} },
    "test-dependencies": { direct: {}, indirect: {} },
  };
  writeTree(folder, { "elm.json": JSON.stringify(manifest), "package.json": "{}" });
  // Elm has no offline switch, but makes do with ELM_HOME once a proxy has hung up on it.
  const proxy = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  const address = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  const env = { https_proxy: address, HTTPS_PROXY: address, no_proxy: "", NO_PROXY: "" };
  try {
    await runOrThrow("elm", ["make", "src/Main.elm", "--output=elm.js", ...flags], {
      cwd: folder,
      env,
    });
  } finally {
    proxy.close();
  }
  return join(folder, "elm.js");
}

/** Its own launcher rewrites itself when first run, which two tests must not do at once. */
export function elmFormatPath(): string {
  const binary = process.platform === "win32" ? "elm-format.exe" : "elm-format";
  const launcher = createRequire(import.meta.url).resolve("elm-format");
  return createRequire(launcher).resolve(
    `@avh4/elm-format-${process.platform}-${process.arch}/${binary}`,
  );
}

/** What elm-format says about the modules in a folder. Nothing means that it would change none. */
export async function elmFormatComplaints(folder: string): Promise<string> {
  const { status, stdout, stderr } = await run(elmFormatPath(), ["--validate", folder]);
  return status === 0 ? "" : `elm-format exited with ${status}: ${stdout}${stderr}`;
}

#!/usr/bin/env node
// The build copies this file to `jtd`, `jtd-infer` and `jtd-validate`. Compiling a data command takes
// a third of its start-up, so this runs it with the bytecode that the build has saved.
const { readFileSync, writeFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { Script } = require("node:vm");

const program = basename(__filename, ".cjs");
const args = process.argv.slice(2);

if (program !== "jtd") load(program)(program, args);
else if (["infer", "validate"].includes(args[0]))
  load(`jtd-${args[0]}`)(`jtd ${args[0]}`, args.slice(1));
else require("./jtd-main.cjs");

/** The main function of a data command. */
function load(command) {
  const filename = join(__dirname, `${command}-main.cjs`);
  // Guessing runs much more code, which other runs should not have to load.
  const use = args.includes("--auto") || args.includes("--auto-hints") ? "auto" : "plain";
  // Bytecode from another platform can crash, and a tarball is built on one and installed on all.
  const cachePath = `${filename}.${use}.${process.platform}-${process.arch}-${process.version}.cache`;
  const isSaving = process.env.JTDKIT_SAVE_BYTECODE === "1";
  const source = `(function (module, require, __filename) {${readFileSync(filename, "utf8")}\n})`;
  const cachedData = isSaving ? undefined : readIfThere(cachePath);
  const script = new Script(source, { filename, cachedData });
  if (isSaving) process.on("exit", () => writeFileSync(cachePath, script.createCachedData()));
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require, filename);
  return loaded.exports.default;
}

function readIfThere(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

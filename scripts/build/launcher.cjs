#!/usr/bin/env node
// The build copies this file under the name of each data command. Compiling a command takes a third
// of its start-up, so this runs it with the bytecode that the build has saved. V8 refuses bytecode
// from another version of itself, and then compiles the source as usual.
const { readFileSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const filename = __filename.replace(/\.cjs$/, "-main.cjs");
const cachePath = `${filename}.cache`;
const isSaving = process.env.JTDKIT_SAVE_BYTECODE === "1";

function savedBytecode() {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

const body = readFileSync(filename, "utf8").replace(/^#!/, "//");
const script = new Script(`(function (require, __filename) {${body}\n})`, {
  filename,
  cachedData: isSaving ? undefined : savedBytecode(),
});
if (isSaving) process.on("exit", () => writeFileSync(cachePath, script.createCachedData()));
script.runInThisContext()(require, filename);

import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { scratchFolder } from "../index.js";
import { breakingChanges } from "./breaking-changes.js";

const released = `
  export type Mode = "a" | "b";
  export interface Options { mode?: Mode; size?: number; onItem?: (item: string) => void }
  export interface Tree { name: string; children: Tree[] }
  export declare function read(path: string, options?: Options): Promise<Tree>;
  export declare function count(tree: Tree): number;`;

/** Each is an edit of the released text, and a break that it must cause, if any. */
const edits = [
  ["export type", "export const added = 1; export type"],
  ['"a" |', '"c" | "a" |'],
  ["size?: number", "size?: number | string; deep?: boolean"],
  ["name: string", "name: string; depth: number"],
  ["(item: string)", "(item: string, index: number)"],
  ["path: string", "path: string | string[]"],
  ["tree: Tree)", "tree: Tree, deep?: boolean)"],
  ["function count", "function total", "count is gone"],
  ["declare function count(tree: Tree): number", "type count = number", "count is gone"],
  ['"a" |', "", 'Mode lost "a"'],
  ["size?: number;", "", "Options.size is gone"],
  ["size?: number", "size: number", "read(options).size lost undefined"],
  ["size?: number", "size?: string", "read(options).size lost number"],
  ["size?: number", "size?: number; deep: boolean", "read(options).deep is new and required"],
  ["(item: string)", "(item: number)", "read(options).onItem(item) was string, and is number"],
  ["name: string", "name?: string", "read()<0>.name was string, and is string | undefined"],
  [
    "children: Tree[]",
    "children: readonly Tree[]",
    "read()<0>.children was Tree[], and is readonly Tree[]",
  ],
  ["Promise<Tree>", "Tree", "read() was Promise<Tree>, and is Tree"],
  ["tree: Tree)", "tree: Tree, deep: boolean)", "count() needs more arguments"],
  [", options?: Options", "", "read(options) is gone"],
  ["): number", "): number | string", "count() was number, and is string | number"],
];

it("lets additions through, and names each kind of break", () => {
  const files = edits.map(([from, to], at) => [`${at}.d.ts`, released.replace(from, to)]);
  const folder = scratchFolder({ ...Object.fromEntries(files), "released.d.ts": released });
  const paths = [...files.map(([name]) => name), "released.d.ts"].map((name) => join(folder, name));
  const program = ts.createProgram(paths, { strict: true, types: [], lib: ["lib.es2015.d.ts"] });
  for (const [at, [, to, expected]] of edits.entries()) {
    const found = breakingChanges(program, [
      { name: "m", released: paths.at(-1), current: paths[at] },
    ]);
    if (expected) expect.soft(found, to).toContain(`m: ${expected}`);
    else expect.soft(found, to).toEqual([]);
  }
});

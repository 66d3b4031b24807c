import { existsSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parse } from "yaml";
import { projectPath } from "./paths.js";

const sharedFolder = process.env.JTDKIT_SHARED || projectPath("..", "shared");

/** A path inside the public test files, which live beside the checkout: see docs/internals/corpus.md. */
export function corpusPath(...segments: string[]): string {
  return resolve(sharedFolder, "corpus", ...segments);
}

/** For `describe.skipIf(!hasCorpus)`. Read the corpus inside tests, not while declaring them. */
export const hasCorpus: boolean = existsSync(corpusPath());

export function readCorpusJson<T = unknown>(...segments: string[]): T {
  return JSON.parse(readFileSync(corpusPath(...segments), "utf8"));
}

export interface RfcCase {
  readonly name: string;
  readonly schema: object;
  readonly instance: unknown;
  readonly errors: readonly { instancePath: string[]; schemaPath: string[] }[];
}

export function rfcCases(): RfcCase[] {
  const cases = readCorpusJson<Record<string, Omit<RfcCase, "name">>>("rfc8927", "validation.json");
  return Object.entries(cases).map(([name, testCase]) => ({ name, ...testCase }));
}

/** The valid real-world schemas, by file name. */
export function corpusSchemas(): { file: string; schema: object }[] {
  return readdirSync(corpusPath("schemas"))
    .filter((file) => file.includes(".jtd."))
    .sort()
    .map((file) => {
      const text = readFileSync(corpusPath("schemas", file), "utf8");
      return { file, schema: file.endsWith(".json") ? JSON.parse(text) : parse(text) };
    });
}

/** A fault that users report in other tools. */
export interface UserReport {
  readonly id: string;
  readonly tool: string;
  readonly schema?: object;
  /** JSON texts. */
  readonly instances?: readonly string[];
  readonly args?: readonly string[];
}

const userReportsPath = resolve(sharedFolder, "cases", "user-reports.json");

/** For `skipIf`. The reports have no public source, so a corpus may come without them. */
export const hasUserReports: boolean = existsSync(userReportsPath);

export function userReports(): UserReport[] {
  return JSON.parse(readFileSync(userReportsPath, "utf8"));
}

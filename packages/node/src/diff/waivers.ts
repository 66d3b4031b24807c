/** `--allow`: known breaks that are accepted, each with a reason. */
import { dirname, resolve } from "node:path";
import {
  type Diagnostic,
  DiagnosticError,
  describeValue,
  didYouMean,
  formatPointer,
  isJsonObject,
  quote,
  type SourceLocation,
} from "@jtdkit/core";
import { disk, readDocument } from "@jtdkit/files";
import type { ChangeSite, LocatedChange } from "./located-changes.js";

/** Accepts the breaks that match all of its keys. */
export interface Waiver {
  /** The code of the change, such as `enum-value-removed`. */
  readonly code: string;
  /** The JSON Pointer that the report gives for the change, on its old or its new side. */
  readonly pointer: string;
  /** The enum value, key or tag that the change is about. Without it, any matches. */
  readonly subject?: string;
  /** The file of the change's new side, from the folder of the waivers. Without it, any matches. */
  readonly file?: string;
  /** Why the break is acceptable. The report shows it. */
  readonly reason: string;
}

/** With `file` as a real path, and with the place where it was written. */
interface LoadedWaiver extends Waiver {
  readonly location: SourceLocation | undefined;
}

const requiredKeys = ["code", "pointer", "reason"];
const keys = [...requiredKeys, "subject", "file"];

/** Reads a file of waivers, or checks a list of them. Throws a `DiagnosticError` with every mistake. */
export async function readWaivers(
  allow: string | readonly Waiver[],
  encoding: string | undefined,
): Promise<LoadedWaiver[]> {
  const isFile = typeof allow === "string";
  const document = isFile
    ? await readDocument(allow, { kind: "data", encoding }).catch(ignoreEmpty)
    : undefined;
  const value = isFile ? (document?.value ?? []) : allow;
  const errors = Array.from(mistakesIn(value), ([pointer, message]): Diagnostic => {
    return {
      severity: "error",
      code: "waiver-invalid",
      message,
      pointer,
      location: document?.locate(pointer),
    };
  });
  if (errors.length > 0) throw new DiagnosticError(errors);
  return (value as readonly Waiver[]).map((waiver, index) => ({
    ...waiver,
    file: waiver.file && disk.realPath(resolve(isFile ? dirname(allow) : ".", waiver.file)),
    location: document?.locate(`/${index}`),
  }));
}

/** A file that holds only comments is what is left once every waiver is removed. */
function ignoreEmpty(error: unknown): undefined {
  const isEmpty =
    error instanceof DiagnosticError && error.diagnostics[0]?.code === "document-empty";
  if (!isEmpty) throw error;
}

function* mistakesIn(list: unknown): Generator<[pointer: string, message: string]> {
  if (!Array.isArray(list))
    return yield ["", `Expected a list of waivers, found ${describeValue(list)}.`];
  for (const [index, waiver] of list.entries()) {
    if (!isJsonObject(waiver)) {
      yield [
        `/${index}`,
        `Expected a waiver with "code", "pointer" and "reason", found ${describeValue(waiver)}.`,
      ];
      continue;
    }
    for (const key of requiredKeys.filter((key) => waiver[key] === undefined)) {
      yield [`/${index}`, `Expected the key ${quote(key)} in a waiver, found none.`];
    }
    for (const [key, value] of Object.entries(waiver)) {
      const pointer = formatPointer([index, key]);
      if (!keys.includes(key)) {
        yield [pointer, `Expected a key of a waiver, found ${quote(key)}.${didYouMean(key, keys)}`];
      } else if (typeof value !== "string" && value !== undefined) {
        yield [pointer, `Expected a string, found ${describeValue(value)}.`];
      } else if (key === "reason" && value?.trim() === "") {
        yield [pointer, "Expected a reason why the break is acceptable, found an empty string."];
      }
    }
  }
}

/** Marks the breaks that a waiver accepts, and warns of each waiver that accepts none. */
export function applyWaivers(
  sites: readonly ChangeSite[],
  waivers: readonly LoadedWaiver[],
): { changes: LocatedChange[]; stale: Diagnostic[] } {
  const unused = new Set(waivers);
  const changes = sites.map((site) => {
    const matching = site.change.breaking ? waivers.filter((waiver) => matches(waiver, site)) : [];
    for (const waiver of matching) unused.delete(waiver);
    return matching[0]
      ? { ...site.change, breaking: false, waived: matching[0].reason }
      : site.change;
  });
  const stale = Array.from(unused, ({ code, pointer, location }): Diagnostic => {
    const message = `The waiver of ${quote(code)} at ${quote(pointer)} matches no breaking change. Remove it, or correct it.`;
    return { severity: "warning", code: "waiver-stale", message, location };
  });
  return { changes, stale };
}

function matches(waiver: LoadedWaiver, { change, subject }: ChangeSite): boolean {
  return (
    waiver.code === change.code &&
    [change.old?.pointer, change.new.pointer].includes(waiver.pointer) &&
    (waiver.subject === undefined || waiver.subject === subject) &&
    (waiver.file === undefined || waiver.file === disk.realPath(change.new.location.file))
  );
}

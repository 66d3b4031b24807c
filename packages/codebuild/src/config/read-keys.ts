import { optionMistake } from "@jtdkit/codegen";
import { type Diagnostic, didYouMean, isJsonObject, ownMember, quote } from "@jtdkit/core";
import {
  errorAt,
  itemsOf,
  type Members,
  membersOf,
  type Part,
  unexpected,
  warningAt,
} from "../part.js";
import { extensionKey, isRequired, type KeySpec, type KeySpecs } from "./keys.js";

/** The members of a config object that are known, right and not null. The others are reported. */
export function readKeys(object: Part, specs: KeySpecs, findings: Diagnostic[]): Members {
  const keys = new Map<string, Part>();
  if (!isJsonObject(object.value)) {
    findings.push(unexpected(object, "an object"));
    return keys;
  }
  for (const [key, part] of membersOf(object)) {
    const spec = ownMember(specs, key);
    if (!spec) {
      const message = `Ignored the unknown key ${quote(key)}.${didYouMean(key, Object.keys(specs))}`;
      findings.push(warningAt(part, "config-key-unknown", message));
    } else if (part.value !== null) {
      const mistakes = checkKey(key, spec, part);
      if (mistakes.length === 0) keys.set(key, part);
      findings.push(...mistakes);
    }
  }
  for (const [key, spec] of Object.entries(specs)) {
    if (isRequired(spec) && (object.value[key] ?? undefined) === undefined) {
      findings.push(...checkKey(key, spec, { ...object, value: undefined }));
    }
  }
  return keys;
}

export function checkKey(key: string, spec: KeySpec, part: Part): Diagnostic[] {
  switch (spec.kind) {
    case "targets":
      return Array.isArray(part.value) ? [] : [unexpected(part, "a list of targets")];
    case "extensions":
      if (!Array.isArray(part.value)) return [unexpected(part, "a list of extensions")];
      return itemsOf(part).flatMap((item) => checkKey(key, extensionKey, item));
    case "paths":
      return itemsOf(part)
        .filter(({ value }) => typeof value !== "string")
        .map((item) => unexpected(item, "a path"));
    default: {
      const mistake = optionMistake(spec, part.value, quote(key));
      return mistake ? [errorAt(part, mistake.code, mistake.message)] : [];
    }
  }
}

/** The first of several names for one setting that is given and not empty. */
export function firstKey(
  keys: Members,
  names: readonly string[],
  findings: Diagnostic[],
): Part | undefined {
  const isGiven = (name: string): boolean => String(keys.get(name)?.value ?? "") !== "";
  const [winner, ...shadowed] = names.filter(isGiven);
  for (const name of shadowed) {
    findings.push(ignoredKey(keys, name, `because "${winner}" is given too`));
  }
  return winner ? keys.get(winner) : undefined;
}

export function ignoredKey(keys: Members, key: string, reason: string): Diagnostic {
  return warningAt(keys.get(key) as Part, "config-key-ignored", `Ignored "${key}", ${reason}.`);
}

import {
  commonOptions,
  type OptionValues,
  resolveOptions,
  type Target,
  targets,
} from "@jtdkit/codegen";
import { describeValue, didYouMean, failure, quote } from "@jtdkit/core";
import type { GenerateFilesOptions, TargetOutputOptions } from "./options.js";

/** A target with its folder and all its options, checked. */
export interface ChosenTarget {
  readonly target: Target;
  readonly folder: string;
  readonly options: OptionValues;
}

/** Checks `options.targets`. A misspelt name is an error, because it would be ignored in silence. */
export function chooseTargets(options: GenerateFilesOptions): ChosenTarget[] {
  const common = Object.entries(options).filter(([name]) => Object.hasOwn(commonOptions, name));
  const chosen = Object.entries(options.targets ?? {}).map(([id, given]) =>
    chooseTarget(id, given, Object.fromEntries(common)),
  );
  if (chosen.length > 0) return chosen;
  throw failure("target-missing", 'Expected at least one target in "targets", found none.');
}

function chooseTarget(id: string, given: TargetOutputOptions, common: OptionValues): ChosenTarget {
  const ids = targets.map((each) => each.id);
  const target = targets[ids.indexOf(id)];
  if (!target) throw unknownName("a target", id, ids);
  const nameOf = (option: string): string => quote(`targets.${id}.${option}`);
  if (typeof given?.out !== "string" || given.out === "") {
    const message = `Expected a folder for ${nameOf("out")}, found ${describeValue(given?.out)}.`;
    throw failure("option-invalid", message);
  }
  const known = ["out", ...Object.keys(target.options)];
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) throw unknownName(`an option of ${target.label}`, unknown, known);
  const own = resolveOptions<OptionValues>(target.options, given, nameOf);
  return { target, folder: given.out, options: { ...common, ...own } };
}

function unknownName(expected: string, name: string, known: readonly string[]): Error {
  const message = `Expected ${expected}, found ${quote(name)}.${didYouMean(name, known)}`;
  return failure("option-invalid", message);
}

import type { ParsedSchema } from "@jtdkit/core";
import { buildModel } from "./model/build-model.js";
import type { NameGrant, NameSubject } from "./naming/rules.js";
import type { Scope } from "./naming/scope.js";
import { type CommonOptions, commonOptions, defaultOf, type OptionValues } from "./options.js";
import type { Target } from "./target.js";

/** A part of a schema that gets another name, because `rival` has the one that it wanted. */
export interface NameClash extends Omit<NameGrant, "scope"> {
  readonly rival: NameSubject;
}

const roles: readonly NameSubject["role"][] = ["type", "property", "value", "variant", "tag"];

/** Runs a target's naming and tells what clashed. No option is required, since no code is made. */
export function findNameClashes(
  schema: ParsedSchema,
  target: Target,
  given: OptionValues = {},
): NameClash[] {
  const specs = Object.entries({ ...commonOptions, ...target.options });
  const options = Object.fromEntries(
    specs.map(([option, spec]) => [option, given[option] ?? defaultOf(spec)]),
  ) as OptionValues & CommonOptions;
  const { asWritten = [] } = target.naming(options);
  if (roles.every((role) => asWritten.includes(role))) return [];
  const holdersByScope = new WeakMap<Scope, Map<string, NameSubject>>();
  const clashes: NameClash[] = [];
  const onNamed = ({ scope, subject, wanted, name }: NameGrant): void => {
    if (asWritten.includes(subject.role)) return;
    const holders = holdersByScope.get(scope) ?? new Map<string, NameSubject>();
    holdersByScope.set(scope, holders);
    const rival = name !== wanted && holders.get(scope.keyOf(wanted));
    if (rival) clashes.push({ subject, rival, wanted, name });
    holders.set(scope.keyOf(name), subject);
  };
  buildModel(schema, target, options, { onNamed, namesOnly: true });
  return clashes;
}

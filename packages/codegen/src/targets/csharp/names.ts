import { isWindowsDevice, type NameStyle, type NamingRules, wordSet } from "../../naming/rules.js";
import type { CommonOptions } from "../../options.js";
import { systemTypeNames } from "./system-type-names.js";

/** What every class inherits. */
export const objectMembers: ReadonlySet<string> = wordSet(
  "Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals ToString",
);

/** What the struct that stands for an enum under `keepUnknown` has, or may not have. */
export const structMembers: ReadonlySet<string> = new Set([
  ...objectMembers,
  ...wordSet("Clone Deconstruct PrintMembers TryParse"),
]);

/** A name for a member that we add, which gains a `_` for as long as it is taken. */
export function freeName(wanted: string, taken: Iterable<string>): string {
  const names = new Set(taken);
  let name = wanted;
  while (names.has(name)) name += "_";
  return name;
}

/** The members, with a `_` after each name that is reserved in the type that holds them. */
export function avoidingNames<Member extends { readonly name: string }>(
  members: readonly Member[],
  reserved: readonly string[],
): Member[] {
  const taken = new Set([...reserved, ...members.map(({ name }) => name)]);
  return members.map((member) => {
    const name = reserved.includes(member.name) ? freeName(member.name, taken) : member.name;
    taken.add(name);
    return { ...member, name };
  });
}

// Only a namespace can be one of these, since every other name starts with a capital.
const keywords = wordSet(`
  abstract as base bool break byte case catch char checked class const continue decimal default
  delegate do double else enum event explicit extern false finally fixed float for foreach goto if
  implicit in int interface internal is lock long namespace new null object operator out override
  params private protected public readonly ref return sbyte sealed short sizeof stackalloc static
  string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual
  void volatile while
`);

export function naming({ compat, keepUnknown }: CommonOptions): NamingRules {
  const isSystemType = (name: string): boolean => compat && systemTypeNames.has(name);
  const pascal: NameStyle = { case: "pascal", isReserved: isSystemType };
  return {
    type: {
      ...pascal,
      isReserved: (name, kind) =>
        (compat ? isSystemType(name) : isWindowsDevice(name)) ||
        (keepUnknown === true && kind === "enum" && structMembers.has(name)),
    },
    field: { ...pascal, isReserved: (name) => isSystemType(name) || objectMembers.has(name) },
    enumMember: pascal,
    filePerType: true,
    membersAvoidOwner: true,
  };
}

export function checkNamespace(text: string): string | undefined {
  const isIdentifier = (part: string): boolean =>
    /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(part) && !keywords.has(part);
  return text.split(".").every(isIdentifier) ? undefined : "a C# namespace such as Example.Shop";
}

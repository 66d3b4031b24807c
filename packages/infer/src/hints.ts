import { compareCodePoints, type Diagnostic, parsePointer, quote } from "@jtdkit/core";

/** What a hint makes of the values that it points at. */
export type HintKind = "enum" | "values" | "discriminator";

/** JSON Pointers into a record, in which `-` matches any array item or any key. */
export interface Hints extends Readonly<Record<HintKind, readonly string[]>> {
  /**
   * Pointers to the tags of recursive unions. Every object at or below the tag's parent that holds
   * a string under the same key is a node of that tree.
   */
  readonly recursive?: readonly string[];
}

export interface Hint {
  readonly kind: keyof Hints;
  readonly pointer: string;
}

export const hintKinds: readonly Hint["kind"][] = ["enum", "values", "discriminator", "recursive"];

export function listHints(hints: Partial<Hints>): Hint[] {
  return hintKinds.flatMap((kind) =>
    Array.from(hints[kind] ?? [], (pointer) => ({ kind, pointer })),
  );
}

/** Sorted and without repeats, so that the order of flags changes nothing. */
export function groupHints(list: readonly Hint[]): Hints {
  const pointers = (kind: Hint["kind"]): string[] => {
    const ofKind = list.filter((hint) => hint.kind === kind).map((hint) => hint.pointer);
    return [...new Set(ofKind)].sort(compareCodePoints);
  };
  const recursive = pointers("recursive");
  return {
    enum: pointers("enum"),
    values: pointers("values"),
    discriminator: pointers("discriminator"),
    ...(recursive.length > 0 && { recursive }),
  };
}

/** The hints of `hints` that `others` lacks. */
export function hintsExcept(hints: Partial<Hints>, others: Partial<Hints> = {}): Hint[] {
  const excluded = new Set(listHints(others).map(({ kind, pointer }) => `${kind} ${pointer}`));
  return listHints(hints).filter(({ kind, pointer }) => !excluded.has(`${kind} ${pointer}`));
}

export function pointsAtTag({ kind }: Hint): boolean {
  return kind === "discriminator" || kind === "recursive";
}

export function includesHint(hints: Partial<Hints>, { kind, pointer }: Hint): boolean {
  return hints[kind]?.includes(pointer) ?? false;
}

export function describeHint({ kind, pointer }: Hint): string {
  return `${kind} hint ${quote(pointer)}`;
}

/** Separates the usable hints from the malformed ones, each of which gets a warning. */
export function checkHints(given: Partial<Hints>): { hints: Hints; warnings: Diagnostic[] } {
  const warnings: Diagnostic[] = [];
  const usable = listHints(given).filter((hint) => {
    const flaw = flawOf(hint);
    if (flaw === undefined) return true;
    const message = `The ${describeHint(hint)} cannot be used: ${flaw}.`;
    warnings.push({ severity: "warning", code: "hint-malformed", message });
    return false;
  });
  return { hints: groupHints(usable), warnings };
}

function flawOf(hint: Hint): string | undefined {
  const { pointer } = hint;
  if (pointer === "" && pointsAtTag(hint)) return 'it must point at the tag, as in "/type"';
  if (parsePointer(pointer)) return undefined;
  return pointer.startsWith("/")
    ? 'in a JSON Pointer, "~" is written "~0" and "/" is written "~1"'
    : `it lacks the leading slash of a JSON Pointer, as in ${quote(`/${pointer}`)}`;
}

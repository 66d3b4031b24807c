/** `if`, `then` and `else` that ask only about a tag, and so describe a discriminator. */
import { isJsonObject } from "@jtdkit/core";
import { expandToAlternatives, intersect, keyOf } from "./alternatives.js";
import { expressionAt } from "./expression.js";
import { objectConstraintsOf } from "./forms/members.js";
import { listedStrings } from "./forms/tags.js";
import type { JsonSchemaImport } from "./importing.js";
import type { Alternative, Atom } from "./model.js";
import { childNodes, nodeAt, type SourceNode } from "./source/source-nodes.js";

/** An `if` that holds where the string under a key is one of some values. */
interface TagTest {
  readonly key: string;
  readonly values: readonly unknown[];
}

/** A longer enum is a list of codes, of which a variant each would bury the type. */
const mostVariants = 64;

/** Splits each object that has such conditions into one alternative for each value of its tag. */
export function splitByConditions(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
): readonly Alternative[] {
  return alternatives.flatMap((alternative) => {
    if (!alternative.atoms.some(hasCondition)) return alternative;
    const id = keyOf(alternative);
    const parts = importing.splits.get(id) ?? split(importing, alternative);
    importing.splits.set(id, parts);
    return parts;
  });
}

/** Withdraws the losses of the conditions that took effect wherever their schema was used. */
export function forgetAppliedConditions({ conditions, losses }: JsonSchemaImport): void {
  for (const [place, isApplied] of conditions) {
    if (isApplied) for (const key of ["if", "then", "else"]) losses.delete(nodeAt(place, key));
  }
}

function hasCondition({ place, tag }: Atom): boolean {
  return !tag && place.draft >= 7 && nodeAt(place, "if").value !== undefined;
}

function split(importing: JsonSchemaImport, alternative: Alternative): Alternative[] {
  const constraints = objectConstraintsOf(importing, alternative);
  const keys = alternative.atoms.flatMap((atom) => tagTestOf(atom)?.key ?? []);
  for (const key of alternative.kinds.join() === "object" ? new Set(keys) : []) {
    const values = constraints.required.has(key) && listedStrings(importing, constraints, key);
    if (!values || values.length < 2 || values.length > mostVariants) continue;
    const { place } = alternative.atoms.find((atom) => tagTestOf(atom)?.key === key) as Atom;
    return [...new Set(values)].flatMap((value) => {
      const tag = { key, values: [value], isEnforced: true };
      const atom: Atom = { is: "atom", place: nodeAt(place, "if"), keywords: {}, tag };
      const tagged = { ...alternative, atoms: [...alternative.atoms, atom] };
      return applyConditions(importing, tagged, key, value, new Set());
    });
  }
  for (const { place } of alternative.atoms.filter(hasCondition))
    importing.conditions.set(place, false);
  return [alternative];
}

/** Adds the `then` or the `else` of each condition on the key, and of those inside them. */
function applyConditions(
  importing: JsonSchemaImport,
  alternative: Alternative,
  key: string,
  value: string,
  done: ReadonlySet<Atom>,
): Alternative[] {
  const atom = alternative.atoms.find((one) => hasCondition(one) && !done.has(one));
  if (!atom) return [alternative];
  const test = tagTestOf(atom);
  let parts = [alternative];
  if (test?.key === key) {
    const outcome = nodeAt(atom.place, test.values.includes(value) ? "then" : "else");
    const added = expandToAlternatives(importing, expressionAt(importing, outcome));
    // Several unions would multiply without bound, so only the first is taken.
    const isTaken = added.length < 2 || alternative.atoms.every(({ place }) => !isBranch(place));
    if (isTaken) parts = intersect(parts, added);
    importing.conditions.set(atom.place, isTaken && (importing.conditions.get(atom.place) ?? true));
  } else importing.conditions.set(atom.place, false);
  const next = new Set([...done, atom]);
  return parts.flatMap((part) => applyConditions(importing, part, key, value, next));
}

function isBranch({ parent }: SourceNode): boolean {
  return parent?.key === "anyOf" || parent?.key === "oneOf";
}

function tagTestOf(atom: Atom): TagTest | undefined {
  if (!hasCondition(atom)) return undefined;
  const condition = nodeAt(atom.place, "if");
  const [member, other] = childNodes(nodeAt(condition, "properties"));
  if (!member || other || !isJsonObject(member.value) || !isJsonObject(condition.value))
    return undefined;
  const { properties, required = [], type = "object", ...restOfCondition } = condition.value;
  const { const: only, enum: list, type: tagType = "string", ...restOfMember } = member.value;
  const values = only === undefined ? list : list === undefined && [only];
  const isPlain =
    type === "object" &&
    tagType === "string" &&
    [required].flat().every((key) => key === member.key) &&
    Object.keys({ ...restOfCondition, ...restOfMember }).every((key) =>
      ["description", "title", "$comment"].includes(key),
    );
  return isPlain && Array.isArray(values) ? { key: member.key, values } : undefined;
}

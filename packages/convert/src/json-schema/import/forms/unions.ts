/** The extension `union`, for the alternatives that no single form of RFC 8927 holds. */
import { type JsonKind, jsonKinds, type ReadonlySchema } from "@jtdkit/core";
import { expandToAlternatives, isInteger, satisfiableKinds } from "../alternatives.js";
import { branchMetadataOf } from "../annotations/metadata.js";
import { expressionAt } from "../expression.js";
import { withImpliedType } from "../implied-types.js";
import {
  type CheckedForm,
  type ConvertSubschema,
  isRejectAll,
  type JsonSchemaImport,
  rejectAll,
  withMetadata,
} from "../importing.js";
import type { Alternative, Atom, Expression } from "../model.js";
import type { SourceNode } from "../source/source-nodes.js";
import { assertionsOf, soleRef } from "../written-form.js";
import { formOfKind } from "./forms.js";
import { objectConstraintsOf } from "./members.js";
import { hasDistinctTags } from "./tags.js";

/** A branch that is written as a ref, and the alternatives of the union that it stands for. */
interface RefBranch {
  readonly expression: Expression;
  readonly target: SourceNode;
  readonly alternatives: readonly Alternative[];
}

/** The alternatives that become one branch, written in place. */
interface InlineBranch {
  readonly kind: JsonKind;
  readonly alternatives: readonly Alternative[];
}

/**
 * A union that takes what the alternatives of an expression take. It is `undefined` where a plain
 * form does as well: for one kind of scalar, a discriminator, or a schema that takes every kind.
 */
export function unionForm(
  importing: JsonSchemaImport,
  expression: Expression,
  alternatives: readonly Alternative[],
  place: SourceNode,
  convert: ConvertSubschema,
): CheckedForm | undefined {
  if (alternatives.some(({ kinds }) => kinds.length === jsonKinds.length)) return undefined;
  const plain = groupByKind(importing, alternatives);
  const isTagged = plain[0]?.kind === "object" && plain[0].alternatives.length > 1;
  if (plain.length < 2 && !(isTagged && importing.sourceNames)) return undefined;
  const refs = withoutSharedScalars(refBranches(importing, expression, alternatives), alternatives);
  const named = new Set(refs.flatMap((ref) => ref.alternatives));
  const inline = groupByKind(
    importing,
    alternatives.filter((one) => !named.has(one)),
  );
  if (plain.length < 2 && !keepsDefinitions(importing, refs, inline)) return undefined;
  const position = (branch: RefBranch | InlineBranch): number =>
    alternatives.indexOf(branch.alternatives[0] as Alternative);
  const shared = sharedAtoms(alternatives);
  const branchSchema = (branch: RefBranch | InlineBranch): ReadonlySchema[] => {
    if ("expression" in branch) return [convert(branch.expression)];
    const form = formOfKind(importing, branch.kind, branch.alternatives, place, convert);
    if (isRejectAll(form)) return [];
    const [only, other] = branch.alternatives;
    const own = only && !other ? only.atoms.filter((atom) => !shared.includes(atom)) : [];
    return [withMetadata(form, branchMetadataOf(importing, own))];
  };
  const union = [...refs, ...inline]
    .sort((one, other) => position(one) - position(other))
    .flatMap(branchSchema);
  const nullable = alternatives.some(({ kinds }) => kinds.includes("null")) || undefined;
  return { ...(union.length > 0 ? { metadata: { union } } : rejectAll), nullable };
}

/**
 * A discriminator would copy its variants, and a copy cannot have the name of a definition that is
 * used elsewhere too. A union of the definitions themselves does as well, if each states its tag.
 */
function keepsDefinitions(
  importing: JsonSchemaImport,
  refs: readonly RefBranch[],
  inline: readonly InlineBranch[],
): boolean {
  const alone = refs.flatMap(({ expression }) => expandToAlternatives(importing, expression));
  return (
    inline.length === 0 &&
    refs.some(
      ({ target, alternatives }) => alternatives.length > 1 || importing.sharedTargets.has(target),
    ) &&
    hasDistinctTags(
      importing,
      alone.filter(({ kinds }) => kinds.includes("object")),
    )
  );
}

function sharedAtoms([first, ...others]: readonly Alternative[]): Atom[] {
  return (first?.atoms ?? []).filter((atom) => others.every(({ atoms }) => atoms.includes(atom)));
}

function isScalar(kind: JsonKind): boolean {
  return kind !== "array" && kind !== "object";
}

function valueKinds(alternative: Alternative): JsonKind[] {
  return satisfiableKinds(alternative).filter((kind) => kind !== "null");
}

/** One branch for each kind of scalar, since a second string type would only burden its users. */
function groupByKind(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
): InlineBranch[] {
  return [...new Set(alternatives.flatMap(valueKinds))].flatMap((kind) => {
    const taking = alternatives.filter((one) => valueKinds(one).includes(kind));
    const isOneForm =
      isScalar(kind) ||
      taking.length === 1 ||
      (kind === "object" && hasDistinctTags(importing, taking)) ||
      differOnlyInChecks(importing, kind, taking);
    return (isOneForm ? [taking] : taking.map((one) => [one])).map((group) => ({
      kind,
      alternatives: group,
    }));
  });
}

/** As in `anyOf: [{required: [a]}, {required: [b]}]`, whose branches would be copies of one type. */
function differOnlyInChecks(
  importing: JsonSchemaImport,
  kind: JsonKind,
  alternatives: readonly Alternative[],
): boolean {
  const shared = sharedAtoms(alternatives);
  const declares = ({ keywords }: Atom): boolean =>
    contentKeywords.some((keyword) => keyword in keywords);
  if (
    alternatives.every(({ atoms }) => atoms.every((one) => shared.includes(one) || !declares(one)))
  )
    return true;
  if (kind !== "object" || !shared.some(({ keywords }) => keywords.properties)) return false;
  const keyLists = alternatives.map((one) =>
    JSON.stringify([...objectConstraintsOf(importing, one).keys].sort()),
  );
  return new Set(keyLists).size === 1;
}

const contentKeywords = "properties patternProperties additionalProperties items prefixItems".split(
  " ",
);

/** The outermost refs among an expression's branches to which the schemas around add nothing. */
function refBranches(
  importing: JsonSchemaImport,
  start: Expression,
  alternatives: readonly Alternative[],
): RefBranch[] {
  const found = new Map<SourceNode, RefBranch>();
  const left = new Set(alternatives);
  const seen = new Set<Expression>();
  const visit = (expression: Expression, isBranch: boolean): void => {
    if (expression.is === "atom" || seen.has(expression)) return;
    seen.add(expression);
    const ref = isBranch ? soleRef(importing, expression) : undefined;
    const covered =
      ref && !importing.cyclic.has(ref.target) && coveredBy(importing, expression, [...left]);
    if (ref && covered) {
      for (const one of covered) left.delete(one);
      // A ref that is listed twice is one branch.
      const first = found.get(ref.target) ?? { expression, target: ref.target, alternatives: [] };
      found.set(ref.target, { ...first, alternatives: [...first.alternatives, ...covered] });
    } else if (expression.is === "ref") visit(expressionAt(importing, expression.target), false);
    else for (const part of expression.parts) visit(part, expression.is === "any");
  };
  visit(start, false);
  return [...found.values()];
}

/** The alternatives that a branch gives its union, if they take just what the branch takes alone. */
function coveredBy(
  importing: JsonSchemaImport,
  branch: Expression,
  alternatives: readonly Alternative[],
): Alternative[] | undefined {
  const isSame = (own: Alternative, merged: Alternative): boolean =>
    own.atoms.every((atom) => merged.atoms.includes(atom)) &&
    merged.atoms.every(
      (atom) => own.atoms.includes(atom) || assertionsOf(atom).every((key) => key === "type"),
    ) &&
    withImpliedType(importing, own).kinds.length === merged.kinds.length &&
    (!merged.kinds.includes("number") || isInteger(own) === isInteger(merged));
  const covered = expandToAlternatives(importing, branch).map((own) =>
    alternatives.find((merged) => isSame(own, merged)),
  );
  const isWhole = covered.every((one) => one !== undefined);
  return isWhole && covered.some((one) => valueKinds(one).length > 0) ? covered : undefined;
}

/** Leaves out each ref to a scalar whose kind another branch has too, so that the two are joined. */
function withoutSharedScalars(
  refs: readonly RefBranch[],
  alternatives: readonly Alternative[],
): RefBranch[] {
  return refs.filter((ref) => {
    const [kind, other] = new Set(ref.alternatives.flatMap(valueKinds));
    if (!kind || other || !isScalar(kind)) return true;
    return alternatives.every((one) => ref.alternatives.includes(one) || !one.kinds.includes(kind));
  });
}

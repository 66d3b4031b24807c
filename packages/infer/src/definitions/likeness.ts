import { getOrAdd, shareOf } from "../collections.js";
import {
  type InferredMembers,
  type InferredObject,
  type InferredType,
  objectOf,
  objectsIn,
  type TaggedForm,
} from "../schema/type-graph.js";

/** What is known about two objects, apart from their members. */
export type Kinship =
  /** Nothing: they stand under different keys. */
  | "none"
  /** They stand under the same key, but one that fits anything, such as `data`. */
  | "same-vague-key"
  /** They stand under the same key, which says what they are. */
  | "same-key"
  /** They are members of objects that are alike, and so must merge if those do. */
  | "same-member"
  /** One is inside the other, and has the key that leads from that one to it. */
  | "ancestor"
  /** They are members of those two. The deepest levels of a tree show little, so much is forgiven. */
  | "ancestor-member";

interface Standard {
  /** The least share of their keys that they must have in common. */
  readonly overlap: number;
  /** The fewest keys that they must have in common, unless their keys are the same. */
  readonly sharedKeys: number;
  /** The weight of a key that only one has. An optional one may be missing by chance. */
  readonly optionalKey: number;
  readonly requiredObject: number;
  /** How many keys may differ in any case, because little is lost if they become optional. */
  readonly spareKeys: number;
  /** The share of their common keys that may become `{}`. */
  readonly conflicts: number;
}

const standards: Readonly<Record<Kinship, Standard>> = {
  none: {
    overlap: 0.76,
    sharedKeys: 3,
    optionalKey: 0.4,
    requiredObject: 3,
    spareKeys: 0,
    conflicts: 0.05,
  },
  "same-key": {
    overlap: 0.6,
    sharedKeys: 1,
    optionalKey: 0.2,
    requiredObject: 3,
    spareKeys: 1,
    conflicts: 0.05,
  },
  "same-vague-key": {
    overlap: 0.6,
    sharedKeys: 2,
    optionalKey: 0.2,
    requiredObject: 3,
    spareKeys: 0,
    conflicts: 0.05,
  },
  "same-member": {
    overlap: 0.5,
    sharedKeys: 0,
    optionalKey: 0,
    requiredObject: 1,
    spareKeys: 2,
    conflicts: 0.1,
  },
  ancestor: {
    overlap: 0.4,
    sharedKeys: 0,
    optionalKey: 0,
    requiredObject: 1,
    spareKeys: 0,
    conflicts: 0.15,
  },
  "ancestor-member": {
    overlap: 0.4,
    sharedKeys: 0,
    optionalKey: 0,
    requiredObject: 1,
    spareKeys: 0,
    conflicts: 0.45,
  },
};

/** One comparison looks at no more pairs of inner objects than this, which bounds its time and depth. */
const maxPairs = 300;

/** Bounds the time that the many members of one wide object take to be compared with it. */
const maxSizeRatio = 100;

/** Merging these would spoil a type; `conflict` would only turn one member into `{}`. */
type Fit = "fits" | "conflict" | "unlike";

/** How alike two objects are, from 0 to 1. It is 0 if they should not be one type. */
export function likeness(left: InferredObject, right: InferredObject, kinship: Kinship): number {
  return new Comparison(kinship === "ancestor" ? "ancestor-member" : "same-member").objects(
    left,
    right,
    kinship,
  );
}

/** Whether one type can serve for both without losing what is known of either. */
export function fitTogether(left: InferredType, right: InferredType): boolean {
  return new Comparison("same-member").types(left, right) === "fits";
}

class Comparison {
  /** A pair that is still being compared counts as alike, which ends the walk through a cycle. */
  private readonly scores = new Map<InferredObject, Map<InferredObject, number>>();
  private pairs = 0;

  constructor(private readonly innerKinship: Kinship) {}

  objects(left: InferredObject, right: InferredObject, kinship: Kinship): number {
    if (left === right) return 1;
    const scores = getOrAdd(this.scores, left, () => new Map<InferredObject, number>());
    const known = scores.get(right);
    if (known !== undefined || ++this.pairs > maxPairs) return known ?? 1;
    scores.set(right, 1);
    const score = this.forms(left, right, kinship);
    scores.set(right, score);
    return score;
  }

  types(left: InferredType, right: InferredType): Fit {
    const [fewer, more] = left.kinds.size <= right.kinds.size ? [left, right] : [right, left];
    for (const kind of fewer.kinds) if (!more.kinds.has(kind)) return "conflict";
    const [one, other] = [left.strings, right.strings];
    // An enum that the user asked for must not dissolve into other strings.
    if (one && other && (one.isGiven ? !other.values : other.isGiven && !one.values))
      return "unlike";
    const [leftObject, rightObject] = [objectOf(left), objectOf(right)];
    if (leftObject && rightObject && !this.objects(leftObject, rightObject, this.innerKinship)) {
      return this.innerKinship === "ancestor-member" ? "conflict" : "unlike";
    }
    return left.items && right.items ? this.types(left.items, right.items) : "fits";
  }

  private forms(
    { form: left }: InferredObject,
    { form: right }: InferredObject,
    kinship: Kinship,
  ): number {
    const standard = standards[kinship];
    if (left.kind === "struct" && right.kind === "struct") {
      return this.members(left.members, right.members, standard);
    }
    if (left.kind === "tagged" && right.kind === "tagged") return this.unions(left, right);
    // Objects of different forms are one type only where their owners say so.
    if (kinship === "none" || kinship === "same-key" || kinship === "same-vague-key") return 0;
    const [first, second] = left.kind === "struct" ? [right, left] : [left, right];
    if (first.kind === "map" && second.kind !== "tagged") {
      const types =
        second.kind === "map"
          ? [second.values]
          : [...second.members.values()].map(({ type }) => type);
      return Number(types.every((type) => this.types(first.values, type) === "fits"));
    }
    if (first.kind !== "tagged" || second.kind !== "struct" || first.isGiven || first.isTree)
      return 0;
    const untagged = new Map(second.members);
    if (!untagged.delete(first.tag)) return 0;
    const variants = [...first.variants.values()];
    // Merging would give up the tag, which only recursion or a lone variant is worth.
    if (variants.length > 1 && kinship === "same-member") return 0;
    return Number(variants.some((members) => this.members(members, untagged, standard)));
  }

  private unions(left: TaggedForm, right: TaggedForm): number {
    if (left.tag !== right.tag) return 0;
    const shared = [...left.variants].flatMap(([name, members]) => {
      const others = right.variants.get(name);
      return others ? [[members, others] as const] : [];
    });
    // Only the first pair is compared on its own merits; the others are members of that.
    if (shared.length === 0) return Number(this.pairs > 1);
    const standard = standards[this.innerKinship];
    const alike = shareOf(shared, ([one, other]) => this.members(one, other, standard) > 0);
    return alike > 0.5 ? alike : 0;
  }

  private members(left: InferredMembers, right: InferredMembers, standard: Standard): number {
    const [fewer, more] = left.size <= right.size ? [left, right] : [right, left];
    // An empty object shows nothing, so it is like whatever its owner's twin holds.
    if (fewer.size === 0) return Number(more.size === 0 || standard.sharedKeys === 0);
    if (more.size > maxSizeRatio * fewer.size) return 0;
    let shared = 0;
    for (const key of fewer.keys()) shared += Number(more.has(key));
    const haveSameKeys = shared === left.size && shared === right.size;
    // Like unions, two choices are one if they overlap, or if their owners are one.
    const areChoices = isChoice(left) && isChoice(right) && (shared > 0 || this.pairs > 1);
    if (!haveSameKeys && !areChoices && shared < standard.sharedKeys) return 0;
    const differences = weighOwnKeys(left, right, standard) + weighOwnKeys(right, left, standard);
    const overlap = areChoices || differences === 0 ? 1 : shared / (shared + differences);
    const isSmallLoss = shared > 0 && differences <= standard.spareKeys;
    if (overlap < standard.overlap && !isSmallLoss) return 0;

    let conflicts = 0;
    for (const [key, { type }] of left) {
      const other = right.get(key);
      const fit = other ? this.types(type, other.type) : "fits";
      if (fit === "conflict") conflicts++;
      if (fit === "unlike" || conflicts > standard.conflicts * shared) return 0;
    }
    return overlap;
  }
}

/** Whether the key is the tag, as in `{"Call": {…}}`, which is how Rust and protobuf write unions. */
export function isChoice(members: InferredMembers): boolean {
  for (const [key, { type, required }] of members) {
    if (!/^[A-Z].*[a-z]/.test(key) || !type.object || (required && members.size > 1)) return false;
  }
  return members.size > 0;
}

function weighOwnKeys(
  members: InferredMembers,
  others: InferredMembers,
  standard: Standard,
): number {
  let weight = 0;
  for (const [key, { type, required }] of members) {
    if (others.has(key)) continue;
    if (!required) weight += standard.optionalKey;
    else weight += objectsIn(type).length > 0 ? standard.requiredObject : 1;
  }
  return weight;
}

import { integersBetween } from "../numbers.js";
import { mergeStrings } from "../summary/merge.js";
import type { ObservedIntegers, ValueKind } from "../summary/summary.js";

/**
 * The type of one member, or of the items of one array, once the hints have been applied. Each has
 * one owner. Only objects and enums are shared, so only they become definitions.
 */
export interface InferredType {
  nullable: boolean;
  /** Several kinds are a union, unless the type is unknown. */
  readonly kinds: Set<ValueKind>;
  /** Why the type is `{}` although values were seen. It then has none of the parts below. */
  unknown?: "mixed-kinds" | "nested-too-deep" | "untagged-objects";
  numbers?: ObservedIntegers | { readonly kind: "float" };
  strings?: InferredStrings;
  items?: InferredType;
  /** It may have been merged since: read it with `objectOf`. */
  object?: InferredObject;
}

export interface InferredStrings {
  timestamps: boolean;
  /** The values of an enum. */
  values: Set<string> | undefined;
  /** Whether the user asked for the enum. */
  isGiven: boolean;
}

export interface InferredObject {
  form: ObjectForm;
  mergedInto?: InferredObject;
}

export type ObjectForm = StructForm | MapForm | TaggedForm;

export interface StructForm {
  readonly kind: "struct";
  readonly members: InferredMembers;
  /** The tag's value, if these objects are the one variant of a union in a tree. */
  variantName?: string;
}

export interface MapForm {
  readonly kind: "map";
  readonly values: InferredType;
}

export interface TaggedForm {
  readonly kind: "tagged";
  readonly tag: string;
  /** The members of each variant, without the tag. */
  readonly variants: Map<string, InferredMembers>;
  /** Whether the user asked for the union. */
  isGiven: boolean;
  /** Whether it holds the nodes of a recursive hint. */
  isTree: boolean;
  /** Whether the tag is an enum if the union is given up. */
  isTagEnum: boolean;
}

export type InferredMembers = Map<string, { readonly type: InferredType; required: boolean }>;

export function emptyInferredType(): InferredType {
  return { nullable: false, kinds: new Set() };
}

/** Makes the type `{}`. */
export function giveUp(type: InferredType, reason: NonNullable<InferredType["unknown"]>): void {
  type.unknown = reason;
  type.numbers = type.strings = type.items = type.object = undefined;
}

/** The object that stands for this one after all merges so far. */
export function survivorOf(object: InferredObject): InferredObject {
  let survivor = object;
  while (survivor.mergedInto) survivor = survivor.mergedInto;
  if (object.mergedInto) object.mergedInto = survivor;
  return survivor;
}

export function objectOf({ object }: InferredType): InferredObject | undefined {
  return object && survivorOf(object);
}

/** A type directly inside an object: a member, or with no key, a map's values. */
export interface InnerType {
  readonly type: InferredType;
  readonly key?: string;
  readonly variant?: string;
}

/** Members start out sorted and merges follow that order, so no order of records shows in this. */
export function innerTypes({ form }: InferredObject): InnerType[] {
  if (form.kind === "map") return [{ type: form.values }];
  const groups = form.kind === "struct" ? [[undefined, form.members] as const] : [...form.variants];
  return groups.flatMap(([variant, members]) =>
    Array.from(members, ([key, { type }]) => ({ type, key, variant })),
  );
}

/** The type, its items, their items, and so on. */
export function withItemType(type: InferredType): InferredType[] {
  const levels = [type];
  for (let { items } = type; items; items = items.items) levels.push(items);
  return levels;
}

/** The type itself, or for an array the items of its innermost one. */
export function innermostOf(type: InferredType): InferredType {
  return type.items ? innermostOf(type.items) : type;
}

/** The objects that a type holds itself or in arrays. */
export function objectsIn(type: InferredType): InferredObject[] {
  return withItemType(type).flatMap((level) => objectOf(level) ?? []);
}

/** Widens types and objects by one another. What they contain is merged too, at every depth. */
export class TypeMerger {
  /** Merges that wait for the current one, because an object may contain itself. */
  private readonly queue: [InferredObject, InferredObject][] = [];

  /** With `hasUnions`, kinds that meet become a union instead of `{}`. */
  constructor(readonly hasUnions: boolean) {}

  mergeObjects(target: InferredObject, source: InferredObject): void {
    this.queue.push([target, source]);
    this.finish();
  }

  /** `source` stays as it is, apart from its objects. */
  mergeTypes(target: InferredType, source: InferredType): void {
    this.widen(target, source);
    this.finish();
  }

  /** Turns a union into one struct, in which the tag is an ordinary member. */
  dropTag(object: InferredObject): void {
    if (object.form.kind === "tagged") object.form = this.asStruct(object.form);
    this.finish();
  }

  private finish(): void {
    for (const pair of this.queue) {
      const [target, source] = [survivorOf(pair[0]), survivorOf(pair[1])];
      if (target === source) continue;
      source.mergedInto = target;
      target.form = this.mergeForms(target.form, source.form);
    }
    this.queue.length = 0;
  }

  private mergeForms(into: ObjectForm, from: ObjectForm): ObjectForm {
    if (into.kind === "map" || from.kind === "map") {
      const values = emptyInferredType();
      for (const form of [into, from]) {
        const plain = form.kind === "tagged" ? this.asStruct(form) : form;
        for (const { type } of innerTypes({ form: plain })) this.widen(values, type);
      }
      return { kind: "map", values };
    }
    if (into.kind === "tagged" && from.kind === "tagged" && into.tag === from.tag) {
      for (const [name, members] of from.variants) {
        const known = into.variants.get(name);
        if (known) this.mergeMembers(known, members);
        else into.variants.set(name, members);
      }
      into.isGiven ||= from.isGiven;
      into.isTree ||= from.isTree;
      into.isTagEnum &&= from.isTagEnum;
      return into;
    }
    const target = into.kind === "tagged" ? this.asStruct(into) : into;
    const source = from.kind === "tagged" ? this.asStruct(from) : from;
    this.mergeMembers(target.members, source.members);
    if (target.variantName !== source.variantName) target.variantName = undefined;
    return target;
  }

  private asStruct({ tag, variants, isTagEnum, isTree }: TaggedForm): StructForm {
    const [members = new Map(), ...others] = variants.values();
    for (const other of others) this.mergeMembers(members, other);
    const values = isTagEnum ? new Set(variants.keys()) : undefined;
    const strings = { timestamps: false, values, isGiven: false };
    members.set(tag, {
      type: { nullable: false, kinds: new Set(["string"]), strings },
      required: true,
    });
    const [variantName] = isTree && others.length === 0 ? variants.keys() : [];
    return { kind: "struct", members, variantName };
  }

  private mergeMembers(into: InferredMembers, from: InferredMembers): void {
    for (const [key, member] of into) member.required &&= from.get(key)?.required ?? false;
    for (const [key, { type }] of from) {
      const known = into.get(key);
      if (known) this.widen(known.type, type);
      else into.set(key, { type, required: false });
    }
  }

  private widen(into: InferredType, from: InferredType): void {
    into.nullable ||= from.nullable;
    for (const kind of from.kinds) into.kinds.add(kind);
    into.unknown ??= from.unknown;
    if (into.kinds.size > 1 && !this.hasUnions) into.unknown = "mixed-kinds";
    if (into.unknown) {
      giveUp(into, into.unknown);
      return;
    }
    into.numbers = joinNumbers(into.numbers, from.numbers);
    if (from.strings) {
      into.strings ??= { timestamps: true, values: new Set(), isGiven: false };
      into.strings.isGiven ||= from.strings.isGiven;
      mergeStrings(into.strings, from.strings, Infinity);
    }
    if (from.items) {
      into.items ??= emptyInferredType();
      this.widen(into.items, from.items);
    }
    if (into.object && from.object) this.queue.push([into.object, from.object]);
    into.object ??= from.object;
  }
}

export function joinNumbers(
  left: InferredType["numbers"],
  right: InferredType["numbers"],
): InferredType["numbers"] {
  if (!left || !right) return left ?? right;
  if (left.kind === "float" || right.kind === "float") return { kind: "float" };
  return integersBetween(Math.min(left.min, right.min), Math.max(left.max, right.max));
}

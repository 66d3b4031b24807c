import { getOrAdd, groupBy, sumOf } from "../collections.js";
import {
  emptyInferredType,
  type InferredMembers,
  type InferredObject,
  type InferredType,
  innermostOf,
  joinNumbers,
  objectOf,
  type TypeMerger,
} from "../schema/type-graph.js";
import { fitTogether } from "./likeness.js";

/** A key that several variants have is usually one field, of which each has seen only a part. */
export function poolAcrossVariants(variants: readonly InferredMembers[], merger: TypeMerger): void {
  const byKey = groupBy(
    variants.flatMap((members) => [...members]),
    ([key]) => key,
  );
  // Where no variant needs a key of its own, they differ inside a payload and share all the rest.
  const isEnvelope =
    [...byKey.values()].every(
      (entries) =>
        entries.length === variants.length || entries.some(([, { required }]) => !required),
    ) &&
    [...byKey.values()].some(
      (entries) => new Set(entries.map(([, { type }]) => objectOf(type))).size > 1,
    );
  for (const [key, entries] of byKey) {
    const members = entries.map(([, member]) => member);
    const types = members.map(({ type }) => type);
    const model = commonType(types);
    if (!model) continue;
    const numbers = types.map((type) => type.numbers).reduce(joinNumbers);
    const timestamps = types.every(({ strings }) => strings?.timestamps ?? true);
    const nullables = sumOf(types, (type) => type.nullable);
    for (const type of types) {
      const { nullable } = type;
      if (isUntyped(type)) merger.mergeTypes(type, model);
      if (type.numbers) type.numbers = numbers;
      if (type.strings) type.strings.timestamps = timestamps;
      type.nullable = nullable || (nullables >= 2 && nullables >= 0.6 * types.length);
    }
    // Optional in most variants, it is part of their envelope, and the others lack it by chance.
    const optionals = sumOf(members, ({ required }) => !required);
    const isCommon =
      optionals >= Math.max(2, 0.6 * members.length) && members.length >= variants.length / 2;
    if (!isCommon && !(isEnvelope && optionals > 0)) continue;
    for (const variant of variants) {
      getOrAdd(variant, key, () => {
        const type = emptyInferredType();
        merger.mergeTypes(type, model);
        return { type, required: false };
      }).required = false;
    }
  }
}

/** Only `null`, or only empty arrays. */
function isUntyped(type: InferredType): boolean {
  return innermostOf(type).kinds.size === 0;
}

/** One of the types that says what all hold, if they agree on that. */
function commonType(types: readonly InferredType[]): InferredType | undefined {
  const model = types.find((type) => !isUntyped(type) && !type.unknown);
  const objectAtEnd = (type: InferredType): InferredObject | undefined =>
    objectOf(innermostOf(type));
  const agrees = (type: InferredType): boolean =>
    model !== undefined &&
    type.kinds.size <= model.kinds.size &&
    (isUntyped(type) || objectAtEnd(type) === objectAtEnd(model)) &&
    fitTogether(type, model);
  return types.every(agrees) ? model : undefined;
}

import fc from "fast-check";

export interface SchemaArbitraryOptions {
  /** Property keys, enum values, tags and definition names. */
  readonly names?: fc.Arbitrary<string>;
  readonly descriptions?: fc.Arbitrary<string>;
  readonly maxDepth?: number;
}

const types = "boolean string timestamp float32 float64 int8 uint8 int16 uint16 int32 uint32";
const fewNames = fc.constantFrom(
  "a",
  "b",
  "c",
  "type",
  "",
  "0",
  "a/b~",
  "__proto__",
  "constructor",
  "é😀",
);

/** Random correct schemas of all eight forms. Some are recursive, and some of those have no value. */
export function schemaArbitrary(options: SchemaArbitraryOptions = {}): fc.Arbitrary<object> {
  const { names = fewNames, descriptions, maxDepth = 3 } = options;
  const named = <T>(value: fc.Arbitrary<T>, maxLength: number): fc.Arbitrary<[string, T][]> =>
    fc.uniqueArray(fc.tuple(names, value), { selector: ([name]) => name, maxLength });

  const described = (form: fc.Arbitrary<object>): fc.Arbitrary<object> =>
    fc
      .tuple(form, descriptions ? fc.option(descriptions, { freq: 2 }) : fc.constant(null))
      .map(([schema, description]) =>
        description ? { metadata: { description }, ...schema } : schema,
      );

  const object = (child: fc.Arbitrary<object>, tag?: string): fc.Arbitrary<object> =>
    fc.tuple(named(child, 4), fc.nat(4), fc.nat(3)).map(([all, requiredCount, openness]) => {
      const members = all.filter(([key]) => key !== tag);
      const required = members.slice(0, requiredCount);
      const optional = members.slice(requiredCount);
      return {
        ...((requiredCount > 0 || optional.length === 0) && {
          properties: Object.fromEntries(required),
        }),
        ...(optional.length > 0 && { optionalProperties: Object.fromEntries(optional) }),
        ...(openness === 3 && { additionalProperties: true }),
      };
    });

  const union = (child: fc.Arbitrary<object>): fc.Arbitrary<object> =>
    names.chain((discriminator) =>
      named(described(object(child, discriminator)), 3).map((variants) => ({
        discriminator,
        mapping: Object.fromEntries(variants),
      })),
    );

  // A definition's own bare ref may only point back, which rules out cycles of bare refs.
  const node = (depth: number, refs: string[], bareRefs: string[]): fc.Arbitrary<object> => {
    const type = fc.record({ type: fc.constantFrom(...types.split(" ")) });
    const forms: fc.Arbitrary<object>[] = [
      fc.constant({}),
      type,
      type,
      fc.record({ enum: fc.uniqueArray(names, { minLength: 1, maxLength: 4 }) }),
    ];
    if (bareRefs.length > 0) forms.push(fc.record({ ref: fc.constantFrom(...bareRefs) }));
    if (depth > 0) {
      const child = node(depth - 1, refs, refs);
      forms.push(fc.record({ elements: child }), fc.record({ values: child }));
      forms.push(object(child), object(child), object(child), union(child));
    }
    return described(
      fc
        .tuple(fc.oneof(...forms), fc.nat(3))
        .map(([schema, roll]) => (roll === 3 ? { ...schema, nullable: true } : { ...schema })),
    );
  };

  return fc.uniqueArray(names, { maxLength: 3 }).chain((refs) => {
    const definitions = refs.map((name, index) =>
      node(maxDepth - 1, refs, refs.slice(0, index)).map((schema) => [name, schema] as const),
    );
    return fc
      .tuple(node(maxDepth, refs, refs), ...definitions)
      .map(([root, ...entries]) =>
        entries.length > 0 ? { definitions: Object.fromEntries(entries), ...root } : root,
      );
  });
}

import {
  checksOf,
  isDiscriminatorForm,
  isElementsForm,
  isPropertiesForm,
  isRefForm,
  isValuesForm,
  MaxDepthExceededError,
  ownMember,
  type Schema,
  unionOf,
  type ValidationConfig,
  validate,
} from "@jtdkit/core";
import type { ItemFilter } from "@jtdkit/records";

// A filter lets the reader forget the items of a huge array that can add no error to the report.

/** The schemas that may apply at one position, each with the most refs that lead to it. */
type Candidates = ReadonlyMap<Schema, number>;

/** Returns true if an item may add an error to the report. */
type ItemTest = (item: unknown) => boolean;

/** For an array of records, of which at most `wanted` invalid ones are reported. */
export function createRecordFilter(
  schema: Schema,
  config: ValidationConfig,
  wanted: number,
): ItemFilter {
  return filterOf([itemTest(schema, config, wanted)]);
}

/**
 * For the array at `path` in a record. A union's tag may yet come or repeat, so all variants count.
 * There is none where the array, or one around it, must have unique elements, or where an untagged
 * union encloses it: every item matters.
 */
export function createItemFilter(
  root: Schema,
  config: ValidationConfig,
  path: readonly string[],
): ItemFilter | undefined {
  const { definitions = {} } = root;
  const start = config.ref === undefined ? root : (ownMember(definitions, config.ref) ?? {});
  let candidates: Candidates = new Map([[start, 0]]);
  const { extensions = [] } = config;
  const needsEveryItem = (schema: Schema): boolean =>
    (extensions.includes("x:checks") && checksOf(schema)?.uniqueElements === true) ||
    (extensions.includes("union") && unionOf(schema) !== undefined);
  const mustKeepAll = (): boolean =>
    descend(definitions, candidates, (schema) => (needsEveryItem(schema) ? [schema] : [])).size > 0;
  for (const token of path) {
    if (mustKeepAll()) return undefined;
    candidates = descend(definitions, candidates, (schema) => schemasOfMember(schema, token));
  }
  if (mustKeepAll()) return undefined;
  const items = descend(definitions, candidates, (schema) =>
    isElementsForm(schema) ? [schema.elements] : [],
  );
  return filterOf(
    Array.from(items, ([schema, refDepth]) => {
      const maxDepth = config.maxDepth && Math.max(config.maxDepth - refDepth, 1);
      const itemConfig = { ...config, ref: undefined, maxDepth };
      return itemTest({ ...schema, definitions }, itemConfig, config.maxErrors || Infinity);
    }),
  );
}

function filterOf(tests: readonly ItemTest[]): ItemFilter {
  return { canDiscard: (items) => !tests.some((mayAddError) => items.some(mayAddError)) };
}

/** After `wanted` invalid items the report is full, and later items no longer matter. */
function itemTest(schema: Schema, config: ValidationConfig, wanted: number): ItemTest {
  const firstErrorOnly = { ...config, maxErrors: 1 };
  let invalid = 0;
  return (item) => {
    if (invalid >= wanted) return false;
    try {
      if (validate(schema, item, firstErrorOnly).length === 0) return false;
      invalid++;
    } catch (error) {
      if (!(error instanceof MaxDepthExceededError)) throw error;
    }
    return true;
  };
}

function descend(
  definitions: Readonly<Record<string, Schema>>,
  candidates: Candidates,
  childrenOf: (schema: Schema) => Schema[],
): Candidates {
  const children = new Map<Schema, number>();
  for (let [schema, refDepth] of candidates) {
    for (; isRefForm(schema); refDepth++) schema = ownMember(definitions, schema.ref) ?? {};
    for (const child of childrenOf(schema)) {
      children.set(child, Math.max(refDepth, children.get(child) ?? 0));
    }
  }
  return children;
}

function schemasOfMember(schema: Schema, token: string): Schema[] {
  if (isElementsForm(schema)) return [schema.elements];
  if (isValuesForm(schema)) return [schema.values];
  if (isDiscriminatorForm(schema)) {
    return Object.values(schema.mapping).flatMap((variant) => schemasOfMember(variant, token));
  }
  if (!isPropertiesForm(schema)) return [];
  const member = ownMember(schema.properties, token) ?? ownMember(schema.optionalProperties, token);
  return member ? [member] : [];
}

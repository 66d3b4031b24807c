import { type JsonObject, maxSchemaDepth, type ReadonlySchema } from "@jtdkit/core";
import { createNamer } from "../../namer.js";
import { expandToAlternatives, keyOf } from "./alternatives.js";
import { metadataOf } from "./annotations/metadata.js";
import { splitByConditions } from "./conditions.js";
import { expressionAt } from "./expression.js";
import { narrowestForm } from "./forms/forms.js";
import { unionForm } from "./forms/unions.js";
import { withImpliedType } from "./implied-types.js";
import { type CheckedForm, isRejectAll, type JsonSchemaImport, withMetadata } from "./importing.js";
import type { Alternative, Expression } from "./model.js";
import { nameByPath, namesByKey } from "./naming/definition-names.js";
import { applySourceNames } from "./naming/source-names.js";
import { type SourceNode, selfAndAncestors } from "./source/source-nodes.js";
import { asserts, ownAtoms, reportNoValue, soleRef } from "./written-form.js";

/**
 * One set of alternatives, converted once however often it is met. A schema that is merged into
 * others may be met many times, or inside itself, and then becomes a definition.
 */
interface SharedForm {
  readonly alternatives: readonly Alternative[];
  readonly place: SourceNode;
  readonly depth: number;
  /** The schemas to fill in with its form, each with its own metadata. */
  readonly uses: Map<JsonObject, JsonObject>;
  form?: CheckedForm;
}

/** A schema that becomes a definition, with the names to offer for it in turn. */
export interface DeclaredSchema {
  readonly place: SourceNode;
  readonly names: readonly [string, ...string[]];
  /** Set for the body of an operation. */
  readonly isBody?: boolean;
}

interface Assembly {
  readonly importing: JsonSchemaImport;
  readonly claim: ReturnType<typeof createNamer>;
  readonly names: Map<SourceNode, string>;
  readonly bodies: ReadonlySet<SourceNode>;
  /** The places that become definitions. */
  readonly wanted: Set<SourceNode>;
  readonly sharedForms: Map<string, SharedForm>;
  readonly pending: (() => void)[];
  readonly definitions: Map<string, JsonObject>;
}

/** A discriminator takes two levels of schema, for itself and its variant, and three in a union. */
function deepestForm({ extensions }: JsonSchemaImport): number {
  return Math.floor(maxSchemaDepth / (extensions.includes("union") ? 3 : 2)) - 1;
}

/** The JTD for the schema at `root`, if any, with the `declared` definitions and all that refs need. */
export function assemble(
  importing: JsonSchemaImport,
  root: SourceNode | undefined,
  declared: readonly DeclaredSchema[],
): JsonObject {
  const claim = createNamer();
  const names = new Map(declared.map(({ place, names }) => [place, claim(...names)]));
  const assembly: Assembly = {
    importing,
    claim,
    names,
    bodies: new Set(declared.filter(({ isBody }) => isBody).map(({ place }) => place)),
    wanted: new Set(),
    sharedForms: new Map(),
    pending: [],
    definitions: new Map(),
  };
  const schema = root ? convert(assembly, expressionAt(importing, root), root, 0) : {};
  finishPending(assembly);
  const isLibrary = !root || !asserts(expressionAt(importing, root));
  for (const { place } of declared) {
    const expression = expressionAt(importing, place);
    // One that only served as a part of others, or as a folder for them, is in the result already.
    const isPart =
      importing.referenced.has(place) &&
      !isLibrary &&
      (importing.alternatives.has(expression) || !asserts(expression));
    if (!isPart && !isTimestamp(expression)) define(assembly, place);
  }
  finishPending(assembly);
  fillForms(assembly);
  const result = root && assembly.wanted.has(root) ? { ref: names.get(root) } : schema;
  if (importing.sourceNames) applySourceNames(importing, result, assembly.definitions, names);
  const order = [...names.values(), ...assembly.definitions.keys()].filter((name) =>
    assembly.definitions.has(name),
  );
  const definitions = Object.fromEntries(
    order.map((name) => [name, assembly.definitions.get(name)]),
  );
  return order.length > 0 ? { ...result, definitions } : result;
}

/** A list of work rather than recursion, because refs may lead on for longer than the stack. */
function finishPending({ pending }: Assembly): void {
  for (const work of pending) work();
  pending.length = 0;
}

function isTimestamp(expression: Expression): boolean {
  return expression.is === "atom" && expression.isTimestamp === true;
}

function define(assembly: Assembly, place: SourceNode): string {
  const name = assembly.names.get(place) ?? nameFor(assembly, place);
  if (assembly.wanted.has(place)) return name;
  assembly.names.set(place, name);
  assembly.wanted.add(place);
  assembly.pending.push(() => {
    assembly.definitions.set(
      name,
      convert(assembly, expressionAt(assembly.importing, place), place, 0),
    );
  });
  return name;
}

/** A name for a schema that a ref needs, or that is met too often to stand in place. */
function nameFor(assembly: Assembly, place: SourceNode): string {
  const { importing, claim, names, bodies } = assembly;
  // A bare key such as `data` is what released imports have, so only new kinds of import do better.
  const isByPath =
    importing.sourceNames ||
    importing.extensions.includes("union") ||
    selfAndAncestors(place).some((one) => bodies.has(one));
  const isMember = selfAndAncestors(place)
    .slice(1, 2)
    .every(({ key }) => !/^(\$defs|definitions)$/.test(key));
  const name = isByPath && isMember ? nameByPath(place, names) : undefined;
  return name === undefined ? claim(...namesByKey(place)) : claim(name, `${name}_object`);
}

function convert(
  assembly: Assembly,
  expression: Expression,
  outer: SourceNode,
  depth: number,
): JsonObject {
  const { importing, sharedForms, pending } = assembly;
  const alternatives = splitByConditions(
    importing,
    expandToAlternatives(importing, expression).map((one) => withImpliedType(importing, one)),
  );
  const ref = soleRef(importing, expression);
  if (
    ref &&
    !importing.cyclic.has(ref.target) &&
    !isTimestamp(expressionAt(importing, ref.target))
  ) {
    for (const { place } of ownAtoms(expression)) importing.conditions.set(place, false);
    const form = { ref: define(assembly, ref.target), nullable: ref.nullable || undefined };
    return withMetadata(form, metadataOf(importing, ownAtoms(expression)));
  }
  const key = alternatives
    .map((one) => `(${keyOf(one)})`)
    .sort()
    .join();
  const place = ownAtoms(expression)[0]?.place ?? alternatives[0]?.atoms[0]?.place ?? outer;
  const shared: SharedForm = sharedForms.get(key) ?? {
    alternatives,
    place,
    depth,
    uses: new Map(),
  };
  if (!sharedForms.has(key)) {
    sharedForms.set(key, shared);
    pending.push(() => {
      const convertInner = (inner: Expression): JsonObject =>
        convert(assembly, inner, place, (depth % deepestForm(importing)) + 1);
      const union = importing.extensions.includes("union")
        ? unionForm(importing, expression, alternatives, place, convertInner)
        : undefined;
      shared.form = union ?? narrowestForm(importing, alternatives, place, convertInner);
      if (alternatives.length > 0 && isRejectAll(shared.form) && !shared.form.nullable)
        reportNoValue(importing, expression);
    });
  }
  if (alternatives.length === 0) reportNoValue(importing, expression);
  // A narrowed scalar is still what its ref describes. An extended object is something new.
  const [only, other] = alternatives;
  const inherited = only && !other && !only.kinds.includes("object") ? only.atoms : [];
  const schema = {};
  shared.uses.set(schema, metadataOf(importing, [...ownAtoms(expression), ...inherited]));
  return schema;
}

function fillForms(assembly: Assembly): void {
  const { sharedForms, definitions } = assembly;
  const nameOf = new Map(Array.from(definitions, ([name, schema]) => [schema, name]));
  const containers = new Set<ReadonlySchema | undefined>(
    [...sharedForms.values()].flatMap(({ form, uses }) =>
      form && isContainer(form) ? [...uses.keys()] : [],
    ),
  );
  for (const { form = {}, uses, place, depth } of sharedForms.values()) {
    const item = form.elements ?? form.values;
    const isSmall = item ? !containers.has(item) : !isContainer(form);
    if (isSmall || (uses.size === 1 && depth < deepestForm(assembly.importing))) {
      for (const [schema, metadata] of uses) Object.assign(schema, withMetadata(form, metadata));
      continue;
    }
    const owner = [...uses.keys()].find((schema) => nameOf.has(schema));
    const ref = (owner && nameOf.get(owner)) ?? nameFor(assembly, place);
    if (!owner) definitions.set(ref, withMetadata(form, {}));
    for (const [schema, metadata] of uses)
      Object.assign(schema, withMetadata(schema === owner ? form : { ref }, metadata));
  }
}

function isContainer({
  elements,
  values,
  properties,
  optionalProperties,
  mapping = {},
  metadata,
}: CheckedForm): boolean {
  if (Array.isArray(metadata?.union)) return metadata.union.some(isContainer);
  return Boolean(
    elements ?? values ?? properties ?? optionalProperties ?? Object.values(mapping)[0],
  );
}

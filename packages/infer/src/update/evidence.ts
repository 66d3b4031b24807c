import {
  type Bound,
  type CheckName,
  childrenOf,
  type DiscriminatorNode,
  definitionOf,
  type EnumNode,
  formOfKeyword,
  type JsonKind,
  type JsonObject,
  memoize,
  nodesOf,
  type ParsedSchema,
  parsePointer,
  type ReadonlySchema,
  type SchemaNode,
} from "@jtdkit/core";
import { sampleSize } from "../guess/sample.js";
import type { Hints } from "../hints.js";
import { type HintPath, hintsByNode } from "./hint-paths.js";
import type { NewValueRules, NewValues } from "./new-values.js";
import { constraintKey, type ProfileRules } from "./profile.js";
import { checksFailedBy, hasKindOf, isOfType, type NumberRange } from "./scalars.js";
import type { Tally } from "./tally.js";

/** All that records have shown a schema to lack. It grows with the changes, not with the records. */
export interface Evidence {
  readonly schema: ParsedSchema;
  /** The node that records are held against. */
  readonly root: SchemaNode;
  readonly hints: ReadonlyMap<SchemaNode, readonly HintPath[]>;
  readonly rules: NewValueRules;
  /** The definitions that are unions and lead back to themselves, with their names. */
  readonly recursiveUnions: ReadonlyMap<DiscriminatorNode, string>;
  readonly enumValues: (node: EnumNode) => ReadonlySet<string>;
  /** Nodes that were written once, as with a YAML anchor or `extends`, have one key and change together. */
  readonly placeKey: (node: SchemaNode) => string;
  readonly formKey: (node: SchemaNode) => string;
  readonly places: Map<string, PlaceEvidence>;
  readonly forms: Map<string, FormEvidence>;
}

/** Values that no wider version of a node's form could take. */
export interface PlaceEvidence {
  nulls?: Tally;
  misfits?: Tally;
  readonly otherKinds: Map<JsonKind, NewValues>;
}

/** Values of the right kind that a node is too narrow for. */
export interface FormEvidence {
  /** Of a type or an enum. */
  misfits?: Tally;
  numbers?: NumberRange;
  readonly enumValues: Map<string, Tally>;
  /** Required keys. */
  readonly missing: Map<string, Tally>;
  /** Keys or variants. */
  readonly added: Map<string, NewValues>;
  /** `extreme` is the size or the value that lies furthest outside. */
  readonly checks: Map<CheckName, { readonly tally: Tally; readonly extreme?: Bound }>;
}

export interface EvidenceOptions {
  /** Hold records against this definition instead of the root. */
  readonly ref?: string;
  /** They shape the new parts. What the schema has is left as it is. */
  readonly hints?: Partial<Omit<Hints, "recursive">>;
  /** Guess more hints for each new part, from its first values. */
  readonly autoHints?: boolean;
  /** Guess hints, and give numbers room to grow. */
  readonly auto?: boolean;
  /** Names where the part at a pointer was written. Parts with one origin get the same changes. */
  readonly originOf?: (pointer: string) => string;
}

/** Bounds the memory that guessing takes, however many new parts there are. */
const allSamplesSize = 5 * sampleSize;

export function startEvidence(schema: ParsedSchema, options: EvidenceOptions): Evidence {
  const { ref, hints = {}, originOf = String, autoHints = options.auto } = options;
  const root = ref === undefined ? schema.root : definitionOf(schema, ref);
  return {
    schema,
    root,
    hints: hintsByNode(schema, root, hints),
    rules: {
      ...profileRules(schema),
      extensions: schema.extensions,
      sampleRoom: autoHints ? allSamplesSize : undefined,
    },
    recursiveUnions: findRecursiveUnions(schema),
    enumValues: memoize((node: EnumNode) => new Set(node.values)),
    // A list's item starts where its first key does, so the last token tells them apart.
    placeKey: memoize(
      ({ pointer }: SchemaNode) => `${originOf(pointer)} ${pointer.split("/").at(-1)}`,
    ),
    formKey: memoize((node: SchemaNode) => {
      const json = jsonOf(schema, node);
      const keywords = Object.keys(json).filter((key) => formOfKeyword.has(key));
      if (node.checks) keywords.push(json["x:checks"] ? "x:checks" : "metadata/x:checks");
      if (node.form === "type" && node.int64 && node.type === "string")
        keywords.push("metadata/format");
      return JSON.stringify(keywords.sort().map((key) => originOf(`${node.pointer}/${key}`)));
    }),
    places: new Map(),
    forms: new Map(),
  };
}

export function placeEvidence({ places, placeKey }: Evidence, node: SchemaNode): PlaceEvidence {
  const found = places.get(placeKey(node)) ?? { otherKinds: new Map() };
  places.set(placeKey(node), found);
  return found;
}

export function formEvidence({ forms, formKey }: Evidence, node: SchemaNode): FormEvidence {
  let found = forms.get(formKey(node));
  if (!found) {
    found = { enumValues: new Map(), missing: new Map(), added: new Map(), checks: new Map() };
    forms.set(formKey(node), found);
  }
  return found;
}

/** A node as it was written. */
export function jsonOf({ json }: ParsedSchema, { pointer }: SchemaNode): ReadonlySchema {
  const path = parsePointer(pointer) ?? [];
  return path.reduce((parent, token) => parent[token] as JsonObject, json as JsonObject);
}

function profileRules(schema: ParsedSchema): ProfileRules {
  const nodes = nodesOf(schema);
  const constrained = nodes.filter((node) => node.checks || (node.form === "type" && node.int64));
  const byKey = new Map(constrained.map((node) => [constraintKey(jsonOf(schema, node)), node]));
  const tags = new Map<string, Set<string>>();
  for (const node of nodes) {
    if (node.form !== "discriminator") continue;
    tags.set(node.tag, new Set([...(tags.get(node.tag) ?? []), ...node.mapping.keys()]));
  }
  return {
    tags: [...tags],
    constraints: Array.from(byKey, ([key, node]) => ({ key, node })),
    satisfies: (node, value) =>
      hasKindOf(node, value) &&
      (node.form !== "type" || isOfType(schema, node, value)) &&
      // The items here may be stand-ins, which cannot be compared.
      !node.checks?.uniqueElements &&
      checksFailedBy(schema, node, value).length === 0,
  };
}

function findRecursiveUnions(schema: ParsedSchema): Map<DiscriminatorNode, string> {
  const unions = new Map<DiscriminatorNode, string>();
  for (const [name, definition] of schema.definitions) {
    if (definition.form !== "discriminator") continue;
    const reached = new Set(childrenOf(definition));
    for (const node of reached) {
      const next = node.form === "ref" ? [definitionOf(schema, node.ref)] : childrenOf(node);
      for (const inner of next) reached.add(inner);
      if (reached.has(definition)) break;
    }
    if (reached.has(definition)) unions.set(definition, name);
  }
  return unions;
}

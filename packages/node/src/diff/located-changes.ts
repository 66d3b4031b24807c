/** Places the changes between two schemas in their source files, and tells each edit once. */
import { type Change, type ChangeEntry, type DiffOptions, listChangesInSteps } from "@jtdkit/check";
import { type DiagnosticCode, type Interruptible, isJsonObject, parsePointer } from "@jtdkit/core";
import type { SourcePointer } from "@jtdkit/files";
import type { LoadedSchema } from "../read-schema.js";

/** A change, with the places in the source files of its two sides. */
export interface LocatedChange extends Omit<Change, "oldPointer" | "newPointer"> {
  /** Absent for a schema that is new. */
  readonly old?: SourcePointer;
  readonly new: SourcePointer;
  /** The other definitions that have the same change, because they extend the one that was edited. */
  readonly inheritedBy?: readonly string[];
  /** For a break that a waiver accepts, the waiver's reason. `breaking` is then false. */
  readonly waived?: string;
}

export interface SchemaPair {
  /** Where it is, or would be. */
  readonly path: string;
  /** Absent if the base revision does not have it. */
  readonly before: LoadedSchema | undefined;
  /** Absent if it was deleted since. */
  readonly after: LoadedSchema | undefined;
}

/** A change as it shows in one definition of one schema. */
export interface ChangeSite {
  readonly change: LocatedChange;
  /** The key, enum value or tag that it is about. */
  readonly subject?: string;
  readonly definition?: string;
  /** Where the edit was written. All who inherit the edit have the same origin. */
  readonly origin: readonly SourcePointer[];
  /** Tells apart the edits that meet one node through refs, and so share an origin without inheriting it. */
  readonly ordinal?: number;
}

/** For an addition or a removal, the one side that holds what the change is about. */
const holdingSides: Partial<Record<DiagnosticCode, "old" | "new">> = {
  "required-property-added": "new",
  "property-added": "new",
  "property-declared": "new",
  "variant-added": "new",
  "enum-value-added": "new",
  "member-added": "new",
  "nullable-added": "new",
  "object-opened": "new",
  "required-property-removed": "old",
  "property-removed": "old",
  "property-undeclared": "old",
  "variant-removed": "old",
  "enum-value-removed": "old",
  "member-removed": "old",
  "nullable-removed": "old",
  "object-closed": "old",
};

export function* locateChanges(
  { path, before, after }: SchemaPair,
  options: DiffOptions,
): Interruptible<ChangeSite[]> {
  if (before && after) {
    const counts = new Map<string, number>();
    const entries = yield* listChangesInSteps(before.schema, after.schema, options);
    yield;
    return entries.map((entry) => {
      const { code, affects, oldPointer, newPointer } = entry.change;
      const side = holdingSides[code];
      const node = side ? { old: oldPointer, new: newPointer }[side] : [oldPointer, newPointer];
      const key = JSON.stringify([code, affects, entry.subject, node]);
      const ordinal = counts.get(key) ?? 0;
      counts.set(key, ordinal + 1);
      return { ...siteOf(entry, before, after), ordinal };
    });
  }
  const now = after?.sourceOf("") ?? { pointer: "", location: { file: path } };
  if (!before) {
    const message = "The schema is new since the base revision, so nothing can break.";
    return [
      { change: { breaking: false, code: "schema-added", message, new: now }, origin: [now] },
    ];
  }
  const breaking = options.mode !== "forward" || options.code === true;
  const message = "The schema was deleted since the base revision.";
  const affects = options.mode === "forward" && breaking ? "code" : "backward";
  const old = before.sourceOf("");
  return [
    {
      change: { breaking, code: "schema-removed", message, affects, old, new: now },
      origin: [now],
    },
  ];
}

function siteOf(entry: ChangeEntry, before: LoadedSchema, after: LoadedSchema): ChangeSite {
  const { oldPointer, newPointer, ...change } = entry.change;
  const origins = {
    old: originIn(before, oldPointer, entry),
    new: originIn(after, newPointer, entry),
  };
  const side = holdingSides[change.code];
  const [keyword, name] = parsePointer(newPointer) ?? [];
  return {
    change: { ...change, old: before.sourceOf(oldPointer), new: after.sourceOf(newPointer) },
    subject: entry.subject,
    definition: keyword === "definitions" ? name : undefined,
    origin: side ? [origins[side]] : [origins.old, origins.new],
  };
}

const enumIndexes = new WeakMap<unknown[], Map<unknown, number>>();

/** An enum can have many thousands of values, and each removed one is a change. */
function indexesOf(values: unknown[]): Map<unknown, number> {
  const indexes = enumIndexes.get(values) ?? new Map(values.map((value, index) => [value, index]));
  enumIndexes.set(values, indexes);
  return indexes;
}

/** A child stands in its own place, but a keyword that it inherits stands in its parent's. */
function originIn(
  { document, sourceOf }: LoadedSchema,
  pointer: string,
  { change: { code }, subject }: ChangeEntry,
): SourcePointer {
  if (code.startsWith("nullable")) return sourceOf(`${pointer}/nullable`);
  if (code.startsWith("object")) return sourceOf(`${pointer}/additionalProperties`);
  const node = (parsePointer(pointer) ?? []).reduce<unknown>(
    (value, key) => (isJsonObject(value) ? value[key] : undefined),
    document.value,
  );
  if (!isJsonObject(node)) return sourceOf(pointer);
  if (Array.isArray(node.enum))
    return sourceOf(`${pointer}/enum/${indexesOf(node.enum).get(subject) ?? 0}`);
  return sourceOf("type" in node ? `${pointer}/type` : pointer);
}

/**
 * An edit is found again in each definition that inherits it, and in each project that refers to
 * its project. This keeps it once, for the definition in which it was written.
 */
export function mergeRepeats(sites: readonly ChangeSite[]): ChangeSite[] {
  const groups = new Map<string, [ChangeSite, ...ChangeSite[]]>();
  for (const site of sites) {
    const { breaking, code, message, affects } = site.change;
    const key = JSON.stringify([breaking, code, message, affects, site.origin, site.ordinal]);
    const group = groups.get(key);
    if (group) group.push(site);
    else groups.set(key, [site]);
  }
  return Array.from(groups.values(), (group) => {
    const kept = group.find(isInItsOwnDefinition) ?? group[0];
    const others = new Set(group.flatMap(({ definition }) => definition ?? []));
    others.delete(kept.definition ?? "");
    return others.size > 0
      ? { ...kept, change: { ...kept.change, inheritedBy: [...others] } }
      : kept;
  });
}

function isInItsOwnDefinition({ origin, definition }: ChangeSite): boolean {
  return origin.every(({ pointer }) => {
    const [first, second] = parsePointer(pointer) ?? [];
    return (first === "definitions" ? second : first) === definition;
  });
}

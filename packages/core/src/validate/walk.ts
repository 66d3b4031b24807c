import { failure } from "../diagnostics/diagnostic.js";
import type { CheckContext } from "../extensions/checks.js";
import type { Extension } from "../extensions/extensions.js";
import { ownMember } from "../json/json.js";
import { unknownDefinition } from "../schema/model.js";
import type { ReadonlySchema } from "../schema/schema.js";
import { MaxDepthExceededError, type Mismatch, type ValidationCode } from "./mismatch.js";
import type { ProgramValueRules } from "./program-values.js";

/** What differs between `validate` and the interpreter of `compile`. */
export interface WalkOptions {
  /**
   * Set to validate an in-memory value, which may hold Dates and bigints, instead of parsed JSON.
   */
  readonly program?: ProgramValueRules;
  /** Called on each node, if the schema has not been parsed and may be wrong. */
  readonly assertSchema?: (schema: ReadonlySchema) => void;
  /** A schema inside the root, to start from in its place. */
  readonly start?: ReadonlySchema;
  /** Makes the whole run a trial (see `isTrial`) that shares this cache with other runs. */
  readonly sharedUnions?: Map<ReadonlySchema, KnownUnion>;
  readonly regExp: CheckContext["regExp"];
  readonly tooDeep: (path: readonly (string | number)[]) => Error;
}

/** The state of one run of the validator over one value. */
export interface Walk extends WalkOptions {
  readonly root: ReadonlySchema;
  readonly maxDepth: number;
  readonly extensions: readonly Extension[];
  /** What is known of each union that the walk has met. */
  unions?: Map<ReadonlySchema, KnownUnion>;
  /** Whether this tries a branch of a union, so that its errors reach no user. */
  readonly isTrial: boolean;
  readonly onMismatch?: (mismatch: Mismatch) => void;
  readonly instancePath: (string | number)[];
  schemaPath: string[];
  refDepth: number;
  errorsLeft: number;
}

/** A schema that a union leads to, through refs and inner unions. */
export interface ResolvedBranch {
  readonly schema: ReadonlySchema;
  /** The definition that it is written in, unless that is the union's own. */
  readonly definition?: string;
  /** Its schema path, relative to that definition or else to the union. */
  readonly path: readonly string[];
  /** How many refs lead to it. */
  readonly refs: number;
}

/**
 * A flattened union and its cached verdicts, which keep nested unions from taking exponential time.
 */
export interface KnownUnion {
  readonly branches: readonly ResolvedBranch[];
  readonly nullable: boolean;
  /** For arrays and objects. They are held weakly, because a streamed array may have millions. */
  readonly verdicts: WeakMap<object, boolean>;
}

export function enterDefinition(walk: Walk, name: string): ReadonlySchema {
  walk.schemaPath = ["definitions", name];
  return definitionNamed(walk, name);
}

export function definitionNamed(
  { root: { definitions = {} } }: Walk,
  name: string,
): ReadonlySchema {
  const schema = ownMember(definitions, name);
  if (!schema) throw failure("ref-unknown", unknownDefinition(name, Object.keys(definitions)));
  return schema;
}

export function enterRefs(walk: Walk, count: number): void {
  walk.refDepth += count;
  if (walk.refDepth >= walk.maxDepth)
    throw new MaxDepthExceededError(`Refs are nested ${walk.maxDepth} deep, the maximum depth.`);
}

/** Reports an error at the current path, or at its member `key`. */
export function report(
  walk: Walk,
  code: ValidationCode,
  schema: ReadonlySchema,
  found: unknown,
  keywords: readonly string[],
  key?: string,
  more?: Pick<Mismatch, "check" | "kinds" | "expectedType">,
): undefined {
  if (walk.errorsLeft-- <= 0 || !walk.onMismatch) return;
  const instancePath = walk.instancePath.map(String);
  if (key !== undefined) instancePath.push(key);
  const schemaPath = [...walk.schemaPath, ...keywords];
  walk.onMismatch({ instancePath, schemaPath, code, schema, found, ...more });
}

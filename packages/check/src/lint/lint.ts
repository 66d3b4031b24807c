import { targets } from "@jtdkit/codegen";
import {
  type Diagnostic,
  type DiagnosticCode,
  formatPointer,
  type Interruptible,
  nodesOf,
  type ParsedSchema,
  type ParseOptions,
  parseSchema,
  runToEnd,
  type SchemaNode,
  type SourceLocation,
} from "@jtdkit/core";
import type { LintTarget, Rule, RuleViolation } from "./rule.js";
import { lintRules } from "./rules.js";

/** The options of `lintSchema`. */
export interface LintOptions {
  /** The ids of rules to turn off. */
  readonly disable?: readonly string[];
  /** The languages whose names must not clash: by default all that are built in. */
  readonly targets?: readonly LintTarget[];
  /** Definitions that count as used, though no ref leads to them. */
  readonly sharedNames?: Iterable<string>;
  /** For a bundle: the file and the pointer at which a part of it was written. */
  readonly sourceOf?: (pointer: string) => Source;
}

interface Source {
  readonly pointer: string;
  readonly location?: SourceLocation;
}

/** An error or a warning of `lintSchema`. A warning's code is the id of its rule. */
export interface LintFinding extends Diagnostic {
  /** The other party to a clash, where `sourceOf` gives its location. */
  readonly related?: readonly { readonly message: string; readonly location: SourceLocation }[];
}

/**
 * Every error of a schema's JSON or, if it has none, its warnings.
 *
 * @example
 * lintSchema({ type: "uint8", metadata: { default: 300 } })[0]?.code; // "default-invalid"
 */
export function lintSchema(json: unknown, options: LintOptions & ParseOptions = {}): LintFinding[] {
  return runToEnd(lintSchemaInSteps(json, options));
}

/** As `lintSchema`, with pauses. */
export function* lintSchemaInSteps(
  json: unknown,
  options: LintOptions & ParseOptions,
): Interruptible<LintFinding[]> {
  const result = parseSchema(json, options);
  if (result.ok) return yield* lintParsedInSteps(result.schema, options);
  return result.diagnostics.map((error) => ({ ...error, ...options.sourceOf?.(error.pointer) }));
}

/** The warnings of a correct schema. What was written once is reported once, however often used. */
export function lintParsed(schema: ParsedSchema, options: LintOptions = {}): LintFinding[] {
  return runToEnd(lintParsedInSteps(schema, options));
}

/** As `lintParsed`, with pauses. */
export function* lintParsedInSteps(
  schema: ParsedSchema,
  options: LintOptions = {},
): Interruptible<LintFinding[]> {
  const { disable = [], sourceOf = (pointer): Source => ({ pointer }) } = options;
  const nodes = nodesOf(schema);
  const context = {
    schema,
    nodes,
    targets: options.targets ?? targets.map((target) => ({ target })),
    sharedNames: options.sharedNames ?? [],
    isInherited(node: SchemaNode, ...path: readonly (string | number)[]): boolean {
      const step = formatPointer(["metadata", ...path]);
      const [owner, part] = [sourceOf(node.pointer), sourceOf(node.pointer + step)];
      return part.location?.file !== owner.location?.file || part.pointer !== owner.pointer + step;
    },
  };
  const findings = new Map<string, LintFinding>();
  for (const { id, find, targets } of listRuleRuns(disable, context.targets)) {
    yield;
    const isDisabled = disabledPointers(nodes, id);
    for (const violation of find({ ...context, targets, isDisabled })) {
      yield;
      const pointers = [violation.pointer, violation.related?.pointer ?? violation.pointer];
      if (pointers.some(isDisabled)) continue;
      const places = pointers.map(sourceOf).map(({ location, pointer }) => location ?? pointer);
      const key = id + places.map((place) => JSON.stringify(place)).sort();
      if (!findings.has(key)) findings.set(key, findingOf(id, violation, sourceOf));
    }
  }
  return [...findings.values()];
}

/** The enabled rules. One that is `perTarget` is listed for each target, to allow a pause between them. */
function listRuleRuns(
  disable: readonly string[],
  all: readonly LintTarget[],
): (Rule & { readonly targets: readonly LintTarget[] })[] {
  return lintRules
    .filter(({ id }) => !disable.includes(id))
    .flatMap((rule) =>
      rule.perTarget
        ? all.map((target) => ({ ...rule, targets: [target] }))
        : { ...rule, targets: all },
    );
}

function findingOf(
  code: DiagnosticCode,
  { pointer, message, related }: RuleViolation,
  sourceOf: (pointer: string) => Source,
): LintFinding {
  const location = related && sourceOf(related.pointer).location;
  const others = location && { related: [{ message: related.message, location }] };
  return { severity: "warning", code, message, ...sourceOf(pointer), ...others };
}

/** `metadata.disableRules` holds for its schema and all that is written inside it. */
function disabledPointers(nodes: readonly SchemaNode[], id: string): (pointer: string) => boolean {
  const disabling = new Set(
    nodes
      .filter(({ metadata }) => [metadata.disableRules].flat().includes(id))
      .map(({ pointer }) => pointer),
  );
  return (pointer) => {
    for (
      let outer = pointer;
      !disabling.has(outer);
      outer = outer.slice(0, outer.lastIndexOf("/"))
    ) {
      if (outer === "") return false;
    }
    return true;
  };
}

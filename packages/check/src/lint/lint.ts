import { targets } from "@jtdkit/codegen";
import {
  type Diagnostic,
  type DiagnosticCode,
  formatPointer,
  nodesOf,
  type ParsedSchema,
  type ParseOptions,
  parseSchema,
  type SchemaNode,
  type SourceLocation,
} from "@jtdkit/core";
import type { LintTarget, RuleViolation } from "./rule.js";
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
  const result = parseSchema(json, options);
  if (result.ok) return lintParsed(result.schema, options);
  return result.diagnostics.map((error) => ({ ...error, ...options.sourceOf?.(error.pointer) }));
}

/** The warnings of a correct schema. What was written once is reported once, however often used. */
export function lintParsed(schema: ParsedSchema, options: LintOptions = {}): LintFinding[] {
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
  for (const { id, find } of lintRules.filter(({ id }) => !disable.includes(id))) {
    const isDisabled = disabledPointers(nodes, id);
    for (const violation of find({ ...context, isDisabled })) {
      const pointers = [violation.pointer, violation.related?.pointer ?? violation.pointer];
      if (pointers.some(isDisabled)) continue;
      const places = pointers.map(sourceOf).map(({ location, pointer }) => location ?? pointer);
      const key = id + places.map((place) => JSON.stringify(place)).sort();
      if (!findings.has(key)) findings.set(key, findingOf(id, violation, sourceOf));
    }
  }
  return [...findings.values()];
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

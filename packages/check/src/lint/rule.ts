import type { OptionValues, Target } from "@jtdkit/codegen";
import type { DiagnosticCode, ParsedSchema, SchemaNode } from "@jtdkit/core";

/** A lint rule: a stable id, its purpose, and the function that finds where a schema breaks it. */
export interface Rule {
  /** Stable: flags, metadata and reports name the rule by it. */
  readonly id: DiagnosticCode;
  /** What the rule demands, for the help, SARIF and the docs. */
  readonly purpose: string;
  /** Whether the rule judges each target by itself, and so can be given one at a time. */
  readonly perTarget?: boolean;
  readonly find: (context: RuleContext) => Iterable<RuleViolation>;
}

/** What a rule is given. */
export interface RuleContext {
  readonly schema: ParsedSchema;
  readonly nodes: readonly SchemaNode[];
  readonly targets: readonly LintTarget[];
  /** Definitions that have a use which the schema does not show. */
  readonly sharedNames: Iterable<string>;
  /** Whether metadata turns this rule off at a pointer. */
  readonly isDisabled: (pointer: string) => boolean;
  /** Whether a parent gave a node this part of its metadata. It is judged there, and only there. */
  readonly isInherited: (node: SchemaNode, ...path: readonly (string | number)[]) => boolean;
}

/** A language that code is generated in. */
export interface LintTarget {
  readonly target: Target;
  readonly options?: OptionValues;
}

/** Where a schema breaks a rule, and how. */
export interface RuleViolation {
  readonly pointer: string;
  readonly message: string;
  /** The other party, where two parts of a schema are at odds. */
  readonly related?: { readonly pointer: string; readonly message: string };
}

import type { SchemaNode } from "@jtdkit/core";
import type { ValueSample } from "../samples/sample.js";
import type { Side } from "../side.js";

export type Reason =
  | "kind"
  | "range"
  | "null"
  | "enum-value"
  | "variant"
  | "required"
  | "required-undeclared"
  | "declared"
  | "property"
  | "closed";

/** The way from a whole value down to one of its parts. */
export interface ValuePath {
  /** The definition that the whole value is of; otherwise it is of the root. */
  readonly ref?: string;
  readonly parent?: ValuePath;
  /** Puts a value for the part into the smallest value around it. */
  readonly wrap?: (part: ValueSample) => ValueSample | undefined;
}

/** The claim that every value of `inner` is a value of `outer`. */
export interface Claim {
  readonly inner: SchemaNode;
  readonly outer: SchemaNode;
  readonly context: ValuePath;
  /** For the branches of a union, whose `null` is compared once for the whole. */
  readonly ignoresNull?: true;
}

/** A place where a claim fails: `sample` is a value there of `inner`, and not of `outer`. */
export interface Gap extends Claim {
  readonly reason: Reason;
  /** The key, or the value of an enum or a tag. */
  readonly subject?: string;
  readonly sample: ValueSample;
  /** The nodes by which duplicate gaps are recognised. The default is `inner` and `outer`. */
  readonly identity?: readonly [inner: SchemaNode, outer: SchemaNode];
}

export interface Sides {
  readonly inner: Side;
  readonly outer: Side;
}

/** What checking one claim gives: the gaps in it, and the claims about its parts. */
export type Steps = Generator<Gap | Claim>;

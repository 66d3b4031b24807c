/** A GraphQL schema, as much of it as describes data. SDL and introspection are both read into it. */
import type { Diagnostic } from "@jtdkit/core";
import type { ConstValueNode } from "graphql";
import type { LossLocation } from "../conversion.js";

export interface GraphqlSchema {
  readonly description?: string;
  /** Each names the root type of that operation. */
  readonly query?: GraphqlElement;
  readonly mutation?: GraphqlElement;
  readonly subscription?: GraphqlElement;
  readonly types: readonly GraphqlType[];
  /** What the reader has already left out. */
  readonly omissions: readonly Omission[];
  readonly losses: readonly Diagnostic[];
}

export interface GraphqlElement {
  readonly name: string;
  readonly description?: string;
  /** `true`, or the reason. */
  readonly deprecated?: string | true;
  /** A function, because finding a line takes time, and few elements are ever reported. */
  readonly place: () => LossLocation;
}

export interface GraphqlType extends GraphqlElement {
  readonly kind: "SCALAR" | "ENUM" | "OBJECT" | "INPUT_OBJECT" | "INTERFACE" | "UNION";
  readonly fields: readonly GraphqlField[];
  readonly enumValues: readonly GraphqlElement[];
  readonly interfaces: readonly GraphqlElement[];
  /** A union's members. Introspection lists the implementations of an interface here too. */
  readonly possibleTypes: readonly GraphqlElement[];
  readonly specifiedBy?: string;
  readonly isOneOf: boolean;
}

export interface GraphqlField extends GraphqlElement {
  readonly type: TypeRef;
  readonly hasArguments: boolean;
  readonly hasDefault: boolean;
  /** Missing where the default cannot be read. */
  readonly defaultValue?: ConstValueNode;
}

export interface TypeRef {
  /** `undefined` where an introspection query did not reach as deep as the lists go. */
  readonly name?: string;
  /** For the outermost list first, and for the named type last: `[Int!]` is `[true, false]`. */
  readonly nullable: readonly boolean[];
}

/** A loss that may occur hundreds of times in one schema, so that its warnings can be grouped. */
export interface Omission {
  readonly code:
    | "arguments-dropped"
    | "default-dropped"
    | "directive-dropped"
    | "input-narrowed"
    | "interface-note-dropped"
    | "list-cut"
    | "member-repeated"
    | "one-of-widened"
    | "operation-dropped"
    | "union-widened";
  /** What GraphQL calls a schema coordinate, such as `User.name`. */
  readonly subject: string;
  readonly place: () => LossLocation;
}

/** Directives that are not reported as lost: they describe no data, or they are converted. */
export const standardDirectives: ReadonlySet<string> = new Set(
  "deprecated specifiedBy oneOf skip include defer stream".split(" "),
);

export function deprecationOf(reason: string | null | undefined): string | true {
  // GraphQL puts in this reason where the author gave none.
  return reason && reason !== "No longer supported" ? reason : true;
}

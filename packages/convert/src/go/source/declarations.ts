/** The parts of Go source that bear on a schema. */
import type { SourceLocation } from "@jtdkit/core";
import type { Doc } from "./comments.js";
import type { StructTag } from "./literals.js";

export type GoType =
  | Named
  | Struct
  | { readonly is: "pointer"; readonly to: GoType }
  | { readonly is: "slice"; readonly of: GoType }
  | {
      readonly is: "array";
      readonly of: GoType;
      readonly length: Value;
      readonly at: SourceLocation;
    }
  | { readonly is: "map"; readonly key: GoType; readonly of: GoType; readonly at: SourceLocation }
  | { readonly is: "interface"; readonly isEmpty: boolean; readonly at: SourceLocation }
  | { readonly is: "func" | "chan"; readonly at: SourceLocation };

export interface Named {
  readonly is: "named";
  readonly name: string;
  /** For a type of another package. The path is missing where no import can be matched to it. */
  readonly from?: { readonly qualifier: string; readonly path?: string };
  readonly arguments: readonly GoType[];
  readonly at: SourceLocation;
}

export interface Struct {
  readonly is: "struct";
  readonly fields: readonly Field[];
}

export interface Field {
  readonly name: string;
  readonly type: GoType;
  readonly isEmbedded: boolean;
  readonly tag: StructTag;
  readonly doc?: Doc;
  readonly at: SourceLocation;
}

export interface TypeDeclaration {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly isAlias: boolean;
  readonly type: GoType;
  readonly doc?: Doc;
  readonly at: SourceLocation;
}

/** A constant expression, as far as it is followed. */
export type Value =
  | { readonly is: "literal"; readonly value: string | number }
  | { readonly is: "name"; readonly name: string }
  | { readonly is: "conversion"; readonly type: string; readonly of: Value }
  | { readonly is: "operation"; readonly operator: string; readonly operands: readonly Value[] };

export interface Constant {
  readonly name: string;
  /** Where it is written out, and is a type of this package. */
  readonly type?: string;
  readonly value: Value;
  readonly doc?: Doc;
  readonly at: SourceLocation;
}

export interface Method {
  readonly receiver: string;
  readonly name: string;
}

export interface Declarations {
  readonly file: string;
  readonly packageName: string;
  readonly types: readonly TypeDeclaration[];
  readonly constants: readonly Constant[];
  readonly methods: readonly Method[];
}

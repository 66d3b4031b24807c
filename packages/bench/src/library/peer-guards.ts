// The inferred schemas in TypeBox and in Zod, with the same meaning: closed objects, integer ranges
// and timestamps. Neither library is installed in the workspace, so their types are not at hand.
import {
  integerRanges,
  isIntegerType,
  isTimestamp,
  requireSchema,
  type SchemaNode,
} from "@jtdkit/core";
import type { Call } from "./race-calls.js";

// biome-ignore lint/suspicious/noExplicitAny: see above
type Untyped = any;

/** How one library spells each thing that plain inference can give. */
interface Spelling {
  readonly scalars: Readonly<
    Record<"any" | "boolean" | "number" | "string" | "timestamp", Untyped>
  >;
  readonly integer: (minimum: number, maximum: number) => Untyped;
  readonly array: (items: Untyped) => Untyped;
  readonly object: (members: Record<string, Untyped>) => Untyped;
  readonly optional: (inner: Untyped) => Untyped;
  readonly nullable: (inner: Untyped) => Untyped;
}

export function typeBoxGuard(require: NodeJS.Require, schema: unknown): Call<unknown> {
  const { Type, FormatRegistry } = require("@sinclair/typebox");
  // TypeBox comes without formats.
  FormatRegistry.Set("date-time", isTimestamp);
  const type = translate(requireSchema(schema).root, {
    scalars: {
      any: Type.Unknown(),
      boolean: Type.Boolean(),
      number: Type.Number(),
      string: Type.String(),
      timestamp: Type.String({ format: "date-time" }),
    },
    integer: (minimum, maximum) => Type.Integer({ minimum, maximum }),
    array: (items) => Type.Array(items),
    object: (members) => Type.Object(members, { additionalProperties: false }),
    optional: (inner) => Type.Optional(inner),
    nullable: (inner) => Type.Union([inner, Type.Null()]),
  });
  const checker = require("@sinclair/typebox/compiler").TypeCompiler.Compile(type);
  return (value) => checker.Check(value);
}

export function zodGuard(require: NodeJS.Require, schema: unknown): Call<unknown> {
  const { z } = require("zod");
  const type = translate(requireSchema(schema).root, {
    scalars: {
      any: z.unknown(),
      boolean: z.boolean(),
      number: z.number(),
      string: z.string(),
      timestamp: z.iso.datetime({ offset: true }),
    },
    integer: (minimum, maximum) => z.int().min(minimum).max(maximum),
    array: (items) => z.array(items),
    object: (members) => z.strictObject(members),
    optional: (inner) => inner.optional(),
    nullable: (inner) => inner.nullable(),
  });
  return (value) => type.safeParse(value).success;
}

function translate(node: SchemaNode, spelling: Spelling): Untyped {
  const type = translateForm(node, spelling);
  return node.nullable ? spelling.nullable(type) : type;
}

function translateForm(node: SchemaNode, spelling: Spelling): Untyped {
  switch (node.form) {
    case "empty":
      return spelling.scalars.any;
    case "type": {
      const { type } = node;
      if (isIntegerType(type)) return spelling.integer(...integerRanges[type]);
      return spelling.scalars[type === "float32" || type === "float64" ? "number" : type];
    }
    case "elements":
      return spelling.array(translate(node.elements, spelling));
    case "properties": {
      const members = [...node.required, ...node.optional].map(([key, member]) => {
        const type = translate(member, spelling);
        return [key, node.required.has(key) ? type : spelling.optional(type)];
      });
      return spelling.object(Object.fromEntries(members));
    }
    default:
      throw new Error(`Plain inference gives no ${node.form} form.`);
  }
}

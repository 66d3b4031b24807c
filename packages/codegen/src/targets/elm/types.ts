import { int64Ranges, integerRanges, isInt64Type } from "@jtdkit/core";
import type { Declaration, PrimitiveType, TypeUse } from "../../model/types.js";
import { checkStep } from "./checks.js";
import { literal } from "./literal.js";
import type { ElmOutput } from "./output.js";
import { apply } from "./syntax.js";

/** A type with the functions that read and write it, each as an expression on one line. */
export interface Codec {
  readonly type: string;
  readonly decoder: string;
  readonly encoder: string;
  /** A plainer way to apply the encoder, where that does no work. */
  readonly encode?: (value: string) => string;
}

export function encoded({ encoder, encode }: Codec, value: string): string {
  return encode ? encode(value) : `${encoder} ${value}`;
}

/** `owner` is the declaration that holds the type. */
export function codecOf(type: TypeUse, owner: Declaration, output: ElmOutput): Codec {
  const unchecked = nonNullCodec(type, owner, output);
  const codec = { ...unchecked, decoder: withChecks(unchecked.decoder, type, output) };
  if (!type.nullable) return codec;
  return around(codec, {
    type: output.spell("Maybe"),
    decoder: "Json.Decode.nullable",
    encoder: output.helper("orNull"),
  });
}

export function primitiveDecoder(type: PrimitiveType, output: ElmOutput): string {
  return withChecks(primitiveCodec(type, output).decoder, type, output);
}

function withChecks(decoder: string, type: TypeUse, output: ElmOutput): string {
  const steps = type.checks?.map((check) => checkStep(check, output, type)) ?? [];
  return [decoder, ...steps].join(" |> ");
}

export function dictType(output: ElmOutput): string {
  output.imports.add("Dict");
  return `${output.spell("Dict")} ${output.spell("String")}`;
}

function around(inner: Codec, outer: Codec): Codec {
  return {
    type: apply(outer.type, inner.type),
    decoder: apply(outer.decoder, inner.decoder),
    encoder: apply(outer.encoder, inner.encoder),
  };
}

function nonNullCodec(type: TypeUse, owner: Declaration, output: ElmOutput): Codec {
  switch (type.kind) {
    case "list":
      return around(codecOf(type.item, owner, output), {
        type: "List",
        decoder: "Json.Decode.list",
        encoder: "Json.Encode.list",
      });
    case "map":
      return around(codecOf(type.item, owner, output), {
        type: dictType(output),
        decoder: "Json.Decode.dict",
        encoder: output.helper("dictOf"),
      });
    case "named": {
      const { name, recursive } = type.declaration;
      const { decoder, encoder } = output.namesOf(type.declaration);
      const mayLeadBack = recursive && owner.recursive;
      const lazy = `Json.Decode.lazy (\\_ -> ${decoder})`;
      return { type: name, decoder: mayLeadBack ? lazy : decoder, encoder };
    }
    case "custom":
      throw new Error("No metadata replaces an Elm type.");
    default:
      return primitiveCodec(type, output);
  }
}

function primitiveCodec(type: PrimitiveType, output: ElmOutput): Codec {
  const { helper, spell } = output;
  const fromJavaScript = output.reads === "javascript";
  const scalar = (name: string, check?: string, ...bounds: readonly unknown[]): Codec => ({
    type: spell(name),
    decoder:
      check && !fromJavaScript
        ? [helper(check), ...bounds].join(" ")
        : `Json.Decode.${name.toLowerCase()}`,
    encoder: `Json.Encode.${name.toLowerCase()}`,
  });
  switch (type.kind) {
    case "any":
      return fromJavaScript
        ? {
            type: "()",
            decoder: helper("nullOrEmpty"),
            encoder: `${spell("always")} Json.Encode.null`,
            encode: () => "Json.Encode.null",
          }
        : {
            type: "Json.Decode.Value",
            decoder: "Json.Decode.value",
            encoder: spell("identity"),
            encode: (value) => value,
          };
    case "boolean":
      return scalar("Bool");
    case "string":
      return scalar("String");
    case "timestamp":
      return scalar("String", "timestampText");
    case "float":
      return scalar("Float", "finiteFloat");
    case "integer": {
      if (!isInt64Type(type.type)) return scalar("Int", "intBetween", ...integerRanges[type.type]);
      const range = int64Ranges[type.type];
      if (type.quoted) return scalar("String", "digitsBetween", ...range.map(String).map(literal));
      // An `Int` is a double, so a larger number has lost digits before a decoder sees it.
      const lowest = Math.max(Number(range[0]), Number.MIN_SAFE_INTEGER);
      return scalar("Int", "intBetween", lowest, Number.MAX_SAFE_INTEGER);
    }
  }
}

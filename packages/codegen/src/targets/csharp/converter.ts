/** The converter class of one type, while its code is being printed. */
import { createScope } from "../../naming/scope.js";
import { type Code, spaced } from "../../print/code.js";
import { library } from "./library.js";
import { converterMembers, type SourceFile } from "./output.js";
import { block } from "./syntax.js";

export interface ConverterClass extends SourceFile {
  /** The type that it converts. */
  readonly typeName: string;
  readonly fields: Code[];
  /** Private decoders of items and of checked values. */
  readonly methods: Code[];
  /** Takes a free name for a member or a variable. */
  claim(wanted: string): string;
}

export function createConverter(file: SourceFile, typeName: string): ConverterClass {
  const scope = createScope(converterMembers);
  const claim = (wanted: string): string => {
    const name = scope.claim(wanted);
    return file.hides(name) ? claim(wanted) : name;
  };
  return { ...file, typeName, fields: [], methods: [], claim };
}

/** The parameters of every decoder. */
export function decoderParameters(file: SourceFile): string {
  return `ref ${library(file, "Utf8JsonReader")} reader, ${library(file, "JsonSerializerOptions")} options`;
}

/** `decode` makes the type from `reader` and `options`, and `encode` writes `value` to `writer`. */
export function printConverter(converter: ConverterClass, decode: Code, encode: Code): Code {
  const { typeName, fields, methods } = converter;
  const name = converter.converterOf({ name: typeName });
  const writer = `${library(converter, "Utf8JsonWriter")} writer`;
  const options = `${library(converter, "JsonSerializerOptions")} options`;
  return block(
    `public class ${name}() : ${converter.supportType("Converter")}<${typeName}>(Decode, Encode)`,
    spaced([
      fields,
      block(`internal static ${typeName} Decode(${decoderParameters(converter)})`, decode),
      block(`internal static void Encode(${writer}, ${typeName} value, ${options})`, encode),
      ...methods,
    ]),
  );
}

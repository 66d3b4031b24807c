import type { Described } from "../../model/types.js";
import { type Code, indent } from "../../print/code.js";
import type { JavaFile } from "./java-file.js";
import { block, capitalized, comment } from "./syntax.js";

type Property = Described & { readonly name: string };

export function deprecation(file: JavaFile, { deprecated }: Described): Code {
  return deprecated !== undefined && `@${file.library("Deprecated")}`;
}

export function accessors(file: JavaFile, property: Property, type: string, onSet?: string): Code {
  const { name } = property;
  const heading = [comment(property), deprecation(file, property)];
  return [
    heading,
    block(`public ${type} get${capitalized(name)}()`, `return ${name};`),
    "",
    heading,
    block(`public void set${capitalized(name)}(${type} ${name})`, `this.${name} = ${name};`, onSet),
  ];
}

/** The codec class finds this method by its name. */
export function codecMethod(
  file: JavaFile,
  type: string,
  factory: string,
  parameters: readonly string[],
): Code {
  const start = `return ${file.support(factory)}(`;
  const oneLine = `${start}${parameters.join(", ")});`;
  return block(
    `private static ${file.package.codecClass}<${type}> jsonCodec()`,
    oneLine.length <= 92 ? oneLine : [start, indent(`${parameters.join(",\n")});`)],
  );
}

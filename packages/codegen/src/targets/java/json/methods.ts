/** The heads of the methods that read and write JSON. */
import type { Declaration } from "../../../model/types.js";
import { type Code, indent } from "../../../print/code.js";
import type { JavaFile } from "../java-file.js";
import { block } from "../syntax.js";

/** Each name has one type throughout the generated code. */
const parameterTypes = {
  in: "JsonParser",
  context: "DeserializationContext",
  out: "JsonGenerator",
  provider: "SerializerProvider",
};

export function parameters(file: JavaFile, ...names: (keyof typeof parameterTypes)[]): string[] {
  return names.map((name) => `${file.library(parameterTypes[name])} ${name}`);
}

/** A method that may throw an `IOException`. `start` is all that comes before its parameters. */
export function ioMethod(
  file: JavaFile,
  start: string,
  parameterList: readonly string[],
  ...body: Code[]
): Code {
  const head = `${start}(${parameterList.join(", ")})`;
  const throws = `throws ${file.library("IOException")}`;
  if (head.length + throws.length <= 93) return block(`${head} ${throws}`, body);
  return [head, indent(indent(`${throws} {`), body), "}"];
}

/**
 * The codec class finds this and `writeJson` by their names. Their parameters are Jackson's own, so
 * that the classes of several schemas in one package can call each other.
 */
export function readJsonMethod(file: JavaFile, declaration: Declaration, ...body: Code[]): Code {
  return ioMethod(
    file,
    `static ${declaration.name} readJson`,
    parameters(file, "in", "context"),
    file.package.bareNullables.has(declaration) &&
      block(`if (${file.support("atNull")}(in))`, "return null;"),
    body,
  );
}

export function writeJsonMethod(file: JavaFile, ...body: Code[]): Code {
  return ioMethod(file, "void writeJson", parameters(file, "out", "provider"), body);
}

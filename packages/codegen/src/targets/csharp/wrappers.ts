import type { AliasDeclaration } from "../../model/types.js";
import type { Printed } from "./declaration.js";
import { library } from "./library.js";
import type { SourceFile } from "./output.js";
import { literal } from "./syntax.js";
import { canBeUnset, decoder, initializer, typeName, writeOptions } from "./types.js";

/** A class that reads and writes as the one value that it holds. */
export function printWrapper(file: SourceFile, { name, type }: AliasDeclaration): Printed {
  // No member may have the name of its class.
  const member = name === "Value" ? "Value_" : "Value";
  const guard = canBeUnset(type) ? ` ?? throw ${file.helper("Unset")}(${literal(member)})` : "";
  return {
    members: `public ${typeName(file, type)} ${member} { get; set; }${initializer(type)}`,
    decode: `return new ${name} { ${member} = ${decoder(file, type)}(json, options) };`,
    write: `${library(file, "JsonSerializer")}.Serialize(writer, value.${member}${guard}, ${writeOptions(file, type)});`,
  };
}

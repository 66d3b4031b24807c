import { type SupportLibrary, supportLibrary } from "../../../print/support.js";
import type { GeneratedFile } from "../../../target.js";
import { type JavaPackage, sourceFile } from "../java-file.js";
import { libraryClasses, needsImport } from "../library.js";
import containers from "../support/containers.java?raw";
import core from "../support/core.java?raw";
import scalars from "../support/scalars.java?raw";
import unions from "../support/unions.java?raw";
import values from "../support/values.java?raw";

/** Each source holds some members of one class, `Codec`. */
export const codecParts: SupportLibrary = supportLibrary(
  ...[core, scalars, containers, unions, values].map((source) =>
    source.slice(0, source.lastIndexOf("}")),
  ),
);

export function codecFile(owner: JavaPackage): GeneratedFile {
  const { codecClass, declared, support } = owner;
  const code = `final class Codec {\n${support.parts().join("\n\n")}\n}`;
  const words = new Set(code.match(/(?<![.\w])\w+/g));
  // This class mentions none of the schema's types, so an import can win a hidden name back.
  const imports = [...libraryClasses]
    .filter(([name, fullName]) => words.has(name) && (needsImport(fullName) || declared.has(name)))
    .map(([, fullName]) => fullName);
  return sourceFile(owner, codecClass, imports, [
    "/** What the generated classes share to read and write JSON exactly, without Jackson's coercions. */",
    code.replace(/\bCodec\b/g, codecClass),
  ]);
}

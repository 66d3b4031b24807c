import type { JavaFile } from "./java-file.js";
import type { UnsignedClass } from "./library.js";
import source from "./support/UnsignedByte.java?raw";

/** It needs no codec class, so that two schemas in one package write the same file. */
export function printUnsigned({ name, primitive, max }: UnsignedClass, file: JavaFile): string {
  const [always = "", equality = ""] = source.trimEnd().split(/\n +\/\/ With value equality:/);
  return (file.package.valueEquality ? always + equality : `${always}}`)
    .replaceAll("UnsignedByte", name)
    .replaceAll("byte", primitive)
    .replaceAll("0xFF", max)
    .replace(/\b[A-Z]\w+/g, file.library);
}

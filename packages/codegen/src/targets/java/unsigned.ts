import type { JavaFile } from "./java-file.js";
import source from "./support/UnsignedByte.java?raw";

interface UnsignedClass {
  readonly name: string;
  readonly codec: string;
  /** The signed type that holds its bits. */
  readonly primitive: string;
  readonly max: string;
}

/** What `--compat` makes of the unsigned types. */
export const unsignedClasses: ReadonlyMap<string, UnsignedClass> = new Map([
  ["uint8", { name: "UnsignedByte", codec: "UNSIGNED_BYTE", primitive: "byte", max: "0xFF" }],
  ["uint16", { name: "UnsignedShort", codec: "UNSIGNED_SHORT", primitive: "short", max: "0xFFFF" }],
  [
    "uint32",
    { name: "UnsignedInteger", codec: "UNSIGNED_INTEGER", primitive: "int", max: "0xFFFFFFFFL" },
  ],
]);

export function isUnsignedClass(typeName: string): boolean {
  // As files, names that differ only in case are the same.
  const wanted = typeName.toLowerCase();
  return [...unsignedClasses.values()].some(({ name }) => name.toLowerCase() === wanted);
}

/** It needs no codec class, so that two schemas in one package write the same file. */
export function printUnsigned({ name, primitive, max }: UnsignedClass, file: JavaFile): string {
  return source
    .trimEnd()
    .replaceAll("UnsignedByte", name)
    .replaceAll("byte", primitive)
    .replaceAll("0xFF", max)
    .replace(/\b[A-Z]\w+/g, file.library);
}

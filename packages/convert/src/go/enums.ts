import { quote, type ReadonlySchema } from "@jtdkit/core";
import { annotateSchema, type GoImport, reportGoLoss } from "./importing.js";
import { evaluateConstant } from "./package.js";
import type { Constant, TypeDeclaration } from "./source/declarations.js";

/** Narrows a type to its constants, if it is a string. */
export function withConstants(
  importing: GoImport,
  { name, at }: TypeDeclaration,
  plain: ReadonlySchema,
  isString: boolean,
): ReadonlySchema {
  const { source } = importing;
  const constants = source.typedConstants.get(name) ?? [];
  // `const DefaultHost Host = "localhost"` does not say that there are no other hosts.
  if (constants.every((constant) => /default/i.test(constant.name))) return plain;
  if (!isString) {
    const message = `Left out: the constants of ${quote(name)}, since an enum of JTD holds only strings.`;
    reportGoLoss(importing, at, "enum-widened", message);
    return plain;
  }
  const notes = new Map<string, string | undefined>();
  for (const constant of constants) {
    const { value } = evaluateConstant(source, constant);
    if (typeof value !== "string") {
      const message = `Became any string: the value of ${quote(constant.name)} cannot be worked out from this package.`;
      reportGoLoss(importing, constant.at, "enum-widened", message);
      return plain;
    }
    notes.set(value, notes.get(value) ?? noteOn(constant));
  }
  const described = [...notes].filter(([, note]) => note);
  const enumDescription = described.length > 0 ? Object.fromEntries(described) : undefined;
  return annotateSchema({ enum: [...notes.keys()] }, { enumDescription });
}

function noteOn({ doc: { description, deprecated } = {} }: Constant): string | undefined {
  const notice = deprecated && (deprecated === true ? "Deprecated." : `Deprecated: ${deprecated}`);
  return [description, notice].filter(Boolean).join("\n\n") || undefined;
}

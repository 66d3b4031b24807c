/** What a source calls the values of an enum, and how it describes them. */
import type { JsonObject } from "@jtdkit/core";
import { defined } from "../../../defined.js";
import { carry } from "../annotations/metadata.js";
import type { JsonSchemaImport } from "../importing.js";
import type { Alternative } from "../model.js";
import { childNodes, nodeAt } from "../source/source-nodes.js";

/** The keywords that hold a list beside `enum`, and the one that a `const` branch uses instead. */
const sources = {
  name: { lists: ["x-enum-varnames", "x-enumNames", "x-enum-names"], single: "title" },
  description: { lists: ["x-enum-descriptions", "enumDescriptions"], single: "description" },
} as const;

/** A name or a description for each value that has one, by value; `undefined` if none has. */
export function valueNotes(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
  kind: keyof typeof sources,
): JsonObject | undefined {
  const { lists, single } = sources[kind];
  const notes = new Map<string, unknown>();
  for (const { atoms, values = [] } of alternatives) {
    const add = (value: unknown, note: unknown): boolean => {
      const isKept = value !== null && values.includes(value) && typeof note === "string";
      if (isKept) notes.set(String(value), note);
      return isKept;
    };
    for (const { place, keywords } of atoms) {
      const listed = keywords.enum ?? ("const" in keywords ? [keywords.const] : []);
      for (const list of lists.map((keyword) => nodeAt(place, keyword).value)) {
        if (Array.isArray(list)) listed.map((value, index) => add(value, list[index]));
      }
      for (const entry of childNodes(nodeAt(place, "x-ms-enum", "values")))
        add(nodeAt(entry, "value").value, nodeAt(entry, kind).value);
      const isBranch = listed.length === 1 && /^(one|any)Of$/.test(place.parent?.key ?? "");
      if (isBranch && add(listed[0], nodeAt(place, single).value))
        carry(importing, place, [single]);
    }
  }
  return notes.size > 0 ? defined(Object.fromEntries(notes)) : undefined;
}

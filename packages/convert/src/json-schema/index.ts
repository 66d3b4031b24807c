import { DiagnosticError } from "@jtdkit/core";
import type { Document } from "../conversion.js";
import type { Exporter, Importer, SchemaFormat } from "../format.js";
import { drafts } from "./export/exporting.js";
import { parsedToJsonSchema, type ToJsonSchemaOptions } from "./export/to-json-schema.js";
import { type FromJsonSchemaOptions, fromJsonSchemaDocument } from "./import/from-json-schema.js";
import { assumptions } from "./import/importing.js";

const from: Importer<Pick<FromJsonSchemaOptions, "pointer" | "assume">> = {
  flags: {
    pointer: { value: "pointer", description: "pick the schema at this JSON Pointer in the file" },
    assume: {
      value: "what",
      description:
        "be stricter than the source where it is known to mean more than it says; repeat for more",
      choices: assumptions,
      repeatable: true,
    },
  },
  async convert(input, options) {
    const readFile = (path: string): Promise<Document | undefined> =>
      input.document(path).catch(unlessAbsent);
    return fromJsonSchemaDocument(await input.document(), { ...options, readFile });
  },
};

const to: Exporter<ToJsonSchemaOptions> = {
  flags: {
    draft: {
      value: "draft",
      description: "the version of JSON Schema to write",
      byDefault: "2020-12",
      choices: drafts,
    },
  },
  convert: parsedToJsonSchema,
};

export const jsonSchemaFormat: SchemaFormat = { id: "json-schema", from, to };

/**
 * A missing file is reported as an unresolved ref. A file that exists but does not parse is an
 * error.
 */
function unlessAbsent(error: unknown): undefined {
  if (error instanceof DiagnosticError && error.diagnostics[0]?.code === "input-unreadable")
    return undefined;
  throw error;
}

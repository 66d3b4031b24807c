import { DiagnosticError, failure } from "@jtdkit/core";
import type { Document } from "../conversion.js";
import type { Exporter, Importer, SchemaFormat } from "../format.js";
import { drafts, profiles } from "./export/exporting.js";
import { parsedToJsonSchema, type ToJsonSchemaOptions } from "./export/to-json-schema.js";
import {
  type FromJsonSchemaOptions,
  fromJsonSchemaDocument,
  fromJsonSchemaFiles,
} from "./import/from-json-schema.js";
import { assumptions } from "./import/importing.js";

const from: Importer<Pick<FromJsonSchemaOptions, "pointer" | "assume" | "paths" | "sourceNames">> =
  {
    flags: {
      pointer: {
        value: "pointer",
        description: "pick the schema at this JSON Pointer in the file",
      },
      assume: {
        value: "what",
        description:
          "get tighter types by assuming a rule that the source leaves out; repeat for more",
        choices: assumptions,
        meanings: {
          types: 'A schema with "properties" is an object, one with "items" an array, and so on.',
          formats: "Formats are enforced: date-time is a timestamp, and int32 has that range.",
          "utf-16": "Keep lengths and patterns as written, though an emoji then counts as two.",
          int32: "An integer without bounds is an int32, not a float64.",
          int64: "An integer without bounds is an int64. Use the result with --extension int64.",
          tags: "A discriminator's tag is always present, even if it is not required.",
          patterns: 'Every undeclared key matches one of the "patternProperties".',
          closed: 'An object with "properties" has no other keys, unless it says so.',
        } satisfies Record<(typeof assumptions)[number], string>,
        repeatable: true,
      },
      paths: { description: "also import the request and response bodies of an OpenAPI document" },
      sourceNames: {
        description:
          "take more names from the source: titles, variants' definitions and x-enum-varnames",
      },
    },
    async convert(input, options) {
      const readFile = (path: string): Promise<Document | undefined> =>
        input.document(path).catch(unlessAbsent);
      const paths = input.findFiles(/\.(json|ya?ml)$/i);
      if (!paths) return fromJsonSchemaDocument(await input.document(), { ...options, readFile });
      if (options.pointer !== undefined)
        throw failure(
          "option-invalid",
          "Expected one file for --pointer, found several or a folder.",
        );
      if (paths.length === 0) {
        const message = "Expected .json, .yaml or .yml files in the folder, found none.";
        throw failure("input-empty", message, { location: { file: String(input.path) } });
      }
      // A file that the user named must be there, whereas one that a ref names may be missing.
      for (const path of paths) await input.document(path);
      return fromJsonSchemaFiles(paths, { ...options, readFile });
    },
  };

interface ExportFlags extends Pick<ToJsonSchemaOptions, "draft"> {
  readonly jsonSchemaProfile?: ToJsonSchemaOptions["profile"];
}

const to: Exporter<ExportFlags> = {
  flags: {
    draft: {
      value: "draft",
      description: "the version of JSON Schema to write",
      byDefault: "2020-12",
      choices: drafts,
    },
    jsonSchemaProfile: {
      value: "profile",
      description: "structured-output keeps to what the strict modes of OpenAI and Anthropic take",
      byDefault: "exact",
      choices: profiles,
    },
  },
  convert: (schema, { draft, jsonSchemaProfile: profile }) =>
    parsedToJsonSchema(schema, { draft, profile }),
};

export const jsonSchemaFormat: Required<SchemaFormat> = { id: "json-schema", from, to };

/**
 * A missing file is reported as an unresolved ref. A file that exists but does not parse is an
 * error.
 */
function unlessAbsent(error: unknown): undefined {
  if (error instanceof DiagnosticError && error.diagnostics[0]?.code === "input-unreadable")
    return undefined;
  throw error;
}

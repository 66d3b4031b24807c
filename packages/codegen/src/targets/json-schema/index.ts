import {
  type Draft,
  drafts,
  type JsonSchemaProfile,
  parsedToJsonSchema,
  profiles,
} from "@jtdkit/convert";
import { formatDiagnostic } from "@jtdkit/core";
import { allFeatures } from "../../features.js";
import { chosenFileName, type FileNameOptions, fileNameOption } from "../../file-name.js";
import { generatedHeader } from "../../header.js";
import { safeFileStem } from "../../print/text.js";
import type { Target } from "../../target.js";

/** The options of the JSON Schema target. */
export interface JsonSchemaOptions extends FileNameOptions {
  readonly draft: Draft;
  readonly profile?: JsonSchemaProfile;
}

/** The schema as a JSON Schema. */
export const jsonSchema: Target<JsonSchemaOptions> = {
  id: "json-schema",
  label: "JSON Schema",
  options: {
    draft: { kind: "choice", choices: drafts, description: "the version of JSON Schema to write" },
    profile: {
      kind: "choice",
      choices: profiles,
      description: "structured-output keeps to what the strict modes of OpenAI and Anthropic take",
    },
    fileName: fileNameOption,
  },
  // It prints from the schema, and has no decoder for the options to change.
  features: () => allFeatures,
  naming: () => ({
    type: { case: "pascal" },
    field: { case: "camel" },
    enumMember: { case: "pascal" },
  }),
  emit(model, { draft, profile, rootName, fileName }, warn) {
    const { schema, losses } = parsedToJsonSchema(model.schema, { draft, profile });
    for (const loss of losses) warn(loss);
    const { $comment: note, ...keywords } = schema;
    // Where the file is not exact, it says so itself.
    const $comment = [
      generatedHeader,
      // A model would read them as part of its task.
      ...(profile === "structured-output" ? [] : losses.map(formatDiagnostic)),
      ...(note ? [note] : []),
    ].join("\n");
    return [
      {
        path: chosenFileName({ fileName }, `${safeFileStem(rootName)}.schema.json`),
        content: `${JSON.stringify({ $comment, ...keywords }, null, 2)}\n`,
      },
    ];
  },
};

import { type Draft, drafts, parsedToJsonSchema } from "@jtdkit/convert";
import { formatDiagnostic } from "@jtdkit/core";
import { generatedHeader } from "../../header.js";
import { fileStem } from "../../print/text.js";
import type { Target } from "../../target.js";

export interface JsonSchemaOptions {
  readonly draft: Draft;
}

export const jsonSchema: Target<JsonSchemaOptions> = {
  id: "json-schema",
  label: "JSON Schema",
  options: {
    draft: { kind: "choice", choices: drafts, description: "the version of JSON Schema to write" },
  },
  naming: () => ({
    type: { case: "pascal" },
    field: { case: "camel" },
    enumMember: { case: "pascal" },
  }),
  emit(model, { draft, rootName }, warn) {
    const { schema, losses } = parsedToJsonSchema(model.schema, { draft });
    for (const loss of losses) warn(loss);
    const { $comment: note, ...keywords } = schema;
    // Where the file is not exact, it says so itself.
    const $comment = [
      generatedHeader,
      ...losses.map(formatDiagnostic),
      ...(note ? [note] : []),
    ].join("\n");
    return [
      {
        path: `${fileStem(rootName)}.schema.json`,
        content: `${JSON.stringify({ $comment, ...keywords }, null, 2)}\n`,
      },
    ];
  },
};

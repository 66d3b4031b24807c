import type { Target } from "../target.js";
import { csharp } from "./csharp/index.js";
import { elm } from "./elm/index.js";
import { go } from "./go/index.js";
import { html } from "./html/index.js";
import { java } from "./java/index.js";
import { jsonSchema } from "./json-schema/index.js";
import { markdown } from "./markdown/index.js";
import { python } from "./python/index.js";
import { ruby, rubySig } from "./ruby/index.js";
import { rust } from "./rust/index.js";
import { typescript } from "./typescript/index.js";

export { type CSharpOptions, csharp } from "./csharp/index.js";
export { type ElmOptions, elm } from "./elm/index.js";
export { type GoOptions, go } from "./go/index.js";
export { html } from "./html/index.js";
export { type JavaOptions, java } from "./java/index.js";
export { type JsonSchemaOptions, jsonSchema } from "./json-schema/index.js";
export { markdown } from "./markdown/index.js";
export { type PythonOptions, python } from "./python/index.js";
export { type RubyOptions, ruby, rubySig } from "./ruby/index.js";
export { rust } from "./rust/index.js";
export type { RustOptions } from "./rust/options.js";
export { type TypeScriptOptions, typescript } from "./typescript/index.js";

/** Every built-in target. The flags, the help and the project config all follow from this list. */
export const targets: readonly Target[] = [
  typescript,
  python,
  go,
  rust,
  ruby,
  rubySig,
  csharp,
  java,
  elm,
  jsonSchema,
  markdown,
  html,
];

import type { Rule } from "./rule.js";
import { defaultInvalid } from "./rules/default-invalid.js";
import { enumDescriptionUnknown } from "./rules/enum-description-unknown.js";
import { exampleInvalid } from "./rules/example-invalid.js";
import { metadataMisspelt } from "./rules/metadata-misspelt.js";
import { nameClash } from "./rules/name-clash.js";
import { noValue } from "./rules/no-value.js";
import { slowPattern } from "./rules/slow-pattern.js";
import { unusedDefinition } from "./rules/unused-definition.js";

/** Every rule. The flags, the help and the rules of a SARIF report all follow from this list. */
export const lintRules: readonly Rule[] = [
  unusedDefinition,
  noValue,
  enumDescriptionUnknown,
  metadataMisspelt,
  exampleInvalid,
  defaultInvalid,
  slowPattern,
  nameClash,
];

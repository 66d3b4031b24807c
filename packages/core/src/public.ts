/** What `jtdkit` exports. The other packages of the workspace get more, from index.ts. */

import type * as named from "./named-exports.js";
import {
  compile,
  DiagnosticError,
  explain,
  formatDiagnostic,
  formatPointer,
  InvalidValueError,
  isDiscriminatorForm,
  isElementsForm,
  isEmptyForm,
  isEnumForm,
  isPropertiesForm,
  isRefForm,
  isSchema,
  isTypeForm,
  isValidSchema,
  isValuesForm,
  MaxDepthExceededError,
  parseExactJson,
  parseSchema,
  requireSchema,
  safeRegExp,
  validate,
  writeJson,
} from "./named-exports.js";

export * from "./named-exports.js";

/**
 * Every function and class, for `import jtd from "jtdkit"`, which works with npm's `jtd` too.
 * It is a literal, because bundlers can drop that when it is unused, but not a namespace object.
 */
const jtd: typeof named = {
  compile,
  DiagnosticError,
  explain,
  formatDiagnostic,
  formatPointer,
  InvalidValueError,
  isDiscriminatorForm,
  isElementsForm,
  isEmptyForm,
  isEnumForm,
  isPropertiesForm,
  isRefForm,
  isSchema,
  isTypeForm,
  isValidSchema,
  isValuesForm,
  MaxDepthExceededError,
  parseExactJson,
  parseSchema,
  requireSchema,
  safeRegExp,
  validate,
  writeJson,
};

export default jtd;

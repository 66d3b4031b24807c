/** What `jtdkit` exports. The other packages of the workspace get more, from index.ts. */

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
const jtd: {
  readonly compile: typeof compile;
  readonly DiagnosticError: typeof DiagnosticError;
  readonly explain: typeof explain;
  readonly formatDiagnostic: typeof formatDiagnostic;
  readonly formatPointer: typeof formatPointer;
  readonly InvalidValueError: typeof InvalidValueError;
  readonly isDiscriminatorForm: typeof isDiscriminatorForm;
  readonly isElementsForm: typeof isElementsForm;
  readonly isEmptyForm: typeof isEmptyForm;
  readonly isEnumForm: typeof isEnumForm;
  readonly isPropertiesForm: typeof isPropertiesForm;
  readonly isRefForm: typeof isRefForm;
  readonly isSchema: typeof isSchema;
  readonly isTypeForm: typeof isTypeForm;
  readonly isValidSchema: typeof isValidSchema;
  readonly isValuesForm: typeof isValuesForm;
  readonly MaxDepthExceededError: typeof MaxDepthExceededError;
  readonly parseExactJson: typeof parseExactJson;
  readonly parseSchema: typeof parseSchema;
  readonly requireSchema: typeof requireSchema;
  readonly safeRegExp: typeof safeRegExp;
  readonly validate: typeof validate;
  readonly writeJson: typeof writeJson;
} = {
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

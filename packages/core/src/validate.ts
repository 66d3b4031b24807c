import type { ValidationConfig, ValidationError } from "./mismatch.js";
import type { ReadonlySchema } from "./schema.js";
import { forEachMismatch } from "./walk-instance.js";

/** The error indicators of RFC 8927; none means valid. The schema itself is not checked first. */
export function validate(
  schema: ReadonlySchema,
  instance: unknown,
  config: ValidationConfig = {},
): ValidationError[] {
  const errors: ValidationError[] = [];
  forEachMismatch(schema, instance, config, ({ instancePath, schemaPath }) => {
    errors.push({ instancePath, schemaPath });
  });
  return errors;
}

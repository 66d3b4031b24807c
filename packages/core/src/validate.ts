import type { Schema } from "./schema.js";
import { forEachMismatch, type ValidationConfig, type ValidationError } from "./walk-instance.js";

/** The error indicators of RFC 8927; none means valid. The schema itself is not checked first. */
export function validate(
  schema: Schema,
  instance: unknown,
  config: ValidationConfig = {},
): ValidationError[] {
  const errors: ValidationError[] = [];
  forEachMismatch(schema, instance, config, ({ instancePath, schemaPath }) => {
    errors.push({ instancePath, schemaPath });
  });
  return errors;
}

import type { ValidationCode, ValidationError } from "../validate/mismatch.js";

/** One reason to refuse a value. The last three codes are about the whole, and have empty paths. */
export interface Issue extends ValidationError {
  code: ValidationCode | "invalid-json" | "data-too-deep" | "max-depth-exceeded";
  message: string;
}

/** What `assert`, `parse` and `stringify` throw. Its message has the first ten of its `issues`. */
export class InvalidValueError extends Error {
  override readonly name: string = "InvalidValueError";
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(
      issues
        .slice(0, 10)
        .map(({ message }) => message)
        .join("\n"),
    );
    this.issues = issues;
  }
}

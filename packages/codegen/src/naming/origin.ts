import type { Declaration } from "../model/types.js";

export type Step =
  | { readonly role: "root" | "definition" | "field" | "variant" | "branch"; readonly text: string }
  | { readonly role: "item" | "value" };

/** The way from one declaration to another inside it, which is what a type is named after. */
export interface Origin {
  readonly parent: Declaration | undefined;
  /** None for the type behind a nullable root or definition. */
  readonly steps: readonly Step[];
}

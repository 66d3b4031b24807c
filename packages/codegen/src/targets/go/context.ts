import type { Helpers } from "./helpers.js";
import type { GoDeclaration } from "./plan.js";
import type { Setting } from "./setting.js";

/** What the printers of one output share. */
export interface Context extends Setting {
  readonly helpers: Helpers;
  /** Every declaration, by its name. */
  readonly declared: ReadonlyMap<string, GoDeclaration>;
  /** The names of the `NewDefault…` functions, by the name of their type. */
  readonly constructors: ReadonlyMap<string, string>;
  /** The variables that hold compiled patterns, by their source in Go. */
  readonly patterns: Map<string, string>;
  /** The functions with which decoders make the `x:checks`, by their code. */
  readonly constraints: Map<string, string>;
  /** Whether decoders give an absent key its default. */
  readonly fillsDefaults: boolean;
  /** Whether the types get `Validate`. */
  readonly validates: boolean;
}

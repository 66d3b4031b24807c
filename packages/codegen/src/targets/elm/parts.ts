import type { Code } from "../../print/code.js";

/** What differs from one declaration to the next: the type, and the bodies of its functions. */
export interface Parts {
  /** The type, then any that it needs beside it. */
  readonly types: readonly Code[];
  /** As they stand in the module's `exposing` list. */
  readonly exposed: readonly string[];
  readonly decoder: Code;
  /** The pattern of the encoder's argument. */
  readonly parameter: string;
  readonly encoder: Code;
}

/** What one declaration or port adds to its module. */
export interface Section {
  readonly exposed: readonly string[];
  readonly blocks: readonly Code[];
}

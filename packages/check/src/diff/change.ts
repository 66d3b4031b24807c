import type { DiagnosticCode } from "@jtdkit/core";
/** `backward`: what the old schema accepts, the new one must. `forward` is the reverse. */
export type Direction = "backward" | "forward";

/** The directions in which data must stay valid. `full` is both. */
export type DiffMode = Direction | "full";

export const diffModes: readonly DiffMode[] = ["backward", "forward", "full"];

/**
 * Who reads the data. `strict` is a validator. `generated` is a generated decoder, which ignores
 * undeclared keys, and `keep-unknown` is one that also reads unknown enum values and variants.
 * With those two, writers are taken to send only the keys that their schema declares.
 */
export type DiffReaders = "strict" | "generated" | "keep-unknown";

export const diffReaders: readonly DiffReaders[] = ["strict", "generated", "keep-unknown"];

/** One difference between two schemas. */
export interface Change {
  readonly breaking: boolean;
  /** Stable, in kebab-case: programs may match on it. */
  readonly code: DiagnosticCode;
  readonly message: string;
  /** What it breaks, or would break if that were asked for. `code` is the generated types. */
  readonly affects?: Direction | "code";
  /** JSON Pointers into the two schemas. For what one of them lacks, the place of its parent. */
  readonly oldPointer: string;
  readonly newPointer: string;
  /**
   * For a break of data, a whole value that one schema accepts and the other rejects.
   * It may be `null`. An integer beyond 2^53 is a bigint.
   */
  readonly witness?: unknown;
  /** The definition that the witness is a value of, where definitions are compared by name. */
  readonly ref?: string;
}

/** A change and its subject (a key, tag or enum value), which separates changes at the same pointers. */
export interface ChangeEntry {
  readonly change: Change;
  readonly subject?: string;
}

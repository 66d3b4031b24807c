import type { Generated, Model, OptionValues, Target } from "@jtdkit/codegen";
import type { Schema } from "@jtdkit/core";
import type { RunOptions } from "@jtdkit/testing";

/** Records of one kind, and the code that was generated for them. Its root type is `Root`. */
export interface Workload {
  /** Lower-case letters, fit to be a folder, package or module. */
  readonly name: string;
  readonly schema: Schema;
  readonly generated: Generated;
  /** What the code was printed from. Print the baseline's plain types from it too. */
  readonly model: Model;
}

/**
 * A program that is given a workload's name and a JSON Lines file as its last two arguments. In
 * each of several rounds, it times each side on all the records in turn, and prints a line for it:
 *
 *     <decode|encode> <generated|baseline> <CPU time, in any one unit>
 *
 * Decoding starts from text, and encoding ends in it. The best round of each side counts.
 */
export interface TimingProgram extends Omit<RunOptions, "input"> {
  readonly program: string;
  readonly args: readonly string[];
}

export type Operation = "decode" | "encode";

/** How to time one target's code beside what a user would write by hand. */
export interface LanguageBenchmark {
  readonly name: string;
  /** What it is compared with, such as `serde derive`. */
  readonly baseline: string;
  /** The most CPU time that it may take, as a multiple of the baseline's. */
  readonly goals: Partial<Record<Operation, number>>;
  readonly target: Target;
  /** False where a tool is missing. */
  readonly available: boolean;
  /** The target's own options for a workload, such as its package. */
  options(workloadName: string): OptionValues;
  /** Writes both sides of every workload into `folder`, and builds them with optimisations on. */
  build(folder: string, workloads: readonly Workload[]): Promise<TimingProgram>;
}

import type { CommonOptions } from "@jtdkit/codegen";
import { DiagnosticError, type ParseOptions } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";

export interface Case {
  readonly name: string;
  readonly schema: object;
  readonly options: Partial<CommonOptions> & ParseOptions;
  readonly values: readonly Value[];
}

export interface Value {
  /** JSON, on one line. */
  readonly text: string;
  /** The definition that it is for, if not the root. */
  readonly ref?: string;
  /** Given only where the validator cannot tell from a JavaScript value. */
  readonly valid?: boolean;
  /** Beside `valid: false`: even a bare type, which knows no range or spelling, must refuse it. */
  readonly wrongType?: true;
}

export function texts(...list: readonly string[]): Value[] {
  return list.map((text) => ({ text }));
}

/** `count` valid values and as many with one mistake, as far as the schema has any. */
export function fuzzed(schema: object, count: number, ref?: string): Value[] {
  const values = [false, true].flatMap((invalid) => {
    try {
      return sample(schema, count, { seed: Number(process.env.JTDKIT_SEED ?? 8927), invalid, ref });
    } catch (error) {
      if (error instanceof DiagnosticError) return [];
      throw error;
    }
  });
  return [...new Set(values.map((value) => JSON.stringify(value)))].map((text) => ({ text, ref }));
}

/** Fuzzed values for the root, and `count` more shared out among the definitions. */
export function fuzzedThroughout(schema: { definitions?: object }, count: number): Value[] {
  const refs = Object.keys(schema.definitions ?? {});
  const each = Math.ceil(count / refs.length);
  return [...fuzzed(schema, count), ...refs.flatMap((ref) => fuzzed(schema, each, ref))];
}

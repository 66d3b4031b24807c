import type { CommonOptions } from "@jtdkit/codegen";
import { DiagnosticError, type ParseOptions } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";

/** A schema, the options to generate it with, and the values to send through the result. */
export interface Case {
  readonly name: string;
  readonly schema: object;
  readonly options: Partial<CommonOptions> & ParseOptions;
  readonly values: readonly Value[];
}

export interface Value {
  /** JSON, on one line. */
  readonly text: string;
  /** What a list of known failures calls it, if not by its text. */
  readonly name?: string;
  /** It differs from one seed to the next, so it can never be a known failure. */
  readonly isFuzzed?: true;
  /** The definition that it is for, if not the root. */
  readonly ref?: string;
  /** Given only where the validator cannot tell. */
  readonly valid?: boolean;
  /** What it must be encoded as, if not as itself. */
  readonly becomes?: string;
  /** Beside `valid: false`: the JSON Pointer that the error must give. */
  readonly path?: string;
}

export function texts(...list: readonly string[]): Value[] {
  return list.map((text) => ({ text }));
}

/** `count` valid values and as many with one mistake, as far as the schema has any. */
export function fuzzed(
  schema: object,
  count: number,
  ref?: string,
  options?: ParseOptions,
): Value[] {
  const seed = Number(process.env.JTDKIT_SEED ?? 8927);
  const values = [false, true].flatMap((invalid) => {
    try {
      const drawn = sample(schema, count, { seed, invalid, ref, extensions: options?.extensions });
      // Some libraries answer a bare null themselves. The RFC's cases have one for each form.
      return drawn.filter((value) => !invalid || value !== null);
    } catch (error) {
      if (error instanceof DiagnosticError) return [];
      throw error;
    }
  });
  const distinct = new Set(values.map((value) => withPortableTimestamps(JSON.stringify(value))));
  return [...distinct].map((text) => ({ text, ref, isFuzzed: true }));
}

/** Moves years and offsets into the range that every language holds. Named cases try the rest. */
function withPortableTimestamps(text: string): string {
  return text
    .replace(/(?<=")000[01](?=-\d\d-\d\dT)/g, "0004")
    .replace(/(?<=")9999(?=-\d\d-\d\dT)/g, "9996")
    .replace(/(?<=T[\d:.]+[+-])(?:1[4-9]|2[0-3])(?=:\d\d")/g, "13");
}

/** Fuzzed values for the root, and `count` more shared out among the definitions. */
export function fuzzedThroughout(schema: { definitions?: object }, count: number): Value[] {
  const refs = Object.keys(schema.definitions ?? {});
  const each = Math.ceil(count / refs.length);
  return [...fuzzed(schema, count), ...refs.flatMap((ref) => fuzzed(schema, each, ref))];
}

/** Values that a decoder must take, each with what it is encoded as if that differs. */
export function accepted(...list: readonly (string | [text: string, becomes: string])[]): Value[] {
  return list.map((each) =>
    typeof each === "string"
      ? { text: each, valid: true }
      : { text: each[0], valid: true, becomes: each[1] },
  );
}

/** Values that a decoder must refuse, each with the path of its one mistake. */
export function refused(...list: readonly [text: string, path?: string][]): Value[] {
  return list.map(([text, path]) => ({ text, valid: false, path }));
}

/** The values, sent to a definition. */
export function sentTo(ref: string, values: readonly Value[]): Value[] {
  return values.map((value) => ({ ...value, ref }));
}

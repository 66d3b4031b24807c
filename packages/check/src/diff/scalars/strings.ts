import { type Checks, DiagnosticError, type TypeNode } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";
import { maxWitnessSize } from "../samples/sample.js";
import type { Scale } from "./scale.js";

/** One of each class that patterns tend to tell apart. */
const fillers = [..."a0A- \n"];

export function stringScale({ checks = {}, metadata }: TypeNode): Scale<string> {
  const models = [
    ...fillers,
    ...[metadata.examples, metadata.default].flat().filter((text) => typeof text === "string"),
    ...(checks.pattern === undefined ? [] : textsPassing(checks)),
  ];
  return {
    probes(other) {
      const { minLength = 0, maxLength = 0 } = other?.checks ?? {};
      const lengths = [checks.minLength ?? 0, minLength - 1, maxLength + 1].filter(
        (length) => length >= 0 && length <= maxWitnessSize,
      );
      return [...models, ...lengths.flatMap((length) => models.flatMap(resizeTo(length)))];
    },
    neighbours(text) {
      const nextUnit = String.fromCharCode(text.charCodeAt(text.length - 1) + 1);
      return [text === "" ? "a" : text.slice(0, -1) + nextUnit];
    },
  };
}

/** Cuts a text short, or repeats its last or its first character. */
function resizeTo(length: number): (text: string) => string[] {
  return (text) => [
    text.slice(0, length).padEnd(length, text.at(-1)),
    text.padStart(length, text[0]),
  ];
}

function textsPassing(checks: Checks): string[] {
  try {
    const schema = { type: "string", "x:checks": checks };
    // The same seed gives the same witnesses on every run.
    return sample(schema, 30, { seed: 1, extensions: ["x:checks"] }).map(String);
  } catch (error) {
    // The fuzzer found none.
    if (error instanceof DiagnosticError) return [];
    throw error;
  }
}

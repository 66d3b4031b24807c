import { DiagnosticError, type Extension, type TypeNode, validate } from "@jtdkit/core";
import { generator } from "@jtdkit/fuzz";
import { plausibleValues } from "./plausible.js";

const drawsPerRound = 12;

/** Distinct valid values of a node, the most plausible first, until no more can be found. */
export function* scalarExamples(
  node: TypeNode,
  key: string,
  isSecret: boolean,
  extensions: readonly Extension[],
): Generator<unknown> {
  const schema = standalone(node);
  const seen = new Set<string>();
  const isUsable = (value: unknown): boolean =>
    !seen.has(String(value)) &&
    validate(schema, value, { extensions }).length === 0 &&
    Boolean(seen.add(String(value)));
  const likely = isSecret || !node.metadata.fuzzHint ? plausibleValues(node, key, isSecret) : [];
  for (const value of likely) if (isUsable(value)) yield value;
  try {
    const draw = generator(schema, { seed: 1, extensions });
    for (let found = true; found; ) {
      const values = Array.from({ length: drawsPerRound }, draw).filter(isUsable);
      yield* values.sort((left, right) => oddness(left) - oddness(right));
      found = values.length > 0;
    }
  } catch (error) {
    // The checks leave no value, or none that chance can find.
    if (!(error instanceof DiagnosticError)) throw error;
  }
}

function standalone({ type, int64, checks, metadata }: TypeNode) {
  const operands = Object.entries(checks ?? {}).map(([name, operand]) => [
    name,
    typeof operand === "bigint" ? String(operand) : operand,
  ]);
  return {
    type: int64 && type !== "string" ? int64 : type,
    metadata: {
      ...(int64 && { format: int64 }),
      ...(typeof metadata.fuzzHint === "string" && { fuzzHint: metadata.fuzzHint }),
      ...(checks && { "x:checks": Object.fromEntries(operands) }),
    },
  };
}

/** Low for a few letters and digits. */
function oddness(value: unknown): number {
  const text = String(value);
  return Math.abs(text.length - 6) + 5 * text.replace(/[a-z0-9]/gi, "").length;
}

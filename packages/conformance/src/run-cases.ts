import { isDeepStrictEqual } from "node:util";
import { type Generated, generateParsed } from "@jtdkit/codegen";
import { requireSchema } from "@jtdkit/core";
import { runOrThrow } from "@jtdkit/testing";
import type { Case } from "./cases/case.js";
import { judge, mistakesIn, type Trial } from "./judge.js";
import type { Toolchain, Unit } from "./toolchain.js";

export interface Outcome {
  readonly testCase: Case;
  /** What went wrong with this value, if anything did, with the request and the answer. */
  readonly fault: string | undefined;
  /** What went wrong, in a few words. */
  readonly faultKind: string | undefined;
  /** None for a fuzzed value. */
  readonly valueName: string | undefined;
}

interface OpenUnit extends Unit {
  readonly typeNames: string[];
}

/** Generates every case, builds them all at once, and sends each value through its type. */
export async function runCases(
  toolchain: Toolchain,
  cases: readonly Case[],
  folder: string,
): Promise<Outcome[]> {
  const units: OpenUnit[] = [];
  const trials = cases.flatMap((testCase) => {
    const { id, schema, generated, typeNames } = unitFor(toolchain, testCase, units);
    return testCase.values.flatMap((value) => {
      const typeName = generated.definitionNames.get(value.ref as string) ?? generated.rootName;
      if (!typeNames.includes(typeName)) typeNames.push(typeName);
      const trial = { testCase, schema, value, request: `${id}\t${typeName}\t${value.text}` };
      return isWorthSending(toolchain, trial) ? [trial] : [];
    });
  });

  const { program, args, ...options } = await toolchain.build(folder, units);
  const input = trials.map(({ request }) => `${request}\n`).join("");
  const { stdout, stderr } = await runOrThrow(program, args, { ...options, input });
  const answers = stdout.split("\n").slice(0, -1);
  if (stderr !== "" || answers.length !== trials.length) {
    throw new Error(
      `Expected ${trials.length} answers and no warning, found ${answers.length}:\n${stderr}`,
    );
  }
  return trials.map((trial, index) => {
    const { testCase, value, request } = trial;
    const answer = answers[index] ?? "";
    const faultKind = judge(toolchain, trial, answer);
    const details = [`${faultKind} in ${testCase.name}`, request, answer];
    return {
      testCase,
      faultKind,
      fault: faultKind && details.map((line) => line.slice(0, 500)).join("\n  "),
      valueName: value.isFuzzed ? undefined : (value.name ?? value.text),
    };
  });
}

/** Cases whose options make no difference to the code share a unit, which is built once. */
function unitFor(toolchain: Toolchain, testCase: Case, units: OpenUnit[]): OpenUnit {
  const schema = requireSchema(testCase.schema, testCase.options);
  const generateAs = (id: string): Generated =>
    generateParsed(schema, toolchain.target, {
      ...testCase.options,
      ...toolchain.options(id, testCase.name),
    });
  const twin = units.find(
    (unit) =>
      isDeepStrictEqual(
        [unit.schema.json, unit.schema.extensions],
        [schema.json, schema.extensions],
      ) && isDeepStrictEqual(unit.generated.files, generateAs(unit.id).files),
  );
  if (twin) return twin;
  const id = `case${units.length}`;
  const unit = { id, schema, generated: generateAs(id), typeNames: [] };
  units.push(unit);
  return unit;
}

function isWorthSending(toolchain: Toolchain, trial: Trial): boolean {
  const { canRefuse } = toolchain;
  if (!canRefuse || !trial.value.isFuzzed) return true;
  const mistakes = mistakesIn(toolchain, trial);
  return mistakes.length === 0 || mistakes.some(canRefuse);
}

import { generateParsed } from "@jtdkit/codegen";
import { requireSchema } from "@jtdkit/core";
import { runOrThrow } from "@jtdkit/testing";
import type { Case } from "./cases/case.js";
import { judge, type Trial } from "./judge.js";
import type { Toolchain, Unit } from "./toolchain.js";

export interface Outcome {
  readonly testCase: Case;
  /** What went wrong with this value, if anything did. */
  readonly fault: string | undefined;
}

/** Generates every case, builds them all at once, and sends each value through its type. */
export async function runCases(
  toolchain: Toolchain,
  cases: readonly Case[],
  folder: string,
): Promise<Outcome[]> {
  const trials: (Trial & { readonly request: string })[] = [];
  const units = cases.map((testCase, index): Unit => {
    const id = `case${index}`;
    const schema = requireSchema(testCase.schema, testCase.options);
    const generated = generateParsed(schema, toolchain.target, {
      ...testCase.options,
      ...toolchain.options(id),
    });
    const typeNames = new Set<string>();
    for (const value of testCase.values) {
      const typeName = generated.definitionNames.get(value.ref as string) ?? generated.rootName;
      typeNames.add(typeName);
      trials.push({ testCase, schema, value, request: `${id}\t${typeName}\t${value.text}` });
    }
    return { id, schema, generated, typeNames: [...typeNames] };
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
    const answer = answers[index] ?? "";
    const fault = judge(toolchain, trial, answer);
    const details = [`${fault} in ${trial.testCase.name}`, trial.request, answer];
    return {
      testCase: trial.testCase,
      fault: fault && details.map((line) => line.slice(0, 500)).join("\n  "),
    };
  });
}

import { join } from "node:path";
import { generate, type Model, type Target } from "@jtdkit/codegen";
import { infer } from "@jtdkit/infer";
import { runOrThrow, writeTree } from "@jtdkit/testing";
import type { RecordShape } from "../record-shapes.js";
import { atMost, formatRatio, type Section } from "../report.js";
import type { LanguageBenchmark, Operation, Workload } from "./language.js";

/** Builds and times each language in a folder of its own, one after the other. */
export async function measureLanguages(
  languages: readonly LanguageBenchmark[],
  shapes: readonly RecordShape[],
  folder: string,
): Promise<Section> {
  const operations: readonly Operation[] = ["decode", "encode"];
  const columns = operations.flatMap((each) => shapes.map(({ name }) => `${each} ${name}`));
  const rows = [["", "Baseline", ...columns]];
  const targets: Section["targets"][number][] = [];
  for (const [index, language] of languages.entries()) {
    const outputs = await runLanguage(language, shapes, join(folder, `language${index}`));
    const cells = operations.flatMap((operation) => {
      const goal = language.goals[operation];
      if (goal === undefined) return shapes.map(() => "");
      const ratios = outputs.map((output) => ratioIn(output, operation));
      targets.push(atMost(`${language.name}, ${operation}`, goal, Math.max(...ratios)));
      return ratios.map(formatRatio);
    });
    rows.push([language.name, language.baseline, ...cells]);
  }
  return { title: "CPU time of generated code ÷ baseline", rows, targets };
}

async function runLanguage(
  language: LanguageBenchmark,
  shapes: readonly RecordShape[],
  folder: string,
): Promise<string[]> {
  for (const { name, records } of shapes) {
    const lines = records.map((record) => `${JSON.stringify(record)}\n`);
    writeTree(folder, { [`${name}.jsonl`]: lines.join("") });
  }
  const workloads = shapes.map((shape) => workloadOf(language, shape));
  const { program, args, ...options } = await language.build(folder, workloads);
  const outputs: string[] = [];
  for (const { name } of shapes) {
    const data = join(folder, `${name}.jsonl`);
    outputs.push((await runOrThrow(program, [...args, name, data], options)).stdout);
  }
  return outputs;
}

function workloadOf(language: LanguageBenchmark, { name, records }: RecordShape): Workload {
  const schema = infer(records);
  let model: Model | undefined;
  const target: Target = {
    ...language.target,
    emit(...args) {
      [model] = args;
      return language.target.emit(...args);
    },
  };
  const generated = generate(schema, target, language.options(name));
  return { name, schema, generated, model: model as Model };
}

/** The best time of the generated code over the best of the baseline, in a program's output. */
export function ratioIn(output: string, operation: Operation): number {
  const best = (side: string): number => {
    const lines = output.matchAll(new RegExp(`^${operation} ${side} (\\S+)`, "gm"));
    const least = Math.min(...Array.from(lines, ([, time]) => Number(time)));
    if (least > 0 && Number.isFinite(least)) return least;
    throw new Error(`Expected times above zero for "${operation} ${side}", found:\n${output}`);
  };
  return best("generated") / best("baseline");
}

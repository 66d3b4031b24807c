import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Schema } from "@jtdkit/core";
import { commandPath } from "@jtdkit/testing";
import { writeSchema } from "./inputs.js";
import { type Contender, race } from "./race.js";
import { atMost, formatWhole, type Section } from "./report.js";
import type { Setting } from "./setting.js";

/** Each language, with the option that it requires. */
const languages: readonly (readonly [target: string, option?: string])[] = [
  ["typescript"],
  ["python"],
  ["go", "package=bench"],
  ["rust"],
  ["ruby", "module=Bench"],
  ["csharp-system-text", "namespace=Bench"],
  ["java-jackson", "package=bench"],
  ["elm", "module=Bench"],
];

/** `jtd check` looks for name clashes in every language, so its peer is generating them all. */
export function checkSpeed({ path, size }: Setting): Section {
  const count = Math.ceil(Math.min(size / 1e9, 1) * 5000);
  const { schemaPath } = writeSchema(path, linkedDefinitions(count));
  const folder = `${path}.generated`;
  const outputs = languages.flatMap(([target, option]) => [
    `--${target}-out=${join(folder, target)}`,
    ...(option ? [`--${target}-${option}`] : []),
  ]);
  const jtd = (name: string, ...args: string[]): Contender => ({
    name,
    command: [process.execPath, commandPath("jtd"), ...args],
    isRight: (_, status) => status === 0,
    rounds: 1,
  });
  const check = jtd("jtd check", "check", schemaPath);
  const generate = jtd("jtd codegen, all languages", "codegen", schemaPath, ...outputs);
  const seconds = race([check, generate]);
  rmSync(folder, { recursive: true });
  const ratio = seconds(check.name) / seconds(generate.name);
  return {
    title: `A schema of ${formatWhole(count)} definitions`,
    rows: [
      ["", "seconds"],
      ...[check, generate].map(({ name }) => [name, seconds(name).toFixed(2)]),
    ],
    targets: [atMost("jtd check against generating all languages", 1, ratio)],
  };
}

function linkedDefinitions(count: number): Schema {
  const definitions = Array.from({ length: count }, (_, index): [string, Schema] => [
    `thing${index}`,
    {
      properties: { id: { type: "string" }, state: { enum: ["open", "closed"] } },
      optionalProperties: { parts: { elements: { ref: `thing${(index + 1) % count}` } } },
    },
  ]);
  return { definitions: Object.fromEntries(definitions), ref: "thing0" };
}

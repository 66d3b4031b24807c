import { chmodSync, cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { applyBuild, planBuild } from "@jtdkit/codebuild";
import { sample } from "@jtdkit/fuzz";
import {
  corpusPath,
  hasCargo,
  hasCorpus,
  runOrThrow,
  scratchFolder,
  typeErrors,
  writeTree,
} from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { csharpToolchain } from "./languages/csharp.js";
import { goToolchain } from "./languages/go.js";
import { javaToolchain } from "./languages/java.js";
import pythonDriver from "./languages/python/driver.py?raw";
import { hasPydantic, pythonFlags } from "./languages/python.js";
import { rubyToolchain } from "./languages/ruby.js";
import { rustToolchain } from "./languages/rust.js";

/** Builds a copy of each project. Returns what they wrote for one target, and values to try. */
async function build(targetId, names = readdirSync(corpusPath("codebuild"))) {
  const copy = scratchFolder();
  cpSync(corpusPath("codebuild"), copy, { recursive: true });
  for (const path of readdirSync(copy, { recursive: true })) chmodSync(join(copy, path), 0o755);
  const built = [];
  for (const name of names) {
    const plan = await planBuild(join(copy, name));
    expect(plan.warnings).toEqual([]);
    applyBuild(plan);
    for (const { bundle, outputs } of plan.projects) {
      const schema = JSON.parse(readFileSync(bundle.document.file, "utf8"));
      const values = Object.keys(schema.definitions).flatMap((ref) =>
        sample(schema, 5, { ref, seed: 1 }).map((value) => ({
          type: ref.charAt(0).toUpperCase() + ref.slice(1),
          value,
        })),
      );
      for (const { folder, files } of outputs.filter(({ id }) => id === targetId)) {
        const onDisk = files.map(({ path }) => ({
          path: basename(path),
          content: readFileSync(path, "utf8"),
        }));
        built.push({ folder, files: onDisk, values });
      }
    }
  }
  return built;
}

async function expectRoundTrips(toolchain, outputs) {
  const units = outputs.map(({ id, files, values }) => ({
    id,
    generated: { files },
    typeNames: [...new Set(values.map(({ type }) => type))],
  }));
  const { program, args, ...options } = await toolchain.build(scratchFolder(), units);
  const trials = outputs.flatMap(({ id, values }) => values.map((trial) => ({ id, ...trial })));
  const input = trials.map(({ id, type, value }) => `${id}\t${type}\t${JSON.stringify(value)}\n`);
  const { stdout } = await runOrThrow(program, args, { ...options, input: input.join("") });
  const answers = stdout.trimEnd().split("\n");
  expect(
    answers.map((line) => (line.startsWith("ok\t") ? JSON.parse(line.slice(3)) : line)),
  ).toEqual(trials.map(({ value }) => value));
}

/** Python's toolchain without its type checker, which would take most of the time. */
function pythonRunner(backend) {
  return {
    build(cwd, units) {
      const modules = units.map(({ id, generated }) => [`${id}.py`, generated.files[0].content]);
      writeTree(cwd, { ...Object.fromEntries(modules), "driver.py": pythonDriver });
      return { program: "python3", args: [...pythonFlags, "driver.py", backend], cwd };
    },
  };
}

function inSnakeCase(values) {
  const snake = (key) => key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  const convert = (value) =>
    typeof value === "object"
      ? Object.fromEntries(
          Object.entries(value).map(([key, inner]) => [snake(key), convert(inner)]),
        )
      : value;
  return values.map(({ type, value }) => ({ type, value: convert(value) }));
}

describe.skipIf(!hasCorpus)("the output of the Python jtd-codebuild's own projects", () => {
  it("compiles as TypeScript that describes its data", async () => {
    const outputs = await build("typescript");
    expect(outputs).toHaveLength(5);
    const modules = outputs.map(({ folder, files, values }, index) => {
      const data = folder.endsWith("snake") ? inSnakeCase(values) : values;
      const uses = data.map(({ type, value }) => `(${JSON.stringify(value)} as const) as ${type};`);
      return [`case${index}.ts`, files[0].content + uses.join("\n")];
    });
    expect(typeErrors(Object.fromEntries(modules))).toEqual([]);
  });

  it.skipIf(!hasPydantic)("runs as Python, with every backend", async () => {
    const outputs = (await build("python")).map((output, index) => ({
      ...output,
      id: `case${index}`,
      values: output.folder.endsWith("typeddict/snake")
        ? inSnakeCase(output.values)
        : output.values,
    }));
    expect(outputs).toHaveLength(25);
    const backendOf = ({ folder }) =>
      /typeddict/.test(folder)
        ? "typed-dictionary"
        : /pydantic/.test(folder)
          ? "pydantic"
          : "dataclass";
    for (const backend of new Set(outputs.map(backendOf))) {
      const own = outputs.filter((output) => backendOf(output) === backend);
      await expectRoundTrips(pythonRunner(backend), own);
    }
  });

  for (const [toolchain, id] of [
    [goToolchain, "yourmodule"],
    [csharpToolchain, "YourNamespace"],
    [javaToolchain, "com.yourcompany.yourpackage"],
  ]) {
    it.skipIf(!toolchain.available)(`runs as ${toolchain.name}`, async () => {
      const [output] = await build(toolchain.target.id, ["v1-workspace"]);
      await expectRoundTrips(toolchain, [{ ...output, id }]);
    });
  }

  it.skipIf(!hasCargo)("runs as Rust", async () => {
    const [output] = await build("rust", ["v1-workspace"]);
    const targetFolder = process.env.CARGO_TARGET_DIR ?? scratchFolder();
    await expectRoundTrips(rustToolchain({ targetFolder }), [{ ...output, id: "app" }]);
  });

  it.skipIf(!rubyToolchain.available)("runs as Ruby", async () => {
    const [output] = await build("ruby", ["v1-workspace"]);
    const script = `STDIN.each_line do |line|
      unit, type, text = line.split("\\t", 3)
      value = Object.const_get(unit).const_get(type).from_json_data(JSON.parse(text))
      puts "ok\\t#{JSON.generate(value.to_json_data)}"
    end`;
    const args = [
      "-Eutf-8",
      "-rjson",
      `-r${join(output.folder, output.files[0].path)}`,
      "-e",
      script,
    ];
    const toolchain = { build: () => ({ program: "ruby", args }) };
    await expectRoundTrips(toolchain, [{ ...output, id: "YourModule" }]);
  });
});

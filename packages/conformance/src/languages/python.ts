import { spawnSync } from "node:child_process";
import { type PythonOptions, python } from "@jtdkit/codegen";
import type { ValidationIssue } from "@jtdkit/core";
import { projectPath, runOrThrow, writeTree } from "@jtdkit/testing";
import { filesIn, type Toolchain } from "../toolchain.js";
import driver from "./python/driver.py?raw";

function canRun(program: string): boolean {
  return spawnSync("python3", ["-c", program]).status === 0;
}

export const hasPython: boolean = canRun("import sys; assert sys.version_info >= (3, 9)");

// The drivers use `extra=`, which came with pydantic 2.12.
export const hasPydantic: boolean = canRun(
  "import pydantic; assert tuple(map(int, pydantic.VERSION.split('.')[:2])) >= (2, 12)",
);

export const hasMypy: boolean = spawnSync("mypy", ["--version"]).status === 0;

export const pythonFlags: readonly string[] = [
  "-B",
  "-X",
  "utf8",
  "-X",
  "faulthandler",
  "-W",
  "error",
];

/** Throws unless these files of the folder are clean under pyright in strict mode. */
export async function checkTypes(
  folder: string,
  include: readonly string[],
  pythonVersion = "3.9",
): Promise<void> {
  // With nothing to include, pyright would check the whole folder.
  if (include.length === 0) return;
  const config = {
    include,
    typeCheckingMode: "strict",
    pythonVersion,
    // So that an ignore comment can stand for an error that must be found.
    reportUnnecessaryTypeIgnoreComment: true,
  };
  writeTree(folder, { "pyrightconfig.json": JSON.stringify(config) });
  const pyright = projectPath("node_modules", "pyright", "index.js");
  await runOrThrow(process.execPath, [pyright, "--warnings"], { cwd: folder });
}

/** No type of Python's can rule out an undeclared key, an integer's size or a string's content. */
function isTypeError({ code, message }: ValidationIssue): boolean {
  const number = /^Expected \w+ \(an integer .* found the number (\S+)\.$/s.exec(message)?.[1];
  const isBadTimestamp = /^Expected [^/]*timestamp.*, found the string/s.test(message);
  const isRefinement = Number.isInteger(Number(number)) || isBadTimestamp;
  return code !== "property-unknown" && !(code === "type-mismatch" && isRefinement);
}

/** Differs from one unit to the next, and from one seed to the next. */
function turnOf(unitId: string): number {
  return Number(unitId.replace(/\D/g, "")) + Number(process.env.JTDKIT_SEED ?? 0);
}

/**
 * The pydantic backends share an emitter and are slow to check, so each takes one unit in seven.
 * Their support code is checked whole in python-frameworks.test.ts.
 */
function isTypeChecked(backend: PythonOptions["typingBackend"], unitId: string): boolean {
  const checker = ["pydantic", "pydantic-dataclass"][turnOf(unitId) % 7];
  return !backend.startsWith("pydantic") || backend === checker;
}

function optionsFor(unitId: string, caseName?: string): Partial<PythonOptions> {
  const turn = turnOf(unitId);
  return {
    // A known failure must happen whichever unit its case is given.
    timestamp: turn % 2 === 0 || caseName === "extreme timestamps" ? "datetime" : "str",
    subscriptable: turn % 3 === 0,
    propertyFormat: (["camel", "pascal"] as const)[turn % 5] ?? "snake",
  };
}

export function pythonToolchain(typingBackend: PythonOptions["typingBackend"]): Toolchain {
  const onlyTypes = typingBackend === "typed-dictionary";
  return {
    name: `Python, ${typingBackend}`,
    // The groups of the features need a decoder.
    target: onlyTypes ? { ...python, features: () => [] } : python,
    reportsPaths: typingBackend === "dataclass",
    available: typingBackend === "dataclass" ? hasPython : hasPydantic,
    options: (unitId, caseName) => ({ typingBackend, ...optionsFor(unitId, caseName) }),
    async build(folder, units) {
      writeTree(folder, { "driver.py": driver });
      for (const { id, generated } of units) writeTree(folder, filesIn(id, generated));
      const checked = units.filter(({ id }) => isTypeChecked(typingBackend, id));
      await checkTypes(
        folder,
        checked.map(({ id }) => id),
      );
      return {
        program: "python3",
        args: [...pythonFlags, "driver.py", typingBackend],
        cwd: folder,
      };
    },
    knownFailures: onlyTypes ? "python-typed-dictionary" : "python",
    canRefuse: onlyTypes ? isTypeError : undefined,
  };
}

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Declaration, type Model, python, type TypeUse } from "@jtdkit/codegen";
import { writeTree } from "@jtdkit/testing";
import type { LanguageBenchmark } from "../language.js";

const primitives = {
  any: "Any",
  custom: "Any",
  boolean: "bool",
  string: "str",
  integer: "int",
  float: "float",
  timestamp: "datetime",
};

function plainType(type: TypeUse): string {
  let code: string;
  if (type.kind === "list") code = `list[${plainType(type.item)}]`;
  else if (type.kind === "map") code = `dict[str, ${plainType(type.item)}]`;
  else code = type.kind === "named" ? type.declaration.name : primitives[type.kind];
  return type.nullable ? `Optional[${code}]` : code;
}

function plainModel(declaration: Declaration): string {
  if (declaration.kind !== "object")
    throw new Error(
      `The baseline has no plain type for the ${declaration.kind} ${declaration.name}.`,
    );
  const fields = declaration.fields.map(({ name, key, type, optional }) => {
    const alias = `alias=${JSON.stringify(key)}`;
    return optional
      ? `    ${name}: Optional[${plainType(type)}] = Field(None, ${alias})`
      : `    ${name}: ${plainType(type)} = Field(${alias})`;
  });
  return [`class ${declaration.name}(BaseModel):`, ...fields, "    pass"].join("\n");
}

/** The models that a user would write: no ranges, no strictness, and None for an absent key. */
function plainModels({ declarations }: Model): string {
  return [
    "from __future__ import annotations",
    "from datetime import datetime",
    "from typing import Any, Optional",
    "from pydantic import BaseModel, Field",
    ...declarations.map(plainModel),
    "",
  ].join("\n");
}

function backend(
  typingBackend: "dataclass" | "pydantic",
): Omit<LanguageBenchmark, "name" | "baseline" | "goals"> {
  const library = typingBackend === "pydantic" ? "pydantic" : "json";
  return {
    target: python,
    available: spawnSync("python3", ["-c", `import ${library}`]).status === 0,
    options: () => ({ typingBackend }),
    async build(folder, workloads) {
      for (const { name, generated, model } of workloads) {
        writeTree(folder, {
          [`${name}.py`]: generated.files.map(({ content }) => content).join(""),
        });
        if (typingBackend === "pydantic")
          writeTree(folder, { [`${name}_plain.py`]: plainModels(model) });
      }
      const timer = fileURLToPath(new URL("python/time_codecs.py", import.meta.url));
      return { program: "python3", args: [timer, typingBackend], env: { PYTHONPATH: folder } };
    },
  };
}

export const benchmarks: readonly LanguageBenchmark[] = [
  {
    name: "Python dataclasses",
    baseline: "`json` alone",
    goals: { decode: 2.5, encode: 2.5 },
    ...backend("dataclass"),
  },
  {
    name: "pydantic",
    baseline: "plain models",
    goals: { decode: 1.3, encode: 1.3 },
    ...backend("pydantic"),
  },
];

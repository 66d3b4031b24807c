import { csharp, type Declaration, type Field, type TypeUse } from "@jtdkit/codegen";
import { buildDotnetProgram, isOnPath, writeTree } from "@jtdkit/testing";
import type { LanguageBenchmark } from "../language.js";
import program from "./csharp/Program.cs?raw";
import project from "./csharp/Project.csproj?raw";

export const benchmarks: readonly LanguageBenchmark[] = [
  {
    name: "C#",
    baseline: "plain classes",
    goals: { decode: 1.2, encode: 1.1 },
    target: csharp,
    available: isOnPath("dotnet"),
    options: (name) => ({ namespace: `generated.${name}` }),
    async build(folder, workloads) {
      writeTree(folder, { "Program.cs": program });
      for (const { name, generated, model } of workloads) {
        for (const { path, content } of generated.files)
          writeTree(folder, { [`${name}/${path}`]: content });
        const head = ["using System.Text.Json.Serialization;", `namespace baseline.${name};`];
        const classes = model.declarations.flatMap(plainClass);
        writeTree(folder, { [`${name}.cs`]: [...head, ...classes].join("\n") });
      }
      const built = await buildDotnetProgram(folder, project, "--configuration=Release");
      // With the usual delay, the JIT would not have optimised both sides when the run ends.
      return { ...built, env: { DOTNET_TC_CallCountingDelayMs: "0" } };
    },
  },
];

/** An enum stays a string, and a union uses the serializer's own polymorphism. */
function plainClass(declaration: Declaration): string[] {
  const { name } = declaration;
  if (declaration.kind === "object") {
    const base = declaration.variantOf ? ` : ${declaration.variantOf.union.name}` : "";
    return [`public class ${name}${base} {`, ...declaration.fields.map(plainProperty), "}"];
  }
  if (declaration.kind !== "union") return [];
  return [
    `[JsonPolymorphic(TypeDiscriminatorPropertyName = ${JSON.stringify(declaration.tag.key)})]`,
    ...declaration.variants.flatMap(({ value, body }) =>
      body.kind === "object"
        ? `[JsonDerivedType(typeof(${body.name}), ${JSON.stringify(value)})]`
        : [],
    ),
    `public abstract class ${name} { }`,
  ];
}

function plainProperty({ name, key, type, optional }: Field): string {
  const omitsNull = optional ? ", JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)" : "";
  return `[JsonPropertyName(${JSON.stringify(key)})${omitsNull}] public ${plainType(type, optional)} ${name} { get; set; }`;
}

function plainType(type: TypeUse, optional = false): string {
  const orNull = optional || type.nullable ? "?" : "";
  switch (type.kind) {
    case "any":
    case "custom":
      return "object";
    case "string":
      return "string";
    case "boolean":
      return `bool${orNull}`;
    case "timestamp":
      return `DateTimeOffset${orNull}`;
    case "integer":
      return `long${orNull}`;
    case "float":
      return `double${orNull}`;
    case "list":
      return `List<${plainType(type.item)}>`;
    case "map":
      return `Dictionary<string, ${plainType(type.item)}>`;
    case "named": {
      const { declaration } = type;
      if (declaration.kind === "alias") return plainType(declaration.type, orNull !== "");
      return declaration.kind === "enum" ? "string" : declaration.name;
    }
  }
}

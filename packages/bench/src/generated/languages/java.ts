import { readFileSync } from "node:fs";
import { type Code, indent, java, type Model, render, type TypeUse } from "@jtdkit/codegen";
import { hasJackson, jacksonClassPath, runOrThrow, writeTree } from "@jtdkit/testing";
import type { LanguageBenchmark } from "../language.js";

export const benchmarks: readonly LanguageBenchmark[] = [
  {
    name: "Java",
    baseline: "plain Jackson",
    goals: { decode: 1.2, encode: 1.1 },
    target: java,
    available: hasJackson(),
    options: (name) => ({ package: name }),
    async build(folder, workloads) {
      const sources: Record<string, string> = {
        "Timer.java": readFileSync(new URL("java/Timer.java", import.meta.url), "utf8"),
      };
      for (const { name, generated, model } of workloads) {
        for (const { path, content } of generated.files) sources[`${name}/${path}`] = content;
        sources[`${name}plain/Plain.java`] = plainClasses(`${name}plain`, model);
      }
      writeTree(folder, { ...sources, "sources.txt": Object.keys(sources).join("\n") });
      await runOrThrow("javac", [...jacksonClassPath, "@sources.txt"], { cwd: folder });
      // Compiling in the foreground warms both sides up alike, however busy the machine is.
      const flags = ["-Xbatch", "-XX:+UseSerialGC"];
      return { program: "java", args: [...flags, ...jacksonClassPath, "Timer"], cwd: folder };
    },
  },
];

/** Classes with annotated public fields, which Jackson binds by itself. */
function plainClasses(packageName: string, { declarations }: Model): string {
  const classes = declarations.map((declaration): Code => {
    if (declaration.kind !== "object")
      throw new Error(`Expected only objects in the workload, found ${declaration.name}.`);
    const fields = declaration.fields.map(({ key, name, type, optional }) => [
      optional && "@JsonInclude(JsonInclude.Include.NON_NULL)",
      `@JsonProperty(${JSON.stringify(key)}) public ${plainType(type)} ${name};`,
    ]);
    return [`public static class ${declaration.name} {`, indent(fields), "}"];
  });
  return render(
    [
      `package ${packageName};`,
      "import com.fasterxml.jackson.annotation.*;",
      "public class Plain {",
      indent(classes),
      "}",
    ],
    "    ",
  );
}

function plainType(type: TypeUse): string {
  switch (type.kind) {
    case "named":
      return type.declaration.name;
    case "list":
      return `java.util.List<${plainType(type.item)}>`;
    case "map":
      return `java.util.Map<String, ${plainType(type.item)}>`;
    case "integer":
      return /uint32|64/.test(type.type) ? "Long" : "Integer";
    case "float":
      return "Double";
    case "boolean":
      return "Boolean";
    case "string":
      return "String";
    case "timestamp":
      return "java.time.OffsetDateTime";
    default:
      return "Object";
  }
}

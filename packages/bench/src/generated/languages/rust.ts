import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Declaration, rust, type TypeUse } from "@jtdkit/codegen";
import { buildRustProgram, hasCargo } from "@jtdkit/testing";
import type { LanguageBenchmark, Workload } from "../language.js";

export const benchmarks: readonly LanguageBenchmark[] = [
  {
    name: "Rust",
    baseline: "serde derive",
    goals: { decode: 1.2, encode: 1.1 },
    target: rust,
    available: hasCargo,
    options: () => ({}),
    build(folder, workloads) {
      const files = workloads.flatMap(({ name, generated, model }) => [
        [`${name}.rs`, generated.files.map(({ content }) => content).join("")],
        [`plain_${name}.rs`, ["#![allow(dead_code)]", ...model.declarations.map(plain)].join("\n")],
      ]);
      const targetFolder = process.env.CARGO_TARGET_DIR ?? join(folder, "target");
      return buildRustProgram(folder, mainSource(workloads), Object.fromEntries(files), {
        targetFolder,
        release: true,
      });
    },
  },
];

function mainSource(workloads: readonly Workload[]): string {
  const names = workloads.map(({ name }) => name);
  const arms = names.map((name) => `"${name}" => compare::<${name}::Root, plain_${name}::Root>,`);
  return `${readFileSync(new URL("rust/time.rs", import.meta.url), "utf8")}
${names.map((name) => `mod ${name};\nmod plain_${name};`).join("\n")}

fn comparison(name: &str) -> fn(&[&str]) {
    match name {
        ${arms.join("\n        ")}
        _ => panic!("no workload {name}"),
    }
}
`;
}

/** The declaration as a user would write it, with serde's derives. */
function plain(declaration: Declaration): string {
  const { name } = declaration;
  const derive = "#[derive(serde::Serialize, serde::Deserialize)]";
  const renamed = (text: string): string => `#[serde(rename = ${JSON.stringify(text)})]`;
  switch (declaration.kind) {
    case "alias":
      return `pub type ${name} = ${plainType(declaration.type)};`;
    case "enum": {
      const members = declaration.members.map((each) => `${renamed(each.value)} ${each.name}`);
      return `${derive} pub enum ${name} { ${members.join(", ")} }`;
    }
    case "union": {
      const variants = declaration.variants.map(
        ({ name, value, body }) =>
          `${renamed(value)} ${name}(${body.kind === "object" ? body.name : body.code})`,
      );
      const tag = `#[serde(tag = ${JSON.stringify(declaration.tag.key)})]`;
      return `${derive} ${tag} pub enum ${name} { ${variants.join(", ")} }`;
    }
    case "object": {
      const fields = declaration.fields.map(({ name, key, type, optional }) => {
        const code = plainType(type);
        if (!optional) return `${renamed(key)} ${name}: ${code}`;
        const skip = '#[serde(skip_serializing_if = "Option::is_none")]';
        return `${renamed(key)} ${skip} ${name}: ${type.nullable ? code : `Option<${code}>`}`;
      });
      return `${derive} pub struct ${name} { ${fields.join(", ")} }`;
    }
  }
}

function plainType(type: TypeUse): string {
  return type.nullable ? `Option<${nonNullType(type)}>` : nonNullType(type);
}

function nonNullType(type: TypeUse): string {
  switch (type.kind) {
    case "any":
      return "serde_json::Value";
    case "boolean":
      return "bool";
    case "string":
      return "String";
    case "timestamp":
      return "chrono::DateTime<chrono::FixedOffset>";
    case "float":
    case "integer":
      return type.type.replace(/\B[a-z]+/, "");
    case "list":
      return `Vec<${plainType(type.item)}>`;
    case "map":
      return `std::collections::HashMap<String, ${plainType(type.item)}>`;
    case "named":
      return type.needsIndirection ? `Box<${type.declaration.name}>` : type.declaration.name;
    case "custom":
      return type.code;
  }
}

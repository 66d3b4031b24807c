import { readFileSync } from "node:fs";
import { rust } from "@jtdkit/codegen";
import { buildRustProgram, type CargoOptions, hasCargo } from "@jtdkit/testing";
import { filesIn, type Toolchain, type Unit } from "../toolchain.js";

export function rustToolchain(options: CargoOptions): Toolchain {
  return {
    name: "Rust",
    target: rust,
    available: hasCargo,
    reportsPaths: true,
    hasPathlessTypes: true,
    options: () => ({}),
    build(folder, units) {
      const files = Object.assign({}, ...units.map(({ id, generated }) => filesIn(id, generated)));
      const usesRegex = units.some((unit) => codeOf(unit).includes("use regex::"));
      const crates = usesRegex ? (["regex"] as const) : [];
      return buildRustProgram(folder, driverSource(units), files, { ...options, crates });
    },
  };
}

function codeOf({ generated }: Unit): string {
  return generated.files.map(({ content }) => content).join("");
}

/** serde alone decodes a file of plain aliases, and an alias of the user's own type. */
function hasOwnDecoder(unit: Unit, typeName: string): boolean {
  const code = codeOf(unit);
  const isAlias = code.includes(`pub type ${typeName} =`);
  return (
    code.includes("mod json {") &&
    !(isAlias && JSON.stringify(unit.schema.json).includes("rustType"))
  );
}

function driverSource(units: readonly Unit[]): string {
  const arms = units.flatMap((unit) =>
    unit.typeNames.map((name) => {
      const { id } = unit;
      const path = hasOwnDecoder(unit, name) ? `path_of!(${id}, ${name})` : "|_| None";
      return `("${id}", "${name}") => echo::<${id}::${name}>(text, ${path}),`;
    }),
  );
  return `${readFileSync(new URL("rust/driver.rs", import.meta.url), "utf8")}
${units.map(({ id }) => `mod ${id};`).join("\n")}

fn answer(unit: &str, name: &str, text: &str) -> String {
    match (unit, name) {
        ${arms.join("\n        ")}
        _ => panic!("no type {name} in {unit}"),
    }
}
`;
}

import { quote, type SchemaNode } from "@jtdkit/core";
import { type Code, indent } from "../../print/code.js";
import type { Context } from "./context.js";
import { goMetadata, metadataPointer } from "./metadata.js";
import { typesIn } from "./plan.js";
import { literal } from "./syntax.js";
import type { GoType } from "./types.js";

/** The standard packages that a `goType` may name without a `goImport`. */
const standardPackages = [
  "database/sql",
  "encoding/json",
  "math/big",
  "net",
  "net/netip",
  "net/url",
  "time",
];

const lastPart = (path: string): string => path.replace(/.*\//, "");

/** Call it last, once every helper has been used. */
export function printImports({ helpers, declared, report }: Context): Code {
  const paths = new Map(helpers.imports().map((path) => [lastPart(path), path]));
  for (const type of [...declared.values()].flatMap(typesIn).map(innermost)) {
    const source = type.kind === "custom" ? type.source : undefined;
    for (const [name, path] of importsOf(type.code, source)) {
      const taken = paths.get(name) ?? path;
      paths.set(name, taken);
      if (taken === path) continue;
      const message = `Expected a package name that is free, found ${quote(name)}, which stands for both ${quote(taken)} and ${quote(path)}. Write another before the dot in goType, and it is imported under that name.`;
      report("error", "import-conflict", source ? metadataPointer(source, "goType") : "", message);
    }
  }
  const lines = [...paths]
    .map(([name, path]) => [path, name === lastPart(path) ? "" : name] as const)
    .sort((left, right) => (left.join(" ") < right.join(" ") ? -1 : 1))
    .map(([path, name]) => `${name} ${literal(path)}`.trimStart());
  return lines.length > 0 && ["import (", indent(lines), ")"];
}

function innermost(type: GoType): GoType {
  return "inner" in type && type.kind !== "alias" ? innermost(type.inner) : type;
}

/** Pairs the packages that a type names with paths: by their endings first, then in order. */
function importsOf(code: string, source: SchemaNode | undefined): [name: string, path: string][] {
  const names = [...new Set(code.match(/[\p{L}\p{Nd}_]+(?=\.)/gu))];
  const given = [(source && goMetadata(source, "goImport")) ?? []].flat();
  const among = (paths: readonly string[], name: string): string | undefined =>
    paths.find((path) => lastPart(path) === name);
  const spare = given.filter((path) => !names.includes(lastPart(path)));
  const unknown = names.filter((name) => !among([...given, ...standardPackages], name));
  return names.flatMap((name): [string, string][] => {
    const takesSpare = unknown.includes(name) || spare.length > unknown.length;
    const path = among(given, name) ?? (takesSpare ? spare.shift() : among(standardPackages, name));
    return path === undefined ? [] : [[name, path]];
  });
}

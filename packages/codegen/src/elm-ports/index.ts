import { compareCodePoints, type Diagnostic, DiagnosticError, parseSchema } from "@jtdkit/core";
import { dependenciesFirst } from "../model/recursion/cycles.js";
import type { Declaration, Model } from "../model/types.js";
import type { GeneratedFile } from "../target.js";
import { printModule } from "../targets/elm/module.js";
import type { ElmPort } from "../targets/elm/output.js";
import { type Combined, combine } from "./combine.js";
import { type Expanded, expander } from "./expand.js";
import { nameModule, namePorts, wrapperName } from "./names.js";
import { buildPortsModel } from "./ports-model.js";
import { type ModuleEntry, type Payload, readModules } from "./read-modules.js";
import { type Program, printTypeScript } from "./typescript.js";

export interface ElmPorts {
  /** The content of the one TypeScript file. */
  readonly typescript: string;
  /** Sorted by path. */
  readonly elm: readonly GeneratedFile[];
  readonly warnings: readonly Diagnostic[];
}

/** Generates both sides of the flags and ports in an elm-duet file. Mistakes throw a `DiagnosticError`. */
export function generateElmPorts(json: unknown): ElmPorts {
  const found: Diagnostic[] = [];
  const file = readModules(json, found);
  const combined = combine(file, found);
  const inFile = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
    diagnostics.map((each) => ({ ...each, pointer: combined.inFile(each.pointer ?? "") }));
  const parsed = parseSchema(combined.json);
  if (!parsed.ok)
    throw new DiagnosticError([...found, ...inFile(parsed.diagnostics.map(withoutSwitch))]);
  const model = buildPortsModel(parsed.schema, combined, found);
  if (found.some(({ severity }) => severity === "error")) throw new DiagnosticError(found);
  try {
    return { ...printBothSides(model, combined, file.modules), warnings: found };
  } catch (error) {
    throw error instanceof DiagnosticError ? new DiagnosticError(inFile(error.diagnostics)) : error;
  }
}

/** The usual message names a switch that ports do not have. */
function withoutSwitch(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code !== "extension-off") return diagnostic;
  return {
    ...diagnostic,
    message: "Expected RFC 8927, found an extension. Flags and ports take none.",
  };
}

function printBothSides(
  model: Model,
  combined: Combined,
  modules: readonly ModuleEntry[],
): Omit<ElmPorts, "warnings"> {
  const expand = expander(model);
  const declarationOf = ({ pointer }: Payload): Declaration =>
    model.definitions.get(combined.definitionAt(pointer) as string) as Declaration;
  const expandAll = (payloads: readonly Payload[]): Expanded =>
    expand(payloads.map((payload) => [payload.name, declarationOf(payload)]));
  const elm: GeneratedFile[] = [];
  const programs = modules.map(({ name, flags, ports: entries }): Program => {
    const names = namePorts(entries.map((entry) => entry.name));
    const ports = entries.map((entry, index): ElmPort => {
      const { direction } = entry;
      const name = names[index] as string;
      const payload = declarationOf(entry);
      const { doc, deprecated } = payload;
      return { name, direction, wrapper: wrapperName(name, direction), payload, doc, deprecated };
    });
    if (flags) elm.push(printElm(`${name}.Flags`, expandAll([flags]), []));
    // Elm refuses a port module without ports.
    if (ports.length > 0) elm.push(printElm(`${name}.Ports`, expandAll(entries), ports));
    return { name, flags: flags && declarationOf(flags), ports };
  });
  return {
    typescript: printTypeScript(model, programs),
    elm: elm.sort((left, right) => compareCodePoints(left.path, right.path)),
  };
}

function printElm(name: string, expanded: Expanded, ports: readonly ElmPort[]): GeneratedFile {
  const { payloads } = expanded;
  const decoderStems = nameModule(expanded);
  return printModule({
    name,
    reads: "javascript",
    declarations: dependenciesFirst(payloads).flat(),
    ports: ports.map((port, index) => ({ ...port, payload: payloads[index] as Declaration })),
    decoderStems,
  });
}

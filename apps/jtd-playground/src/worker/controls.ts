/** Turns the packages' own declarations into controls, and controls back into options and flags. */
import { diffModes, diffReaders } from "@jtdkit/check";
import {
  commonOptions,
  flagOf,
  type OptionSpec,
  type Target,
  targets,
  typescript,
} from "@jtdkit/codegen";
import { type FormatFlag, jsonSchemaFormat } from "@jtdkit/convert";
import { type Extension, extensionNames, numberTypes, ownMember } from "@jtdkit/core";
import { inferSwitches } from "@jtdkit/infer";
import type { Control, ControlCatalogue, ControlValues } from "../protocol.js";

function controlOf(group: string, name: string, rest: Partial<Control>): Control {
  const { choices, initial = choices?.[0] ?? false } = rest;
  const defaults = { flag: flagOf(name), description: "", initial, implied: initial };
  return { key: `${group}.${name}`, name, ...defaults, ...rest };
}

function optionControls(specs: Readonly<Record<string, OptionSpec>>, target?: Target): Control[] {
  return Object.entries(specs).map(([name, spec]) => {
    const control = (rest: Partial<Control>): Control =>
      controlOf(target?.id ?? "code", name, {
        flag: flagOf(name, target),
        description: spec.description,
        ...rest,
      });
    if (spec.kind === "switch") return control({});
    if (spec.kind === "choice") return control({ choices: spec.choices });
    // As in the command, the root is named after the schema's file.
    if (spec === commonOptions.rootName) return control({ initial: "" });
    if (spec.default !== undefined) return control({ initial: spec.default });
    // A required option starts with a stand-in, so that each target shows its code at once.
    return control({ initial: name === "package" ? "example" : "Example", implied: undefined });
  });
}

/** A flag that can be repeated gets a checkbox for each of its values. */
function importControls([name, flag]: [string, FormatFlag]): Control[] {
  const { description, value, choices, meanings } = flag;
  if (!choices) return [controlOf("import", name, { description, initial: value ? "" : false })];
  return choices.map((choice) =>
    controlOf(`import.${name}`, choice, {
      flag: `${flagOf(name)} ${choice}`,
      description: meanings?.[choice] ?? description,
    }),
  );
}

const extensionSummaries: Readonly<Record<Extension, string>> = {
  "x:checks": "enforce the bounds, lengths and patterns in x:checks",
  "no-leap-seconds": "reject timestamps whose second is 60",
  "no-empty-mappings": "reject a discriminator without variants",
  int64: "keep 64-bit integers exact",
  union: "let a value be any one of several types, with no tag",
};

/** Every control of the page. */
export const controlCatalogue: ControlCatalogue = {
  infer: [
    ...Object.entries(inferSwitches).map(([name, description]) =>
      controlOf("infer", name, { description, initial: name === "auto", implied: false }),
    ),
    controlOf("infer", "defaultNumberType", {
      description: "the type for numbers wherever it holds them all",
      choices: ["", ...numberTypes],
    }),
  ],
  import: Object.entries<FormatFlag>(jsonSchemaFormat.from.flags).flatMap(importControls),
  format: [
    controlOf("format", "outputFormat", {
      description: "write the schema as YAML, or as indented JSON",
      choices: ["yaml", "pretty"],
    }),
  ],
  extensions: extensionNames.map((name) =>
    controlOf("extension", name, {
      flag: `--extension ${name}`,
      description: extensionSummaries[name],
    }),
  ),
  code: optionControls(commonOptions),
  samples: [
    controlOf("samples", "seed", { description: "picks the values", initial: "1", implied: "" }),
    controlOf("samples", "invalid", { description: "make values with exactly one mistake each" }),
    controlOf("samples", "ref", {
      description: "make values for this definition instead of the root",
      initial: "",
    }),
  ],
  changes: [
    controlOf("changes", "mode", {
      description: "backward: old data fits the new schema; forward: the reverse; full: both",
      choices: diffModes,
    }),
    controlOf("changes", "readers", {
      description:
        "who reads the data: validators, generated decoders, or those that keep unknowns",
      choices: diffReaders,
    }),
    controlOf("changes", "code", {
      description: "also count changes that break programs using the generated types",
    }),
  ],
  targets: targets.map((target) => ({
    id: target.id,
    label: target.label,
    controls: optionControls(target.options, target),
  })),
};

/** What some controls are set to, for the library and for the command. */
export interface ControlReading {
  /** By the options' names. An empty text is left out. */
  readonly options: Readonly<Record<string, string | boolean | undefined>>;
  /** The arguments that set them, not yet quoted. */
  readonly args: readonly string[];
}

/** Reads controls. A link may hold anything, so a value that a control cannot have is ignored. */
export function readControls(controls: readonly Control[], values: ControlValues): ControlReading {
  const options: Record<string, string | boolean> = {};
  const args: string[] = [];
  for (const { key, name, flag, initial, implied, choices } of controls) {
    const given = ownMember(values, key);
    const fits = typeof given === typeof initial && (choices?.includes(given as string) ?? true);
    const value = fits ? (given as string | boolean) : initial;
    if (value === "") continue;
    options[name] = value;
    if (value === true) args.push(...flag.split(" "));
    else if (value !== false && value !== implied) args.push(flag, value);
  }
  return { options, args };
}

/** The extensions that are turned on. */
export function chosenExtensions(values: ControlValues): Extension[] {
  const { options } = readControls(controlCatalogue.extensions, values);
  return extensionNames.filter((name) => options[name]);
}

/** The target of this id. A link may name one that does not exist. */
export function chosenTarget(id: string): Target {
  return targets.find((target) => target.id === id) ?? typescript;
}

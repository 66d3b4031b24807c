import { addGlossary } from "@jtdkit/cli";
import { type FormatFlag, formats } from "@jtdkit/convert";
import { failure } from "@jtdkit/core";
import { type Command, Option } from "commander";

type FlagSet = Readonly<Record<string, FormatFlag>>;

export type ConvertDirection = "from" | "to";

/** The flags of each conversion, under its name, such as "--from graphql". */
const flagSets = new Map<string, FlagSet>(
  formats.flatMap((format) =>
    (["from", "to"] as const).flatMap((direction) => {
      const flags = format[direction]?.flags;
      return flags ? [[`--${direction} ${format.id}`, flags]] : [];
    }),
  ),
);

function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function directionFlag(direction: ConvertDirection, description: string): Option {
  const ids = formats.filter((format) => format[direction]).map(({ id }) => id);
  return new Option(`--${direction} <format>`, description).choices(ids);
}

export function declareFormatFlags(command: Command): void {
  for (const [conversion, flags] of flagSets) {
    command.optionsGroup(`With ${conversion}:`);
    for (const [name, flag] of Object.entries(flags)) {
      const usage = flag.value ? `${flagOf(name)} <${flag.value}>` : flagOf(name);
      const option = new Option(usage, flag.description);
      option.default(undefined, flag.byDefault);
      if (flag.choices) option.choices(flag.choices);
      if (flag.variable) option.env(flag.variable);
      if (flag.repeatable) collectValues(option);
      command.addOption(option);
      if (flag.meanings)
        addGlossary(command, `Choices of ${flagOf(name)}`, Object.entries(flag.meanings));
    }
  }
}

/** Keeps the parser that checks the choices, if there is one. */
function collectValues(option: Option): void {
  const check = option.parseArg;
  option.argParser((value, earlier: string[] = []) => [...earlier, check?.(value, value) ?? value]);
}

/** Refuses a flag of another conversion, which would otherwise be ignored in silence. */
export function refuseStrayFlags(command: Command, chosen: string): void {
  for (const [conversion, flags] of flagSets) {
    const stray = Object.keys(flags).find((name) => command.getOptionValueSource(name) === "cli");
    if (stray === undefined || conversion === chosen) continue;
    const message = `Expected ${flagOf(stray)} only with ${conversion}, found it with ${chosen}.`;
    throw failure("option-invalid", message);
  }
}

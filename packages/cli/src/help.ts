/** The one style of every command's `--help`. */
import { type Argument, type Command, Help, type HelpConfiguration, Option } from "commander";

/** A longer flag gets a line of its own, so that it does not squeeze every description. */
const widestTerm = 26;
const exampleWidth = 80;

export const helpStyle: HelpConfiguration = {
  minWidthToWrap: 20,
  optionDescription: describe,
  argumentDescription: describe,
  padWidth: (command, help) =>
    Math.min(Help.prototype.padWidth.call(help, command, help), widestTerm),
  formatItem(term, width, description, help) {
    const fits = term.length <= width;
    const item = Help.prototype.formatItem.call(help, fits ? term : "", width, description, help);
    return fits ? item : `  ${term}\n${item}`;
  },
};

/** To state a default that the command works out itself, declare `.default(undefined, "words")`. */
function describe(input: Option | Argument): string {
  const byDefault = input.defaultValueDescription ?? input.defaultValue;
  const notes = [
    input.argChoices && `choices: ${input.argChoices.join(", ")}`,
    byDefault !== undefined && `default: ${byDefault}`,
    input instanceof Option && input.envVar && `env: ${input.envVar}`,
  ].filter(Boolean);
  return notes.length > 0 ? `${input.description} (${notes.join("; ")})` : input.description;
}

/** Terms and their meanings. */
export type Glossary = readonly (readonly [term: string, meaning: string])[];

/** What `--help` prints after the flags. */
export interface HelpSections {
  /** By title. */
  readonly glossaries: Record<string, Glossary>;
  /** Whole command lines, by what each does. */
  readonly examples: Record<string, string>;
}

const sections = new WeakMap<Command, HelpSections>();

/** Returns the sections that were added to a command, since Commander keeps only their text. */
export function helpSectionsOf(command: Command): HelpSections {
  const own = sections.get(command) ?? { glossaries: {}, examples: {} };
  sections.set(command, own);
  return own;
}

/** Adds a list of terms and their meanings to `--help`, after the flags. */
export function addGlossary(command: Command, title: string, entries: Glossary): void {
  helpSectionsOf(command).glossaries[title] = entries;
  command.addHelpText("after", () => {
    const help = command.createHelp();
    help.prepareContext({ helpWidth: process.stdout.columns });
    const width = Math.max(...entries.map(([term]) => term.length));
    const items = entries.map(([term, meaning]) => help.formatItem(term, width, meaning, help));
    return `\n${title}:\n${items.join("\n")}`;
  });
}

/** Ends `--help` with examples: what each does, and the arguments that follow the command's name. */
export function addExamples(command: Command, examples: Readonly<Record<string, string>>): void {
  const entries = Object.entries(examples).map(([purpose, args]) => {
    const line = `${command.name()} ${args}`;
    helpSectionsOf(command).examples[purpose] = line;
    return `  # ${purpose}\n${foldBeforeLastFlag(`  ${line}`)}`;
  });
  command.addHelpText("after", `\nExamples:\n${entries.join("\n\n")}`);
}

function foldBeforeLastFlag(line: string): string {
  return line.length > exampleWidth ? line.replace(/^(.*) --/, "$1 \\\n    --") : line;
}

/** The command reference, written from the declarations that also give `--help`. */
import { type Glossary, helpSectionsOf, helpStyle } from "@jtdkit/cli";
import { Command } from "commander";
import { subcommands } from "./subcommands.js";

const introduction = `# Commands

<!-- Generated from the commands' declarations by \`npm run docs:commands\`. -->

Every command and flag, as \`jtd COMMAND --help\` lists them. All commands also take \`--help\` and \`--version\`. They exit with 0 when done, 1 when what they check fails the check, and 2 when they cannot do their job.`;

/** The Markdown of docs/reference/commands.md. */
export async function commandsPage(): Promise<string> {
  const contents: string[] = [];
  const sections: string[] = [];
  // Several commands explain the same flag's choices, which the page does once.
  const choices = new Map<string, Glossary>();
  for (const { name, summary, page, load } of subcommands) {
    const command = new Command(`jtd ${name}`).helpOption(false).configureHelp(helpStyle);
    await (await load()).declareCommand(command);
    contents.push(`- [\`jtd ${name}\`](#jtd-${name}): ${prose(summary)}`);
    sections.push(...describeCommand(command, page));
    for (const [title, entries] of Object.entries(helpSectionsOf(command).glossaries)) {
      if (title.startsWith("Choices of")) choices.set(title, entries);
      else sections.push(`### ${prose(title)}`, list(entries));
    }
  }
  for (const [title, entries] of choices) sections.push(`## ${prose(title)}`, list(entries));
  return `${[introduction, contents.join("\n"), ...sections].join("\n\n")}\n`;
}

function describeCommand(command: Command, page: string): string[] {
  const help = command.createHelp();
  const examples = Object.entries(helpSectionsOf(command).examples);
  const blocks = [
    `## ${command.name()}`,
    prose(command.description()),
    `[More about \`${command.name()}\`](${page})`,
    fenced("text", help.commandUsage(command).replace(/^ +/gm, "")),
    fenced("sh", examples.map(([purpose, line]) => `# ${purpose}\n${line}`).join("\n\n")),
  ];
  const groups = new Map<string, [string, string][]>([
    ["", help.visibleArguments(command).map((it) => [it.name(), help.argumentDescription(it)])],
  ]);
  for (const option of help.visibleOptions(command)) {
    const title = option.helpGroupHeading?.replace(/^Options:$|:$/, "") ?? "";
    const row: [string, string] = [option.flags, help.optionDescription(option)];
    groups.set(title, [...(groups.get(title) ?? []), row]);
  }
  for (const [title, rows] of groups) blocks.push(title && `### ${prose(title)}`, list(rows));
  return blocks.filter(Boolean);
}

function list(entries: Glossary): string {
  return entries.map(([term, meaning]) => `- \`${term}\`: ${prose(meaning)}`).join("\n");
}

function fenced(language: string, code: string): string {
  return `\`\`\`${language}\n${code}\n\`\`\``;
}

/** Puts flags, and words that Markdown would read as markup, in code spans. */
function prose(text: string): string {
  return text.replace(
    /(?<![\w-])(?:--(?:from|to|extension) (?!\()[a-z][\w-]*|--[a-z][\w-]*)|[^\s(]*[<*_[][^\s,;)]*/g,
    "`$&`",
  );
}

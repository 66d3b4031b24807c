import { allFeatures } from "../../features.js";
import { chosenFileName, type FileNameOptions, fileNameOption } from "../../file-name.js";
import { generatedHeader } from "../../header.js";
import { type Code, render, spaced } from "../../print/code.js";
import { safeFileStem } from "../../print/text.js";
import { joined } from "../../reference/phrases.js";
import { buildReference, referenceNaming } from "../../reference/reference.js";
import type { Chapter, Fact, Reference, Table, TypeSection } from "../../reference/types.js";
import type { Target } from "../../target.js";
import { anchorOf, cell, inline, paragraph } from "./inline.js";

/** Reference documentation in Markdown. */
export const markdown: Target<FileNameOptions> = {
  id: "markdown",
  label: "Markdown",
  readsChecks: true,
  options: { fileName: fileNameOption },
  features: () => allFeatures,
  naming: () => referenceNaming,
  emit(model, { rootName, fileName }) {
    const content = render(printReference(buildReference(model, rootName)), "  ");
    return [{ path: chosenFileName({ fileName }, `${safeFileStem(rootName)}.md`), content }];
  },
};

function printReference({ title, introduction, chapters }: Reference): Code {
  return spaced([
    `<!-- ${generatedHeader} -->`,
    `# ${inline([title])}`,
    ...introduction.map(paragraph),
    chapters.flatMap(printContents),
    ...chapters.flatMap(({ main, nested }) => [
      printSection(main, "##"),
      ...nested.map((section) => printSection(section, "###")),
    ]),
  ]);
}

function printContents({ main, nested }: Chapter): string[] {
  const item = ({ label, anchor }: TypeSection): string =>
    `- ${inline([{ kind: "link", text: label, section: anchor }])}`;
  return [item(main), ...nested.map((section) => `  ${item(section)}`)];
}

function printSection(section: TypeSection, level: string): Code {
  const { label, anchor, description, facts, table, example, usedBy } = section;
  const links = usedBy.map((link) => [link]);
  const users = links.length > 0 ? [{ name: "Used by", value: joined(links, ", ") }] : [];
  return spaced([
    `<a id="${anchorOf(anchor)}"></a>`,
    `${level} ${inline([label])}`,
    ...description.map(paragraph),
    [...facts, ...users].map(printFact),
    table && printTable(table),
    // No line of JSON starts with a backtick, so none can close the fence.
    example !== undefined && ["Example:", "", "```json", example, "```"],
  ]);
}

function printFact({ name, value }: Fact): string {
  return `- **${name}:** ${inline(value)}`;
}

function printTable({ columns, rows }: Table): Code {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [
    line(columns),
    line(columns.map(() => "---")),
    rows.map(({ cells }) => line(cells.map(cell))),
  ];
}

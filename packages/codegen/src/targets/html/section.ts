import type { Code } from "../../print/code.js";
import { joined } from "../../reference/phrases.js";
import type { Column, Fact, Link, Table, TableRow, TypeSection } from "../../reference/types.js";
import { breakable, escaped, highlighted, idOf, inline } from "./inline.js";

/** More links than this are folded away. */
const maxOpenUsers = 8;
/** So is a longer example, which is also left plain: hundreds of them would slow the page. */
const maxOpenLines = 60;

export function printSection(section: TypeSection, heading: "h2" | "h3"): Code {
  const { label, anchor, kind, description, facts, table, example, usedBy } = section;
  return [
    `<section id="${anchor}"${deprecation(section)}>`,
    `<header><${heading}><a href="#${anchor}">${breakable(label)}</a></${heading}><span class="kind">${kind}</span></header>`,
    description.map((phrase) => `<p>${inline(phrase)}</p>`),
    ["<dl>", facts.map(printFact), usedBy.length > 0 && printUsers(usedBy), "</dl>"],
    table && printTable(table, anchor),
    example !== undefined && printExample(example),
    "</section>",
  ];
}

export function deprecation({ deprecated }: TypeSection | TableRow): string {
  return deprecated ? ' class="deprecated"' : "";
}

function printFact({ name, value }: Fact): string {
  return `<dt>${name}</dt><dd>${inline(value)}</dd>`;
}

function printUsers(users: readonly Link[]): string {
  const phrases = users.map((link) => [link]);
  const links = inline(joined(phrases, ", "));
  const folded = `<details><summary>${users.length} places</summary>${links}</details>`;
  return `<dt>Used by</dt><dd>${users.length > maxOpenUsers ? folded : links}</dd>`;
}

/** Six columns would leave no room for prose, so these three share the last. */
const detailColumns: readonly Column[] = ["Default", "Constraints", "Description"];

function printTable({ columns, rows }: Table, section: string): Code {
  const own = columns.filter((column) => !detailColumns.includes(column));
  const hasDetails = own.length < columns.length;
  const printRow = (row: TableRow): string => {
    const id = idOf({ section, row: row.anchor });
    const cells = columns.map((name, index) => ({ name, value: row.cells[index] ?? [] }));
    const printed = cells
      .slice(0, own.length)
      .map(({ name, value }, index) =>
        index === 0
          ? `<th scope="row"><a href="#${id}">${inline(value)}</a></th>`
          : `<td data-column="${name}"><div>${inline(value)}</div></td>`,
      );
    const details = hasDetails ? `<td>${printDetails(cells.slice(own.length))}</td>` : "";
    return `<tr id="${id}"${deprecation(row)}>${printed.join("")}${details}</tr>`;
  };
  const headings = hasDetails ? [...own, "Description"] : own;
  return [
    '<div class="table"><table>',
    `<thead><tr>${headings.map((name) => `<th scope="col">${name}</th>`).join("")}</tr></thead>`,
    ["<tbody>", rows.map(printRow), "</tbody>"],
    "</table></div>",
  ];
}

function printDetails(cells: readonly Fact[]): string {
  const filled = cells.filter(({ value }) => value.length > 0);
  const description = filled.find(({ name }) => name === "Description");
  const facts = filled.filter((cell) => cell !== description).map(printFact);
  const prose = description ? `<p>${inline(description.value)}</p>` : "";
  return facts.length > 0 ? `${prose}<dl>${facts.join("")}</dl>` : prose;
}

function printExample(json: string): string {
  const lines = json.split("\n");
  if (lines.length > maxOpenLines) {
    const text = lines.map(escaped).join("\n");
    return `<figure><details><summary>Example (${lines.length} lines)</summary><pre>${text}</pre></details></figure>`;
  }
  return `<figure><figcaption>Example</figcaption><pre>${highlighted(json)}</pre></figure>`;
}

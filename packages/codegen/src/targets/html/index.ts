import { allFeatures } from "../../features.js";
import { chosenFileName, type FileNameOptions, fileNameOption } from "../../file-name.js";
import { generatedHeader } from "../../header.js";
import { type Code, render } from "../../print/code.js";
import { buildReference, referenceNaming } from "../../reference/reference.js";
import type { Chapter, Reference, TypeSection } from "../../reference/types.js";
import type { Target } from "../../target.js";
import { breakable, escaped, inline } from "./inline.js";
import { deprecation, printSection } from "./section.js";
import navigationStyle from "./support/navigation.css?raw";
import script from "./support/navigation.js?raw";
import pageStyle from "./support/page.css?raw";
import tableStyle from "./support/table.css?raw";

/** Reference documentation as one HTML page. */
export const html: Target<FileNameOptions> = {
  id: "html",
  label: "HTML",
  readsChecks: true,
  options: { fileName: fileNameOption },
  features: () => allFeatures,
  naming: () => referenceNaming,
  emit(model, { rootName, fileName }) {
    const content = render(printPage(buildReference(model, rootName)), "");
    return [{ path: chosenFileName({ fileName }, "index.html"), content }];
  },
};

const noNetwork =
  "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/** The page's own ids have a hyphen, which no type's anchor has. */
function printPage({ title, introduction, chapters }: Reference): Code {
  return [
    "<!doctype html>",
    `<!-- ${generatedHeader} -->`,
    '<html lang="en">',
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${noNetwork}">`,
    '<link rel="icon" href="data:,">',
    `<title>${escaped(title)}</title>`,
    ["<style>", pageStyle, tableStyle, navigationStyle, "</style>"],
    "</head>",
    "<body>",
    '<a class="skip" href="#page-content">Skip to the content</a>',
    printNavigation(title, chapters),
    '<main id="page-content">',
    `<h1>${escaped(title)}</h1>`,
    introduction.map((phrase) => `<p>${inline(phrase)}</p>`),
    chapters.map(({ main, nested }) => [
      printSection(main, "h2"),
      nested.map((section) => printSection(section, "h3")),
    ]),
    "</main>",
    `<script type="module">\n${script}</script>`,
    "</body>",
    "</html>",
  ];
}

function printNavigation(title: string, chapters: readonly Chapter[]): Code {
  return [
    '<nav aria-label="Types">',
    `<a class="title" href="#page-content">${escaped(title)}</a>`,
    '<input id="search-box" type="search" placeholder="Search (press /)" aria-label="Search types, fields and descriptions" autocomplete="off" spellcheck="false" hidden>',
    '<p id="search-status" role="status"></p>',
    '<ul id="search-results" hidden></ul>',
    '<details id="type-list" open><summary>Types</summary><ul>',
    chapters.map(printContents),
    "</ul></details>",
    "</nav>",
  ];
}

function printContents({ main, nested }: Chapter): Code {
  const link = (section: TypeSection, text: string): string =>
    `<a href="#${section.anchor}"${deprecation(section)}>${breakable(text)}</a>`;
  if (nested.length === 0) return `<li>${link(main, main.label)}</li>`;
  const withinMain = (label: string): string =>
    label.startsWith(main.label) && /^[.([]/.test(label.slice(main.label.length))
      ? label.slice(main.label.length).replace(/^\.|^\((.*?)\)/, "$1")
      : label;
  return [
    `<li>${link(main, main.label)}<ul>`,
    nested.map((section) => `<li>${link(section, withinMain(section.label))}</li>`),
    "</ul></li>",
  ];
}

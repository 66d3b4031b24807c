import { awkwardPieces, awkwardText, schemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { generate, html, markdown } from "../../index.js";

const parser = new MarkdownIt({ html: true, linkify: true });
const pageOf = (schema, options) => generate(schema, markdown, options).files[0].content;

/** The blocks and links of a page, without their text. */
function shapeOf(page) {
  return parser
    .parse(page, {})
    .flatMap((token) => token.children ?? [token])
    .filter(({ type }) => type !== "text" && type !== "code_inline")
    .filter(({ type, content }) => type !== "html_inline" || content !== "<br>")
    .map(({ type }) => type);
}

function textsOf(page) {
  const shown = ({ type, content }) =>
    type === "html_inline" ? content.replace("<br>", "\n") : content;
  return parser.parse(page, {}).flatMap(({ children }) => children?.map(shown).join("") ?? []);
}

const marks = [
  ...["a|b", "a\\|b", "`x`", "``", "*x*", "_x_", "__a_b__", "~~x~~", "$x$", "&amp;", "&#60;", "\\"],
  ...["<b>x</b>", "<script>x</script>", "<!-- x", "<https://example.com>", "[x](y)", "![x](y)"],
  ...["[x]: y", "[^1]", "https://example.com/a|b`", "www.example.com", "example.com", "a@b.org"],
  ...[
    "# x",
    "x #",
    "- x",
    "+ x",
    "1. x",
    "2) x",
    "> x",
    "---",
    "===",
    "~~~",
    "```",
    "//example.com",
  ],
  ...["A\n# B", "A\n---", "A | B\n-|-", "A\n    B", "mailto:a@b.org", "(https://example.com)"],
];

function schemaWith(text) {
  const metadata = { description: text, deprecated: text, title: text };
  const state = { enum: [text], metadata: { enumDescription: { [text]: text } } };
  const field = { type: "string", metadata: { ...metadata, default: text, format: text } };
  return {
    metadata,
    properties: { [text]: field },
    optionalProperties: { other: { ref: text } },
    definitions: { [text]: state },
  };
}

it("shows Markdown and HTML in a schema as the text that it is", () => {
  const plain = shapeOf(pageOf(schemaWith("x")));
  for (const text of marks) {
    const page = pageOf(schemaWith(text));
    expect(shapeOf(page), text).toEqual(plain);
    const texts = textsOf(page);
    // The root's description, and that of the enum's value in a table.
    expect(texts.filter((shown) => shown === text).length, text).toBeGreaterThanOrEqual(2);
    expect(texts).toContain(JSON.stringify(text));
  }
});

it("lets no text change the page's structure", () => {
  const plain = shapeOf(pageOf(schemaWith("x")));
  const pieces = fc.array(fc.constantFrom(...marks, ...awkwardPieces()), { maxLength: 4 });
  fc.assert(
    fc.property(pieces, (parts) => {
      const text = `${parts.join("").replace(/\s{2,}/g, "\n")}!`;
      fc.pre(!/\n\W*\n|\u0085/.test(text));
      expect(shapeOf(pageOf(schemaWith(text)))).toEqual(plain);
    }),
    { numRuns: 50 },
  );
});

it("keeps paragraphs apart, and an indented one out of a code block", () => {
  const page = pageOf({ metadata: { description: "One.\n\n    <two>" } });
  expect(parser.render(page)).toContain("<p>One.</p>\n<p>    &lt;two&gt;</p>");
});

it("links only to anchors that it has, each of them once", () => {
  const schemas = schemaArbitrary({ names: awkwardText(), descriptions: awkwardText() });
  fc.assert(
    fc.property(schemas, (schema) => {
      const rendered = parser.render(pageOf(schema));
      const all = (pattern) => [...rendered.matchAll(pattern)].map(([, found]) => found);
      const anchors = all(/<a id="(.*?)"/g).map((id) => `#${id}`);
      expect([...new Set(all(/<a href="(.*?)"/g))]).toEqual(anchors);
    }),
    { numRuns: 50 },
  );
});

it("names its file after the root, within the output folder", () => {
  expect(generate({}, markdown, { rootName: "../my app" }).files[0].path).toBe(".._my_app.md");
});

it.each([markdown, html])("shows the checks in metadata in $label with no flag", (target) => {
  const port = { type: "uint16", metadata: { "x:checks": { minimum: 1024 } } };
  expect(generate({ properties: { port } }, target).files[0].content).toContain("at least 1024");
});

it("shows the format and the checks of a scalar where a ref uses it", () => {
  const text = (checks) => ({ type: "string", metadata: { format: "slug", "x:checks": checks } });
  const definitions = { short: text({ minLength: 2 }), long: text({ pattern: "a?".repeat(50) }) };
  const page = pageOf({ properties: { a: { ref: "short" }, b: { ref: "long" } }, definitions });
  expect(page).toMatch(/`a` .* \(string, slug\) \| yes \| at least 2 characters \|/);
  expect(page).toMatch(/`b` .* see its type \|/);
});

it("tells two equal bounds as one", () => {
  const page = pageOf({ type: "uint8", metadata: { "x:checks": { minimum: 4, maximum: 4 } } });
  expect(page).toContain("**Constraints:** exactly 4\n");
});

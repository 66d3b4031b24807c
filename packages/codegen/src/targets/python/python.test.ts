import { expect, it } from "vitest";
import { generate, python } from "../../index.js";

it.each(python.options.typingBackend.choices)("marks a deprecated %s class", (typingBackend) => {
  const code = (metadata) =>
    generate({ properties: {}, metadata }, python, { typingBackend }).files[0].content;
  expect(code({ deprecated: 'Use "B".' })).toContain('@_deprecated("Use \\"B\\".")\nclass Root(');
  expect(code({})).not.toContain("deprecated");
});

import { catalogue } from "./catalogue/index.js";

const introduction = `# Diagnostic codes

<!-- Generated from packages/core/src/diagnostics/catalogue by \`npm run docs:codes\`. -->

Every error and warning ends in a code, such as \`[ref-unknown]\`. Programs find it in the \`code\` field of a diagnostic or a JSON report, and in SARIF's \`ruleId\`. Codes are stable, while messages may be reworded. A [custom target](custom-targets.md) may report codes of its own.
`;

/** The Markdown of docs/reference/diagnostics.md. */
export function codesPage(): string {
  const sections = catalogue.map(({ title, summary, codes }) => {
    const items = Object.entries(codes).map(([code, meaning]) => `- \`${code}\`: ${meaning}\n`);
    return `## ${title}\n\n${summary}\n\n${items.join("")}`;
  });
  return [introduction, ...sections].join("\n");
}

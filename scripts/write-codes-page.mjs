/** Writes docs/reference/diagnostics.md from the catalogue of diagnostic codes. */
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const { outputFiles } = buildSync({
  entryPoints: ["packages/core/src/diagnostics/codes-page.ts"],
  bundle: true,
  format: "esm",
  write: false,
});
const { codesPage } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);
writeFileSync("docs/reference/diagnostics.md", codesPage());

/** Writes docs/reference/NAME.md from the source that declares its subject. */
import { writeFileSync } from "node:fs";
import { createServer } from "vite";

const pages = {
  commands: ["/apps/jtd/src/commands-page.ts", "commandsPage"],
  diagnostics: ["/packages/core/src/diagnostics/codes-page.ts", "codesPage"],
};
const name = process.argv[2];
const [source, render] = pages[name];

// Vite loads the sources as the tests do, with no build. It listens on no port.
const vite = await createServer({
  configFile: "vitest.config.ts",
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
try {
  const module = await vite.ssrLoadModule(source);
  writeFileSync(`docs/reference/${name}.md`, await module[render]());
} finally {
  await vite.close();
}

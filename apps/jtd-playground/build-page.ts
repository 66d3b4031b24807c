/** Bundles the playground into one HTML file, which needs no other and may fetch none. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";

const sources = "apps/jtd-playground/src";

const icon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#1d56c9"/><text x="8" y="11.5" font-size="10" font-family="monospace" text-anchor="middle" fill="#fff">{}</text></svg>`;

/** Returns the page. The plugins are those that our packages' sources need. */
export async function buildPlaygroundPage(plugins: Plugin[]): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: ["page/main.ts", "worker/main.ts", "page/styles/index.css"].map((entry) =>
      join(sources, entry),
    ),
    outdir: "playground",
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    platform: "browser",
    target: "es2022",
    legalComments: "none",
    // Only importers that the page does not offer load these, so reading them would be wasted.
    external: ["graphql", "undici", "@lezer/go"],
    plugins,
  });
  const output = (ending: string): string =>
    outputFiles.find(({ path }) => path.replaceAll("\\", "/").endsWith(ending))?.text ?? "";
  // Inside a script element, HTML gives a meaning to "<!--" and "</script". esbuild escapes the latter.
  const script = output("page/main.js").replaceAll("<!--", "\\x3c!--");
  const worker = JSON.stringify(output("worker/main.js")).replace(/<(?=[!/])/g, "\\u003c");
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "worker-src blob:",
    // CodeMirror writes style elements.
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const parts: Record<string, string[]> = {
    head: [
      `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`,
      `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">`,
      `<style>${output(".css")}</style>`,
    ],
    scripts: [
      `<script type="application/json" id="worker-source">${worker}</script>`,
      `<script>${script}</script>`,
      `<!--\n${licencesOf(bundled).replaceAll("--", "- -")}\n-->`,
    ],
  };
  return readFileSync(join(sources, "page/index.html"), "utf8").replace(
    /<!-- build: (\w+) -->/g,
    (_, name: string) => parts[name]?.join("\n") ?? "",
  );
}

/** The licences of the bundled libraries, which ask to be passed on with every copy. */
function licencesOf(files: readonly string[]): string {
  const folders = files.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const namesByText = new Map<string, string[]>();
  for (const folder of new Set(folders.sort())) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`Expected a licence in ${folder}, found none.`);
    const text = readFileSync(join(folder, file), "utf8").trim();
    const name = folder.replace(/.*node_modules\//, "");
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  return [...namesByText].map(([text, names]) => `${names.join(", ")}:\n\n${text}`).join("\n\n");
}

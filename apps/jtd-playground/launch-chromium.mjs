import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** Starts the `chromium` on PATH without a window, for the tests and the screenshots. */
export function launchChromium() {
  const executablePath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find((path) => existsSync(path));
  if (!executablePath) throw new Error("Expected chromium on PATH, found none.");
  // Playwright adds the flags that keep the browser's own services off the network.
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

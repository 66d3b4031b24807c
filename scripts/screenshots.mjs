/** Takes the manual's screenshots of the built playground and of the HTML reference. */
import { pathToFileURL } from "node:url";
import { launchChromium } from "../apps/jtd-playground/launch-chromium.mjs";

const browser = await launchChromium();

async function capture(name, file, height, prepare) {
  const page = await browser.newPage({ viewport: { width: 1200, height } });
  await page.goto(pathToFileURL(file).href);
  await prepare?.(page);
  await page.mouse.move(0, 0);
  await page.screenshot({ path: `docs/images/${name}.png` });
  console.log(`docs/images/${name}.png`);
}

const playground = "dist/bin/playground.html";
const settled = (page) => page.waitForSelector("main[aria-busy=false]");

try {
  await capture("playground", playground, 660, settled);
  await capture("playground-diagram", playground, 560, async (page) => {
    await page.getByLabel("Examples").selectOption("JSON Schema");
    await page.getByRole("tab", { name: "Diagram" }).click();
    await page.emulateMedia({ colorScheme: "dark" });
    await settled(page);
  });
  await capture("html-reference", "fixtures/shop/html/index.html", 660);
} finally {
  await browser.close();
}

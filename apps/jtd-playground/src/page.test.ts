/** Uses the built page in Chromium as a person would. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync, gzipSync } from "node:zlib";
import { targets } from "@jtdkit/codegen";
import { hasChromium, runCommand, scratchFolder, serveOnLoopback } from "@jtdkit/testing";
import { unzipSync } from "fflate";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { launchChromium } from "../launch-chromium.mjs";
import { startPlayground } from "./test-server.js";

let browser: Browser;

async function openPage(url, options = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const viewport = { width: 1300, height: 1400 };
  const page = await browser.newPage({ permissions, viewport, ...options });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  page.setDefaultTimeout(60_000);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** The address of a copy of the page on disk. */
async function savedPage() {
  const path = join(scratchFolder(), "page.html");
  await runCommand("jtd", ["playground", "-o", path]);
  return pathToFileURL(path).href;
}

const editor = (page, name) => page.getByRole("textbox", { name, exact: true });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const settled = (page) => page.waitForSelector("main[aria-busy=false]");
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

async function shown(page, name) {
  await settled(page);
  return editor(page, name).innerText();
}

async function typeOver(page, name, text) {
  await editor(page, name).press("ControlOrMeta+a");
  await page.keyboard.type(text);
}

async function copied(page, button) {
  await settled(page);
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => navigator.clipboard.writeText("stale"));
  await press(page, button);
  await eventually(read).not.toBe("stale");
  return read();
}

async function downloaded(page, button) {
  await settled(page);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Drops a file that holds the bytes `times` over. */
async function drop(page, pane, name, content, times = 1) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes, times]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(Array(times).fill(new Uint8Array(bytes)), name));
      return transfer;
    },
    [name, [...Buffer.from(content)], times],
  );
  await editor(page, pane).dispatchEvent("drop", { dataTransfer });
}

describe.skipIf(!hasChromium)("the page", () => {
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  it("when served, follows typing, keeps edits, and can make no request", async () => {
    const url = await startPlayground();
    const page = await openPage(url);
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.reload();
    expect(await shown(page, "Output")).toContain("export type OrderEvent =");

    await page.getByLabel("tag /type").uncheck();
    expect(await shown(page, "Output")).toContain("export interface OrderEvent {");
    expect(await copied(page, "Copy the command")).toContain("--enum-hint /priority");

    await typeOver(page, "Sample data", '{"age": 300}');
    expect(await shown(page, "Output")).toMatch(/interface Sample \{\s+age: number;/);

    await typeOver(page, "Schema", '{"properties": {"age": {"type": "uint9"}}}');
    await settled(page);
    expect(await editor(page, "Schema").locator(".cm-lintRange-error").innerText()).toBe(
      '"type": "uint9"',
    );
    await page.getByText("Fix the errors in the schema").waitFor();

    await typeOver(page, "Schema", '{"properties": {"age": {"type": "uint8"}}}');
    await typeOver(page, "Sample data", '{"age": 301}');
    expect(await shown(page, "Schema")).toContain("uint8");
    expect(await page.locator(".cm-lintRange-error").innerText()).toBe("301");

    await press(page, "Replace from the data");
    expect(await shown(page, "Schema")).toContain("type: int32");
    await editor(page, "Schema").press("ControlOrMeta+z");
    expect(await shown(page, "Schema")).toContain("uint8");

    expect(requests.filter((each) => !each.startsWith("blob:"))).toEqual([url]);
    const server = await serveOnLoopback(() => ({}));
    const send = (to) => fetch(to, { mode: "no-cors" }).catch(() => "refused");
    expect(await page.evaluate(send, server.url)).toBe("refused");
    expect(await page.workers().at(-1).evaluate(send, server.url)).toBe("refused");
    expect(server.requests).toEqual([]);
  });

  it("from a file, takes drops and gives every kind of output", async () => {
    const page = await openPage(await savedPage(), { offline: true });
    await drop(page, "Sample data", "pet.yaml.gz", gzipSync("name: Rex\nowner: { age: 7 }\n"));
    await eventually(() => shown(page, "Output")).toContain("interface PetOwner");

    const menu = page.getByLabel("Target", { exact: true });
    expect(await menu.locator("option").allInnerTexts()).toEqual(targets.map(({ label }) => label));
    await menu.selectOption("java-jackson");
    await press(page, "Output options");
    await page.getByLabel("--java-jackson-package").fill("com.pets");
    await page.getByLabel(/^--keep-unknown/).check();
    const code = await copied(page, "Copy the output");
    expect(code).toContain("package com.pets;");
    expect(await copied(page, "Copy the command")).toMatch(/package com\.pets --keep-unknown$/);
    const files = unzipSync((await downloaded(page, "Download the output")).bytes);
    expect(String(Buffer.from(files["Pet.java"]))).toBe(code);
    expect(Object.keys(files)).toContain("PetOwner.java");
    expect((await downloaded(page, "Download the schema")).name).toBe("pet.jtd.yaml");

    await page.getByRole("tab", { name: "Samples" }).click();
    const samples = await copied(page, "Copy the output");
    expect(JSON.parse(samples.split("\n")[0])).toHaveProperty("owner.age");
    await press(page, "More samples");
    expect(await copied(page, "Copy the output")).not.toBe(samples);

    await page.getByRole("tab", { name: "Changes" }).click();
    await press(page, "Pin this schema");
    await drop(page, "Schema", "pet.json", Buffer.from('\ufeff{"type": "string"}', "utf16le"));
    await eventually(() => page.locator("#changes").innerText()).toMatch(
      /Breaking.*Valid before, invalid now\s+\{"name":/s,
    );

    const questions = [];
    page.on("dialog", (dialog) => questions.push(dialog.message()) && dialog.dismiss());
    await drop(page, "Schema", "other.json", "{}");
    await eventually(() => questions).toEqual(["Replace your edited schema with other.json?"]);
    expect(await shown(page, "Schema")).toBe('{"type": "string"}');

    await editor(page, "Schema").fill('{"type": "array", "items": {"type": "boolean"}}');
    await press(page, "Import it");
    expect(await shown(page, "Schema")).toMatch(/^elements:\s+type: boolean/);
  });

  it("restores a state from a link, in which markup stays text", async () => {
    const markup = "<img id=planted src=x></script>";
    const url = await savedPage();
    const page = await openPage(url);
    const schema = { properties: { [markup]: { enum: [markup] } } };
    await editor(page, "Schema").fill(JSON.stringify(schema));
    await drop(page, "Sample data", `${markup}.json`, JSON.stringify({ [markup]: 1 }));
    await page.getByText("1 record, 1 invalid").waitFor();
    await page.getByLabel("Target", { exact: true }).selectOption("rust");
    await page.getByRole("tab", { name: "Diagram" }).click();

    const other = await openPage(await copied(page, "Share"));
    expect(await shown(other, "Schema")).toBe(JSON.stringify(schema));
    expect(await other.locator("#target").inputValue()).toBe("rust");
    expect(await other.locator("#diagram").textContent()).toContain("<img id=plant");
    expect(await other.locator("#data-problems").innerText()).toContain(markup);
    expect(await other.locator("img, #planted").count()).toBe(0);

    const state = deflateSync('{"data": {}, "settings": {}, "ignoredHints": []}');
    await other.goto(`${url}#v1=${state.toString("base64url")}`);
    await other.getByText("This link is damaged").waitFor();
    expect(await shown(other, "Schema")).toBe(JSON.stringify(schema));
  });

  it("takes 10 MB, gives up outdated work, and refuses more", async () => {
    const page = await openPage(await savedPage());
    const line = `${JSON.stringify({ id: 1, text: "x".repeat(1005) }).padEnd(1023)}\n`;
    expect(line).toHaveLength(1024);
    await settled(page);
    // A worker that never answers stands for slow work, however fast the machine is.
    const [worker] = page.workers();
    await worker.evaluate(() => {
      self.onmessage = () => Object.assign(self, { isStuck: true });
    });
    await drop(page, "Sample data", "big.jsonl", line.repeat(16), 640);
    await eventually(() => worker.evaluate(() => self.isStuck)).toBe(true);
    await press(page, "Data options");
    await page.getByLabel(/^--open/).check();
    expect(await shown(page, "Schema")).toContain("additionalProperties: true");
    await page.getByText("10,240 records").waitFor();

    const refusal = page.getByText("larger than the playground's limit of 10 MB");
    await editor(page, "Sample data").press("Space");
    await refusal.getByRole("button", { name: "Dismiss" }).click();
    await drop(page, "Sample data", "bigger.jsonl", line.repeat(16), 641);
    expect(await refusal.innerText()).toContain("bigger.jsonl");
    expect(await copied(page, "Share")).toMatch(/#v1=[\w-]+$/);
  });

  it("works by keyboard alone, at a phone's width, in the dark", async () => {
    const phone = { viewport: { width: 360, height: 640 }, colorScheme: "dark" };
    const page = await openPage(await savedPage(), phone);
    await settled(page);
    const focused = () =>
      page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);
    const tabTo = async (name) => {
      for (let left = 30; left > 0 && (await focused()) !== name; left--) {
        await page.keyboard.press("Tab");
      }
      expect(await focused()).toBe(name);
    };
    // The way there leads through the editor, which must not trap the Tab key.
    await tabTo("Sample data");
    await tabTo("copy-command");
    await tabTo("show-output");
    await page.keyboard.press("Enter");
    await tabTo("tab-code");
    await page.keyboard.press("ArrowRight");
    await settled(page);
    await tabTo("Customer, object");
    await page.keyboard.press("Enter");
    expect(await focused()).toBe("Schema");
    expect(await editor(page, "Sample data").isVisible()).toBe(false);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(Math.max(...background.match(/\d+/g))).toBeLessThan(50);
  });
});

import {
  awkwardText,
  corpusSchemas,
  domInChromium,
  hasChromium,
  hasCorpus,
  schemaArbitrary,
} from "@jtdkit/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { generate, html } from "../../index.js";

const pageOf = (schema) => generate(schema, html).files[0].content;

it("has distinct ids, and links to nothing else", () => {
  const schemas = schemaArbitrary({ names: awkwardText(), descriptions: awkwardText() });
  fc.assert(
    fc.property(schemas, (schema) => {
      const page = pageOf(schema);
      const all = (pattern) => [...page.matchAll(pattern)].map(([, found]) => found);
      const ids = all(/<\w+ id="(.*?)"/g).map((id) => `#${id}`);
      expect(new Set(ids).size).toBe(ids.length);
      expect(ids).toEqual(expect.arrayContaining(all(/<a [^>]*href="(.*?)"/g)));
    }),
    { numRuns: 50 },
  );
});

const hostile = `"></script></title><img src=x onerror="parent.ran=1"><script>parent.ran=1</script><!-- &amp;`;
const long = "x".repeat(300);
const metadata = { description: hostile, title: hostile, deprecated: hostile };
const small = {
  metadata,
  properties: {
    [hostile]: { type: "string", metadata: { ...metadata, default: hostile } },
    [long]: { ref: long, metadata: { description: long } },
    invoiceTotal: { ref: "money", metadata: { description: "Tax is included." } },
  },
  definitions: {
    [long]: { enum: [hostile, long] },
    [hostile]: { properties: { moneyBack: { type: "boolean" } } },
    money: { properties: { cents: { type: "int32" } } },
  },
};

/** Runs in the browser, and uses each page in a frame of a given width. */
async function visit(hasLarge) {
  const settle = () => new Promise((resolve) => setTimeout(resolve, 50));
  async function open(src, width, sandbox = "allow-same-origin allow-scripts") {
    const frame = Object.assign(document.createElement("iframe"), {
      src,
      width,
      height: 600,
      sandbox,
    });
    await new Promise((resolve) =>
      document.body.appendChild(frame).addEventListener("load", resolve),
    );
    const page = frame.contentDocument;
    const all = (selector) => [...page.querySelectorAll(selector)];
    const visible = (selector) => all(selector).filter((element) => element.checkVisibility());
    return {
      page,
      all,
      texts: (selector) => visible(selector).map(({ textContent }) => textContent),
      overflow: Math.max(...all("html, .table").map((box) => box.scrollWidth - box.clientWidth)),
      press(key) {
        page.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        return settle();
      },
      search(text) {
        Object.assign(all("input")[0], { value: text }).dispatchEvent(new Event("input"));
        return visible("#search-results a").map(({ hash }) => hash);
      },
      isTargetInSight() {
        const { left, top } = all(":target")[0].getBoundingClientRect();
        return all(":target")[0].contains(page.elementFromPoint(left + 20, top + 8));
      },
    };
  }

  const seen = {};
  const wide = await open("small.html", 1300);
  seen.byName = wide.search("MONEY");
  seen.byDescription = wide.search("included tax");
  seen.byNothing = [wide.search("nowhere"), wide.texts("#search-status")];
  wide.search("onerror");
  seen.hostile = [wide.page.title, wide.texts("section p")[1], wide.texts("#search-results a")[0]];
  seen.injected = [wide.all("img, script").length - 1, "ran" in window];
  await wide.press("/");
  wide.search("cents");
  await wide.press("ArrowDown");
  seen.focused = wide.page.activeElement.hash;
  await wide.press("Escape");
  seen.afterEscape = [wide.page.activeElement.id, wide.texts("#search-results a")];
  wide.search("cents");
  await wide.press("Enter");
  seen.afterEnter = [wide.page.location.hash, wide.isTargetInSight()];

  const narrow = await open("small.html", 320);
  seen.listedWhenNarrow = narrow.texts("#type-list a");
  narrow.all("nav summary")[0].click();
  narrow.all('nav a[href="#Money"]')[0].click();
  await settle();
  seen.afterChoosing = [narrow.isTargetInSight(), narrow.all("[aria-current]")[0].hash];

  const plain = await open("small.html", 320, "allow-same-origin");
  seen.withoutScripts = ["#type-list a", "section", "input"].map(
    (what) => plain.texts(what).length,
  );

  const pages = [wide, narrow, plain];
  if (hasLarge) pages.push(await open("large.html", 320));
  seen.overflows = pages.map(({ overflow }) => overflow);
  document.body.textContent = `seen:${encodeURIComponent(JSON.stringify(seen))}`;
}

it.skipIf(!hasChromium)("can be searched, navigated and read in Chromium", async () => {
  const large = hasCorpus && corpusSchemas().find(({ file }) => file.startsWith("senzing")).schema;
  const dom = await domInChromium({
    "index.html": '<!doctype html><body><script src="visit.js"></script>',
    "visit.js": `(${visit})(${hasCorpus}).catch((error) => document.body.append(error.stack));`,
    "small.html": pageOf(small),
    "large.html": pageOf(large || {}),
  });
  expect(dom).toContain("seen:");
  expect(JSON.parse(decodeURIComponent(dom.match(/seen:([^<]*)/)[1]))).toEqual({
    byName: ["#Money", expect.stringMatching(/\.moneyBack$/), "#Money.cents"],
    byDescription: ["#Root.invoiceTotal"],
    byNothing: [[], ["No matches"]],
    hostile: [hostile, hostile, JSON.stringify(hostile)],
    injected: [0, false],
    focused: "#Money.cents",
    afterEscape: ["search-box", []],
    afterEnter: ["#Money.cents", true],
    listedWhenNarrow: [],
    afterChoosing: [true, "#Money"],
    withoutScripts: [4, 4, 0],
    overflows: hasCorpus ? [0, 0, 0, 0] : [0, 0, 0],
  });
});

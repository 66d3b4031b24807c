import { expect, it } from "vitest";
import { sample } from "../index.js";

const texts = (fuzzHint, type = "string") =>
  sample({ type, metadata: { fuzzHint } }, 300, { seed: 1 });
const phrase = /^[\p{L}\d][\p{L}\d .,&'-]*$/u;
const domain = /(example\.(com|org|net)|[a-z]+\.example)$/.source;
const localised = {
  "addresses/address": /, .*\d{5}/,
  "addresses/city_name": phrase,
  "addresses/division": phrase,
  "addresses/division_abbreviation": /^[A-Z]{2,3}$/,
  "addresses/postal_code": /^\d{5}(-\d{4})?$/,
  "addresses/secondary_address": /^\S+ \d+$/,
  "addresses/street_address": /^[1-9]\d* \p{L}/u,
  "addresses/street_name": phrase,
  "company/company_name": phrase,
  "company/slogan": phrase,
  "internet/domain": new RegExp(`^${domain}`),
  "internet/email": new RegExp(`^[a-z][a-z\\d._]+@${domain}`),
  "internet/username": /^[a-z][a-z\d._]+$/,
  "names/first_name": phrase,
  "names/last_name": phrase,
  "names/full_name": /^\p{Lu}\S+ \p{Lu}/u,
  "names/name_prefix": phrase,
  "names/name_suffix": phrase,
  "phones/phone_number": /555[- ]01\d\d$|^(0|\+33 )\d( \d\d){4}$/,
};

it.each<[string, RegExp]>([
  ...["en_us", "fr_fr"].flatMap((locale) =>
    Object.entries(localised).map(([hint, shape]): [string, RegExp] => [
      `${locale}/${hint}`,
      shape,
    ]),
  ),
  ["lorem/word", /^[a-z]+$/],
  ["lorem/sentence", /^[A-Z][a-z ,]+\.$/],
  ["lorem/paragraph", /^([A-Z][a-z ,]+\. ?){3,}$/],
  ["lorem/paragraphs", /^[A-Z].+\.(\n\n[A-Z].+\.)+$/],
])("%s gives varied text of the right shape", (hint, shape) => {
  const values = texts(hint);
  for (const value of values) expect(value).toMatch(shape);
  expect(new Set(values).size).toBeGreaterThan(3);
});

it("ignores a hint that is unknown, or not on a string", () => {
  for (const hint of ["en_us/town", "constructor", 7])
    expect(texts(hint)).toEqual(texts(undefined));
  expect(texts("lorem/word", "int8")).toEqual(texts(undefined, "int8"));
});

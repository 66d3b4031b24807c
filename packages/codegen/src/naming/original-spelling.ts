/** How jtd-codegen 0.4 spells names, faults included, for `--compat`. */
import { wordSet } from "./rules.js";

/** Words of ASCII letters and digits, none of which starts with a digit. There may be none. */
export function originalWordsOf(text: string): string[] {
  return text
    .split(/[^A-Za-z0-9]|(?<=[a-z])(?=[A-Z])/)
    .map((word) => word.replace(/^\d+/, "").toLowerCase())
    .filter((word) => word !== "");
}

const unchanged = wordSet(`
  athletics chaos crossroads economics ethics gallows genetics gymnastics linguistics mathematics
  measles mumps pasta physics species tennis
`);

const irregular: ReadonlyMap<string, string> = new Map([
  ["dice", "die"],
  ["eaves", "eave"],
  ["feet", "foot"],
  ["geese", "goose"],
  ["men", "man"],
  ["teeth", "tooth"],
  ["women", "woman"],
  ["yeses", "yes"],
]);

// The first that matches decides. All but the last group throw away what comes before the ending.
const endings: readonly [ending: RegExp, singular: string][] = [
  [/^.*(database)s$|^.*(quiz)zes$|^(ox)en.*/, "$1$2$3"],
  [/^.*(matr)ices$/, "$1ix"],
  [/^.*(vert|ind)ices$/, "$1ex"],
  [/^.*(alias|status|bus)(?:es)?$|^.*(shoe)s$/, "$1$2"],
  [/^.*(octop|vir)(?:us|i)$/, "$1us"],
  [/^(?:(ax)|.*(cris|test))[ie]s$/, "$1$2is"],
  [/^.*([ml])ice$/, "$1ouse"],
  [/^.*(movie)s$|^.*(series)$/, "$1$2"],
  [/^.*(analy|ba|diagno|progno|synop)s[ie]s$|^.*(parenthe)s[ie]s$|^.*(the)s[ie]s$/, "$1$2$3sis"],
  [/^.*(news)$/, "$1"],
  [/(x|ch|ss|sh)es$/, "$1"],
  [/([^aeiouy]|qu)ies$/, "$1y"],
  [/[lr]ves$/, "f"],
  [/[th]ives$|oes$/, ""],
  [/[^f]ves$/, "fe"],
  [/[ti]a$/, "um"],
  [/(ss)$|s$/, "$1"],
];

export function originalSingular(text: string): string {
  if (unchanged.has(text)) return text;
  const rule = endings.find(([ending]) => ending.test(text));
  if (!rule) return irregular.get(text) ?? text;
  // Only the last run of word characters survives: `phone-numbers` gives `number`.
  const lastRun = text.replace(/^.*[^\p{L}\p{Nd}_]/su, "");
  return irregular.get(text) ?? lastRun.replace(...rule);
}

/** The original takes `--root-name` for a path, as it does a schema's, and drops the extensions. */
export function originalRootName(text: string): string {
  return text
    .replace(/^.*\//s, "")
    .replace(/(?<=.)\.[^.]*$/s, "")
    .replace(/(\.jtd)+$/, "");
}

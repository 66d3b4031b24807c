// General inflectors turn the words of schemas into `cooky`, `cach`, `metadatum` and `dn`.
// These rules would rather leave a word alone than mangle it. The first that matches decides.
const endings: readonly [ending: RegExp, singular: string][] = [
  [/^(.?s|has|was|yes|aws|cors|dns|gps|https|ios|sms|tls|lens|news|series|species)$/, "$1"],
  [/(alias|atlas|bias|canvas|^gas|lens)(es)?$/, "$1"],
  [/(cpu|emu|gpu|menu|sku|tpu)s$/, "$1"],
  [/(bonus|^bus|campus|census|corpus|focus|radius|status|virus)es$/, "$1"],
  [/(analy|cri|diagno|synop|the)s[ei]s$/, "$1sis"],
  [/^axes$/, "axis"],
  [/(ss|us|sis|xis|lytics|physics)$/, "$1"],
  [/(ind|vert)ices$/, "$1ex"],
  [/(matr|append)ices$/, "$1ix"],
  [/(^.|calor|cook|hood|mov|rook|self|smooth|zomb)ies$/, "$1ie"],
  [/ies$/, "y"],
  [/(cache|^ache|headache|niche|tranche)s$/, "$1"],
  [/quizzes$/, "quiz"],
  [/(ch|sh|ss|x|zz|echo|hero|potato|tomato|veto)es$/, "$1"],
  [/(cal|hal|lea|loa|shel|thie|wol)ves$/, "$1f"],
  [/(kni|^li|wi)ves$/, "$1fe"],
  [/children$/, "child"],
  [/people$/, "person"],
  [/^(wo)?men$/, "$1man"],
  [/^criteria$/, "criterion"],
  [/s$/, ""],
];

/** Lower-case words, with the last made singular. */
export function singular(words: readonly string[]): string[] {
  const last = words.at(-1) ?? "";
  const rule = endings.find(([ending]) => ending.test(last));
  return [...words.slice(0, -1), rule ? last.replace(...rule) : last];
}

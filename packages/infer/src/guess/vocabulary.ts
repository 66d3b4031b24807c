/** What the spelling of a key or a value says about its role. */
import { memoizeRecent, singular } from "@jtdkit/core";

export function vocabularyOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** Lower-case words, split at punctuation and at capitals: `HTTPHeader` gives `http header`. */
export function splitWords(text: string): string[] {
  const spaced = text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, " ");
  return spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** The same for keys that differ only in spelling or number: `lineItems` and `line_item`. */
export const wordStemOf: (key: string) => string = memoizeRecent((key) =>
  singular(splitWords(key)).join(""),
);

const tagWords = vocabularyOf(`type typename kind event action op operation command cmd variant role
  class object discriminator`);

const categoryWords = vocabularyOf(`status state level severity priority mode category color colour
  format unit tier plan stage phase direction side visibility result outcome gender size protocol
  method policy strategy conclusion permission association encoding`);

/** Keys for people, places, things and prose: sets that stay open however few a sample shows. */
const openWords =
  vocabularyOf(`id uid uuid guid key ref sha hash token sku slug name login handle user
  author owner actor assignee reporter reviewer creator sender recipient customer member player by
  from to email host server node pod company org organization team project repo repository branch
  product brand vendor city town street address location title subject description summary text
  message msg comment body note word query path file url version tag label keyword password lang
  language locale country timezone domain group community tenant account region zone airport origin
  destination currency package module namespace service app application topic channel license source value`);

/** `eventType`, `@type`, `types` and `type_code` all count as ending in "type". */
function endsInOneOf(words: ReadonlySet<string>, key: string): boolean {
  const word = splitWords(key).findLast((part) => part !== "code") ?? "";
  return words.has(word) || words.has(singular([word])[0] ?? "");
}

/** What a key's name suggests that its values are. It is only a prior: the data can overrule it. */
export type KeyRole = "tag" | "category" | "open" | "unknown";

export const roleOfKey: (key: string) => KeyRole = memoizeRecent((key): KeyRole => {
  if (endsInOneOf(tagWords, key) || /^event[_-]?name$|type$/i.test(key)) return "tag";
  if (endsInOneOf(categoryWords, key)) return "category";
  return endsInOneOf(openWords, key) || /(name|ref|path)s?$/i.test(key) ? "open" : "unknown";
});

/** Short, without a serial number, and of at most four words: `In Progress`, `order.paid`. */
export function isLabel(text: string): boolean {
  return (
    text.length <= 80 &&
    /^[_$@#]?\p{L}[\p{L}\d_.:/+#$-]*(?: [\p{L}\d_/+-]+){0,3}$/u.test(text) &&
    !/\d{4}|\/\//.test(text) &&
    !isGeneratedId(text)
  );
}

/** A label as programs spell constants: `in_progress`, `GET`, `PushEvent`, but not `Alice`. */
export function isConstant(text: string): boolean {
  return isLabel(text) && /^[\w-]+$/.test(text) && !/^[A-Z][a-z]+$|[_-]\d+$/.test(text);
}

/** `page_1`, `page_2`: the numbers of things, of which there will be more. */
export function areNumbered(texts: readonly string[]): boolean {
  const stems = new Set(texts.map((text) => text.replace(/\d+/g, "#")));
  return stems.size <= texts.length / 2 || texts.every((text) => /[_ -]\d+$/.test(text));
}

/** A host or a media type: names from a registry that no sample exhausts. */
export function isRegisteredName(text: string): boolean {
  return /\.(com|org|net|io|dev|edu|gov|local|internal)$|^(application|audio|font|image|text|video)\//.test(
    text,
  );
}

const generatedIds = [
  /^\d{5,}$/,
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
  /^(0x)?(?=.*\d)[\da-f]{12,}$/i,
  // A random run of letters and digits, perhaps after a prefix: `cus_9fK2mQ7xLp`.
  /^([a-z]+[_:-])?(?=(.*?\d[a-z]){2})[a-z\d]{10,}$/i,
];

const dataPatterns = [
  /^[-+]?\d[\d.:,/-]*$/,
  /^\d{4}-\d\d/,
  /^[a-z]+([_:#-]?\d{3,}|[:#-]\d+)$/i,
  /^[^@\s]+@[^@\s]+$/,
  /\//,
];

/** Made by a machine, so that nobody would call a field that. */
export function isGeneratedId(text: string): boolean {
  return (
    text.length <= 200 && /\d/.test(text) && generatedIds.some((pattern) => pattern.test(text))
  );
}

/** An id, a number, a date, an address or a path, rather than the name of a field. */
export function isData(key: string): boolean {
  return isGeneratedId(key) || dataPatterns.some((pattern) => pattern.test(key));
}

/** Could be a field in a program as it stands. */
export function isIdentifier(key: string): boolean {
  return /^[\p{L}_$][\p{L}\d_$]*$/u.test(key);
}

/** A hint cannot name the key "-", and no shell can be relied on to pass these characters. */
export function isNameable(key: string): boolean {
  return !/^-$|[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/u.test(key);
}

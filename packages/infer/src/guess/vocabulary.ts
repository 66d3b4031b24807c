/** What the spelling of a key or a value says about its role. */

function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

const tagWords = wordSet("type typename kind event action op operation method command cmd variant");

const categoryWords = wordSet(`status state level severity priority mode category role color colour
  format unit tier plan stage phase direction side visibility result outcome gender size protocol`);

/** Keys for people, places, things and prose: sets that stay open however few a sample shows. */
const openWords = wordSet(`id uid uuid guid key ref sha hash token sku slug name username firstname
  lastname surname nickname login handle user author owner actor assignee reporter reviewer creator
  sender recipient customer member player by from to email host hostname server node pod company
  org organization team project repo repository branch product brand vendor city town street address
  location title subject description summary text message msg comment body note word query path file
  filename url version tag label keyword password lang language locale country timezone`);

/** `eventType`, `@type`, `types` and `type_code` all count as ending in "type". */
function endsInOneOf(words: ReadonlySet<string>, key: string): boolean {
  const spaced = key.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  const word = spaced.match(/[a-z]+/g)?.findLast((part) => part !== "code") ?? "";
  return words.has(word) || words.has(word.replace(/s$/, ""));
}

export function namesTag(key: string): boolean {
  return endsInOneOf(tagWords, key) || /^event[_-]?name$/i.test(key);
}

export function namesCategory(key: string): boolean {
  return namesTag(key) || endsInOneOf(categoryWords, key);
}

export function namesOpenSet(key: string): boolean {
  return endsInOneOf(openWords, key) && !namesTag(key);
}

/** Short, without a serial number, and of at most four words: `In Progress`, `order.paid`. */
export function isLabel(text: string): boolean {
  return (
    text.length <= 60 &&
    /^\p{L}[\p{L}\d_.:/+-]*(?: [\p{L}\d_/+-]+){0,3}$/u.test(text) &&
    !/\d{4}|\/\//.test(text) &&
    !isGeneratedId(text)
  );
}

/** A label as programs spell constants: `in_progress`, `GET`, `PushEvent`, but not `Alice`. */
export function isConstant(text: string): boolean {
  return isLabel(text) && /^[\w.:-]+$/.test(text) && !/^[A-Z][a-z]+$|[_-]\d+$/.test(text);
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
  return text.length <= 200 && generatedIds.some((pattern) => pattern.test(text));
}

/** An id, a number, a date, an address or a path, rather than the name of a field. */
export function isData(key: string): boolean {
  return isGeneratedId(key) || dataPatterns.some((pattern) => pattern.test(key));
}

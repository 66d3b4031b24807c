/** Turns YAML text into the library's documents, however deeply they nest within our limit. */
import { maxDataDepth } from "@jtdkit/core";
import { Composer, CST, type Document, isCollection, Parser, parseAllDocuments, visit } from "yaml";
import { tooDeepMessage } from "../limits.js";
import { Fault } from "./positions.js";

// The library's own check for repeated keys takes quadratic time.
const settings = { schema: "core", resolveKnownTags: false, uniqueKeys: false, merge: false };

/** The library recurses, and runs out of stack at a few hundred levels. */
const levelsPerSlice = 100;

export function composeDocuments(source: string): Document.Parsed[] {
  try {
    const documents = parseAllDocuments(source, { ...settings, prettyErrors: false });
    const ranOutOfStack = documents.some(({ errors }) =>
      errors.some(({ code }) => code === "RESOURCE_EXHAUSTION"),
    );
    return ranOutOfStack ? composeInSlices([...new Parser().parse(source)]) : documents;
  } catch (error) {
    // The parser recurses too, but overflows only far beyond our depth limit.
    throw error instanceof RangeError ? new Fault(0, "data-too-deep", tooDeepMessage) : error;
  }
}

/** Empties the collections at every hundredth level, composes them apart, and puts them back. */
function composeInSlices(tokens: readonly CST.Token[]): Document.Parsed[] {
  const cut = new Map<CST.Token | undefined, CST.Token>();
  const pending = tokens.map((token) => ({
    token: token.type === "document" ? token.value : undefined,
    depth: 1,
  }));
  for (const { token, depth } of pending) {
    if (!CST.isCollection(token)) continue;
    if (depth > maxDataDepth) throw new Fault(token.offset, "data-too-deep", tooDeepMessage);
    for (const item of token.items) pending.push({ token: item.value, depth: depth + 1 });
    if (depth % levelsPerSlice !== 0) continue;
    cut.set(token, { ...token });
    token.items = [];
  }

  const directives = tokens.filter(({ type }) => type === "directive");
  const compose = (input: readonly CST.Token[]): Document.Parsed[] => {
    const documents = [...new Composer({ ...settings, keepSourceTokens: true }).compose(input)];
    for (const document of documents) {
      visit(document, (_, node) => {
        const value = isCollection(node) && cut.get(node.srcToken);
        if (!value) return undefined;
        cut.delete(node.srcToken);
        const [slice] = compose([...directives, { type: "document", offset: 0, start: [], value }]);
        // The slice has directives and no `---`, which is no mistake of the text.
        document.errors.push(...(slice?.errors.filter(({ pos }) => pos[0] >= value.offset) ?? []));
        if (isCollection(slice?.contents)) node.items = slice.contents.items;
        return visit.SKIP;
      });
    }
    return documents;
  };
  return compose(tokens);
}

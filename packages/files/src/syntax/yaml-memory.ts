import { getHeapStatistics } from "node:v8";
import { Lexer } from "yaml";
import { megabyte } from "../limits.js";
import { Fault } from "./positions.js";

/** The library's two trees take up to 300 bytes for each token, and the collector needs room. */
const bytesPerToken = 400;
const mostTokensPerCharacter = 2;
const heapBytes = getHeapStatistics().heap_size_limit;

/** Throws a `Fault` for a text whose parsing would end, minutes later, in a crash of the engine. */
export function refuseExhaustingMemory(text: string): void {
  let tokensLeft = heapBytes / bytesPerToken;
  if (text.length * mostTokensPerCharacter < tokensLeft) return;
  for (const _token of new Lexer().lex(text)) {
    if (--tokensLeft > 0) continue;
    const message = `The YAML document holds too many values for Node's memory limit of ${Math.round(heapBytes / megabyte)} MB. Split it with "---", write it as JSON, or raise the limit with NODE_OPTIONS=--max-old-space-size=<MB>.`;
    throw new Fault(0, "yaml-too-large", message);
  }
}

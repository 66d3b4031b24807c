/** A state as the fragment of a link, which a browser sends to no server. */
import { maxInputSize, outputViews, type PlaygroundState } from "../protocol.js";
import { readBounded } from "./transfer.js";

/** Names the format: JSON, deflated, in base64url. */
const prefix = "#v1=";

/** Browsers take longer links, but most chat and mail programs do not. */
export const longestFragment = 64_000;

/** The fragment for a state, from the `#` on. Returns nothing if it would be too long. */
export async function encodeFragment(state: PlaygroundState): Promise<string | undefined> {
  const stream = new Blob([JSON.stringify(state)]).stream();
  const deflated = stream.pipeThrough(new CompressionStream("deflate"));
  const bytes = await readBounded(deflated, longestFragment * 0.75);
  if (!bytes) return undefined;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Whether a fragment claims to hold a state. */
export function isStateFragment(fragment: string): boolean {
  return /^#v\d+=/.test(fragment);
}

/** The state in a fragment. Anyone may have written it, so it throws unless every part is sound. */
export async function decodeFragment(fragment: string): Promise<PlaygroundState> {
  if (!fragment.startsWith(prefix)) throw new Error("The link is of another version.");
  const binary = atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
  const stream = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]).stream();
  const inflated = stream.pipeThrough(new DecompressionStream("deflate"));
  const given = JSON.parse(new TextDecoder().decode(await readBounded(inflated, maxInputSize)));
  const { data, dataName, schema, isSchemaEdited, pinned, ignoredHints, target, view } = given;
  const settings = Object.entries<string | boolean>(given.settings);
  const texts = [data, dataName, schema, pinned, target, ...ignoredHints];
  const isSound =
    Array.isArray(ignoredHints) &&
    texts.every((text) => typeof text === "string") &&
    settings.every(([, value]) => ["string", "boolean"].includes(typeof value)) &&
    typeof isSchemaEdited === "boolean" &&
    outputViews.includes(view);
  if (!isSound) throw new Error("The link does not hold a state.");
  return {
    ...{ data, dataName, schema, isSchemaEdited, pinned, ignoredHints, target, view },
    settings: Object.fromEntries(settings),
  };
}

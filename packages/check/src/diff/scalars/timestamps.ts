import { instantOf, type TypeNode } from "@jtdkit/core";
import { maxWitnessSize } from "../samples/sample.js";
import { checkedBounds, type Scale } from "./scale.js";

const day = 86_400_000;
const widestOffset = day - 60_000;
/** In milliseconds. A rounder instant has a shorter text. */
const precisions = [1000, 100, 10, 1];

export function timestampScale(node: TypeNode): Scale<string> {
  return {
    probes(other) {
      const bounds = [node, other?.type === "timestamp" ? other : undefined].flatMap(checkedBounds);
      const texts = [0, ...bounds.map((bound) => instantOf(String(bound)))].flatMap(around);
      const tooLong = (other?.checks?.maxLength ?? Infinity) + 1;
      if (tooLong > maxWitnessSize) return texts;
      return [...texts, ...texts.map((text) => lengthen(text, tooLong))];
    },
    neighbours: (text) => [write(instantOf(text) + 1000), lengthen(text, text.length + 1)],
  };
}

function around(edge: number): string[] {
  const rounded = (unit: number): number[] =>
    [0, 1, -1].map((offset) => (Math.floor(edge / unit) + offset) * unit);
  const leapSeconds = rounded(day).map((midnight) =>
    write(midnight + day - 1000).replace(/:59(?=Z|[+-])/, ":60"),
  );
  return [...precisions.flatMap(rounded).map(write), ...leapSeconds];
}

/** Only an offset can bring an instant just outside the years 0000 to 9999 within four digits. */
function write(instant: number): string {
  const local = (shift: number): string =>
    new Date(instant + shift).toISOString().replace(/\.?0*Z$/, "");
  const utc = local(0);
  if (utc.startsWith("-")) return `${local(widestOffset)}+23:59`;
  return utc.startsWith("+") ? `${local(-widestOffset)}-23:59` : `${utc}Z`;
}

/** The same instant, with zeros after its fraction until the text has at least that length. */
function lengthen(text: string, length: number): string {
  const zone = text.slice(text.endsWith("Z") ? -1 : -6);
  const time = text.slice(0, -zone.length);
  return (time.includes(".") ? time : `${time}.0`).padEnd(length - zone.length, "0") + zone;
}

import { appendFileSync, statSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Schema } from "@jtdkit/core";
import { infer } from "@jtdkit/infer";
import { seededRoll, shuffled } from "@jtdkit/testing";

/** A data file, with what every contender should find in it. */
export interface Input {
  readonly path: string;
  /** Before any compression. */
  readonly bytes: number;
  readonly records: number;
  readonly schema: Schema;
  readonly schemaPath: string;
}

export type Layout = "lines" | "pretty" | "gzip" | "document";

const blockBytes = 8e6;

/** Fills a file to about that size with the records, over and over in changing order. */
export function writeInput(
  path: string,
  records: readonly object[],
  size: number,
  layout: Layout = "lines",
): Input {
  const isDocument = layout === "document";
  const ending = isDocument ? "," : "\n";
  const texts = records.map((record) => JSON.stringify(record, null, layout === "pretty" ? 2 : 0));
  const poolBytes = Buffer.byteLength(texts.join(ending));
  const roll = seededRoll(size);
  const poolCount = Math.ceil(Math.min(size, blockBytes) / poolBytes);
  const drawn = Array.from({ length: poolCount }, () => shuffled(roll, texts)).flat();
  const block = Buffer.from(drawn.join(ending) + ending);
  const blockCount = Math.max(Math.round(size / block.length), 1);

  const stored = layout === "gzip" ? gzipSync(block) : block;
  writeFileSync(path, isDocument ? '{"items":[' : "");
  for (let count = 0; count < blockCount; count++) appendFileSync(path, stored);
  if (isDocument) appendFileSync(path, `${texts[0]}]}`);
  return {
    path,
    bytes: blockCount * block.length,
    records: isDocument ? 1 : blockCount * drawn.length,
    ...writeSchema(path, infer(isDocument ? [{ items: records }] : records)),
  };
}

/** Writes each record once, in the order given. */
export function writeLines(path: string, records: readonly object[], schema: Schema): Input {
  writeFileSync(path, records.map((record) => `${JSON.stringify(record)}\n`).join(""));
  return {
    path,
    bytes: statSync(path).size,
    records: records.length,
    ...writeSchema(path, schema),
  };
}

export function writeSchema(
  dataPath: string,
  schema: Schema,
): Pick<Input, "schema" | "schemaPath"> {
  const schemaPath = `${dataPath}.jtd.json`;
  writeFileSync(schemaPath, JSON.stringify(schema));
  return { schema, schemaPath };
}

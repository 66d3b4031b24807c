// A thread can read a whole file before its turn: it lets the kernel pass what it can, and keeps
// the text of the rest. The sink gets that in its turn, so the result is that of reading in order.
import { DiagnosticError } from "@jtdkit/core";
import { megabyte } from "@jtdkit/files";
import type { MatchTable } from "@jtdkit/scan";
import type { ScanSession } from "../fast-path/scan-session.js";
import type { CursorScanner } from "../fast-path/scan-window.js";
import { locateInJson, parserFor } from "../json/parse-bytes.js";
import { type ReadOptions, readRecords } from "../read-records.js";
import { type Delivery, deliver } from "../reader.js";
import type { ReadTotals, RecordSink, TopLevelText } from "../record-sink.js";
import type { FileSettings, ScannedFile } from "./worker-messages.js";

/**
 * Gives undefined for a file that is better read in its turn: one that is unreadable, has a record
 * too large to parse whole, or has too much that the kernel does not pass.
 */
export type FileScanner = (
  path: string,
  hooks: Pick<ReadOptions, "onProgress" | "checkpoint">,
) => Promise<ScannedFile | undefined>;

const maxHeldBytes = 8 * megabyte;
/** From here on, a file is given up if the kernel has missed most of it. */
const trialBytes = megabyte / 2;
const overheadPerValue = 100;

/** Ends the scan of a file, which is then left to the reader: the thread has "given it up". */
class GivenUp extends Error {}

/** `table` gives the latest table for the values at the top level of a file. */
export function createFileScanner(
  { maxDepth, ...options }: FileSettings,
  scan: CursorScanner,
  table: () => MatchTable,
): FileScanner {
  const sink: RecordSink = {
    onRecord: () => undefined,
    fastPath: { matcher: () => ({}), maxDepth },
  };
  const scanSession: ScanSession = {
    scannerAfter: () => scan,
    tableAfter: table,
    workerPool: async () => undefined,
    stop: async () => undefined,
  };
  return async (path, hooks) => {
    const values: TopLevelText[] = [];
    let heldBytes = 0;
    const onTopLevelText = (value: TopLevelText | undefined, position: number): void => {
      if (!value) throw new GivenUp();
      heldBytes += value.text.length + overheadPerValue;
      if (heldBytes > Math.min(Math.max(trialBytes, position / 2), maxHeldBytes))
        throw new GivenUp();
      // A copy, because a slice would keep the whole text that it was cut from.
      values.push({ ...value, text: Buffer.from(value.text).toString() });
    };
    try {
      const reading = {
        ...options,
        ...hooks,
        format: "json",
        scanSession,
        onTopLevelText,
      } as const;
      const { records, skipped, warning, firstSkipped } = await readRecords(path, sink, reading);
      const totals = { records, skipped, warning, firstSkipped: firstSkipped?.diagnostics };
      return { ...totals, values, heldBytes };
    } catch (error) {
      if (error instanceof GivenUp || error instanceof DiagnosticError) return undefined;
      throw error;
    }
  };
}

/** Does for a scanned file what `readRecords` does for any other. */
export async function deliverScanned(
  file: string,
  scanned: ScannedFile,
  sink: RecordSink,
  { records: recordsPath, checkpoint }: ReadOptions,
): Promise<ReadTotals> {
  const parse = parserFor(sink);
  const delivery: Delivery = { file, sink, recordsPath, number: 0, stopped: false, locator };
  let { records, skipped } = scanned;
  let current = { line: 1, column: 1, text: "null" };
  function locator(): ReturnType<Delivery["locator"]> {
    return locateInJson({ file, line: current.line, column: current.column, text: current.text });
  }
  for (const [index, value] of scanned.values.entries()) {
    if (index % 256 === 255) await checkpoint?.();
    current = value;
    delivery.number = value.recordsBefore;
    deliver(delivery, parse(value.text), locator);
    if (delivery.stopped) {
      records = delivery.number;
      skipped = value.skippedBefore;
      break;
    }
  }
  const cause = skipped > 0 ? scanned.firstSkipped : undefined;
  const firstSkipped = cause && new DiagnosticError(cause);
  return { records, stopped: delivery.stopped, skipped, firstSkipped, warning: scanned.warning };
}

export { type ScanSession, startScanSession } from "./fast-path/scan-session.js";
export { type SizedInput, startJobReader } from "./job-reader.js";
export { FilteredArray } from "./large-values/streamed-values.js";
export { type ReadOptions, readRecords } from "./read-records.js";
export type {
  ItemFilter,
  ReadTotals,
  RecordPosition,
  RecordSink,
} from "./record-sink.js";

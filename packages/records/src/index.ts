export { type Scanning, startScanning } from "./fast-path/scanning.js";
export { findInputs, type Input } from "./input/find-inputs.js";
export { isStreamed } from "./large-values/streamed-values.js";
export { type ReadOptions, readRecords } from "./read-records.js";
export type {
  ReadTotals,
  RecordPlace,
  RecordSink,
  Sieve,
  StreamedArray,
} from "./record-sink.js";

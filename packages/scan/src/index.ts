export {
  cacheTable,
  documentsFastPath,
  type FastPath,
  type SchemaFastPaths,
  schemaFastPaths,
  type TableCache,
} from "./fast-path.js";
export { createScanner, type Run, type Scanner, type ScanRequest } from "./scanner.js";
export { summaryMatcher } from "./summary-matcher.js";
export { compileTable, type MatchTable } from "./table.js";

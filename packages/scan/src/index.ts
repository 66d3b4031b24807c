export { documentsFastPath, type SchemaFastPaths, schemaFastPaths } from "./fast-paths.js";
export { createScanner, type Run, type Scanner, type Search } from "./scanner.js";
export { summaryMatcher } from "./summary-matcher.js";
export type { Table } from "./table.js";
export { type FastPath, keepTable, type TableKeeper } from "./table-keeper.js";

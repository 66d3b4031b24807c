export { createScanner, type Run, type Scanner, type Search } from "./scanner.js";
export { depthWithinRefs, schemaShape } from "./schema-shape.js";
export { documentShape, type Shape } from "./shape.js";
export { summaryShape } from "./summary-shape.js";
export type { Table } from "./table.js";
export { type FastPath, keepTable, type TableKeeper } from "./table-keeper.js";

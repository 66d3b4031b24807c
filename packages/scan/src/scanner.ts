import binary from "virtual:kernel";
import { createHost, type Host } from "./host.js";
import * as layout from "./layout.js";
import type { MatchTable } from "./table.js";

/** What to look for in the input. */
export interface ScanRequest {
  readonly table: MatchTable;
  /**
   * `values` are records with any white space or record separators between them. `lines` are the
   * same, but pass only by whole lines. `items` are those of an array, each with its comma.
   */
  readonly sequence: "values" | "lines" | "items";
  /** How many arrays and objects may enclose one another within a value. */
  readonly depth: number;
}

/** Consecutive values that the kernel accepted. */
export interface Run {
  readonly bytes: number;
  readonly records: number;
  /** How many line feeds it holds. */
  readonly lines: number;
  /** The length of its last line, in UTF-16 units. */
  readonly units: number;
  /** How many bytes from its start the kernel got before it gave up. */
  readonly reach: number;
}

export interface Scanner {
  /** Takes a copy of the input, which must be UTF-8. It may end in the middle of a value. */
  readonly load: (bytes: Uint8Array) => void;
  /** Keeps every run from passing that part of the input. */
  readonly block: (start: number, end: number) => void;
  /** The run from that offset. It ends with the first value that reaches `stop`, or sooner. */
  readonly run: (request: ScanRequest, start: number, stop?: number) => Run;
  /** Whether the bytes are UTF-8 that holds one value that fits. It replaces the loaded input. */
  readonly accepts: (table: MatchTable, bytes: Uint8Array, depth: number) => boolean;
}

interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  startTable(): void;
  walkDocument(start: number, end: number, depth: number): number;
  walkRun(start: number, stop: number, between: number, depth: number): void;
}

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: { host: Host["imports"] }) => { exports: Kernel };
};

const pageSize = 65_536;
const between = {
  values: layout.betweenValues,
  lines: layout.betweenLines,
  items: layout.betweenItems,
};

let compiled: object | undefined;

/**
 * Returns undefined where WebAssembly or its SIMD instructions are missing, forbidden or out of
 * memory. `module` is the kernel as a `WebAssembly.Module`, for a runtime that compiles no bytes.
 */
export function createScanner(module?: object): Scanner | undefined {
  try {
    const host = createHost();
    const instance = new WebAssembly.Instance(module ?? compileKernel(), { host: host.imports });
    return scannerOver(instance.exports, host);
  } catch {
    return undefined;
  }
}

function compileKernel(): object {
  if (compiled) return compiled;
  const text = atob(binary);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  compiled = new WebAssembly.Module(bytes);
  return compiled;
}

function scannerOver(kernel: Kernel, host: Host): Scanner {
  let memory = new Uint8Array();
  let result = new Uint32Array();
  let current: MatchTable | undefined;
  let inputStart = layout.tableStart + pageSize;
  let inputLength = 0;

  const reserve = (start: number, length: number): void => {
    const size = start + length + layout.padding;
    if (size <= memory.length) return;
    kernel.memory.grow(Math.ceil((size - kernel.memory.buffer.byteLength) / pageSize));
    memory = new Uint8Array(kernel.memory.buffer);
    result = new Uint32Array(kernel.memory.buffer, layout.resultStart);
  };
  const install = (table: MatchTable): void => {
    const tableEnd = layout.tableStart + table.bytes.length + layout.padding;
    if (tableEnd > inputStart) {
      const start = Math.ceil(tableEnd / pageSize) * pageSize;
      reserve(start, inputLength);
      memory.copyWithin(start, inputStart, inputStart + inputLength + 1);
      inputStart = start;
    }
    memory.set(table.bytes, layout.tableStart);
    kernel.startTable();
    host.useChecks(table.checks);
    host.useInput(memory, inputStart + inputLength);
    current = table;
  };
  const load = (bytes: Uint8Array): void => {
    reserve(inputStart, bytes.length);
    memory.set(bytes, inputStart);
    inputLength = bytes.length;
    memory[inputStart + inputLength] = 0;
    host.useInput(memory, inputStart + inputLength);
  };
  reserve(inputStart, 0);

  return {
    load,
    accepts(table, bytes, depth) {
      load(bytes);
      if (table !== current) install(table);
      return kernel.walkDocument(inputStart, inputStart + inputLength, depth) === 1;
    },
    block(start, end) {
      memory.fill(0, inputStart + start, inputStart + end);
    },
    run({ table, sequence, depth }, start, stop = inputLength) {
      if (table !== current) install(table);
      const end = inputStart + Math.min(stop, inputLength);
      kernel.walkRun(inputStart + start, end, between[sequence], depth);
      return {
        bytes: result[layout.resultEnd] ?? 0,
        records: result[layout.resultCount] ?? 0,
        lines: result[layout.resultLines] ?? 0,
        units: result[layout.resultUnits] ?? 0,
        reach: result[layout.resultReach] ?? 0,
      };
    },
  };
}

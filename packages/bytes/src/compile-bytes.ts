import {
  type CompileOptions,
  compile,
  DiagnosticError,
  escapeControls,
  explain,
  type Issue,
  MaxDepthExceededError,
  parseExactJson,
  type ReadonlySchema,
  requireSchema,
  safeRegExp,
} from "@jtdkit/core";
import { compileTable, createScanner, schemaFastPaths } from "@jtdkit/scan";

/** One JSON text in UTF-8. A Node `Buffer` is a `Uint8Array`. */
export type JsonBytes = Uint8Array | ArrayBuffer;

/** The options of `compileBytes`. */
export interface CompileBytesOptions
  extends Pick<CompileOptions, "extensions" | "maxDepth" | "maxErrors"> {
  /**
   * `jtdkit/kernel.wasm` as a `WebAssembly.Module`, for runtimes that run only imported modules.
   * `false` parses every message, and does not even try to compile WebAssembly.
   */
  readonly kernel?: object | false;
  /** Do not even try to generate JavaScript, which a content security policy would report. */
  readonly interpret?: boolean;
}

/** What `compileBytes` gives. Its functions need no `this`, so they can be passed on by themselves. */
export interface BytesGuard {
  /** Whether the bytes are one JSON value, in UTF-8, that the schema accepts. */
  readonly isValidJson: (bytes: JsonBytes) => boolean;
  /** Every reason why `isValidJson` refuses the bytes. It always parses them. */
  readonly errors: (bytes: JsonBytes) => readonly Issue[];
  /** False where the kernel cannot run. The answers are the same there, and every message is parsed. */
  readonly usesKernel: boolean;
}

/** WebAssembly's memory never shrinks, so the kernel is started afresh after a larger message. */
const largestKeptInput = 16 * 2 ** 20;
/** The kernel's addresses have 32 bits, and no engine's strings reach this length anyway. */
const largestInput = 2 ** 30;

/**
 * Makes a guard for messages that are checked and passed on, as in a gateway or a queue. A valid
 * message is neither decoded nor parsed. A wrong schema throws a `DiagnosticError`.
 *
 * @example
 * const { isValidJson, errors } = compileBytes({ properties: { id: { type: "uint32" } } });
 * const body = await request.arrayBuffer();
 * if (!isValidJson(body)) return Response.json(errors(body), { status: 400 });
 */
export function compileBytes(
  schema: ReadonlySchema,
  options: CompileBytesOptions = {},
): BytesGuard {
  const { extensions, maxDepth, kernel } = options;
  const parsed = requireSchema(schema, { extensions });
  const plain = parsingGuard(schema, options);
  const { matcher, maxDepth: depth = 0 } = schemaFastPaths(parsed, { maxDepth }).records;
  let scanner = kernel === false || depth < 0 ? undefined : createScanner(kernel);
  if (!scanner && kernel && depth >= 0) {
    throw new TypeError(
      "Expected the kernel option to be jtdkit/kernel.wasm as a WebAssembly.Module.",
    );
  }
  const table = scanner && compileTable(matcher());

  const kernelAccepts = (bytes: Uint8Array): boolean => {
    if (!scanner || !table || bytes.length > largestInput) return false;
    try {
      return scanner.accepts(table, bytes, depth);
    } catch (error) {
      // The runtime has no more memory or stack to give.
      if (error instanceof RangeError) return false;
      throw error;
    } finally {
      if (bytes.length > largestKeptInput) scanner = createScanner(kernel || undefined);
    }
  };
  return {
    isValidJson(input) {
      const bytes = toBytes(input);
      return kernelAccepts(bytes) || plain.isValid(bytes);
    },
    errors: (input) => plain.errors(toBytes(input)),
    usesKernel: table !== undefined,
  };
}

interface ParsingGuard {
  readonly isValid: (bytes: Uint8Array) => boolean;
  readonly errors: (bytes: Uint8Array) => readonly Issue[];
}

/** For every message that the kernel does not accept. `validate` is the authority, as in the commands. */
function parsingGuard(
  schema: ReadonlySchema,
  { extensions, maxDepth, maxErrors, interpret }: CompileBytesOptions,
): ParsingGuard {
  const isExact = extensions?.includes("int64");
  const options: CompileOptions = { extensions, maxDepth, interpret, regExp: safeRegExp };
  // `is` judges a program's values, so it refuses some valid JSON: 1e999, and 64-bit integers.
  const is = isExact ? undefined : compile<unknown, CompileOptions>(schema, options).is;
  // A byte-order mark is kept, and so refused: whoever gets the message next may choke on it.
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

  const issuesOf = (bytes: Uint8Array, wanted: number | undefined): readonly Issue[] => {
    let value: unknown;
    try {
      value = (isExact ? parseExactJson : JSON.parse)(decoder.decode(bytes));
    } catch (error) {
      if (error instanceof SyntaxError) return refusal("invalid-json", error.message);
      if (isUndecodable(error))
        return refusal("invalid-json", "Expected JSON in UTF-8, found bytes that are not UTF-8.");
      throw error;
    }
    if (is?.(value)) return [];
    try {
      return explain(schema, value, { extensions, maxDepth, maxErrors: wanted });
    } catch (error) {
      if (error instanceof MaxDepthExceededError)
        return refusal("max-depth-exceeded", error.message);
      const [cause] = error instanceof DiagnosticError ? error.diagnostics : [];
      if (cause?.code === "data-too-deep") return refusal("data-too-deep", cause.message);
      throw error;
    }
  };
  return {
    errors: (bytes) => issuesOf(bytes, maxErrors),
    isValid: (bytes) => issuesOf(bytes, 1).length === 0,
  };
}

/** By name, because a sandbox may lend its `TextDecoder` from another realm. */
function isUndecodable(error: unknown): boolean {
  return (error as Error).name === "TypeError";
}

function refusal(code: Issue["code"], message: string): Issue[] {
  return [{ instancePath: [], schemaPath: [], code, message: escapeControls(message) }];
}

function toBytes(input: JsonBytes): Uint8Array {
  if (input instanceof Uint8Array) return input;
  // These tests also hold for objects from another realm, such as a frame or a test's sandbox.
  const other: unknown = input;
  if (ArrayBuffer.isView(other))
    return new Uint8Array(other.buffer, other.byteOffset, other.byteLength);
  if (Object.prototype.toString.call(input) === "[object ArrayBuffer]")
    return new Uint8Array(input);
  const found = other === null ? "null" : typeof other;
  throw new TypeError(`Expected a Uint8Array or an ArrayBuffer, found ${found}.`);
}

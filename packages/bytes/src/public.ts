/** What `jtdkit/bytes` exports. */
export {
  type BytesGuard,
  type CompileBytesOptions,
  compileBytes,
  type JsonBytes,
} from "./compile-bytes.js";

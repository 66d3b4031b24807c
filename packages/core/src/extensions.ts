/** A rule beyond RFC 8927. Each is off until it is asked for. */
export type Extension = "int64";

export type Int64Type = "int64" | "uint64";

export function isInt64Type(name: unknown): name is Int64Type {
  return name === "int64" || name === "uint64";
}

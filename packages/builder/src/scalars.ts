/** `true` or `false`. */
export const boolean = (): { type: "boolean" } => ({ type: "boolean" });
/** Any string. */
export const string = (): { type: "string" } => ({ type: "string" });
/** An RFC 3339 timestamp. */
export const timestamp = (): { type: "timestamp" } => ({ type: "timestamp" });
/** Any number, held in 32 bits by generated code. */
export const float32 = (): { type: "float32" } => ({ type: "float32" });
/** Any number. */
export const float64 = (): { type: "float64" } => ({ type: "float64" });
/** An integer from -128 to 127. */
export const int8 = (): { type: "int8" } => ({ type: "int8" });
/** An integer from 0 to 255. */
export const uint8 = (): { type: "uint8" } => ({ type: "uint8" });
/** An integer from -32,768 to 32,767. */
export const int16 = (): { type: "int16" } => ({ type: "int16" });
/** An integer from 0 to 65,535. */
export const uint16 = (): { type: "uint16" } => ({ type: "uint16" });
/** A signed 32-bit integer. */
export const int32 = (): { type: "int32" } => ({ type: "int32" });
/** An unsigned 32-bit integer. */
export const uint32 = (): { type: "uint32" } => ({ type: "uint32" });

/** A signed 64-bit integer. It needs the `int64` extension. */
export const int64 = (): { type: "int64" } => ({ type: "int64" });
/** An unsigned 64-bit integer. It needs the `int64` extension. */
export const uint64 = (): { type: "uint64" } => ({ type: "uint64" });

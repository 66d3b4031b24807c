export const boolean = (): { type: "boolean" } => ({ type: "boolean" });
export const string = (): { type: "string" } => ({ type: "string" });
export const timestamp = (): { type: "timestamp" } => ({ type: "timestamp" });
export const float32 = (): { type: "float32" } => ({ type: "float32" });
export const float64 = (): { type: "float64" } => ({ type: "float64" });
export const int8 = (): { type: "int8" } => ({ type: "int8" });
export const uint8 = (): { type: "uint8" } => ({ type: "uint8" });
export const int16 = (): { type: "int16" } => ({ type: "int16" });
export const uint16 = (): { type: "uint16" } => ({ type: "uint16" });
export const int32 = (): { type: "int32" } => ({ type: "int32" });
export const uint32 = (): { type: "uint32" } => ({ type: "uint32" });

/** Needs the `int64` extension. */
export const int64 = (): { type: "int64" } => ({ type: "int64" });
/** Needs the `int64` extension. */
export const uint64 = (): { type: "uint64" } => ({ type: "uint64" });

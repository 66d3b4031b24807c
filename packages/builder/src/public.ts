/** What `jtdkit/builder` exports. */
export * from "./forms.js";
export * from "./modifiers.js";
export * from "./scalars.js";

/** What `jtdkit/fuzz` exports. */
export { arbitrary, invalidArbitrary } from "./arbitrary.js";
export type { FuzzOptions } from "./plan.js";
export { generator, type SampleOptions, sample } from "./sample.js";

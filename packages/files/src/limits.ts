import { maxDataDepth } from "@jtdkit/core";

export const megabyte: number = 1024 * 1024;

/** The size of a schema or config file, and of what any YAML document's aliases expand to. */
export const maxDocumentBytes: number = 64 * megabyte;

export const tooDeepMessage: string = `It nests deeper than the limit of ${maxDataDepth} levels.`;

export type Zlib = typeof import("node:zlib");

let loading: Promise<Zlib> | undefined;

/** Loads it when first needed, and only once: each `import()` costs as much as a small file does. */
export function loadZlib(): Promise<Zlib> {
  loading ??= import("node:zlib");
  return loading;
}

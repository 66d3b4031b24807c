import type { openRevision } from "./open-revision.js";

/** Loads the code that runs git only when it is needed, which keeps start-up short. */
export function loadGit(): Promise<{ openRevision: typeof openRevision }> {
  return import("./open-revision.js");
}

/** Loads the code that runs git only when it is needed, which keeps start-up short. */
export function loadGit(): Promise<typeof import("./open-revision.js")> {
  return import("./open-revision.js");
}

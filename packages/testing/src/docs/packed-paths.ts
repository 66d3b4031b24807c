import manifest from "../../../../package.json";

/** The top-level files and folders of the tarball. npm adds the first three by itself. */
export const packedPaths: readonly string[] = [
  "package.json",
  "README.md",
  "LICENSE",
  ...manifest.files,
];

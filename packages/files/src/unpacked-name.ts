/** A file's name without the extension of a compression that we read: `a.json` for `a.json.gz`. */
export function unpackedName(file: string): string {
  return file.replace(/\.(gz|zstd?)$/i, "");
}

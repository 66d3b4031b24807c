/** The conventional package name for an import path. */
export function packageNameOf(importPath: string): string {
  const folder = importPath.replace(/[/.]v\d+$/, "").replace(/^.*\/(go-)?/, "");
  return folder.replace(/[-.]go$|\W/g, "");
}

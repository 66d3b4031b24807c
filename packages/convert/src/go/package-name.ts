/** What the package at an import path is called, by custom. */
export function packageNameOf(importPath: string): string {
  const folder = importPath.replace(/[/.]v\d+$/, "").replace(/^.*\/(go-)?/, "");
  return folder.replace(/[-.]go$|\W/g, "");
}

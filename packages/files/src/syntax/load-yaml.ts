import type { parseYaml } from "./yaml.js";

export type YamlParser = typeof parseYaml;

/** The YAML library is slow to load, so nothing outside this folder imports its users directly. */
export async function loadYamlParser(): Promise<YamlParser> {
  return (await import("./yaml.js")).parseYaml;
}

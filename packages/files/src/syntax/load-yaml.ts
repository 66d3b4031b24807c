import type { YamlParser } from "./yaml.js";

/**
 * The YAML parser, guarded against running out of Node's memory. The library is slow to load, so no
 * command imports its users directly.
 */
export async function loadYamlParser(): Promise<YamlParser> {
  const [{ parseYaml }, { refuseExhaustingMemory }] = await Promise.all([
    import("./yaml.js"),
    import("./yaml-memory.js"),
  ]);
  return (text, options) => {
    refuseExhaustingMemory(text);
    return parseYaml(text, options);
  };
}

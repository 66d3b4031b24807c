/** `@jtdkit/files/portable`: the part that needs nothing of Node, for the playground's page. */
export {
  documentFromText,
  isJsonDocument,
  isYamlName,
  type SourceDocument,
} from "./syntax/document.js";
export { endOfJsonValue, outlineJson } from "./syntax/json-syntax.js";
export { Fault, type Locate, locator, spotFinder } from "./syntax/positions.js";
export { parseYaml } from "./syntax/yaml.js";
export { formatSchema } from "./writing/format-schema.js";

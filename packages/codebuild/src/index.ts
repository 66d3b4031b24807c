export { bundleInTree } from "./bundle/bundle.js";
export { findSchemas, groupSchemas, noSchemaError, searchSchemas } from "./find-schemas.js";
export { presets } from "./init.js";
export { type Inspection, inspectProject } from "./inspect.js";
export * from "./public.js";
export { configName } from "./workspace.js";

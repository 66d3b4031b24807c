export type { Output, Removal } from "./build/output.js";
export {
  applyBuild,
  type BuildOptions,
  type BuildPlan,
  type ProjectBuild,
  planBuild,
} from "./build/plan.js";
export { type Bundle, bundleProject } from "./bundle/bundle.js";
export { configSchema } from "./config/json-schema.js";
export { findSchemas, type Subjects, subjectsOf } from "./find-schemas.js";
export { type InitEntry, initProject, type Preset, presets } from "./init.js";
export { type Inspection, inspectProject } from "./inspect.js";
export { realPath } from "./paths.js";
export { watchBuild } from "./watch.js";
export { configName, findProjects, isProject, workspaceName } from "./workspace.js";

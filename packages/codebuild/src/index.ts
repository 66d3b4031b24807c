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
export { type InitEntry, initProject, type Preset, presets } from "./init.js";
export { watchBuild } from "./watch.js";
export { findProjects, isProject } from "./workspace.js";

/** What `jtdkit/codebuild` exports. The other packages of the workspace get more, from index.ts. */
export type { BuildOutput as Output, Removal } from "./build/output.js";
export {
  applyBuild,
  type BuildOptions,
  type BuildPlan,
  type ProjectBuild,
  planBuild,
} from "./build/plan.js";
export { type Bundle, bundleProject } from "./bundle/bundle.js";
export { configSchema } from "./config/json-schema.js";
export { type InitEntry, initProject, type Preset } from "./init.js";
export { watchBuild } from "./watch.js";
export { findProjects } from "./workspace.js";

/** A module of its own, so that updating a single file loads neither the bundler nor the diff. */
export { diffSchemas } from "@jtdkit/check";
export { bundleInTree, groupSchemas } from "@jtdkit/codebuild";

/** A module of its own, so that reading a single file does not load the project bundler. */
export { bundleProject } from "@jtdkit/codebuild";

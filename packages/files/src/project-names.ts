/** The file that makes a folder a project. */
export const configName = "jtd-codebuild.json";

/** The file that makes a folder a workspace of projects. */
export const workspaceName = "jtd-codebuild-workspace.json";

import type { DeclareCommand } from "@jtdkit/cli";

interface Subcommand {
  readonly name: string;
  readonly summary: string;
  /** The page that explains it, relative to docs/reference. */
  readonly page: string;
  readonly load: () => Promise<{ declareCommand: DeclareCommand }>;
}

/** Each is loaded only when asked for, which keeps start-up short. */
export const subcommands: readonly Subcommand[] = [
  {
    name: "infer",
    summary: "Infer a schema from sample data",
    page: "infer.md",
    load: () => import("@jtdkit/jtd-infer"),
  },
  {
    name: "validate",
    summary: "Check records against a schema",
    page: "validate.md",
    load: () => import("@jtdkit/jtd-validate"),
  },
  {
    name: "fuzz",
    summary: "Print random values that fit a schema",
    page: "fuzz.md",
    load: () => import("@jtdkit/jtd-fuzz"),
  },
  {
    name: "check",
    summary: "Find the errors and likely mistakes in schemas",
    page: "check.md",
    load: () => import("@jtdkit/jtd-check"),
  },
  {
    name: "codegen",
    summary: "Generate types from a schema",
    page: "codegen.md",
    load: () => import("@jtdkit/jtd-codegen"),
  },
  {
    name: "elm",
    summary: "Generate both sides of an Elm program's flags and ports",
    page: "elm-ports.md",
    load: () => import("@jtdkit/jtd-elm"),
  },
  {
    name: "init",
    summary: "Create a project's jtd-codebuild.json",
    page: "codebuild.md",
    load: async () => ({ declareCommand: (await import("@jtdkit/jtd-codebuild")).declareInit }),
  },
  {
    name: "build",
    summary: "Build a project from its jtd-codebuild.json",
    page: "codebuild.md",
    load: () => import("@jtdkit/jtd-codebuild"),
  },
  {
    name: "diff",
    summary: "Find the breaking changes between two schemas",
    page: "diff.md",
    load: () => import("@jtdkit/jtd-diff"),
  },
  {
    name: "convert",
    summary: "Convert between JTD and other schema languages",
    page: "convert.md",
    load: () => import("@jtdkit/jtd-convert"),
  },
  {
    name: "playground",
    summary: "Try data, schemas and generated types in a browser",
    page: "../guides/playground.md",
    load: () => import("@jtdkit/jtd-playground"),
  },
];

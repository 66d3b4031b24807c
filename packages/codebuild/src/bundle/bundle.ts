import {
  type Diagnostic,
  DiagnosticError,
  didYouMean,
  failure,
  formOfKeyword,
  inSourceOrder,
  type ParseOptions,
  parsePointer,
  parseSchema,
  quote,
} from "@jtdkit/core";
import type { SchemaFile, SourcePointer } from "@jtdkit/files";
import { type Project, readProject } from "../config/read-project.js";
import { stopOnErrors } from "../findings.js";
import { createInputs, type Inputs, type SourceOptions, type TreeOptions } from "../inputs.js";
import { type Part, placeOf } from "../part.js";
import { configName, folderOf, isProject, isWorkspace } from "../workspace.js";
import { flatten } from "./flatten.js";
import { gather } from "./gather.js";
import { blameWholeSchemas } from "./whole-schemas.js";

/** A project as one correct schema. It can stand wherever a schema read from one file can. */
export interface Bundle extends SchemaFile {
  /** Where the part of the bundle at a JSON Pointer was written. */
  readonly sourceOf: (pointer: string) => SourcePointer;
  /** Every config and schema file that went into it. */
  readonly files: readonly string[];
  /** The definitions that have a use without any ref: parents, and those of other projects. */
  readonly sharedNames: ReadonlySet<string>;
  readonly warnings: readonly Diagnostic[];
}

/** Bundles the project in a folder and writes nothing. Mistakes throw a `DiagnosticError`. */
export function bundleProject(path: string, options?: SourceOptions): Promise<Bundle> {
  return bundleInTree(path, options);
}

/** As `bundleProject`, also for the files of a git revision. */
export async function bundleInTree(path: string, options?: TreeOptions): Promise<Bundle> {
  const inputs = createInputs(options);
  const folder = folderOf(path);
  if (inputs.tree.kindOf(folder) === "folder" && !isProject(folder, inputs.tree)) {
    const message = isWorkspace(folder, inputs.tree)
      ? "Expected a schema file or one project, found a workspace. Name one of its projects."
      : `Expected a schema file or a project, found a folder with no ${configName}.`;
    throw failure("project-missing", message, { location: { file: folder } });
  }
  const findings: Diagnostic[] = [];
  return bundle(await readProject(folder, inputs, findings), inputs, findings, options);
}

/** Errors that are only a result of a missing parent, and would hide the real mistake. */
const orphanCodes = [
  "variant-not-properties",
  "additional-properties-alone",
  "mapping-without-discriminator",
  "discriminator-without-mapping",
];

export async function bundle(
  project: Project,
  inputs: Inputs,
  findings: Diagnostic[],
  { extensions: given = [] }: ParseOptions = {},
): Promise<Bundle> {
  const { root, definitions, files, extensions } = await gather(project, inputs, findings);
  // Stop here if a file is unreadable, or each ref to its definitions would be reported too.
  const warnings = stopOnErrors(findings);

  const mistakes: Diagnostic[] = [];
  const sharedNames = new Set<string>();
  for (const [name, { project: owner }] of definitions)
    if (owner !== project) sharedNames.add(name);
  const whole = await flatten(
    { part: root ?? emptyRoot(project), project },
    definitions,
    mistakes,
    sharedNames,
    [...given, ...extensions].includes("union"),
  );
  const sourceOf = (pointer: string): SourcePointer => placeOf(whole, parsePointer(pointer));
  const result = parseSchema(whole.value, { extensions: [...new Set([...given, ...extensions])] });
  if (result.ok && mistakes.length === 0) {
    const locate = (pointer: string): SourcePointer["location"] => sourceOf(pointer).location;
    const document = { file: project.bundlePath, value: whole.value, locate };
    return { schema: result.schema, document, sourceOf, files, sharedNames, warnings };
  }
  const all = (result.ok ? [] : result.diagnostics)
    .filter(({ code }) => mistakes.length === 0 || !orphanCodes.includes(code))
    .map((diagnostic): Diagnostic => ({ ...diagnostic, ...sourceOf(diagnostic.pointer) }))
    .map(withAdvice)
    .concat(mistakes);
  const errors = blameWholeSchemas(
    oncePerPlace(all),
    Array.from(definitions.values(), ({ part }) => part),
  );
  throw new DiagnosticError([...warnings, ...errors.sort(inSourceOrder)]);
}

/** The root that 1.x writes, so that a committed bundle stays as it is. */
function emptyRoot({ config }: Project): Part {
  return { value: { metadata: { description: "" } }, document: config.document, pointer: "" };
}

/** An unknown keyword is often a sign of a rule that only a project has. */
function withAdvice(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code !== "keyword-unknown") return diagnostic;
  const path = parsePointer(diagnostic.pointer ?? "") ?? [];
  const [outer = "", keyword = ""] = [path[0], path.at(-1)];
  const isWrapped = path.length === 2 && (outer === "definitions" || formOfKeyword.has(outer));
  const advice = isWrapped
    ? ` A definition file maps names to schemas, so ${quote(outer)} was read as a name.`
    : didYouMean(keyword, ["extends"]);
  const message = `Expected a JTD keyword, found ${quote(keyword)}.${advice}`;
  return advice ? { ...diagnostic, message } : diagnostic;
}

function oncePerPlace(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ location, code }: Diagnostic): string => JSON.stringify([location, code]);
  return [...new Map(diagnostics.map((each) => [keyOf(each), each])).values()];
}

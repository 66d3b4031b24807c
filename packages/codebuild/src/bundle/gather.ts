import {
  type Diagnostic,
  DiagnosticError,
  type Extension,
  formatLocation,
  isJsonObject,
  quote,
} from "@jtdkit/core";
import { type ListedPath, type Project, readProject } from "../config/read-project.js";
import { attempt, describeCycle } from "../findings.js";
import type { Inputs } from "../inputs.js";
import {
  errorAt,
  type Members,
  memberPart,
  membersOf,
  type Part,
  partOf,
  placeOf,
  unexpected,
} from "../part.js";
import { configName, isProject } from "../workspace.js";
import { findDefinitionFiles } from "./find-files.js";

export interface Definition {
  readonly part: Part;
  readonly project: Project;
}

export interface Sources {
  readonly root: Part | undefined;
  /** In the order of the bundle. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** Every config and schema file that was read. */
  readonly files: readonly string[];
  /** The extensions of every project, since a referenced definition may rely on its own. */
  readonly extensions: readonly Extension[];
}

interface GatherState {
  readonly inputs: Inputs;
  readonly findings: Diagnostic[];
  readonly definitions: Map<string, Definition>;
  readonly files: string[];
  /** By the real path of the folder. */
  readonly projects: Map<string, Project>;
  readonly referenced: Map<Project, Project[]>;
  /** From the project being bundled to the one being read. */
  readonly ancestors: Set<Project>;
}

/** Collects the definitions of a project and of all that it references, each project once. */
export async function gather(
  project: Project,
  inputs: Inputs,
  findings: Diagnostic[],
): Promise<Sources> {
  const state: GatherState = {
    inputs,
    findings,
    definitions: new Map(),
    files: [],
    projects: new Map(),
    referenced: new Map(),
    ancestors: new Set(),
  };
  const root = await visit(state, project);
  const extensions = [...state.projects.values()].flatMap((each) => each.extensions);
  return { root, definitions: state.definitions, files: state.files, extensions };
}

/** Adds a project's definitions, and returns its root schema. */
async function visit(state: GatherState, project: Project): Promise<Part | undefined> {
  const { inputs, findings, ancestors } = state;
  const referenced: Project[] = [];
  state.projects.set(inputs.tree.realPath(project.folder), project);
  state.referenced.set(project, referenced);
  state.files.push(project.config.document.file);
  ancestors.add(project);

  const { rootSchemaPath } = project;
  const root = rootSchemaPath ? await readSource(state, rootSchemaPath, "schema") : undefined;
  add(state, project, definitionsIn(memberPart(root, "definitions"), findings));

  for (const reference of project.references) {
    await attempt(findings, async () => referenced.push(await follow(state, reference)));
  }

  const own = new Map<string, Part>();
  for (const file of await findDefinitionFiles(project, inputs, findings)) {
    const source = await readSource(state, file, "definitions");
    for (const [name, part] of definitionsIn(source, findings)) {
      const earlier = own.get(name);
      if (earlier) findings.push(duplicate(name, part, earlier));
      else own.set(name, part);
    }
  }
  add(state, project, own);
  ancestors.delete(project);
  return root;
}

async function follow(state: GatherState, { path, entry }: ListedPath): Promise<Project> {
  const { inputs, findings, projects, ancestors } = state;
  const known = projects.get(inputs.tree.realPath(path));
  if (known && ancestors.has(known)) {
    const folders = Array.from(ancestors, ({ folder }) => folder);
    const message = `Expected projects that do not include one another, found a cycle: ${describeCycle(folders, known.folder)}.`;
    throw new DiagnosticError([errorAt(entry, "project-cycle", message)]);
  }
  if (known) return known;
  if (!inputs.observe(() => isProject(path, inputs.tree))) {
    const message = `Expected a project at ${quote(path)}, found no ${configName} there. A folder of definitions belongs under "include".`;
    throw new DiagnosticError([errorAt(entry, "project-missing", message)]);
  }
  const project = await readProject(path, inputs, findings);
  await visit(state, project);
  return project;
}

/** `undefined` for a file that is empty or unreadable. */
async function readSource(
  { inputs, findings, files }: GatherState,
  file: string,
  kind: "schema" | "definitions",
): Promise<Part | undefined> {
  const mistakes: Diagnostic[] = [];
  const document = await attempt(mistakes, () => inputs.read(file, kind));
  findings.push(...mistakes.filter(({ code }) => code !== "document-empty"));
  files.push(file);
  return document && document.value !== null ? partOf(document) : undefined;
}

function definitionsIn(map: Part | undefined, findings: Diagnostic[]): Members {
  if (!map || map.value === null || isJsonObject(map.value)) return membersOf(map);
  findings.push(unexpected(map, "an object of named schemas", "definitions-not-object"));
  return new Map();
}

function add(state: GatherState, project: Project, parts: Members): void {
  const { realPath } = state.inputs.tree;
  const deciders = new Map<Project, Project>();
  for (const [name, part] of parts) {
    const earlier = state.definitions.get(name);
    if (earlier && realPath(earlier.part.document.file) !== realPath(part.document.file)) {
      const decider =
        deciders.get(earlier.project) ?? decidingProject(state, project, earlier.project);
      deciders.set(earlier.project, decider);
      if (!decider.allowsDuplicates) {
        const advice = ` To let this one win, set "duplicate": "allow" in ${decider.config.document.file}.`;
        state.findings.push(duplicate(name, part, earlier.part, advice));
      }
    }
    state.definitions.set(name, { part, project });
  }
}

/** The project whose "duplicate" setting applies: the innermost one that includes both definitions. */
function decidingProject(
  { ancestors, referenced }: GatherState,
  current: Project,
  earlier: Project,
): Project {
  const reached = new Set<Project>();
  const reachesEarlier = (start: Project): boolean => {
    const queue = [start];
    for (const project of queue) {
      if (project === earlier) return true;
      if (!reached.has(project)) queue.push(...(referenced.get(project) ?? []));
      reached.add(project);
    }
    return false;
  };
  return [...ancestors].findLast(reachesEarlier) ?? current;
}

function duplicate(name: string, part: Part, earlier: Part, advice = ""): Diagnostic {
  const message = `Expected one definition of ${quote(name)}, found a duplicate of the one at ${formatLocation(placeOf(earlier).location)}.${advice}`;
  return errorAt(part, "definition-duplicate", message);
}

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
  /** Those of all the projects, since the definitions of each need theirs. */
  readonly extensions: readonly Extension[];
}

interface Gathering {
  readonly inputs: Inputs;
  readonly findings: Diagnostic[];
  readonly definitions: Map<string, Definition>;
  readonly files: string[];
  /** By the real path of the folder. */
  readonly projects: Map<string, Project>;
  readonly referenced: Map<Project, Project[]>;
  /** From the project being bundled to the one being read. */
  readonly trail: Set<Project>;
}

/** Collects the definitions of a project and of all that it references, each project once. */
export async function gather(
  project: Project,
  inputs: Inputs,
  findings: Diagnostic[],
): Promise<Sources> {
  const gathering: Gathering = {
    inputs,
    findings,
    definitions: new Map(),
    files: [],
    projects: new Map(),
    referenced: new Map(),
    trail: new Set(),
  };
  const root = await visit(gathering, project);
  const extensions = [...gathering.projects.values()].flatMap((each) => each.extensions);
  return { root, definitions: gathering.definitions, files: gathering.files, extensions };
}

/** Adds a project's definitions, and returns its root schema. */
async function visit(gathering: Gathering, project: Project): Promise<Part | undefined> {
  const { inputs, findings, trail } = gathering;
  const referenced: Project[] = [];
  gathering.projects.set(inputs.tree.realPath(project.folder), project);
  gathering.referenced.set(project, referenced);
  gathering.files.push(project.config.document.file);
  trail.add(project);

  const { rootSchemaPath } = project;
  const root = rootSchemaPath ? await readSource(gathering, rootSchemaPath, "schema") : undefined;
  add(gathering, project, definitionsIn(memberPart(root, "definitions"), findings));

  for (const reference of project.references) {
    await attempt(findings, async () => referenced.push(await follow(gathering, reference)));
  }

  const own = new Map<string, Part>();
  for (const file of await findDefinitionFiles(project, inputs, findings)) {
    const source = await readSource(gathering, file, "definitions");
    for (const [name, part] of definitionsIn(source, findings)) {
      const earlier = own.get(name);
      if (earlier) findings.push(duplicate(name, part, earlier));
      else own.set(name, part);
    }
  }
  add(gathering, project, own);
  trail.delete(project);
  return root;
}

async function follow(gathering: Gathering, { path, entry }: ListedPath): Promise<Project> {
  const { inputs, findings, projects, trail } = gathering;
  const known = projects.get(inputs.tree.realPath(path));
  if (known && trail.has(known)) {
    const folders = Array.from(trail, ({ folder }) => folder);
    const message = `Expected projects that do not include one another, found a cycle: ${describeCycle(folders, known.folder)}.`;
    throw new DiagnosticError([errorAt(entry, "project-cycle", message)]);
  }
  if (known) return known;
  if (!inputs.observe(() => isProject(path, inputs.tree))) {
    const message = `Expected a project at ${quote(path)}, found no ${configName} there. A folder of definitions belongs under "include".`;
    throw new DiagnosticError([errorAt(entry, "project-missing", message)]);
  }
  const project = await readProject(path, inputs, findings);
  await visit(gathering, project);
  return project;
}

/** `undefined` for a file that is empty or unreadable. */
async function readSource(
  { inputs, findings, files }: Gathering,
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

function add(gathering: Gathering, project: Project, parts: Members): void {
  const { realPath } = gathering.inputs.tree;
  const judges = new Map<Project, Project>();
  for (const [name, part] of parts) {
    const earlier = gathering.definitions.get(name);
    if (earlier && realPath(earlier.part.document.file) !== realPath(part.document.file)) {
      const judge = judges.get(earlier.project) ?? judgeOf(gathering, project, earlier.project);
      judges.set(earlier.project, judge);
      if (!judge.allowsDuplicates) {
        const advice = ` To let this one win, set "duplicate": "allow" in ${judge.config.document.file}.`;
        gathering.findings.push(duplicate(name, part, earlier.part, advice));
      }
    }
    gathering.definitions.set(name, { part, project });
  }
}

/** Whose setting decides a clash: that of the innermost project that includes both sides. */
function judgeOf({ trail, referenced }: Gathering, current: Project, earlier: Project): Project {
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
  return [...trail].findLast(reachesEarlier) ?? current;
}

function duplicate(name: string, part: Part, earlier: Part, advice = ""): Diagnostic {
  const message = `Expected one definition of ${quote(name)}, found a duplicate of the one at ${formatLocation(placeOf(earlier).location)}.${advice}`;
  return errorAt(part, "definition-duplicate", message);
}

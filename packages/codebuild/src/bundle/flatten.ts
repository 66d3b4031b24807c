import { type Diagnostic, didYouMean, isJsonObject, mostSuggestions, quote } from "@jtdkit/core";
import type { Project } from "../config/read-project.js";
import { describeCycle } from "../findings.js";
import {
  errorAt,
  itemsOf,
  memberPart,
  membersOf,
  type Part,
  unexpected,
  withItems,
  withMembers,
  without,
} from "../part.js";
import type { Definition, Sources } from "./gather.js";
import { formOf, mergeSchemas, propertyKeywords } from "./merge.js";
import { sizeGuard } from "./size-guard.js";

interface FlattenState {
  readonly definitions: Sources["definitions"];
  readonly findings: Diagnostic[];
  readonly parents: Set<string>;
  readonly finished: Map<string, Part>;
  /** The definitions that are waiting for a parent. */
  readonly trail: Set<string>;
  /** While that extension is off, `metadata.union` is the user's own data. */
  readonly hasUnions: boolean;
  readonly count: (schema: Part) => void;
}

/** Where a schema stands. */
interface SchemaPosition {
  readonly project: Project;
  /** Whether a "ref" here is replaced by its definition, as in a parent or a variant. */
  readonly followsRef?: true;
  readonly variantTag?: string;
}

/**
 * One schema of plain RFC 8927, with every "extends" and every variant's "ref" merged in.
 * It adds the names of what was merged in to `parents`.
 */
export async function flatten(
  root: Definition,
  definitions: Sources["definitions"],
  findings: Diagnostic[],
  parents: Set<string>,
  hasUnions: boolean,
): Promise<Part> {
  const count = sizeGuard();
  const state: FlattenState = {
    definitions,
    findings,
    parents,
    hasUnions,
    count,
    finished: new Map(),
    trail: new Set(),
  };
  const flat = new Map<string, Part>();
  for (const [name, definition] of definitions) {
    const isAlias = formOf(definition.part) === "ref" && !memberPart(definition.part, "extends");
    flat.set(name, isAlias ? definition.part : await flattenDefinition(state, name, definition));
  }
  if (!isJsonObject(root.part.value)) return root.part;
  const schema = await flattenSchema(state, root.part, { project: root.project });
  const all = withMembers(memberPart(schema, "definitions") ?? schema, flat);
  count(without(schema, "definitions"));
  return withMembers(schema, [...membersOf(schema), ["definitions", all]]);
}

async function flattenDefinition(
  state: FlattenState,
  name: string,
  { part, project }: Definition,
): Promise<Part> {
  const finished = state.finished.get(name);
  if (finished) return finished;
  state.trail.add(name);
  // Awaiting unwinds the call stack, so a long chain of parents cannot overflow it.
  await Promise.resolve();
  const schema = await flattenSchema(state, part, { project, followsRef: true });
  state.trail.delete(name);
  state.finished.set(name, schema);
  state.count(schema);
  return schema;
}

async function flattenSchema(
  state: FlattenState,
  schema: Part,
  position: SchemaPosition,
): Promise<Part> {
  if (!isJsonObject(schema.value)) return schema;
  const { project, followsRef, variantTag } = position;
  const ref = followsRef && memberPart(schema, "ref");
  const own = without(ref ? without(schema, "ref") : schema, "extends");
  const parents: Part[] = [];
  let form = formOf(own) ?? (variantTag === undefined ? undefined : "properties");
  for (const mention of [...(ref ? [ref] : []), ...itemsOf(memberPart(schema, "extends"))]) {
    const parent = await findParent(state, mention, mention === ref ? "ref" : "extends");
    if (!parent) continue;
    const parentForm = formOf(parent);
    form ??= parentForm;
    if (parentForm === undefined || parentForm === form) parents.push(inherit(parent, variantTag));
    else {
      const message = `Expected a definition of the ${form} form, found ${quote(String(mention.value))}, which is of the ${parentForm} form.`;
      state.findings.push(errorAt(mention, "extends-form-conflict", message));
    }
  }
  const tag = [own, ...parents].map((each) => memberPart(each, "discriminator")).find(Boolean);
  const child = await flattenInside(state, own, project, String(tag?.value));
  return mergeSchemas([child, ...parents], project.generation === "1.x" ? "join" : "replace");
}

async function flattenInside(
  state: FlattenState,
  schema: Part,
  project: Project,
  variantTag: string,
): Promise<Part> {
  return mapMembers(schema, (member, keyword) => {
    const inner = (part: Part): Promise<Part> => flattenSchema(state, part, { project });
    const variant = (part: Part): Promise<Part> =>
      flattenSchema(state, part, { project, followsRef: true, variantTag });
    if (keyword === "elements" || keyword === "values") return inner(member);
    if (keyword === "metadata" && state.hasUnions) return mapBranches(member, inner);
    if (keyword === "mapping") return mapMembers(member, variant);
    return propertyKeywords.includes(keyword) ? mapMembers(member, inner) : member;
  });
}

function mapBranches(metadata: Part, convert: (branch: Part) => Promise<Part>): Promise<Part> {
  return mapMembers(metadata, async (member, key) => {
    if (key !== "union" || !Array.isArray(member.value)) return member;
    const branches: Part[] = [];
    for (const branch of itemsOf(member)) branches.push(await convert(branch));
    return withItems(member, branches);
  });
}

async function mapMembers(
  object: Part,
  convert: (member: Part, key: string) => Part | Promise<Part>,
): Promise<Part> {
  if (!isJsonObject(object.value)) return object;
  const changed: [string, Part][] = [];
  for (const [key, member] of membersOf(object)) {
    const converted = await convert(member, key);
    if (converted !== member) changed.push([key, converted]);
  }
  return changed.length > 0 ? withMembers(object, [...membersOf(object), ...changed]) : object;
}

async function findParent(
  state: FlattenState,
  mention: Part,
  keyword: "ref" | "extends",
): Promise<Part | undefined> {
  const { definitions, findings, trail } = state;
  const name = mention.value;
  if (typeof name !== "string") {
    const code = keyword === "ref" ? "ref-not-string" : "extends-not-string";
    findings.push(unexpected(mention, "the name of a definition", code));
    return undefined;
  }
  state.parents.add(name);
  const definition = definitions.get(name);
  if (definition && !trail.has(name)) return flattenDefinition(state, name, definition);
  if (definition) {
    const message = `Expected a definition that does not take in itself, found a cycle: ${describeCycle([...trail].map(quote), quote(name))}.`;
    findings.push(errorAt(mention, "extends-cycle", message));
  } else {
    const hint = findings.length < mostSuggestions ? didYouMean(name, definitions.keys()) : "";
    const message = `Expected the name of a definition, found ${quote(name)}, which no file defines.${hint}`;
    findings.push(errorAt(mention, keyword === "ref" ? "ref-unknown" : "extends-unknown", message));
  }
  return undefined;
}

/** What a child takes from a parent: not its name, and for a variant neither `nullable` nor the tag. */
function inherit(parent: Part, variantTag: string | undefined): Part {
  const unnamed = without(parent, "metadata", "name");
  if (variantTag === undefined) return unnamed;
  return propertyKeywords.reduce(
    (variant, keyword) => without(variant, keyword, variantTag),
    without(unnamed, "nullable"),
  );
}

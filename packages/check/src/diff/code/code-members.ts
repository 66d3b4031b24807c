import {
  type AliasDeclaration,
  type Declaration,
  type ObjectDeclaration,
  type TypeUse,
  targets,
  type UnionDeclaration,
} from "@jtdkit/codegen";
import { type DiagnosticCode, quote, type SchemaNode } from "@jtdkit/core";

export interface CodeEdit {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly before: SchemaNode;
  readonly after: SchemaNode;
  readonly subject?: string;
}

/** What became of each old type that is still there, under any name. */
export type Successors = ReadonlyMap<Declaration, Declaration>;

interface History {
  readonly successors: Successors;
  /** The old types of the root and the definitions. */
  readonly topLevel: ReadonlySet<Declaration>;
}

type Edits = Generator<CodeEdit>;

const typeKeys = [...new Set(targets.flatMap(({ typeKey }) => typeKey ?? []))];

export function* compareDeclarations(old: Declaration, now: Declaration, history: History): Edits {
  const places = { before: old.source, after: now.source };
  yield* compareCustomTypes(old.source, now.source);
  if (old.kind === "alias" && now.kind === "alias") {
    yield* compareAliases(old, now, history);
  } else if (old.kind === "object" && now.kind === "object") {
    yield* compareFields(old, now, history);
  } else if (old.kind === "union" && now.kind === "union") {
    yield* compareVariants(old, now);
  } else if (old.kind === "enum" && now.kind === "enum") {
    const members = new Map(now.members.map((member) => [member.value, member]));
    for (const { value, name } of old.members) {
      yield* compareNames(old, name, members.get(value)?.name, { ...places, subject: value });
    }
  } else {
    yield typeChanged(`${old.kind} ${old.name}`, `${now.kind} ${now.name}`, places);
  }
}

function* compareAliases(old: AliasDeclaration, now: AliasDeclaration, history: History): Edits {
  if (old.untagged && now.untagged) {
    yield* compareBranches(old, now, history);
  } else if (old.untagged || now.untagged) {
    const spellAlias = ({ untagged, type }: AliasDeclaration): string =>
      untagged ? "an untagged union" : spell(type);
    yield typeChanged(spellAlias(old), spellAlias(now), { before: old.source, after: now.source });
  } else {
    yield* compareUses(old.type, now.type, history);
  }
}

/** A branch lives on under its name, or under a new name with the same type. */
function* compareBranches(old: AliasDeclaration, now: AliasDeclaration, history: History): Edits {
  const oldBranches = old.untagged?.branches ?? [];
  const branches = now.untagged?.branches ?? [];
  const added = branches.filter(({ name }) => !oldBranches.some((each) => each.name === name));
  for (const { name, type } of oldBranches) {
    const successor = type.kind === "named" && history.successors.get(type.declaration);
    const spelling = successor ? successor.name : spell(type);
    const branch =
      branches.find((each) => each.name === name) ??
      added.find((each) => spell(each.type) === spelling);
    const places = { before: type.source, after: branch?.type.source ?? now.source };
    yield* compareNames(old, name, branch?.name, places);
    if (branch) yield* compareUses(type, branch.type, history);
  }
}

function* compareFields(old: ObjectDeclaration, now: ObjectDeclaration, history: History): Edits {
  const added = new Map(now.fields.map((field) => [field.key, field]));
  for (const { key, name, type, optional } of old.fields) {
    const field = added.get(key);
    added.delete(key);
    const places = { before: type.source, after: field?.type.source ?? now.source, subject: key };
    yield* compareNames(old, name, field?.name, places);
    if (field) yield* compareUses(type, field.type, history);
    if (field && field.optional !== optional) {
      const message = `The member ${quote(name)} of ${quote(old.name)} is now ${optional ? "required" : "optional"}.`;
      yield { code: "member-changed", message, ...places };
    }
  }
  for (const { key, name, type, optional } of added.values()) {
    if (optional) continue;
    const message = `Code that makes a ${quote(now.name)} must now set the field ${quote(name)}.`;
    yield { code: "member-added", message, before: old.source, after: type.source, subject: key };
  }
  if (old.additional) {
    const places = { before: old.source, after: now.source };
    yield* compareNames(old, old.additional.name, now.additional?.name, places);
  }
}

function* compareVariants(old: UnionDeclaration, now: UnionDeclaration): Edits {
  yield* compareNames(old, old.tag.name, now.tag.name, { before: old.source, after: now.source });
  const variants = new Map(now.variants.map((variant) => [variant.value, variant]));
  for (const { value, name, body } of old.variants) {
    const variant = variants.get(value);
    const after = variant?.body.source ?? now.source;
    yield* compareNames(old, name, variant?.name, { before: body.source, after, subject: value });
  }
}

type Places = Omit<CodeEdit, "code" | "message">;

function* compareNames(
  owner: Declaration,
  name: string,
  newName: string | undefined,
  places: Places,
): Edits {
  const member = `The member ${quote(name)} of ${quote(owner.name)}`;
  if (newName === undefined) {
    yield { code: "member-removed", message: `${member} was removed.`, ...places };
  } else if (newName !== name) {
    yield {
      code: "member-renamed",
      message: `${member} is now named ${quote(newName)}.`,
      ...places,
    };
  }
}

function* compareUses(old: TypeUse, now: TypeUse, history: History): Edits {
  const places = { before: old.source, after: now.source };
  yield* compareCustomTypes(old.source, now.source);
  if (old.nullable !== now.nullable && old.acceptsNull !== now.acceptsNull) {
    const message = `The generated type is ${now.nullable ? "now" : "no longer"} nullable.`;
    yield { code: "nullable-changed", message, ...places };
  }
  if ("item" in old && "item" in now && old.kind === now.kind) {
    yield* compareUses(old.item, now.item, history);
    return;
  }
  if (old.kind === "named") {
    // A type that was renamed or removed is told once, and not at each use.
    const successor = history.successors.get(old.declaration);
    if (!successor && history.topLevel.has(old.declaration)) return;
    if (now.kind === "named" && now.declaration === successor) return;
  }
  if (spell(old) !== spell(now)) yield typeChanged(spell(old), spell(now), places);
}

function* compareCustomTypes(before: SchemaNode, after: SchemaNode): Edits {
  for (const key of typeKeys) {
    const [old, now] = [before, after].map(({ metadata: { [key]: code } }) =>
      typeof code === "string" ? quote(code) : "none",
    );
    if (JSON.stringify(before.metadata[key]) === JSON.stringify(after.metadata[key])) continue;
    const message = `The ${key} changed from ${old} to ${now}.`;
    yield { code: "custom-type-changed", message, before, after, subject: key };
  }
}

function typeChanged(old: string, now: string, places: Places): CodeEdit {
  const message = `The generated type changed from ${old} to ${now}.`;
  return { code: "generated-type-changed", message, ...places };
}

function spell(type: TypeUse): string {
  if (type.kind === "named") return type.declaration.name;
  if (type.kind === "list" || type.kind === "map") return `${type.kind} of ${spell(type.item)}`;
  return "type" in type ? type.type : type.kind;
}

/** Changes to the generated types, as the model that all languages share shows them. */
import {
  buildModel,
  commonOptions,
  type Declaration,
  type Model,
  resolveOptions,
  typescript,
} from "@jtdkit/codegen";
import { type Interruptible, quote, type SchemaNode } from "@jtdkit/core";
import type { ChangeEntry } from "../change.js";
import type { NodePairs } from "../inclusion/inclusion.js";
import type { Side } from "../side.js";
import { type CodeEdit, compareDeclarations, type Successors } from "./code-members.js";

export function* codeChanges(
  before: Side,
  after: Side,
  pairs: NodePairs,
  breaking: boolean,
): Interruptible<ChangeEntry[]> {
  yield;
  const model = modelOf(before);
  yield;
  const successors = findSuccessors(model, after, (node) => pairs.get(before.resolve(node).node));
  yield;
  return Array.from(declarationEdits(model, successors, after), (edit) => {
    const { code, message, subject } = edit;
    const places = { oldPointer: edit.before.pointer, newPointer: edit.after.pointer };
    return { change: { breaking, code, message, affects: "code", ...places }, subject };
  });
}

/** Named as in TypeScript. No metadata replaces a type, since other languages still declare it. */
function modelOf({ schema }: Side): Model {
  const options = {
    ...resolveOptions(commonOptions, {}),
    ...resolveOptions(typescript.options, {}),
  };
  return buildModel(schema, { ...typescript, typeKey: undefined }, options);
}

/** The type of the same name; or else one with a new name that holds the same data. */
function findSuccessors(
  model: Model,
  after: Side,
  partnersOf: (node: SchemaNode) => Iterable<SchemaNode> | undefined,
): Successors {
  const { declarations } = modelOf(after);
  const byName = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  const oldNames = new Set(model.declarations.map(({ name }) => name));
  const keyOf = ({ kind }: Declaration, { pointer }: SchemaNode): string => kind + pointer;
  const added = declarations.filter(({ name }) => !oldNames.has(name));
  const byPlace = new Map([
    ...added.map((each) => [keyOf(each, after.resolve(each.source).node), each] as const),
    ...added.map((each) => [keyOf(each, each.source), each] as const),
  ]);

  const successors = new Map<Declaration, Declaration>();
  for (const declaration of model.declarations) {
    const places = [declaration.source, ...(partnersOf(declaration.source) ?? [])];
    const renamed = places.map((node) => byPlace.get(keyOf(declaration, node))).find(Boolean);
    const successor = byName.get(declaration.name) ?? renamed;
    if (successor) successors.set(declaration, successor);
  }
  return successors;
}

function* declarationEdits(model: Model, successors: Successors, after: Side): Generator<CodeEdit> {
  const topLevel = new Set([model.root, ...model.definitions.values()]);
  // The types inside a type come right after it, and their names follow from its name.
  let renamedParent: string | undefined;
  for (const declaration of model.declarations) {
    const { name, source } = declaration;
    if (topLevel.has(declaration) || !`${source.pointer}/`.startsWith(`${renamedParent}/`)) {
      renamedParent = undefined;
    }
    const successor = successors.get(declaration);
    if (successor && successor.name !== name && renamedParent === undefined) {
      renamedParent = source.pointer;
      const message = `The type ${quote(name)} is now named ${quote(successor.name)}.`;
      yield {
        code: "type-renamed",
        message,
        before: source,
        after: successor.source,
        subject: name,
      };
    }
    if (successor) {
      yield* compareDeclarations(declaration, successor, { successors, topLevel });
    } else if (topLevel.has(declaration)) {
      // An inner type goes only with an edit to the member that holds it, which is told there.
      const message = `The type ${quote(name)} was removed.`;
      yield { code: "type-removed", message, before: source, after: after.schema.root };
    }
  }
}

/** `NewDefault<Type>()` */
import type { Model } from "../../../model/types.js";
import type { Code } from "../../../print/code.js";
import type { Context } from "../context.js";
import { metadataPointer } from "../metadata.js";
import type { GoDeclaration } from "../plan.js";
import type { Setting } from "../setting.js";
import { block, docComment } from "../syntax.js";
import { declaredLiteral } from "./literals.js";

/** Structs and top-level types get one if they have defaults. The root of a configuration always does. */
export function nameConstructors(
  model: Model,
  declarations: readonly GoDeclaration[],
  isConfiguration: boolean,
  { defaults, scope, options }: Setting,
): Map<string, string> {
  const topLevel = new Set([model.root, ...model.definitions.values()].map(({ name }) => name));
  const needsOne = (declaration: GoDeclaration): boolean => {
    const { kind, name, source } = declaration;
    const start = defaults.startOf(source);
    if (kind === "alias" || kind === "defined") {
      return topLevel.has(name) && start !== undefined;
    }
    const hasStart = start !== undefined && start !== null;
    if (kind !== "object") return topLevel.has(name) && hasStart;
    const isRoot = name === model.root.name;
    return hasStart || (isRoot && isConfiguration) || declaration.fields.some((f) => f.alwaysSet);
  };
  const chosen = options.modelsOnly ? [] : declarations.filter(needsOne);
  return new Map(chosen.map(({ name }) => [name, scope.claim(`NewDefault${name}`)]));
}

export function printConstructor(
  declaration: GoDeclaration,
  context: Context,
  zeroed: Set<string>,
): Code {
  const { name, source } = declaration;
  const maker = context.constructors.get(name);
  if (maker === undefined) return undefined;
  const writing = { context, pointer: metadataPointer(source, "default"), zeroed };
  const value = declaredLiteral(writing, declaration, context.defaults.startOf(source));
  return [
    docComment({ doc: [`${maker} returns the defaults of ${name}.`] }),
    block(`func ${maker}() ${name}`, `return ${value}`),
  ];
}

/** A statement that gives the receiver `v` its defaults, if it is a struct that is still zero. */
export function startFromDefaults(name: string, pointer: string, context: Context): Code {
  const maker = context.fillsDefaults && context.constructors.get(name);
  return maker && `${context.helpers.use("jtdStartFrom")}(${pointer}, ${maker})`;
}

import { maxDataDepth } from "../../json/limits.js";
import { definitionOf, type SchemaNode } from "../../schema/model.js";
import type { CompilePlan } from "../plan.js";
import { type CodeContext, stringLiteral, type WrittenPrefix } from "./code-context.js";
import { functionBody } from "./containers.js";
import { scalarExpression } from "./scalars.js";

/**
 * Generates a type guard or, with `writes`, a serializer. Returns `undefined` if the interpreter
 * must be used instead, as under a content security policy.
 */
export function generateFunction<Answer>(
  plan: CompilePlan,
  writes: boolean,
): ((value: unknown) => Answer | false) | undefined {
  const hasUnions = plan.schema.extensions.includes("union");
  // Exceeding `maxDepth` inside a branch must reject the whole value, not just that branch. Only
  // the interpreter can do that.
  if (plan.interpret || (hasUnions && plan.maxDepth)) return undefined;
  const constants = new Map<unknown, string>();
  const functions = new Map<SchemaNode, string>();
  const constant = (value: unknown): string => nameIn(constants, value, "c");
  const context: CodeContext = { ...plan, writes, constant, expression };

  // Refs are followed here, so that only nested data makes nested calls. In the code, `refs` and
  // `depth` count down what is left of `maxDepth` and of the limit on nesting.
  function expression(start: SchemaNode, written: WrittenPrefix = () => "json"): string {
    let node = start;
    let refs = 0;
    let allowed = "";
    let orNull = "";
    for (;;) {
      if (node.nullable || (node.form === "empty" && !node.union))
        orNull ||= `x===null&&${allowed}${writes ? written("null") : true}||`;
      if (node.form !== "ref") break;
      node = definitionOf(plan.schema, node.ref);
      if (plan.maxDepth) allowed = `refs>${++refs}&&`;
    }
    const form =
      node.form === "type" || node.form === "enum"
        ? scalarExpression(context, node, written)
        : `${nameIn(functions, node, "f")}(x,depth-1,${writes ? written("") : 0}${plan.maxDepth ? `,refs-${refs}` : ""})`;
    return orNull + allowed + form;
  }

  const root = expression(plan.root, stringLiteral);
  let source = hasUnions
    ? `let unions,memo;return x=>{unions=memo=0;x=${root};memo=0;return x};`
    : `return x=>${root};`;
  // Writing one function may add others, which the loop then reaches.
  for (const [node, name] of functions)
    source += `function ${name}(v,depth,json${plan.maxDepth ? ",refs" : ""}){let x,count=0;${functionBody(context, node)}}`;
  const header = `"use strict";const [${[...constants.values()]}]=constants,depth=${maxDataDepth + 1};`;
  try {
    return new Function("constants", "refs", header + source)(constants.keys(), plan.maxDepth);
  } catch (error) {
    // Browsers refuse with an EvalError, and other hosts with errors of their own.
    if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}

function nameIn<Key>(names: Map<Key, string>, key: Key, prefix: string): string {
  if (!names.has(key)) names.set(key, prefix + names.size);
  return names.get(key) as string;
}

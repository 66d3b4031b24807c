import { isJsonScalar, isRecord } from "../../json/json.js";
import { writeJson } from "../../json/write-json.js";
import type { ElementsNode, EmptyNode, PropertiesNode, SchemaNode } from "../../schema/model.js";
import { isUnion, type UnionNode } from "../../schema/unions.js";
import {
  type CodeContext,
  stringLiteral,
  switchOnString,
  type WrittenPrefix,
} from "./code-context.js";
import { andChecks } from "./scalars.js";

const fail = "return false;";

// The empty form takes a scalar, or an array or object of anything.
const anything: EmptyNode = { form: "empty", pointer: "", nullable: false, metadata: {} };
const anyArray: SchemaNode = /* @__PURE__ */ syntheticNode({
  form: "elements",
  elements: anything,
});
const anyObject: PropertiesNode = /* @__PURE__ */ syntheticNode({
  form: "properties",
  required: /* @__PURE__ */ new Map(),
  optional: /* @__PURE__ */ new Map(),
  additional: true,
});

function syntheticNode<const Form>(form: Form): Omit<EmptyNode, "form"> & Form {
  return { ...anything, ...form };
}

/** The body of the generated function that validates its parameter `v` against a node. */
export function functionBody(context: CodeContext, node: SchemaNode): string {
  const { constant, expression, writes } = context;
  const isObject = `(v?.constructor===Object||${constant(isRecord)}(v))`;
  const container = (test: string, members: string, brackets: string): string =>
    `if(!(depth&&${test}))${fail}${members}return true${andChecks(context, node, "v")}` +
    (writes ? `&&json+(count?"${brackets[1]}":"${brackets}")` : "");
  // Delegating to another function enters no container, so this cancels the call's `depth-1`.
  const delegate = "x=v;depth++;";
  switch (node.form) {
    case "elements":
      return container("Array.isArray(v)", items(context, node), "[]");
    case "values":
      return container(
        isObject,
        eachMember(countKey(context, node) + member(context, node.values)),
        "{}",
      );
    case "properties":
      return container(isObject, properties(context, node), "{}");
    case "discriminator": {
      const tag = syntheticNode({ form: "type", type: "string" });
      const cases = [...node.mapping].map(([name, variant]) => {
        const required = new Map(variant.required).set(node.tag, tag);
        return [name, `return ${expression({ ...variant, required })};`] as const;
      });
      const open = { ...anyObject, required: new Map([[node.tag, tag]]) };
      const others = context.keepUnknown ? `return ${expression(open)};` : fail;
      return delegate + switchOnString(context, `v?.[${stringLiteral(node.tag)}]`, cases, others);
    }
    default:
      if (isUnion(node)) return delegate + branches(context, node);
      return (
        `${delegate}return ${constant(isJsonScalar)}(x,${context.schema.extensions.includes("int64")})` +
        `?${writes ? `json+${constant(writeJson)}(x)` : true}:${expression(anyArray)}||${expression(anyObject)}`
      );
  }
}

/**
 * Tries each branch of a union in turn. Nested unions could take exponential time, so results are
 * cached in `memo`. Caching starts only once a failed branch has entered another union, which the
 * counter `unions` reveals. Each branch serializes without the prefix `json`, so that its cached
 * text can be reused anywhere.
 */
function branches({ expression, constant, writes }: CodeContext, node: UnionNode): string {
  const answers = `memo.${constant(node)}`;
  const tries = node.union.map((branch) => expression(branch, stringLiteral));
  return (
    `const calls=++unions;let answer=memo?${answers}?.get(v):undefined;` +
    `answer??=(${tries.join(")||(unions>calls&&(memo||={}),")});` +
    `if(memo)(${answers}??=new Map).set(v,answer);return answer${writes ? "&&json+answer" : ""}`
  );
}

/** Validates the expression `source`. A serializer also appends its value to `json`. */
function step(
  context: CodeContext,
  node: SchemaNode,
  source: string,
  written?: WrittenPrefix,
): string {
  return `x=${source};if(!(${context.writes ? "json=" : ""}${context.expression(node, written)}))${fail}`;
}

/** An expression for `json`, then the opening bracket (first entry) or a comma, then `text`. */
function separated(bracket: string, text: string): string {
  return `json+(count++?${stringLiteral(`,${text}`)}:${stringLiteral(bracket + text)})`;
}

function items(context: CodeContext, { elements }: ElementsNode): string {
  const item = (index: string): string =>
    step(context, elements, `v[${index}]`, (start) => separated("[", start));
  // Unroll the loop for pairs of floats, since coordinates are common and the loop dominates.
  const isFloat = elements.form === "type" && elements.type.startsWith("float");
  const pair = isFloat ? `if(v.length===2){${item("0")}${item("1")}}else ` : "";
  return `${pair}for(let i=0;i<v.length;i++){${item("i")}}`;
}

/** Validates `v[key]`. Pass `key` if it is known now, so that it is quoted only once. */
function member(context: CodeContext, node: SchemaNode, key?: string): string {
  return step(context, node, "v[key]", (start) =>
    key === undefined
      ? `${separated("{", "")}+${context.constant(writeJson)}(key)+${stringLiteral(`:${start}`)}`
      : separated("{", `${stringLiteral(key)}:${start}`),
  );
}

/** Counts keys for `minProperties` and similar checks. A serializer counts them already. */
function countKey({ writes }: CodeContext, { checks }: SchemaNode): string {
  return checks && !writes ? "if(v[key]!==undefined)count++;" : "";
}

/** Engines optimise exactly this spelling of a loop over own keys. */
function eachMember(statements: string): string {
  return `for(const key in v)if(Object.prototype.hasOwnProperty.call(v,key)){${statements}}`;
}

function properties(context: CodeContext, node: PropertiesNode): string {
  const cases: [string, string][] = [];
  let afterwards = "";
  for (const [key, child] of node.required) {
    // A serializer must follow the value's key order. A guard is faster reading keys by name.
    if (!context.writes) afterwards += step(context, child, `v[${stringLiteral(key)}]`);
    const write = context.writes ? member(context, child, key) : "";
    // A guard's cases fall through to the last, which keeps it small enough to be inlined.
    const isLast = cases.length === node.required.size - 1;
    cases.push([key, write || isLast ? `${write}missing--;break;` : ""]);
  }
  const ifPresent = (statements: string): string => `if(v[key]!==undefined){${statements}}break;`;
  for (const [key, child] of node.optional)
    cases.push([key, ifPresent(member(context, child, key))]);
  const isOpen = node.additional || (context.keepUnknown && !context.removeAdditional);
  const others = ifPresent(isOpen ? member(context, anything) : fail);
  const loop = eachMember(countKey(context, node) + switchOnString(context, "key", cases, others));
  return `let missing=${node.required.size};${loop}if(missing)${fail}${afterwards}`;
}

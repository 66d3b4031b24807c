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

/** The statements that judge the parameter `v`, for each form that gets a function. */
export function functionBody(context: CodeContext, node: SchemaNode): string {
  const { constant, expression, writes } = context;
  const isObject = `(v?.constructor===Object||${constant(isRecord)}(v))`;
  const container = (test: string, members: string, brackets: string): string =>
    `if(!(depth&&${test}))${fail}${members}return true${andChecks(context, node, "v")}` +
    (writes ? `&&json+(count?"${brackets[1]}":"${brackets}")` : "");
  // Hands the value to another function, at the same level of the data.
  const handOn = "x=v;depth++;";
  switch (node.form) {
    case "elements":
      return container("Array.isArray(v)", items(context, node), "[]");
    case "values":
      return container(
        isObject,
        eachMember(counted(context, node) + member(context, node.values)),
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
      return handOn + switchOnString(context, `v?.[${stringLiteral(node.tag)}]`, cases, others);
    }
    default:
      if (isUnion(node)) return handOn + branches(context, node);
      return (
        `${handOn}return ${constant(isJsonScalar)}(x,${context.schema.extensions.includes("int64")})` +
        `?${writes ? `json+${constant(writeJson)}(x)` : true}:${expression(anyArray)}||${expression(anyObject)}`
      );
  }
}

/**
 * Tries each branch. `unions` counts the calls of such functions, so it shows when a failed branch
 * has wasted some. From then on `memo` keeps their answers, or nested unions would take
 * exponential time. So that an answer holds anywhere, a branch writes only its own text.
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

/** Judges the value of the code `source`, and adds it to `json` if the program writes. */
function step(
  context: CodeContext,
  node: SchemaNode,
  source: string,
  written?: WrittenPrefix,
): string {
  return `x=${source};if(!(${context.writes ? "json=" : ""}${context.expression(node, written)}))${fail}`;
}

/** The code for the JSON so far, then the opening bracket or else a comma, then some text. */
function separated(bracket: string, text: string): string {
  return `json+(count++?${stringLiteral(`,${text}`)}:${stringLiteral(bracket + text)})`;
}

function items(context: CodeContext, { elements }: ElementsNode): string {
  const item = (index: string): string =>
    step(context, elements, `v[${index}]`, (start) => separated("[", start));
  // Coordinates come in pairs, for which a loop costs more than the tests.
  const isFloat = elements.form === "type" && elements.type.startsWith("float");
  const pair = isFloat ? `if(v.length===2){${item("0")}${item("1")}}else ` : "";
  return `${pair}for(let i=0;i<v.length;i++){${item("i")}}`;
}

/** Judges the member under the variable `key`, whose text may be known already. */
function member(context: CodeContext, node: SchemaNode, key?: string): string {
  return step(context, node, "v[key]", (start) =>
    key === undefined
      ? `${separated("{", "")}+${context.constant(writeJson)}(key)+${stringLiteral(`:${start}`)}`
      : separated("{", `${stringLiteral(key)}:${start}`),
  );
}

/** Keeps `count` for the checks on an object's size. A program that writes keeps it anyway. */
function counted({ writes }: CodeContext, { checks }: SchemaNode): string {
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
    // Text is written in the order of the value's keys. A guard does better to read them by name.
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
  const loop = eachMember(counted(context, node) + switchOnString(context, "key", cases, others));
  return `let missing=${node.required.size};${loop}if(missing)${fail}${afterwards}`;
}

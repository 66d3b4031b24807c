import { type DiagnosticCode, isUnion, quote, quoteChoices, type SchemaNode } from "@jtdkit/core";
import type { Direction } from "./change.js";
import type { Gap, Reason, Sides } from "./inclusion/gap.js";
import { isTagNode } from "./object-shape.js";

interface Wording {
  readonly code: DiagnosticCode;
  readonly message: string;
}

/** The subject in quotes, and `from one type to another`. */
type Sentence = (subject: string, fromTo: string) => string;

/** Every sentence tells the edit from old to new. A backward gap narrows; a forward one widens. */
const wordings: Record<Reason, Record<Direction, readonly [code: DiagnosticCode, Sentence]>> = {
  kind: {
    backward: ["type-changed", (_, fromTo) => `The type changed ${fromTo}.`],
    forward: ["type-changed", (_, fromTo) => `The type changed ${fromTo}.`],
  },
  range: {
    backward: ["type-narrowed", (_, fromTo) => `The change ${fromTo} rejects values.`],
    forward: ["type-widened", (_, fromTo) => `The change ${fromTo} admits new values.`],
  },
  null: {
    backward: ["nullable-removed", () => "The value can no longer be null."],
    forward: ["nullable-added", () => "The value can now be null."],
  },
  "enum-value": {
    backward: ["enum-value-removed", (value) => `The value ${value} is no longer accepted.`],
    forward: ["enum-value-added", (value) => `The value ${value} is now accepted.`],
  },
  variant: {
    backward: ["variant-removed", (tag) => `The variant ${tag} was removed.`],
    forward: ["variant-added", (tag) => `The variant ${tag} was added.`],
  },
  required: {
    backward: ["property-made-required", (key) => `The property ${key} is now required.`],
    forward: ["property-made-optional", (key) => `The property ${key} is now optional.`],
  },
  "required-undeclared": {
    backward: ["required-property-added", (key) => `The required property ${key} was added.`],
    forward: ["required-property-removed", (key) => `The required property ${key} was removed.`],
  },
  declared: {
    backward: [
      "property-declared",
      (key) => `The property ${key} is now declared. The open object let it hold any value.`,
    ],
    forward: [
      "property-undeclared",
      (key) => `The property ${key} is no longer declared. The open object lets it hold any value.`,
    ],
  },
  property: {
    backward: ["property-removed", (key) => `The property ${key} is no longer accepted.`],
    forward: ["property-added", (key) => `The property ${key} was added.`],
  },
  closed: {
    backward: ["object-closed", () => "Undeclared properties are no longer accepted."],
    forward: ["object-opened", () => "Undeclared properties are now accepted."],
  },
};

export function describeGap(gap: Gap, direction: Direction, sides: Sides): Wording {
  const [code, sentence] = wordings[gap.reason][direction];
  const [inner, outer] = [sides.inner.resolve(gap.inner).node, sides.outer.resolve(gap.outer).node];
  const [before, after] = oldAndNew({ inner, outer }, direction);
  const fromTo = `from ${describeNode(before)} to ${describeNode(after)}`;
  if (!gap.sample.known && gap.reason === "range") {
    const effect = direction === "backward" ? "rejects values" : "admits new values";
    return {
      code: "undecidable",
      message: `It is undecidable whether the change ${fromTo} ${effect}.`,
    };
  }
  const message = sentence(quote(gap.subject ?? ""), fromTo);
  const [oldPattern, newPattern] = [before.checks?.pattern, after.checks?.pattern];
  const isGuess = gap.reason === "range" && oldPattern && newPattern && oldPattern !== newPattern;
  const remark = " A changed pattern is undecidable in general, but a search found such a value.";
  return { code, message: isGuess ? message + remark : message };
}

export function oldAndNew(
  { inner, outer }: Pick<Gap, "inner" | "outer">,
  direction: Direction,
): [SchemaNode, SchemaNode] {
  return direction === "backward" ? [inner, outer] : [outer, inner];
}

function describeNode(node: SchemaNode): string {
  const checks = Object.entries(node.checks ?? {}).map(
    ([name, operand]) => `${name} ${typeof operand === "string" ? quote(operand) : operand}`,
  );
  return describeForm(node) + (checks.length > 0 ? ` (${checks.join(", ")})` : "");
}

function describeForm(node: SchemaNode): string {
  switch (node.form) {
    case "type":
      return node.int64 && node.type === "string"
        ? `${node.int64} in a string`
        : (node.int64 ?? node.type);
    case "enum":
      return isTagNode(node)
        ? `the tag ${quote(node.union.tag)}`
        : `an enum of ${quoteChoices(node.values)}`;
    case "ref":
      return quote(node.ref);
    case "elements":
      return "a list";
    case "properties":
      return "an object";
    case "values":
      return "a map";
    case "discriminator":
      return "a union";
    default:
      return isUnion(node) ? node.union.map(describeForm).join(" or ") : "any value";
  }
}

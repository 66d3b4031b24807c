import { findNameClashes, type NameClash, type NameSubject } from "@jtdkit/codegen";
import { isUnion, type ParsedSchema, quote } from "@jtdkit/core";
import type { Rule } from "../rule.js";

export const nameClash: Rule = {
  id: "name-clash",
  purpose: "No two parts of a schema get the same name in generated code.",
  perTarget: true,
  *find({ schema, targets }) {
    for (const { target, options } of targets) {
      for (const clash of findNameClashes(schema, target, options)) {
        if (isWithWrapper(schema, clash) || isAmongConstants(clash)) continue;
        const { subject, rival, wanted, name } = clash;
        const advice = subject.role === "type" ? " Choose a name with metadata.name." : "";
        yield {
          pointer: pointerOf(subject),
          message: `The name of ${describe(subject, "this")} clashes with that of ${describe(rival, "another")}. ${target.label}, for one, gets ${name} in place of ${wanted}.${advice}`,
          related: { pointer: pointerOf(rival), message: `This one keeps the name ${wanted}.` },
        };
      }
    }
  },
};

/**
 * A root that only holds or names a definition, and a list, map or null around a type, have no
 * name of their own that an author could mind sharing.
 */
function isWithWrapper({ root }: ParsedSchema, { subject, rival }: NameClash): boolean {
  if (subject.role !== "type" || rival.role !== "type") return false;
  if (rival.source === root && ((root.form === "empty" && !isUnion(root)) || root.form === "ref"))
    return true;
  let node = rival.source;
  while (node !== subject.source && (node.form === "elements" || node.form === "values")) {
    node = node.form === "elements" ? node.elements : node.values;
  }
  return node === subject.source;
}

/** Where enum values are top-level constants, they can meet names that have nothing to do with them. */
function isAmongConstants({ subject, rival }: NameClash): boolean {
  return subject.role === "value" && (rival.role !== "value" || rival.source !== subject.source);
}

function describe({ role, text, source }: NameSubject, article: string): string {
  if (text !== undefined) return `the ${role} ${quote(text)}`;
  return source.pointer === "" ? "the root's type" : `${article} type`;
}

function pointerOf({ role, source, text = "" }: NameSubject): string {
  if (role === "tag") return `${source.pointer}/discriminator`;
  const isValue = role === "value" && source.form === "enum";
  return isValue ? `${source.pointer}/enum/${source.values.indexOf(text)}` : source.pointer;
}

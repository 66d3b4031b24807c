/** The statements that the generated functions are made of. */
import { type Code, indent } from "../../print/code.js";
import { lineWidth, literal } from "./syntax.js";

export function block(opening: string, body: Code): Code {
  return [opening, indent(body), "}"];
}

export function switchOn(subject: string, cases: readonly Code[], otherwise: Code): Code {
  if (cases.length === 0) return otherwise;
  return block(`switch (${subject}) {`, [cases, "default:", indent(otherwise)]);
}

export function caseOf(text: string, body: Code): Code {
  return [`case ${literal(text)}:`, indent(body)];
}

/** Returns the first mistake that any of the conditions gives. */
export function returning(conditions: readonly string[]): Code {
  const oneLine = `return ${conditions.join(" || ") || "false"};`;
  if (oneLine.length <= lineWidth || conditions.length === 1) return oneLine;
  return ["return (", indent(conditions.join(" ||\n")), ");"];
}

/** Ends the call that `start` opens with an array of expressions. */
export function callWithArray(start: string, items: readonly string[]): string {
  const oneLine = `${start}[${items.join(", ")}])`;
  if (oneLine.length <= lineWidth) return oneLine;
  return [`${start}[`, ...items.map((item) => `  ${item},`), "])"].join("\n");
}

import type { Documented } from "../../model/types.js";
import { type NamingRules, wordSet } from "../../naming/rules.js";
import { type Code, indent, render } from "../../print/code.js";
import { doubleQuoted, wrap } from "../../print/text.js";

const keywords = wordSet(`
  Self abstract as async await become box break const continue crate do dyn else enum extern false
  final fn for if impl in let loop macro match mod move mut override priv pub ref return self static
  struct super trait true try type typeof union unsafe unsized use virtual where while yield
`);

export function namingRules(compat: boolean): NamingRules {
  // The lints on other letters can only be switched off for a whole crate.
  const style = { alphabet: "ascii", isReserved: (name: string) => keywords.has(name) } as const;
  const pascal = { ...style, case: "pascal" } as const;
  return {
    type: pascal,
    field: { ...style, case: compat ? "camel" : "snake" },
    enumMember: pascal,
    variant: pascal,
  };
}

/** `gen` is a keyword only from edition 2024. Raw, it is the same name in every edition. */
export function fieldName({ name }: { readonly name: string }): string {
  return name === "gen" ? "r#gen" : name;
}

export function literal(text: string): string {
  return doubleQuoted(text, (codePoint) => `\\u{${codePoint.toString(16)}}`);
}

export function floatLiteral(number: number | bigint): string {
  const text = String(number).replace("e+", "e");
  return /[.e]/.test(text) ? text : `${text}.0`;
}

export function comment(doc: Documented["doc"]): Code {
  // Four spaces could start a code block, which rustdoc would compile and run.
  const lines = doc.map((line) => line.replace(/ {4,}/g, "   "));
  return wrap(lines, 76).map((line) => `/// ${asText(line)}`.trimEnd());
}

/** Keeps code spans and addresses, and defuses the Markdown for fences, links and HTML. */
function asText(line: string): string {
  return line.replace(
    /(`[^`]+`(?!`))|(https?:\/\/[^\s<>`]*[\w/])|[\\`<[\]]|~(?=~~)/g,
    (text, span, address) => span ?? (address ? `<${address}>` : `\\${text}`),
  );
}

export function documentation({ doc, deprecated }: Documented): Code {
  const note = deprecated ? `(note = ${literal(deprecated)})` : "";
  return [comment(doc), deprecated !== undefined && `#[deprecated${note}]`];
}

export function block(head: string, body: readonly Code[], end = ""): Code {
  return body.length === 0 ? `${head} {}${end}` : [`${head} {`, indent(body), `}${end}`];
}

/** A call, whose arguments get a line each where rustfmt would give them one. */
export function call(callee: string, values: readonly string[]): string {
  const joined = values.join(", ");
  // A closure at the end may run over several lines.
  const [firstLine = ""] = joined.split("\n", 1);
  const isFirstLineWhole = !values.slice(0, -1).some((value) => value.includes("\n"));
  if (isFirstLineWhole && firstLine.length <= 60) return `${callee}(${joined})`;
  return render(sequence(`${callee}(`, values, ")", 0), "    ").trimEnd();
}

/** Items on one line where they fit in `width`, which is rustfmt's limit, and else on one each. */
export function sequence(
  open: string,
  items: readonly string[],
  close: string,
  width: number,
): Code {
  const joined = items.join(", ");
  if (joined.length <= width) return open + joined + close;
  return [open.trimEnd(), indent(items.map((item) => `${item},`)), close.trimStart()];
}

export function structLiteral(head: string, values: readonly string[], end = ""): Code {
  return sequence(`${head} { `, values, ` }${end}`, 18);
}

export function serdeAttribute(...settings: readonly (string | false)[]): Code {
  const given = settings.filter((setting) => setting !== false);
  return given.length > 0 && sequence("#[serde(", given, ")]", 70);
}

/** One `use` line for each module that the paths name. */
export function useLines(paths: Iterable<string>): Code {
  const entries = [...paths].sort().map((path) => path.split(/::(?=\w+$)/));
  return [...new Set(entries.map(([module]) => module))].map((module) => {
    const names = entries.flatMap(([owner, name]) => (owner === module ? [name] : []));
    return `use ${module}::${names.length === 1 ? names[0] : `{${names.join(", ")}}`};`;
  });
}

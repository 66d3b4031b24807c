import type { Described } from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import type { JavaFile } from "./java-file.js";
import { chunks, membersPerMethod } from "./limits.js";
import { block, capitalized, comment, literal, withArguments } from "./syntax.js";

type Property = Described & { readonly name: string };

export function deprecation(file: JavaFile, { deprecated }: Described): Code {
  return deprecated !== undefined && `@${file.library("Deprecated")}`;
}

export function accessors(file: JavaFile, property: Property, type: string, onSet?: string): Code {
  const { name } = property;
  const heading = [comment(property), deprecation(file, property)];
  return [
    heading,
    block(`public ${type} get${capitalized(name)}()`, `return ${name};`),
    "",
    heading,
    block(`public void set${capitalized(name)}(${type} ${name})`, `this.${name} = ${name};`, onSet),
  ];
}

/** A member of a class, as `toString`, `equals` and `hashCode` see it. */
export interface State {
  readonly name: string;
  /** The flag that tells an absent key from null. */
  readonly flag?: string | undefined;
}

export function override(file: JavaFile, head: string, ...body: Code[]): Code {
  return [`@${file.library("Override")}`, block(`public ${head}`, body)];
}

/** Prints as a record does: `Money[cents=1250, currency=EUR]`. */
function toStringMethod(file: JavaFile, className: string, state: readonly State[]): Code {
  const type = file.library("String");
  const terms = state.map(({ name, flag }, index) => {
    const label = literal(`${index === 0 ? `${className}[` : ", "}${name}=`);
    return `${label} + ${flag ? `(${flag} ? ${name} : "absent")` : name}`;
  });
  const join = (items: readonly string[]): string => items.join("\n    + ");
  const parts = splitTerms(terms, (part) => {
    const print = (name: string): Code =>
      block(`private ${type} ${name}()`, `return ${join(part)};`);
    return `${file.method("partOfString", print)}()`;
  });
  const text = parts.length === 0 ? literal(`${className}[]`) : `${join(parts)} + "]"`;
  return override(file, `${type} toString()`, `return ${text};`);
}

export function equalityMethods(file: JavaFile, className: string, state: readonly State[]): Code {
  const names = state.flatMap(({ name, flag }) => (flag ? [name, flag] : [name]));
  const all = (items: readonly string[]): string => `return ${items.join("\n    && ")};`;
  const tests = splitTerms(
    names.map((name) => `${file.support("areEqual")}(this.${name}, that.${name})`),
    (part) => {
      const print = (name: string): Code =>
        block(`private boolean ${name}(${className} that)`, all(part));
      return `${file.method("partEquals", print)}(that)`;
    },
  );
  // The name comes first, since variants with the same members differ.
  const hash = (items: readonly string[]): string =>
    `return ${withArguments(file.support("hashOf"), [literal(className), ...items])};`;
  const hashes = splitTerms(names, (part) => {
    const print = (name: string): Code => block(`private int ${name}()`, hash(part));
    return `${file.method("partOfHash", print)}()`;
  });
  return spaced([
    override(
      file,
      `boolean equals(${file.library("Object")} other)`,
      tests.length === 0
        ? `return other instanceof ${className};`
        : [
            block(`if (!(other instanceof ${className}))`, "return false;"),
            `${className} that = (${className}) other;`,
            all(tests),
          ],
    ),
    override(file, "int hashCode()", hash(hashes)),
  ]);
}

/** `toString`, and equality where the option asks for it. */
export function valueMethods(file: JavaFile, className: string, state: readonly State[]): Code {
  return spaced([
    file.package.valueEquality && equalityMethods(file, className, state),
    toStringMethod(file, className, state),
  ]);
}

function splitTerms(terms: string[], addMethod: (part: readonly string[]) => string): string[] {
  return terms.length <= membersPerMethod ? terms : chunks(terms, membersPerMethod).map(addMethod);
}

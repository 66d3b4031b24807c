import type { AliasDeclaration } from "../../../model/types.js";
import { type Code, spaced } from "../../../print/code.js";
import { createConverter, printConverter } from "../converter.js";
import { decodeValue } from "../decoding.js";
import { encodeValue } from "../encoding.js";
import { avoidingNames, freeName, objectMembers } from "../names.js";
import type { SourceFile } from "../output.js";
import { block, comment } from "../syntax.js";
import { initializer, typeName } from "../types.js";
import { baseClause, listMembers, typeAttributes } from "./declaration.js";

/** A class that reads and writes as the one value that it holds. */
export function printWrapper(file: SourceFile, alias: AliasDeclaration): Code {
  const { name, type } = alias;
  // No member may have the name of its class.
  const member = freeName("Value", [name]);
  const declared = `${typeName(file, type)} ${member} { get; set; }`;
  const property = file.options.requiredMembers
    ? `public required ${declared}`
    : `public ${declared}${initializer(type)}`;
  const constants = avoidingNames(alias.constants ?? [], [name, member, ...objectMembers]).map(
    (constant) => [
      comment(constant.doc),
      `public const ${typeName(file, type)} ${constant.name} = ${constant.value};`,
    ],
  );
  const converter = createConverter(file, name);
  return spaced([
    block(
      [
        typeAttributes(file, alias),
        `public partial class ${name}${baseClause(file, "ValueHolder")}`,
      ],
      spaced([...constants, property, listMembers(file, [[member]])]),
    ),
    printConverter(
      converter,
      `return new ${name} { ${member} = ${decodeValue(converter, type, "Value")} };`,
      encodeValue(converter, { type, value: `value.${member}`, label: member }),
    ),
  ]);
}

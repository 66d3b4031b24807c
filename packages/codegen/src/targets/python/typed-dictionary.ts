import { dependenciesFirst } from "../../model/cycles.js";
import type { Declaration, Model, ObjectDeclaration } from "../../model/types.js";
import type { Code } from "../../print/code.js";
import { supportLibrary } from "../../print/support.js";
import { annotation, type PrintPrimitive, standardPrimitive } from "./annotation.js";
import { printClass } from "./classes.js";
import { createModule, type Module, type Names } from "./module.js";
import { keywords } from "./naming.js";
import { bracketed, docstring, literal } from "./syntax.js";

/** Types for JSON data as `json.loads` gives it: the schema's own keys, and nothing converted. */
export function printTypedDictionaries(model: Model): string {
  const module = createModule(model, supportLibrary());
  const declared = new Set<string>();
  const declarations = dependenciesFirst(model.declarations).map((declaration) => {
    const code = printDeclaration(declaration, module, declared);
    declared.add(declaration.name);
    return code;
  });
  return module.print(declarations);
}

const jsonPrimitive: PrintPrimitive = (type, names) =>
  type.kind === "integer" && type.quoted
    ? names.symbol("builtins.str")
    : standardPrimitive({ timestamp: "str" })(type, names);

/** Postponed annotations would hide `NotRequired` at run time, so only what comes later is quoted. */
function quotingUndeclared(names: Names, declared: ReadonlySet<string>): Names {
  const type = (name: string): string => {
    const local = names.type(name);
    return declared.has(local) ? local : `"${local}"`;
  };
  return { ...names, type };
}

function printDeclaration(
  declaration: Declaration,
  module: Module,
  declared: ReadonlySet<string>,
): Code {
  const names = quotingUndeclared(module, declared);
  const { name, recursive } = declaration;
  const alias = (open: string, items: readonly string[] = [], close = ""): Code => {
    // Only such an alias can mention itself, or a later type, for those who read it at run time.
    const [before, after] = recursive
      ? [`${names.symbol("typing_extensions.TypeAliasType")}("${name}", `, ")"]
      : ["", ""];
    return [bracketed(`${name} = ${before}${open}`, items, close + after), docstring(declaration)];
  };
  switch (declaration.kind) {
    case "object":
      return printObject(declaration, module, declared);
    case "alias":
      return alias(annotation(declaration.type, names, jsonPrimitive));
    case "enum": {
      const values = declaration.members.map(({ value }) => literal(value));
      return alias(`${names.symbol("typing.Literal")}[`, values, "]");
    }
    case "union": {
      const variants = declaration.variants.map(({ body }) =>
        body.kind === "object" ? names.type(body.name) : body.code,
      );
      if (variants.length > 1) return alias(`${names.symbol("typing.Union")}[`, variants, "]");
      if (variants[0]) return alias(variants[0]);
      const typedDict = names.symbol("typing_extensions.TypedDict");
      return [
        "# There are no variants, and no value fits this. Unlike Never, pydantic can read it.",
        `${name} = ${typedDict}("${name}", {${literal(declaration.tag.key)}: "${name}"})`,
      ];
    }
  }
}

function printObject(
  object: ObjectDeclaration,
  module: Module,
  declared: ReadonlySet<string>,
): Code {
  const { name, fields, variantOf } = object;
  const keys = [variantOf?.union.tag, ...fields].flatMap((member) => member?.key ?? []);
  const fitsClass = keys.every((key) => /^[A-Za-z]\w*$/.test(key) && !keywords.has(key));
  const names = quotingUndeclared(module.within(fitsClass ? keys : []), declared);
  const entry = (key: string, type: string): string => `${fitsClass ? key : literal(key)}: ${type}`;
  const tags = (variantOf ? [variantOf] : []).map(({ union, value }) =>
    entry(union.tag.key, `${names.symbol("typing.Literal")}[${literal(value)}]`),
  );
  const entries = fields.map((field) => {
    const type = annotation(field.type, names, jsonPrimitive);
    if (!field.optional) return entry(field.key, type);
    return entry(field.key, `${names.symbol("typing_extensions.NotRequired")}[${type}]`);
  });

  const typedDict = module.symbol("typing_extensions.TypedDict");
  if (fitsClass) {
    const documented = fields.map((field, index) => [entries[index], docstring(field)]);
    return printClass(object, typedDict, [tags, documented]);
  }
  const call = `${name} = ${typedDict}("${name}", {`;
  return [bracketed(call, [...tags, ...entries], "})"), docstring(object)];
}

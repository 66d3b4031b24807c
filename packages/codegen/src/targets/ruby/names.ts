import { goInitialisms } from "@jtdkit/convert";
import { type FileNameOptions, fileNameOption } from "../../file-name.js";
import type { ObjectDeclaration, UnionDeclaration } from "../../model/types.js";
import { identifier } from "../../naming/identifier.js";
import { type NamingRules, wordSet } from "../../naming/rules.js";
import { createScope } from "../../naming/scope.js";
import type { CommonOptions, OptionSpecs } from "../../options.js";

/** The options of the Ruby target. */
export interface RubyOptions extends FileNameOptions {
  readonly module: string;
}

export const errorClass = "DecodeError";

const keywords = wordSet(`
  BEGIN END alias and begin break case class def do else elsif end ensure false for if in module next
  nil not or redo rescue retry return self super then true undef unless until when while yield
`);

// An attribute of such a name draws a warning, or breaks the generated code itself.
const essentialMethods = wordSet(`
  initialize initialize_clone initialize_copy initialize_dup method_missing object_id
  remove_instance_variable to_json_data
`);

// Ruby and its libraries call these on any object. `method`, `display` and other everyday words
// are not among them: classes override those freely.
const protocolMethods = wordSet(`
  clone coerce deconstruct deconstruct_keys define_singleton_method dup encode_with enum_for extend
  freeze hash init_with inspect instance_eval instance_exec instance_variable_get
  instance_variable_set instance_variables itself marshal_dump marshal_load pretty_inspect
  pretty_print public_send send singleton_class tap to_a to_ary to_enum to_h to_hash to_int to_io
  to_json to_proc to_s to_str yield_self
`);

// What the class of an untagged union has beside a method for each branch.
const holderMethods = wordSet("branch value");

// `module Time` raises a TypeError.
const coreClasses = wordSet(`
  Array Binding Class Complex Data Date DateTime Dir Encoding Enumerator Exception Fiber File Float
  Hash IO Integer Method Module Monitor Mutex Numeric Object Proc Queue Random Range Rational Regexp
  Set String Struct Symbol Thread Time
`);

export const rubyOptions: OptionSpecs<RubyOptions> = {
  module: {
    kind: "text",
    description: "the module that holds the classes, such as Shop or Shop::Api",
    check(text) {
      const parts = text.split("::");
      if (parts.some((part) => !/^[A-Z]\w*$/.test(part) || keywords.has(part))) {
        return "a module name such as Shop or Shop::Api";
      }
      return coreClasses.has(parts[0] ?? "") ? "a name that is not a class of Ruby's" : undefined;
    },
  },
  fileName: fileNameOption,
};

/** Constants are ASCII because RBS has no way to write any other. */
export function rubyNaming({ compat }: CommonOptions): NamingRules {
  return {
    type: {
      case: "pascal",
      alphabet: "ascii",
      initialisms: goInitialisms,
      isReserved: (name) => keywords.has(name) || name === errorClass,
    },
    field: {
      case: "snake",
      isReserved: (name) =>
        keywords.has(name) || essentialMethods.has(name) || (!compat && protocolMethods.has(name)),
    },
    branch: {
      case: "snake",
      isReserved: (name) =>
        [keywords, essentialMethods, protocolMethods, holderMethods].some((set) => set.has(name)),
    },
    enumMember: {
      case: "upper-snake",
      alphabet: "ascii",
      isReserved: (name) => keywords.has(name),
    },
  };
}

export function fileStem(module: string): string {
  return identifier(module, { case: "snake" });
}

/** Whether an attribute is named `to_h`, as `--compat` allows. */
export function hidesToH({ fields, variantOf }: ObjectDeclaration): boolean {
  return [...fields, variantOf?.union.tag].some((each) => each?.name === "to_h");
}

/** The attribute in which an unknown variant keeps all but its tag. */
export function unknownKeysAttribute({ tag }: UnionDeclaration): string {
  return createScope([tag.name]).claim("additional_properties");
}

/** The methods that tell an absent key from null. No attribute's name ends in `?` or `!`. */
export function presenceMethods(attribute: string): { has: string; clear: string } {
  return { has: `has_${attribute}?`, clear: `clear_${attribute}!` };
}

import { goInitialisms } from "@jtdkit/convert";
import { type NamingRules, wordSet } from "../../naming/rules.js";
import type { PythonOptions } from "./options.js";

export const keywords: ReadonlySet<string> = wordSet(`
  False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield
`);

/** The built-in names that a generated type can hide. */
export const builtinTypes: ReadonlySet<string> = wordSet(`
  ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError
  BrokenPipeError BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError
  ConnectionRefusedError ConnectionResetError DeprecationWarning EOFError Ellipsis EncodingWarning
  EnvironmentError Exception ExceptionGroup FileExistsError FileNotFoundError FloatingPointError
  FutureWarning GeneratorExit IOError ImportError ImportWarning IndentationError IndexError
  InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError
  ModuleNotFoundError NameError NotADirectoryError NotImplemented NotImplementedError OSError
  OverflowError PendingDeprecationWarning PermissionError ProcessLookupError RecursionError
  ReferenceError ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration
  SyntaxError SyntaxWarning SystemError SystemExit TabError TimeoutError TypeError UnboundLocalError
  UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning
  UserWarning ValueError Warning ZeroDivisionError
`);

/** The attribute that remembers which optional attributes are null rather than absent. */
export const explicitNulls = "explicit_nulls";

// A dataclass would take `mro`, which every class has, for the attribute's default.
const classMembers = `from_json from_json_data to_json to_json_data mro ${explicitNulls}`;

const subscriptableMembers = "get items keys values";

const baseModelMembers = `
  Config construct copy dict from_orm json parse_file parse_obj parse_raw register schema
  schema_json update_forward_refs validate model_computed_fields model_config model_construct
  model_copy model_dump model_dump_json model_extra model_fields model_fields_set model_json_schema
  model_parametrized_name model_post_init model_rebuild model_validate model_validate_json
  model_validate_strings
`;

export function pythonNaming(options: PythonOptions): NamingRules {
  const members = wordSet(`
    ${classMembers}
    ${options.subscriptable ? subscriptableMembers : ""}
    ${options.typingBackend === "pydantic" ? baseModelMembers : ""}
  `);
  return {
    type: { case: "pascal", initialisms: goInitialisms, isReserved: (name) => keywords.has(name) },
    field: {
      case: options.propertyFormat,
      isReserved: (name) => keywords.has(name) || members.has(name),
    },
    enumMember: { case: "upper-snake" },
    asWritten: options.typingBackend === "typed-dictionary" ? ["property", "value"] : [],
  };
}

import { DiagnosticError, escapeControls } from "../diagnostics/diagnostic.js";
import { parseExactJson } from "../json/exact-json.js";
import { writeJson } from "../json/write-json.js";
import type { Checked } from "../types/checked.js";
import type { Infer, InferGuarded, InferInput, InferWritable } from "../types/infer.js";
import { addIssue, type ValidationIssue } from "../validate/explain.js";
import { MaxDepthExceededError } from "../validate/mismatch.js";
import { toJson } from "../validate/program-values.js";
import type { CheckedOptions, Compiled, CompileOptions } from "./api.js";
import {
  datesAsText,
  fromEither,
  fromJson,
  type ScalarConversion,
  unchanged,
} from "./conversions.js";
import { copy } from "./copy.js";
import { generateFunction } from "./generate/generate.js";
import { InvalidValueError, type Issue } from "./invalid-value.js";
import { standardJsonSchema } from "./json-schema.js";
import { createCompilePlan, interpret } from "./plan.js";

interface Verdict {
  readonly value?: unknown;
  readonly issues: Issue[];
}

/**
 * Makes a type guard, a parser and a serializer for a schema, with types inferred from its literal.
 * A wrong schema throws a `DiagnosticError`.
 *
 * @example
 * const user = compile({ properties: { name: { type: "string" }, age: { type: "uint8" } } });
 * const { name } = user.parse('{"name":"Ada","age":36}');
 * if (!user.is(input)) console.log(user.errors(input));
 */
export function compile<const S, const Options extends CompileOptions = Record<never, never>>(
  schema: Checked<S, Options>,
  options?: CheckedOptions<Options>,
): Compiled<
  Infer<S, Options>,
  S,
  InferWritable<S, Options>,
  InferInput<S, Options>,
  InferGuarded<S, Options>
>;
export function compile(schema: unknown, options: CompileOptions = {}): Compiled<unknown> {
  const plan = createCompilePlan(schema, options);
  const exact = plan.schema.extensions.includes("int64");
  const clean = plan.removeAdditional ? unchanged : undefined;
  const complete = plan.defaults ? unchanged : clean;
  const revive = plan.dates || exact || plan.coerce ? fromJson : complete;
  const accepts = generateFunction<true>(plan, false);
  let write: ((value: unknown) => string | false) | undefined;

  /**
   * Converts and validates a value. The interpreter runs only if the generated guard rejects the
   * value, to find the issues, or if there is no generated guard.
   */
  function judge(
    input: unknown,
    convert?: ScalarConversion,
    isInput?: boolean,
    config = options,
  ): Verdict {
    try {
      const value = convert ? copy(plan, input, convert, isInput) : input;
      const issues: ValidationIssue[] = [];
      if (!accepts?.(value))
        interpret(plan, value, config, (mismatch) => addIssue(issues, mismatch));
      return { value, issues };
    } catch (error) {
      if (error instanceof MaxDepthExceededError) return refusal("max-depth-exceeded", error);
      // Other errors, such as `pattern-too-slow`, do not mean that the value is invalid.
      const cause = error instanceof DiagnosticError ? error.diagnostics[0] : undefined;
      if (cause?.code === "data-too-deep") return refusal("data-too-deep", cause);
      throw error;
    }
  }

  const firstError = { ...options, maxErrors: 1 };
  const is =
    (!clean && accepts) || ((value) => !judge(value, clean, false, firstError).issues.length);
  return {
    schema,
    is: is as (value: unknown) => value is unknown,
    errors: (value) => judge(value, clean).issues,
    assert: (value) => valueOrThrow(judge(value, plan.coerce ? fromEither : complete, true)),
    parse(text) {
      let value: unknown;
      try {
        value = (exact ? parseExactJson : JSON.parse)(text);
      } catch (error) {
        valueOrThrow(refusal("invalid-json", error as Error));
      }
      return valueOrThrow(judge(value, revive, true));
    },
    stringify(value) {
      write ??= generateFunction<string>(plan, true) ?? (() => false);
      const text = write(value);
      if (text) return text;
      return writeJson(copy(plan, valueOrThrow(judge(value, datesAsText)), toJson));
    },
    "~standard": {
      version: 1,
      vendor: "jtdkit",
      jsonSchema: {
        input: ({ target }) => standardJsonSchema(plan, target, true),
        output: ({ target }) => standardJsonSchema(plan, target, false),
      },
      validate(input) {
        const { value, issues } = judge(input, revive && fromEither, true);
        return issues.length
          ? { issues: issues.map((issue) => ({ ...issue, path: fieldOf(issue) })) }
          : { value };
      },
    },
  };
}

function refusal(code: Issue["code"], { message }: { message: string }): Verdict {
  return { issues: [{ instancePath: [], schemaPath: [], code, message: escapeControls(message) }] };
}

function valueOrThrow({ value, issues }: Verdict): unknown {
  if (issues.length) throw new InvalidValueError(issues);
  return value;
}

/**
 * The path for Standard Schema. Forms show an error beside its field, so a missing property is
 * reported at its own key rather than at its object.
 */
function fieldOf({ code, instancePath, schemaPath }: Issue): string[] {
  return instancePath.concat(code === "property-missing" ? schemaPath.slice(-1) : []);
}

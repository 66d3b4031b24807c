/** What a decoder does about an absent key, under `--defaults` and `--allow-missing`. */
import {
  type Diagnostic,
  isJsonObject,
  ownMember,
  type ParsedSchema,
  writeJson,
} from "@jtdkit/core";
import { fittingDefaults } from "./defaults.js";
import { strongComponents } from "./recursion/strong-components.js";
import type { Declaration, Field, ObjectDeclaration, TypeUse } from "./types.js";
import { behindAliases, typesUsedBy } from "./walk.js";

function fieldsOf(declarations: readonly Declaration[]): Field[] {
  return declarations.flatMap((declaration) =>
    declaration.kind === "object" ? declaration.fields : [],
  );
}

/** Sets `default` on each field that has a usable one. */
export function markDefaults(
  schema: ParsedSchema,
  declarations: readonly Declaration[],
  warn: (warning: Diagnostic) => void,
): void {
  const defaults = fittingDefaults(schema, warn);
  const fields = fieldsOf(declarations);
  for (const field of fields) {
    const value = defaults.of(field.type.source);
    if (value !== undefined) field.default = { value, json: writeJson(value) };
  }
  // Decoding a default fills in the keys that it leaves out, which must come to an end.
  const filled = new Map(
    fields.map((field) => [field, defaultedFields(field.type, field.default?.value)]),
  );
  const labels = strongComponents(fields, (field) => filled.get(field) ?? []);
  for (const [field, others] of filled) {
    if (!others.some((other) => labels.get(other) === labels.get(field))) continue;
    field.default = undefined;
    const message = "This default would hold itself without end, so decoders do not fill it in.";
    const { pointer } = field.type.source;
    warn({ severity: "warning", code: "default-invalid", message, pointer });
  }
}

/** The fields whose defaults a decoder might fill in while it reads this value. */
function defaultedFields(type: TypeUse, value: unknown): Field[] {
  const found = new Set<Field>();
  const visited = new Map<object, Set<TypeUse>>();
  const visitObject = ({ fields }: ObjectDeclaration, json: unknown): void => {
    if (!isJsonObject(json)) return;
    for (const field of fields) {
      const member = ownMember(json, field.key);
      if (member !== undefined) visit(field.type, member);
      else if (field.default) found.add(field);
    }
  };
  const visit = (start: TypeUse, json: unknown): void => {
    if (typeof json !== "object" || json === null || visited.get(json)?.has(start)) return;
    visited.set(json, (visited.get(json) ?? new Set<TypeUse>()).add(start));
    const use = behindAliases(start);
    if (use.kind === "list" || use.kind === "map")
      for (const item of Object.values(json)) visit(use.item, item);
    if (use.kind !== "named") return;
    const { declaration } = use;
    if (declaration.kind === "object") {
      visitObject(declaration, json);
    } else if (declaration.kind === "union" && isJsonObject(json)) {
      const tag = ownMember(json, declaration.tag.key);
      const body = declaration.variants.find((variant) => variant.value === tag)?.body;
      if (body?.kind === "object") visitObject(body, json);
    } else {
      for (const branch of typesUsedBy(declaration)) visit(branch, json);
    }
  };
  visit(type, value);
  return [...found];
}

/** Sets `mayBeMissing` on each required field that no default fills, and can make it optional. */
export function markMissing(declarations: readonly Declaration[], asOptional: boolean): void {
  for (const field of fieldsOf(declarations)) {
    if (field.optional || field.default) continue;
    field.mayBeMissing = true;
    if (asOptional) Object.assign(field, { optional: true, threeState: field.type.acceptsNull });
  }
}

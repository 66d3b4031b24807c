import { formOfKeyword, isJsonObject } from "@jtdkit/core";
import { itemsOf, memberPart, membersOf, type Part, withItems, withMembers } from "../part.js";

/** The values to merge for one key, in order of precedence: the child's, then each parent's. */
export type MergeInputs = readonly [Part, ...Part[]];

/** Whether a child's enum adds to its parents' values, or replaces them. */
export type EnumRule = "join" | "replace";

export const propertyKeywords: readonly string[] = ["properties", "optionalProperties"];

/** `undefined` for the empty form, which goes with any other. */
export function formOf(schema: Part): string | undefined {
  return [...membersOf(schema).keys()].map((key) => formOfKeyword.get(key)).find(Boolean);
}

/** Merges schemas deeply into a new one. A schema is ignored if an earlier one has another form. */
export function mergeSchemas(inputs: MergeInputs, enums: EnumRule): Part {
  if (inputs.length === 1) return inputs[0];
  const form = inputs.map(formOf).find(Boolean);
  const [first, ...others] = inputs;
  const schemas: MergeInputs = [first, ...others.filter((each) => (formOf(each) ?? form) === form)];
  const mergeInner = (inner: MergeInputs): Part => mergeSchemas(inner, enums);
  const properties = declaredProperties(schemas);

  return mergeObjects(schemas, (values, keyword) => {
    switch (keyword) {
      case "properties":
      case "optionalProperties":
        // The first schema that declares a key says whether it is required.
        return mergeObjects(values, (_, key) => {
          const property = properties.get(key);
          const belongsHere = memberPart(memberPart(property?.owner, keyword), key);
          return property && belongsHere && mergeInner(property.inputs);
        });
      case "mapping":
        return mergeObjects(values, mergeInner);
      case "elements":
      case "values":
        return mergeInner(values);
      case "enum":
        return enums === "join" ? joinEnums(values) : values[0];
      default:
        return mergeData(values);
    }
  });
}

interface Property {
  readonly owner: Part;
  readonly inputs: [Part, ...Part[]];
}

function declaredProperties(schemas: MergeInputs): Map<string, Property> {
  const properties = new Map<string, Property>();
  for (const owner of schemas) {
    for (const keyword of propertyKeywords) {
      for (const [key, part] of membersOf(memberPart(owner, keyword))) {
        const known = properties.get(key);
        if (known) known.inputs.push(part);
        else properties.set(key, { owner, inputs: [part] });
      }
    }
  }
  return properties;
}

function mergeData(values: MergeInputs): Part {
  return values.length === 1 ? values[0] : mergeObjects(values, mergeData);
}

function mergeObjects(
  [first, ...others]: MergeInputs,
  mergeMember: (values: MergeInputs, key: string) => Part | undefined,
): Part {
  if (!isJsonObject(first.value)) return first;
  const objects = others.filter(({ value }) => isJsonObject(value));
  const inputs = new Map<string, [Part, ...Part[]]>();
  for (const object of [first, ...objects]) {
    for (const [key, member] of membersOf(object)) {
      const known = inputs.get(key);
      if (known) known.push(member);
      else inputs.set(key, [member]);
    }
  }
  // The last parent's keys come before the first's, as in a bundle that the Python tool wrote.
  const keys = [first, ...objects.reverse()].flatMap((each) => [...membersOf(each).keys()]);
  const members = new Map<string, Part>();
  for (const key of new Set(keys)) {
    const member = mergeMember(inputs.get(key) as MergeInputs, key);
    if (member) members.set(key, member);
  }
  return withMembers(first, members);
}

function joinEnums([first, ...others]: MergeInputs): Part {
  if (!Array.isArray(first.value)) return first;
  const seen = new Set<unknown>(first.value);
  const added = others.flatMap(itemsOf).filter(({ value }) => !seen.has(value) && seen.add(value));
  return withItems(first, [...itemsOf(first), ...added]);
}

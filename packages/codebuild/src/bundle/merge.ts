import { formOfKeyword, isJsonObject } from "@jtdkit/core";
import { itemsOf, memberPart, membersOf, type Part, withItems, withMembers } from "../part.js";

/** Values for one place, the strongest first. */
export type Rivals = readonly [Part, ...Part[]];

/** Whether a child's enum adds to its parents' values, or replaces them. */
export type EnumRule = "join" | "replace";

export const propertyKeywords: readonly string[] = ["properties", "optionalProperties"];

/** `undefined` for the empty form, which goes with any other. */
export function formOf(schema: Part): string | undefined {
  return [...membersOf(schema).keys()].map((key) => formOfKeyword.get(key)).find(Boolean);
}

/** Merges schemas deeply and changes none. One of another form than a stronger one is left out. */
export function mergeSchemas(rivals: Rivals, enums: EnumRule): Part {
  if (rivals.length === 1) return rivals[0];
  const form = rivals.map(formOf).find(Boolean);
  const [strongest, ...weaker] = rivals;
  const schemas: Rivals = [strongest, ...weaker.filter((each) => (formOf(each) ?? form) === form)];
  const mergeInner = (inner: Rivals): Part => mergeSchemas(inner, enums);
  const properties = declaredProperties(schemas);

  return mergeObjects(schemas, (values, keyword) => {
    switch (keyword) {
      case "properties":
      case "optionalProperties":
        // The strongest schema that declares a key says whether it is required.
        return mergeObjects(values, (_, key) => {
          const property = properties.get(key);
          const belongsHere = memberPart(memberPart(property?.owner, keyword), key);
          return property && belongsHere && mergeInner(property.rivals);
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
  readonly rivals: [Part, ...Part[]];
}

function declaredProperties(schemas: Rivals): Map<string, Property> {
  const properties = new Map<string, Property>();
  for (const owner of schemas) {
    for (const keyword of propertyKeywords) {
      for (const [key, part] of membersOf(memberPart(owner, keyword))) {
        const known = properties.get(key);
        if (known) known.rivals.push(part);
        else properties.set(key, { owner, rivals: [part] });
      }
    }
  }
  return properties;
}

function mergeData(values: Rivals): Part {
  return values.length === 1 ? values[0] : mergeObjects(values, mergeData);
}

function mergeObjects(
  [strongest, ...weaker]: Rivals,
  mergeMember: (values: Rivals, key: string) => Part | undefined,
): Part {
  if (!isJsonObject(strongest.value)) return strongest;
  const objects = weaker.filter(({ value }) => isJsonObject(value));
  const rivals = new Map<string, [Part, ...Part[]]>();
  for (const object of [strongest, ...objects]) {
    for (const [key, member] of membersOf(object)) {
      const known = rivals.get(key);
      if (known) known.push(member);
      else rivals.set(key, [member]);
    }
  }
  // The last parent's keys come before the first's, as in a bundle that the Python tool wrote.
  const keys = [strongest, ...objects.reverse()].flatMap((each) => [...membersOf(each).keys()]);
  const members = new Map<string, Part>();
  for (const key of new Set(keys)) {
    const member = mergeMember(rivals.get(key) as Rivals, key);
    if (member) members.set(key, member);
  }
  return withMembers(strongest, members);
}

function joinEnums([strongest, ...weaker]: Rivals): Part {
  if (!Array.isArray(strongest.value)) return strongest;
  const seen = new Set<unknown>(strongest.value);
  const added = weaker.flatMap(itemsOf).filter(({ value }) => !seen.has(value) && seen.add(value));
  return withItems(strongest, [...itemsOf(strongest), ...added]);
}

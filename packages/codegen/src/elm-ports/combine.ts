import {
  type Diagnostic,
  formatPointer,
  formOfKeyword,
  isJsonObject,
  type JsonObject,
  unknownDefinition,
} from "@jtdkit/core";
import { createScope } from "../naming/scope.js";
import type { Payload, PortsFile } from "./read-modules.js";

/**
 * The schemas of a file as the definitions of one RFC 8927 schema. A variant that is `{}` or a ref
 * becomes a definition too, and leaves an object with no properties in its place.
 */
export interface Combined {
  readonly json: JsonObject;
  /** The name of the definition that was made of the schema at this place in the file. */
  definitionAt(pointerInFile: string): string | undefined;
  /** Where a part of the combined schema stands in the file. */
  inFile(pointer: string): string;
}

/** From the names that refs use, to the names of definitions in the combined schema. */
type Names = ReadonlyMap<string, string>;

const holdsSchemas = ["properties", "optionalProperties", "mapping"];

export function combine({ definitions, modules }: PortsFile, found: Diagnostic[]): Combined {
  const scope = createScope();
  const pending: (Payload & { readonly enclosing: readonly Names[] })[] = [];

  const hoist = (payload: Payload, enclosing: readonly Names[]): string => {
    const name = scope.claim(payload.name);
    pending.push({ ...payload, name, enclosing });
    return name;
  };

  const hoistAll = (members: JsonObject, holder: string, enclosing: readonly Names[]): Names => {
    const names = new Map<string, string>();
    for (const [name, json] of Object.entries(members)) {
      const pointer = holder + formatPointer(["definitions", name]);
      names.set(name, hoist({ name, json, pointer }, [names, ...enclosing]));
    }
    return names;
  };

  const shared = hoistAll(definitions, "", []);

  const resolve = (
    ref: string,
    pointer: string,
    searched: readonly Names[],
  ): string | undefined => {
    const name = searched.find((names) => names.has(ref))?.get(ref);
    if (name !== undefined) return name;
    const message = unknownDefinition(
      ref,
      searched.flatMap((names) => [...names.keys()]),
    );
    found.push({ severity: "error", code: "ref-unknown", message, pointer });
    return undefined;
  };

  const rewrite = (json: unknown, pointer: string, outer: readonly Names[]): unknown => {
    if (!isJsonObject(json)) return json;
    const own = isJsonObject(json.definitions) ? [hoistAll(json.definitions, pointer, outer)] : [];
    const enclosing = [...own, ...outer];
    // elm-duet looks in the first two alone. The rest lets an ordinary schema be pasted in.
    const searched = [...own, shared, ...outer];
    const entries = Object.entries(json).flatMap(([keyword, value]) => {
      const at = pointer + formatPointer([keyword]);
      if (keyword === "definitions" && own.length > 0) return [];
      if (keyword === "ref" && typeof value === "string") {
        return [[keyword, resolve(value, at, searched)]];
      }
      if (keyword === "elements" || keyword === "values") {
        return [[keyword, rewrite(value, at, enclosing)]];
      }
      if (!holdsSchemas.includes(keyword) || !isJsonObject(value)) return [[keyword, value]];
      const members = Object.entries(value).map(([name, member]) => {
        const place = at + formatPointer([name]);
        if (keyword !== "mapping" || !isLooseVariant(member)) {
          return [name, rewrite(member, place, enclosing)];
        }
        hoist({ name, json: member, pointer: place }, enclosing);
        return [name, { properties: {} }];
      });
      return [[keyword, Object.fromEntries(members)]];
    });
    return Object.fromEntries(entries);
  };

  for (const { flags, ports } of modules) {
    for (const payload of flags ? [flags, ...ports] : ports) hoist(payload, []);
  }
  const rewritten = new Map<string, unknown>();
  // The list grows as it is read.
  for (const { name, json, pointer, enclosing } of pending) {
    rewritten.set(name, rewrite(json, pointer, enclosing));
  }

  const names = new Map(pending.map(({ name, pointer }) => [pointer, name]));
  const places = new Map(
    pending.map(({ name, pointer }) => [formatPointer(["definitions", name]), pointer]),
  );
  return {
    json: { definitions: Object.fromEntries(rewritten) },
    definitionAt: (pointer) => names.get(pointer),
    inFile: (pointer) => pointer.replace(/^\/definitions\/[^/]*/, (top) => places.get(top) ?? top),
  };
}

function isLooseVariant(json: unknown): boolean {
  return (
    isJsonObject(json) &&
    Object.keys(json).every((keyword) => keyword === "ref" || !formOfKeyword.has(keyword))
  );
}

import {
  compareCodePoints,
  type Diagnostic,
  describeValue,
  didYouMean,
  formatPointer,
  isJsonObject,
  type JsonObject,
  quote,
  quoteChoices,
} from "@jtdkit/core";
import { isModuleName } from "../targets/elm/names.js";
import type { ElmPort } from "../targets/elm/output.js";

/** A schema that is not checked yet, and where it stands in the file. */
export interface Payload {
  /** `Flags`, or the name of the port. */
  readonly name: string;
  readonly json: unknown;
  readonly pointer: string;
}

export interface PortEntry extends Payload {
  readonly direction: ElmPort["direction"];
}

export interface ModuleEntry {
  readonly name: string;
  readonly flags: Payload | undefined;
  readonly ports: readonly PortEntry[];
}

export interface PortsFile {
  readonly definitions: JsonObject;
  readonly modules: readonly ModuleEntry[];
}

const directions = ["ElmToJs", "JsToElm"] as const;
const moduleKeys = ["flags", "ports"];

/** Reads all that surrounds the schemas, and adds what is wrong with it to `found`. */
export function readModules(json: unknown, found: Diagnostic[]): PortsFile {
  const root = objectAt(json, "", found);
  if (isJsonObject(json) && root.modules === undefined) {
    const message = 'Expected "modules", with the flags and ports of each Elm program, found none.';
    found.push({ severity: "error", code: "modules-missing", message, pointer: "" });
  }
  return {
    definitions: objectAt(root.definitions, "/definitions", found),
    modules: sortedMembers(root.modules, "/modules", found).map((each) => readModule(each, found)),
  };
}

/** YAML gives `null` for a key with nothing after it. */
function objectAt(json: unknown, pointer: string, found: Diagnostic[]): JsonObject {
  if (isJsonObject(json)) return json;
  if (pointer === "" || (json !== undefined && json !== null)) {
    const message = `Expected an object, found ${describeValue(json)}.`;
    found.push({ severity: "error", code: "not-object", message, pointer });
  }
  return {};
}

function sortedMembers(json: unknown, pointer: string, found: Diagnostic[]): Payload[] {
  return Object.entries(objectAt(json, pointer, found))
    .sort(([left], [right]) => compareCodePoints(left, right))
    .map(([name, json]) => ({ name, json, pointer: pointer + formatPointer([name]) }));
}

function readModule({ name, json, pointer }: Payload, found: Diagnostic[]): ModuleEntry {
  if (!isModuleName(name)) {
    const message = `Expected the name of an Elm module, such as Main or Pages.Home, found ${quote(name)}.`;
    found.push({ severity: "error", code: "module-name-invalid", message, pointer });
  }
  const module = objectAt(json, pointer, found);
  for (const key of Object.keys(module).filter((key) => !moduleKeys.includes(key))) {
    found.push({
      severity: "warning",
      code: "key-ignored",
      message: `Expected ${quoteChoices(moduleKeys)}, found ${quote(key)}, which is ignored.${didYouMean(key, moduleKeys)}`,
      pointer: pointer + formatPointer([key]),
    });
  }
  const { flags = null, ports } = module;
  return {
    name,
    flags: flags === null ? undefined : { name: "Flags", json: flags, pointer: `${pointer}/flags` },
    ports: sortedMembers(ports, `${pointer}/ports`, found).map((port) => readPort(port, found)),
  };
}

function readPort(port: Payload, found: Diagnostic[]): PortEntry {
  const schema = isJsonObject(port.json) ? port.json : {};
  const { name, constructorPrefix, ...metadata } = isJsonObject(schema.metadata)
    ? schema.metadata
    : {};
  const direction = directions.find((known) => known === metadata.direction);
  if (!direction) {
    const given = metadata.direction;
    const what = given === undefined ? "none" : describeValue(given);
    found.push({
      severity: "error",
      code: "direction-invalid",
      message: `Expected ${quoteChoices(directions)} as the port's metadata.direction, found ${what}.${didYouMean(String(given), directions)}`,
      pointer: `${port.pointer}/metadata/direction`,
    });
  }
  // Honouring these would rename what code written for elm-duet uses.
  for (const [key, value] of Object.entries({ name, constructorPrefix })) {
    if (value === undefined) continue;
    const message = `A port's own ${quote(key)} is ignored. Put it on a definition, and refer to that.`;
    const pointer = `${port.pointer}/metadata/${key}`;
    found.push({ severity: "warning", code: "key-ignored", message, pointer });
  }
  return { ...port, json: { ...schema, metadata }, direction: direction ?? "ElmToJs" };
}

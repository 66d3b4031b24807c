/** Files of ports, each with an Elm worker and the TypeScript that talks to it. */
import { readFileSync } from "node:fs";
import { generateElmPorts } from "@jtdkit/codegen";
import { explain, isJsonObject } from "@jtdkit/core";
import {
  awkwardPieces,
  awkwardText,
  corpusPath,
  projectPath,
  schemaArbitrary,
} from "@jtdkit/testing";
import fc from "fast-check";
import { parse } from "yaml";
import { fuzzed } from "../cases/case.js";
import echoModule from "./Echo.elm?raw";
import sessionModule from "./Session.elm?raw";
import socketModule from "./Socket.elm?raw";

export interface PortsProgram {
  readonly file: unknown;
  readonly main: string;
  /** Statements that may use `start(flags)`, and `hear` as a port's callback. */
  readonly script: string;
  readonly heard: readonly unknown[];
}

function corpusFile(name: string): unknown {
  return parse(readFileSync(corpusPath("elm", name), "utf8"));
}

export function sessionProgram(): PortsProgram {
  return {
    file: corpusFile("jwt_schema.yaml"),
    main: sessionModule,
    script: `
      start({ currentJwt: "a.b.c" })?.newJwt?.subscribe((token: string) => hear(token));
      start({ currentJwt: null })?.newJwt?.subscribe(hear);
      // @ts-expect-error
      start({})?.newJwt?.subscribe(hear);`,
    heard: ["renewed a.b.c", "first", "refused"],
  };
}

export function socketProgram(): PortsProgram {
  return {
    file: corpusFile("all_in_one.yaml"),
    main: socketModule,
    script: `
      const ports = start({});
      ports?.toWorld?.subscribe((command) => hear(command.tag === "send" ? command.message : command));
      ports?.fromWorld?.send({ tag: "open" });
      ports?.fromWorld?.send({ tag: "error" });
      ports?.fromWorld?.send({ tag: "message", data: "hé", origin: "there" });
      ports?.fromWorld?.send({ tag: "close", code: 7, reason: "done", wasClean: true });
      // @ts-expect-error
      ports?.fromWorld?.send({ tag: "ping" });`,
    heard: [
      { tag: "connect", url: "plain" },
      { tag: "connect", url: "again", protocols: ["chat"] },
      "there: hé",
      { tag: "close", code: 7, reason: "done" },
      'Problem with the value at json.tag:\n\n    "ping"\n\nUnknown value `ping`',
    ],
  };
}

/** A schema, and each value for it as TypeScript with the JSON that must come back. */
type Echo = readonly [schema: object, ...trips: (readonly [sent: string, back: unknown])[]];

const text = { type: "string" };
const same = (value: unknown) =>
  [JSON.stringify(value).replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:'), value] as const;

const definitions = {
  name: { ...text, nullable: true },
  point: { properties: { x: { type: "int8" } } },
  tree: { properties: { kids: { elements: { ref: "tree" } } }, nullable: true },
  nest: { values: { ref: "nest" } },
  negation: {
    properties: { of: { discriminator: "op", mapping: { not: { ref: "negation" }, yes: {} } } },
  },
};

const optionals = { optionalProperties: { a: text, b: { ref: "name" }, c: { ref: "point" } } };
const oddKeys = { user_id: text, type: text, größe: text, вес: text, 色: text, 'a"\\b': text };
const shapes = { discriminator: "is", mapping: { at: { ref: "point" }, ok: {}, Just: {} } };

const handPicked: readonly Echo[] = [
  [{}, ["{}", null], ["null as never", null], ["{ a: 1 } as never", "refused"]],
  [{ ref: "name" }, same(null), same("a")],
  [{ ref: "name", nullable: true }, same(null)],
  [{ properties: { x: text }, nullable: true }, same(null), same({ x: "a" })],
  [{ elements: { values: { elements: { ref: "name" } } } }, same([{ a: [null, "b"] }])],
  [{ values: text }, same(JSON.parse('{"__proto__":"a","constructor":"b"}'))],
  [
    optionals,
    same({ a: "", b: null, c: { x: 1 } }),
    ["{ a: undefined, b: undefined, c: null as never }", {}],
    ["{ c: {} as never }", "refused"],
  ],
  [
    { optionalProperties: { toString: text, constructor: text } },
    ["{} as never", {}],
    ['{ toString: undefined, constructor: "a" }', { constructor: "a" }],
  ],
  [
    { properties: oddKeys },
    same(Object.fromEntries(Object.keys(oddKeys).map((key) => [key, key]))),
  ],
  [{ elements: shapes }, same([{ is: "at", x: 1 }, { is: "ok" }, { is: "Just" }])],
  [{ ref: "tree" }, same({ kids: [null, { kids: [] }] })],
  [{ ref: "nest" }, same({ a: { b: {} } })],
  [{ ref: "negation" }, same({ of: { op: "not", of: { op: "yes" } } })],
  [{ ref: "point", definitions: { point: text } }, same("its own")],
];

/** Without what ports do not carry: `{}` is no value there, and undeclared keys are dropped. */
function carried(schema: unknown): object {
  const { additionalProperties: _, ...rest } = schema as Record<string, unknown>;
  const entries = Object.entries(rest).map(([keyword, value]) => {
    if (keyword === "elements" || keyword === "values") return [keyword, carried(value)];
    if (keyword === "metadata" || !isJsonObject(value)) return [keyword, value];
    const members = Object.entries(value).map(([key, member]) => [key, carried(member)]);
    return [keyword, Object.fromEntries(members)];
  });
  const isEmpty = Object.keys(rest).every((key) => /^(definitions|metadata|nullable)$/.test(key));
  return { ...Object.fromEntries(entries), ...(isEmpty && text) };
}

function randomEchoes(): Echo[] {
  const arbitrary = schemaArbitrary({ names: awkwardText(), descriptions: awkwardText() });
  const count = Number(process.env.JTDKIT_RANDOM_SCHEMAS ?? 36);
  return fc.sample(arbitrary.map(carried), count).map((schema) => {
    const valid = fuzzed(schema, 5).map((value) => JSON.parse(value.text));
    return [schema, ...valid.filter((value) => explain(schema, value).length === 0).map(same)];
  });
}

const port = (direction: string, schema: object): object => ({
  ...schema,
  metadata: { direction },
});

/** Each awkward text, and each word of the support code, names a port and so a type. */
function awkwardPorts(): object {
  const support = projectPath("packages/codegen/src/targets/elm/support/Support.elm");
  const words =
    `${readFileSync(support, "utf8")} main toMsg msg always Cmd Sub`.match(/\w+/g) ?? [];
  const pieces = awkwardPieces();
  const each = (value: object): object => Object.fromEntries(pieces.map((piece) => [piece, value]));
  const ports = [...pieces, ...words].map((name) => [name, port("JsToElm", { properties: {} })]);
  const everything = {
    optionalProperties: {
      choice: { enum: pieces },
      union: { discriminator: "t", mapping: each({}) },
      none: { discriminator: "t", mapping: {} },
      fields: { optionalProperties: each({ type: "boolean", nullable: true }) },
      map: { values: { elements: {} } },
    },
  };
  return { ...Object.fromEntries(ports), everything: port("ElmToJs", everything) };
}

/** Whatever comes in at `in3` is decoded, and goes out at `out3`. */
export function echoProgram(): PortsProgram {
  const echoes = [...handPicked, ...randomEchoes()];
  const ports = echoes.flatMap(([schema], index) => [
    [`in${index}`, port("JsToElm", schema)],
    [`out${index}`, port("ElmToJs", schema)],
  ]);
  const modules = {
    Main: { ports: { ...Object.fromEntries(ports), refusal: port("ElmToJs", text) } },
    "Main.Awkward": { ports: awkwardPorts() },
  };
  const file = { definitions, modules };
  const source = generateElmPorts(file).elm.at(-1)?.content ?? "";
  const found = (pattern: string): string | undefined => new RegExp(pattern, "m").exec(source)?.[1];
  const relays = echoes.map((_, index) => {
    const incoming = found(`^subscribeToIn${index} : .*Error (\\S+)`);
    const decoder = found(`^(\\S+) : Json.Decode.Decoder ${found(`^sendOut${index} : (\\S+)`)}$`);
    return `P.subscribeToIn${index} (relay P.encode${incoming} P.${decoder} P.sendOut${index})`;
  });
  // A function for each, because tsc refuses a very long body.
  const sends = echoes.flatMap(([, ...trips], index) => [
    `function echo${index}() {`,
    `ports?.out${index}?.subscribe(hear);`,
    ...trips.map(([sent]) => `ports?.in${index}?.send(${sent});`),
    `} echo${index}();`,
  ]);
  return {
    file,
    main: echoModule.replace("Sub.none", () => `Sub.batch [ ${relays.join(", ")} ]`),
    script: ["const ports = start({});", "ports?.refusal?.subscribe(hear);", ...sends].join("\n"),
    heard: echoes.flatMap(([, ...trips]) => trips.map(([, back]) => back)),
  };
}

import { validate } from "@jtdkit/core";
import { serveOnLoopback } from "@jtdkit/testing";
import { buildSchema, graphql } from "graphql";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fromGraphql, fromGraphqlEndpoint } from "../../index.js";

const bearerToken = 'se/cret+"0123456789';
const sdl = `type Query { pets: [Pet]! best: Cat! found: Found grid: ${"[".repeat(60)}Int${"!]".repeat(60)} }
  interface Pet { name: String! }
  type Cat implements Pet { name: String! lives: Int! mood: Mood }
  type Dog implements Pet { name: String! weight: Float @deprecated }
  union Found = Cat | Dog
  enum Mood { CALM WILD @deprecated }
  input By @oneOf { name: String, nick: String @deprecated(reason: "Use name") }`;
const schema = buildSchema(sdl);
const cat = { __typename: "Cat", name: "Tom", lives: 9, mood: "WILD" };
const dog = { __typename: "Dog", name: "Rex" };
const rootValue = { pets: [cat, null, dog], best: cat, found: dog, grid: [[], [[]]] };

const execute = async ({ body }) => ({
  body: await graphql({ schema, rootValue, source: JSON.parse(body).query }),
});
const refusal = (status, message) => ({ status, body: { errors: [{ message }] } });
const redirect = (status, location) => ({ status, headers: { location } });
const failureOf = (url, options?) =>
  fromGraphqlEndpoint(url, { bearerToken, ...options }).then(
    () => "no failure",
    (error) => error.message,
  );

test("a server gives what its SDL does, deep lists and deprecated inputs too", async () => {
  const { url, requests } = await serveOnLoopback(execute);
  const { schema } = await fromGraphqlEndpoint(url, { bearerToken });
  expect(schema).toEqual((await fromGraphql(sdl)).schema);
  expect(requests[0].headers.authorization).toBe(`Bearer ${bearerToken}`);
});

describe("the server's responses", () => {
  const pet = "__typename ... on Cat { name lives mood } ... on Dog { name weight }";
  test.each([
    [`{ pets { ${pet} } best { name lives } found { ${pet} } grid }`, true, true],
    [`{ __typename pets { ${pet} } best { __typename name lives } }`, true, true],
    ["{ pets { __typename name } }", false, true],
    ["{ tom: best { called: name } }", false, true],
    ["{ pets { name } }", false, false],
  ])("to %s: whole %s, partial %s", async (query, whole, partial) => {
    const { url } = await serveOnLoopback(execute);
    const response = await fetch(url, { method: "POST", body: JSON.stringify({ query }) });
    const { data, errors } = await response.json();
    expect(errors).toBeUndefined();
    for (const [selection, isValid] of Object.entries({ whole, partial })) {
      const { schema } = await fromGraphqlEndpoint(url, { selection });
      expect(validate(schema, data).length === 0).toBe(isValid);
      expect(validate(schema, { ...data, best: { name: "Tom", lives: null } })).not.toEqual([]);
    }
  });
});

test("a program's own fetch is used, unless its time limit would come first", async () => {
  const { url } = await serveOnLoopback(execute);
  vi.stubEnv("no_proxy", "*");
  const spy = vi.spyOn(globalThis, "fetch");
  onTestFinished(() => {
    spy.mockRestore();
    vi.unstubAllEnvs();
  });
  await fromGraphqlEndpoint(url, { timeoutSeconds: 301 });
  expect(spy).not.toHaveBeenCalled();
  await fromGraphqlEndpoint(url);
  expect(spy).toHaveBeenCalled();
});

test.each([30, 301])(
  "a signal cancels the request in flight, with a time-out of %d",
  async (timeoutSeconds) => {
    const controller = new AbortController();
    const { url } = await serveOnLoopback(() => {
      controller.abort(new Error("Stopped."));
      return new Promise(() => {});
    });
    expect(await failureOf(url, { signal: controller.signal, timeoutSeconds })).toBe("Stopped.");
  },
);

test("an old server that limits depth is asked only what it will answer", async () => {
  const { url } = await serveOnLoopback((request) =>
    /isOneOf|specifiedByURL|inputFields\(|(ofType.*){8}/.test(request.body)
      ? refusal(400, "No")
      : execute(request),
  );
  const { schema, losses } = await fromGraphqlEndpoint(url);
  expect(schema.definitions.Cat).toEqual((await fromGraphql(sdl)).schema.definitions.Cat);
  expect(losses).toMatchObject([{ code: "list-cut", location: { file: url } }]);
});

test.each([301, 302, 307, 308])(
  "a %i keeps the query, and the token within its origin",
  async (status) => {
    const other = await serveOnLoopback(execute);
    const first = await serveOnLoopback(({ path }) =>
      redirect(status, path === "/" ? "/moved" : other.url),
    );
    expect((await fromGraphqlEndpoint(first.url, { bearerToken })).schema.ref).toBe("Query");
    const tokensAt = ({ requests }) =>
      new Set(requests.map(({ headers }) => headers.authorization));
    expect([tokensAt(first), tokensAt(other)]).toEqual([
      new Set([`Bearer ${bearerToken}`]),
      new Set([undefined]),
    ]);
  },
);

test.each([
  [(echo) => refusal(401, `Bad ${echo}`), /HTTP 401 Unauthorized: "Bad Bearer \[token\]".*Check/],
  [(echo) => refusal(200, "x".repeat(285) + echo), 'errors: "xxx'],
  [(echo) => ({ status: 403, body: { message: encodeURIComponent(echo) } }), "Bearer%20[token]"],
  [(echo) => ({ status: 502, reason: echo, body: echo }), "HTTP 502 Bearer [token] with no JSON"],
  [() => ({ headers: { "content-type": "text/html" }, body: "<p>" }), "no JSON (text/html)"],
  [(echo) => ({ body: { types: [{ kind: echo }] } }), "[graphql-invalid]"],
  [
    (echo) => ({ body: { types: [{ name: "A", kind: "x".repeat(20) + echo.repeat(4) }] } }),
    "[token]",
  ],
  [() => redirect(302, "/"), "more than 5 times"],
  [() => redirect(302, "data:,"), "other than a plain HTTP address"],
])("a failure names its cause, and never the token: %#", async (answer, expected) => {
  const { url } = await serveOnLoopback(({ headers }) => answer(headers.authorization));
  const message = await failureOf(`${url}?key=private`);
  expect(message).toMatch(expected);
  expect(message).not.toMatch(/cret|private/);
});

test("a 303 is followed with GET, and so is every redirect after it", async () => {
  const { url, requests } = await serveOnLoopback(({ path }) =>
    path === "/result"
      ? execute(requests[0])
      : path === "/"
        ? redirect(303, "/see")
        : redirect(307, "/result"),
  );
  expect((await fromGraphqlEndpoint(url)).schema.ref).toBe("Query");
  expect(
    requests
      .slice(0, 3)
      .map(({ method, body, headers }) => [method, body !== "", headers["content-type"]]),
  ).toEqual([
    ["POST", true, "application/json"],
    ["GET", false, undefined],
    ["GET", false, undefined],
  ]);
});

test.each(["dev", "Query", "OBJECT", "development-device"])(
  "the token %s changes nothing in the schema",
  async (token) => {
    const sdl = `"A dev device, or a development-device" type Query {
    device: Int @deprecated(reason: "dev only") }
    input Filter { stage: String = "dev" }`;
    const { url } = await serveOnLoopback(async ({ body }) => {
      const { data } = await graphql({ schema: buildSchema(sdl), source: JSON.parse(body).query });
      return { body: { data, errors: [{ message: `The device of ${token} is slow` }] } };
    });
    const { schema, losses } = await fromGraphqlEndpoint(url, { bearerToken: token });
    expect(schema).toEqual((await fromGraphql(sdl)).schema);
    expect(losses[0].message).toContain("The device of [token] is slow");
  },
);

test("gives up on a server that stays silent or hangs up", async () => {
  const silent = await serveOnLoopback(() => new Promise(() => {}));
  expect(await failureOf(silent.url, { timeoutSeconds: 0.05 })).toContain("[http-timeout]");
  const rude = await serveOnLoopback(() => undefined);
  expect(await failureOf(rude.url)).toMatch(/The request failed: .*(closed|ECONNRESET)/);
});

test("refuses wrong options before it sends anything, and quotes no secret", async () => {
  const { url, requests } = await serveOnLoopback(execute);
  const messages = [
    await failureOf(url, { bearerToken: "se\ncret" }),
    await failureOf(url, { timeoutSeconds: Number.NaN }),
    await failureOf(url.replace("//", "//me:secret@")),
    await failureOf("secret"),
  ];
  for (const message of messages) expect(message).toMatch(/^(?!.*cret).*\[option-invalid\]$/);
  expect(requests).toEqual([]);
});

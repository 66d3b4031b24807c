/**
 * Holds the commands, the config and the manifest to the snapshot of the last release. Each is
 * described as a list of facts, and every released fact must still be true. New ones need no change
 * to the snapshot, which `npm run snapshot-api` rewrites at a release.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { projectPath } from "@jtdkit/testing";
import { Command } from "commander";
import { expect, it } from "vitest";
import manifest from "../../../package.json";
import { subcommands } from "./subcommands.js";

async function commandFacts() {
  const facts = [];
  for (const { name, load } of subcommands) {
    const command = new Command(name);
    await (await load()).declareCommand(command);
    const own = [...argumentFacts(command), ...command.options.flatMap(flagFacts)];
    facts.push(...own.map((fact) => `jtd ${name} ${fact}`));
  }
  return facts;
}

function argumentFacts({ registeredArguments: list }) {
  const fewest = list.filter(({ required }) => required).length;
  const most = list.at(-1)?.variadic ? Infinity : list.length;
  return [0, 1, 2, 3, Infinity]
    .filter((n) => n >= fewest && n <= most)
    .map((n) => `takes ${n === Infinity ? "any number of" : n} arguments`);
}

/** A default that depends on another flag is not declared. It is the first choice that the help names. */
function defaultOf({ defaultValue, description, argChoices }) {
  return defaultValue ?? description.match(/[\w-]+/g)?.find((word) => argChoices?.includes(word));
}

function flagFacts(flag) {
  const byDefault = defaultOf(flag);
  const facts = [
    !flag.required && "stands alone",
    (flag.required || flag.optional) && "takes a value",
    !flag.mandatory && "is optional",
    flag.short && flag.long && `is also ${flag.short}`,
    flag.envVar && `is also $${flag.envVar}`,
    byDefault !== undefined && `defaults to ${JSON.stringify(byDefault)}`,
    ...(flag.argChoices ?? []).map((choice) => `takes ${choice}`),
  ];
  return facts.filter(Boolean).map((fact) => `${flag.long ?? flag.short} ${fact}`);
}

/** What the config's JSON Schema allows at each path. A target's keys are listed under its language. */
function configFacts(schema, path) {
  // Each language's own schema repeats the list of all languages.
  const keys = Object.entries(schema.properties ?? {}).filter(
    ([key]) => key !== "language" || !path.endsWith(")"),
  );
  const language = schema.if?.properties.language;
  const languages = language?.enum ?? [language?.const];
  return [
    ...[schema.type ?? []].flat().map((type) => `${path} takes type ${type}`),
    ...(schema.enum ?? []).map((value) => `${path} takes ${JSON.stringify(value)}`),
    ...keys.flatMap(([key, value]) => [
      `${path}.${key} is a key`,
      ...(schema.required?.includes(key) ? [] : [`${path}.${key} is optional`]),
      ...configFacts(value, `${path}.${key}`),
    ]),
    ...(schema.items ? configFacts(schema.items, `${path}[]`) : []),
    ...(schema.then
      ? languages.flatMap((name) => configFacts(schema.then, `${path}(${name})`))
      : []),
    ...[...(schema.anyOf ?? []), ...(schema.allOf ?? [])].flatMap((part) =>
      configFacts(part, path),
    ),
  ];
}

const readJson = (path) => JSON.parse(readFileSync(projectPath(path), "utf8"));

it.each([
  ["commands", commandFacts],
  ["config", () => configFacts(readJson("dist/jtd-codebuild.schema.json"), "config")],
  [
    "package",
    () => [
      ...Object.keys(manifest.bin).map((name) => `installs ${name}`),
      ...Object.keys(manifest.exports).map((path) => `exports ${path}`),
    ],
  ],
])("keeps all that was released of the %s", async (name, describeNow) => {
  const facts = new Set(await describeNow());
  const snapshot = projectPath("packages/testing/released", `${name}.txt`);
  if (process.env.JTDKIT_SNAPSHOT_API) writeFileSync(snapshot, `${[...facts].sort().join("\n")}\n`);
  const released = readFileSync(snapshot, "utf8").trimEnd().split("\n");
  expect(released.filter((fact) => !facts.has(fact))).toEqual([]);
});

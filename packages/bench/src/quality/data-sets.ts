import { readdirSync, readFileSync } from "node:fs";
import { corpusPath, readCorpusJson } from "@jtdkit/testing";
import type { RecordShape } from "../record-shapes.js";

/** Each stream of the corpus, and the records in its data files. */
export function corpusDataSets(): RecordShape[] {
  const streams = readdirSync(corpusPath("streams")).filter((file) => file.endsWith(".jsonl"));
  const inside = (file: string, key: string): object[] =>
    readCorpusJson<Record<string, object[]>>("data", file)[key] ?? [];
  return Object.entries({
    ...Object.fromEntries(
      streams.sort().map((file) => [file.replace(".jsonl", ""), readLines("streams", file)]),
    ),
    "apache-builds": inside("apache_builds.json", "jobs"),
    "bunyan-log": readLines("data", "bunyan_log.jsonl"),
    "citm-performances": inside("citm_catalog.json", "performances"),
    "github-events": readCorpusJson<object[]>("data", "github_events.json"),
    senzing: readLines("data", "senzing-why-entities.jsonl"),
    tweets: inside("twitter.json", "statuses"),
  }).map(([name, records]) => ({ name, records }));
}

function readLines(...segments: string[]): object[] {
  const lines = readFileSync(corpusPath(...segments), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line));
}

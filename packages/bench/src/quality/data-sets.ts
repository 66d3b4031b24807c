import { readCorpusJson } from "@jtdkit/testing";
import { type RecordShape, readCorpusLines, streamShapes } from "../record-shapes.js";

/** Each stream of the corpus, and the records in its data files. */
export function corpusDataSets(): RecordShape[] {
  const inside = (file: string, key: string): object[] =>
    readCorpusJson<Record<string, object[]>>("data", file)[key] ?? [];
  const files = Object.entries({
    "apache-builds": inside("apache_builds.json", "jobs"),
    "bunyan-log": readCorpusLines("data", "bunyan_log.jsonl"),
    "citm-performances": inside("citm_catalog.json", "performances"),
    "github-events": readCorpusJson<object[]>("data", "github_events.json"),
    senzing: readCorpusLines("data", "senzing-why-entities.jsonl"),
    tweets: inside("twitter.json", "statuses"),
  }).map(([name, records]) => ({ name, records }));
  return [...streamShapes(), ...files];
}

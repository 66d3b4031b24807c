import { readdirSync, readFileSync } from "node:fs";
import {
  corpusPath,
  hasCorpus,
  pick,
  type Roll,
  readCorpusJson,
  seededRoll,
} from "@jtdkit/testing";

/** A pool of records of one kind, from which inputs of any size are drawn. */
export interface RecordShape {
  readonly name: string;
  readonly records: readonly object[];
}

/** Real records where the corpus is present, and otherwise invented ones that are built alike. */
export function recordShapes(fromCorpus: boolean = hasCorpus): RecordShape[] {
  const pools = fromCorpus ? corpusPools() : generatedPools(seededRoll(8927));
  return Object.entries(pools).map(([name, records]) => ({ name, records }));
}

/** The stream whose records nest deeply, and need the recursive schema of `--auto`. */
export const treeShape = "syntax-trees";

/** The corpus's streams, whose records vary. Nothing invented stands in for them. */
export function streamShapes(fromCorpus: boolean = hasCorpus): RecordShape[] {
  if (!fromCorpus) {
    console.error("Without the corpus, its streams are skipped.");
    return [];
  }
  const files = readdirSync(corpusPath("streams")).filter((file) => file.endsWith(".jsonl"));
  return files.sort().map((file) => ({
    name: file.replace(".jsonl", ""),
    records: readCorpusLines("streams", file),
  }));
}

export function readCorpusLines(...segments: string[]): object[] {
  const lines = readFileSync(corpusPath(...segments), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line));
}

type Pools = Record<"tweets" | "events" | "numbers" | "flat", object[]>;

function corpusPools(): Pools {
  type Outline = { features: { geometry: { coordinates: number[][][] } }[] };
  const { features } = readCorpusJson<Outline>("data", "canada.json");
  const rings = features.flatMap(({ geometry }) => geometry.coordinates);
  return {
    tweets: readCorpusJson<{ statuses: object[] }>("data", "twitter.json").statuses,
    events: readCorpusJson<object[]>("data", "github_events.json"),
    numbers: rings.map((ring) => ({ type: "LineString", coordinates: ring.slice(0, 200) })),
    flat: readCorpusJson<{ jobs: object[] }>("data", "apache_builds.json").jobs,
  };
}

function generatedPools(roll: Roll): Pools {
  const times = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);
  const word = (): string => roll(36 ** (2 + roll(5))).toString(36);
  const phrase = (most: number): string =>
    times(1 + roll(most), () => (roll(8) ? word() : pick(roll, ["見本", "é", '"', "\n"]))).join(
      " ",
    );
  const link = (): string => `https://example.com/${word()}/${word()}`;
  const time = (): string => new Date(1.7e12 + roll(2 ** 32)).toISOString();
  const user = (): object => ({
    id: roll(2 ** 31),
    screen_name: word(),
    description: phrase(20),
    url: roll(2) ? link() : null,
    followers_count: roll(10 ** (1 + roll(6))),
    verified: roll(10) === 0,
    profile_image_url: link(),
  });
  const tweet = (): object => ({
    created_at: time(),
    id: roll(2 ** 32) * 2 ** 20,
    text: phrase(25),
    user: user(),
    entities: {
      hashtags: times(roll(3), () => ({ text: word(), indices: [roll(140), roll(140)] })),
      urls: times(roll(2), link),
    },
    in_reply_to_user_id: roll(3) ? null : roll(2 ** 31),
    favorited: false,
  });
  const payloads: Record<string, () => object> = {
    Push: () => ({ commits: times(1 + roll(3), () => ({ message: phrase(12), url: link() })) }),
    Watch: () => ({ action: "started" }),
    Issue: () => ({
      action: "opened",
      issue: { title: phrase(8), body: phrase(90), user: user() },
    }),
  };
  const event = (): object => {
    const [type, payload] = pick(roll, Object.entries(payloads));
    return { id: word(), type, actor: user(), payload: payload(), created_at: time() };
  };
  const point = (): number[] => [roll(2 ** 32) / 3e7 - 140, roll(2 ** 32) / 1e8 + 40];
  const level = (): string => pick(roll, ["debug", "info", "warning"]);
  return {
    tweets: times(200, () => (roll(2) ? tweet() : { ...tweet(), retweeted_status: tweet() })),
    events: times(200, event),
    numbers: times(200, () => ({ type: "LineString", coordinates: times(5 + roll(60), point) })),
    flat: times(2000, () => ({ time: time(), level: level(), path: link(), took: roll(5000) })),
  };
}
